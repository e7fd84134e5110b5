package io.actino.particles;

import io.actino.api.CloudOptics;

/**
 * A particle's cross-sections divided by its projected area.
 *
 * @param scattering the efficiency of scattering
 * @param absorption the efficiency of absorption
 * @param asymmetry the mean cosine of the scattering angle, or 0 where nothing is scattered
 */
public record Efficiencies(double scattering, double absorption, double asymmetry) {
    /** Returns the efficiency of extinction. */
    public double extinction() {
        return scattering + absorption;
    }

    /** Returns the single-scattering albedo, or 0 for a particle that does nothing to light. */
    public double albedo() {
        return scattering > 0 ? scattering / extinction() : 0;
    }

    /**
     * Returns the optics of a unit mass of these particles.
     *
     * @param effectiveRadius three quarters of their volume over their projected area, m
     * @param density the density of their material, kg m⁻³
     */
    public CloudOptics.Particles perMass(double effectiveRadius, double density) {
        return new CloudOptics.Particles(0.75 * extinction() / (density * effectiveRadius), albedo(), asymmetry);
    }
}
