package io.actino.physics.kdistribution;

import io.actino.api.AerosolOptics;
import io.actino.api.Overlap;
import io.actino.physics.CloudColumn;
import jakarta.inject.Inject;

/**
 * The parts that a k-distribution solver needs besides its gas optics. Its constructor may ask for this as one parameter.
 *
 * @param cloud the optics and sizes of droplets and ice
 * @param aerosol the aerosol's optics
 * @param overlap how cloudy layers overlap
 */
public record SolverParts(CloudColumn.Parts cloud, AerosolOptics aerosol, Overlap overlap) {
    /** Collects the parts. */
    @Inject
    public SolverParts {}
}
