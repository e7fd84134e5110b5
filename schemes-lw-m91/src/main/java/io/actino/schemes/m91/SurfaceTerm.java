package io.actino.schemes.m91;

import io.actino.api.Kind;
import io.actino.api.Part;
import io.actino.api.Region;

/** How the emissivity method shares the surface's signal among the bands before sending it up through the air. */
@Kind(value = "surface-term", regions = Region.LONGWAVE, contract = SurfaceTermContract.class)
@FunctionalInterface
public interface SurfaceTerm extends Part {
    /**
     * Shares the excess among the bands, keeping its sum.
     *
     * @param excess by band, W m⁻²: what leaves the surface, emitted and reflected, less the black-body flux of the air
     *     that touches it. It is replaced by the result
     * @param skinEmission by band, W m⁻²: the black-body flux at the skin temperature
     */
    void share(double[] excess, double[] skinEmission);
}
