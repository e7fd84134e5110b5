package io.actino.api;

import io.actino.api.CloudOptics.Particles;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The one-value form of cloud optics in some bands. The band means are found at a fixed set of radii, each when it is
 * first needed, and are linear between them.
 */
final class SampledOptics implements OpticsModel.Kernel<Condensate> {
    /** A formula is sampled from 0.2 to 100 µm, in steps of 2%. */
    private static final Range FORMULA_WAVELENGTHS = new Range(0.2e-6, 100e-6);

    private static final double WAVELENGTH_STEP = 0.02;

    /** A formula is sampled from 1 nm to 10 cm. In steps of 0.5%, an extinction in 1/r errs by 6·10⁻⁶. */
    private static final Range FORMULA_RADII = new Range(1e-9, 0.1);

    private static final double RADIUS_STEP = 0.005;

    /** Radii stored as 32-bit numbers may stray from even spacing by this share of a step. */
    private static final double UNEVENNESS = 1e-3;

    private final CloudOptics.Simple optics;
    private final double[] wavelengths;
    private final double[] radii;
    private final boolean even;
    private final BandAverage average;

    /** For each radius: the mass extinction in every band, then the albedo, and then the asymmetry. */
    private final double[][] table;

    private final int bands;

    SampledOptics(CloudOptics.Simple optics, Spectrum bands) {
        this.optics = optics;
        double[] ownWavelengths = optics.wavelengths();
        double[] ownRadii = optics.radii();
        Range valid = optics.radiusRange();
        wavelengths = ownWavelengths.length > 0 ? ownWavelengths : geometric(FORMULA_WAVELENGTHS, WAVELENGTH_STEP);
        radii = ownRadii.length > 0
                ? ownRadii
                : geometric(new Range(FORMULA_RADII.limit(valid.min()), FORMULA_RADII.limit(valid.max())), RADIUS_STEP);
        for (int i = 1; i < radii.length; i++) {
            if (!(radii[i] > radii[i - 1])) {
                throw new ConfigurationException(
                        "A table's radii must rise, but " + radii[i] + " m follows " + radii[i - 1]);
            }
        }
        even = radii.length > 1
                && IntStream.range(1, radii.length)
                        .allMatch(i -> Math.abs((radii[i] - radii[i - 1]) / (radii[1] - radii[0]) - 1) < UNEVENNESS);
        // Other programs' weights belong to the samples of a table, and a formula has none.
        average = (ownWavelengths.length > 0 ? bands : bands.weighted(BandWeights.exact())).averageAt(wavelengths);
        table = new double[radii.length][];
        this.bands = bands.size();
    }

    private static double[] geometric(Range range, double step) {
        double span = Math.log(range.max() / range.min());
        int steps = (int) Math.ceil(span / step);
        double[] values = new double[steps + 1];
        Arrays.setAll(values, i -> i == steps ? range.max() : range.min() * Math.exp(span * i / steps));
        return values;
    }

    @Override
    public void compute(int size, Condensate cloud, OpticalProperties result) {
        double[] layer = new double[3 * bands];
        for (int i = 0; i < size; i++) {
            interpolate(cloud.radius()[i], cloud.waterPath()[i], layer);
            for (int band = 0; band < bands; band++) {
                result.depth(band)[i] = layer[band];
                result.albedo(band)[i] = layer[bands + band];
                result.asymmetry(band)[i] = layer[2 * bands + band];
            }
        }
    }

    @Override
    public void computeRows(int size, Condensate cloud, OpticalRows result) {
        double[] layer = new double[3 * bands];
        for (int i = 0; i < size; i++) {
            interpolate(cloud.radius()[i], cloud.waterPath()[i], layer);
            int row = result.depth().start(i);
            System.arraycopy(layer, 0, result.depth().values(), row, bands);
            System.arraycopy(layer, bands, result.albedo().values(), row, bands);
            System.arraycopy(layer, 2 * bands, result.asymmetry().values(), row, bands);
        }
    }

    /** Gives a row like those of the table, with the optical depth in place of the mass extinction. */
    private void interpolate(double radius, double path, double[] layer) {
        double position = position(radius);
        int node = (int) position;
        double weight = position - node;
        double[] small = meansAt(node);
        double[] large = meansAt(Math.min(node + 1, radii.length - 1));
        for (int k = 0; k < layer.length; k++) {
            layer[k] = small[k] + weight * (large[k] - small[k]);
        }
        for (int band = 0; band < bands; band++) {
            layer[band] *= path;
        }
    }

    /** Returns a radius's place among the radii. Nothing is extrapolated. The even step and the margin are ecRad's. */
    private double position(double radius) {
        if (radii.length == 1) {
            return 0;
        }
        int node = 0;
        if (!even) {
            int found = Arrays.binarySearch(radii, radius);
            node = Math.max(0, Math.min(found >= 0 ? found : -found - 2, radii.length - 2));
        }
        double position = node + (radius - radii[node]) / (radii[node + 1] - radii[node]);
        double last = radii.length - 1.0001;
        return position > last ? last : position > 0 ? position : 0;
    }

    private double[] meansAt(int node) {
        if (table[node] == null) {
            Particles[] means = average.thick(sample -> optics.optics(wavelengths[sample], radii[node]));
            double[] row = new double[3 * means.length];
            for (int band = 0; band < means.length; band++) {
                row[band] = means[band].massExtinction();
                row[means.length + band] = means[band].albedo();
                row[2 * means.length + band] = means[band].asymmetry();
            }
            table[node] = row;
        }
        return table[node];
    }
}
