package io.actino.schemes.fuliou;

import io.actino.api.Condensate;
import io.actino.api.LiquidOptics;
import io.actino.api.OpticalProperties;
import io.actino.api.OpticsModel;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Settings;
import io.actino.api.Spectrum;
import jakarta.inject.Inject;

/** Droplets, interpolated between the eight size distributions of the file cldwtr.dat. */
final class Droplets implements LiquidOptics {
    private static final double MICROMETRES = 1e6;

    private final Bands bands;

    /** µm. */
    private final double[] radii;

    // [band among all][size]; the extinction is in m² kg⁻¹.
    private final double[][] extinction;
    private final double[][] albedo;
    private final double[][] asymmetry;

    @Inject
    Droplets(Region region, Settings settings) {
        this(Bands.of(region), new Words(FuLiouPlugin.DATA.read(settings, FuLiouPlugin.DROPLETS)));
    }

    Droplets(Bands bands, Words file) {
        this.bands = bands;
        int sizes = file.count();
        int count = file.count();
        file.numbers(count);
        radii = file.numbers(sizes);
        double[] waterContent = file.numbers(sizes);
        extinction = file.rows(count, sizes);
        albedo = file.rows(count, sizes);
        asymmetry = file.rows(count, sizes);
        for (double[] band : extinction) {
            for (int size = 0; size < sizes; size++) {
                // One km⁻¹ over one g m⁻³ is one m² kg⁻¹.
                band[size] /= waterContent[size];
            }
        }
    }

    @Override
    public Range radiusRange() {
        return new Range(radii[0] / MICROMETRES, radii[radii.length - 1] / MICROMETRES);
    }

    @Override
    public OpticsModel<Condensate> modelFor(Spectrum wanted) {
        return new OpticsModel<>(bands.spectrum(), this::compute);
    }

    /** The extinction is linear in 1/r, and the albedo and the asymmetry in r. */
    private void compute(int size, Condensate cloud, OpticalProperties result) {
        for (int i = 0; i < size; i++) {
            double radius = cloud.radius()[i] * MICROMETRES;
            int node = 0;
            while (node < radii.length - 2 && radius > radii[node + 1]) {
                node++;
            }
            double inRadius = Math.max(0, Math.min((radius - radii[node]) / (radii[node + 1] - radii[node]), 1));
            double inInverse = inRadius * radii[node + 1] / radius;
            for (int band = 0; band < bands.size(); band++) {
                int row = bands.first + band;
                result.depth(band)[i] = cloud.waterPath()[i] * between(extinction[row], node, inInverse);
                result.albedo(band)[i] = between(albedo[row], node, inRadius);
                result.asymmetry(band)[i] = between(asymmetry[row], node, inRadius);
            }
        }
    }

    static double between(double[] values, int node, double fraction) {
        return values[node] + fraction * (values[node + 1] - values[node]);
    }
}
