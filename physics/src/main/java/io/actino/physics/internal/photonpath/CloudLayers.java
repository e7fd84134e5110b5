package io.actino.physics.internal.photonpath;

import io.actino.api.OpticalProperties;
import io.actino.kernels.Kernels;

/**
 * The cloudy layers of a column, each with its air and aerosol. There are few, so those of all the bands and scattering
 * problems are queued in one row and solved together.
 */
final class CloudLayers {
    /** Keeps 0/0 away from a layer that is empty or does not scatter. */
    private static final double NOTHING = 1e-100;

    final DeltaEddington row;

    private final SunlitColumn sunlit;
    private int size;

    /** Makes room for so many scattering problems. */
    CloudLayers(SunlitColumn sunlit, int problems) {
        this.sunlit = sunlit;
        row = Kernels.create(DeltaEddington.class, problems * sunlit.layers);
    }

    void clear() {
        size = 0;
    }

    /** Queues a band's clouds with their background, and returns the place of the first. */
    int add(OpticalProperties cloud, int band, Medium medium) {
        double[] tau = cloud.depth(band);
        double[] omega = cloud.albedo(band);
        double[] g = cloud.asymmetry(band);
        Background air = medium.background;
        int first = size;
        for (int c = 0; c < sunlit.cloudCount; c++) {
            int k = sunlit.cloudLayer[c];
            // The method takes both depths for scattering depths.
            row.extinction[first + c] =
                    tau[c] / (omega[c] + NOTHING) + air.depth[k] / (air.albedo[k] + NOTHING) + NOTHING;
            row.scattering[first + c] = tau[c] + air.depth[k] + NOTHING;
            row.moment[first + c] = tau[c] * g[c] + air.depth[k] * air.asymmetry[k];
            row.secant[first + c] = medium.cloudy.secant[k];
        }
        size += sunlit.cloudCount;
        return first;
    }

    /** Queues the clouds at a place again with a grey absorber in them, and returns the place of the first. */
    int addAbsorbing(int gasFree, double coefficient, double[] amount) {
        int first = size;
        for (int c = 0; c < sunlit.cloudCount; c++) {
            row.extinction[first + c] = row.extinction[gasFree + c] + coefficient * amount[c];
        }
        System.arraycopy(row.scattering, gasFree, row.scattering, first, sunlit.cloudCount);
        System.arraycopy(row.moment, gasFree, row.moment, first, sunlit.cloudCount);
        System.arraycopy(row.secant, gasFree, row.secant, first, sunlit.cloudCount);
        size += sunlit.cloudCount;
        return first;
    }

    /** Solves all that is queued. */
    void solve() {
        row.solve(size);
    }
}
