package io.actino.physics;

import io.actino.api.Columns;
import io.actino.api.IceOptics;
import io.actino.api.IceRadius;
import io.actino.api.Inputs;
import io.actino.api.LiquidOptics;
import io.actino.api.LiquidRadius;
import io.actino.api.Notices;
import io.actino.api.OpticalProperties;
import io.actino.api.OpticalRows;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.api.Spectrum;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Set;

/**
 * The cloud of one column as a solver needs it: which layers are cloudy, their fractions, and the optical properties
 * within the cloud in the solver's bands. It keeps scratch arrays, so it is for one thread; what it returns holds until
 * the next {@link #select}.
 *
 * <p>Optical properties come as a row of the cloudy layers alone, top first, and are computed only when asked for.
 */
public final class CloudColumn {
    /** The factor on the cloud's optical depth. A solver that uses this class declares that it reads it. */
    public static final Setting<Double> INHOMOGENEITY = Setting.number(
                    "inhomogeneity",
                    "1",
                    new Range(0.01, 1),
                    "Factor on cloud optical depth for unresolved structure; Tiedtke (1996) suggests 0.7")
            .withDefault(1.0);

    /** The inputs that this class reads, for the solver's {@link io.actino.api.Part#inputs}. */
    public static final Set<Quantity> INPUTS = Set.of(
            Inputs.CLOUD_FRACTION, Inputs.LIQUID_WATER, Inputs.ICE_WATER, Inputs.LIQUID_RADIUS, Inputs.ICE_RADIUS);

    /**
     * The parts that describe a cloud. A solver's constructor may ask for this as one parameter.
     *
     * @param liquidOptics the optics of droplets
     * @param iceOptics the optics of ice
     * @param liquidRadius the size of droplets
     * @param iceRadius the size of ice
     * @param notices where limited radii are reported
     */
    public record Parts(
            LiquidOptics liquidOptics,
            IceOptics iceOptics,
            LiquidRadius liquidRadius,
            IceRadius iceRadius,
            Notices notices) {
        /** Collects the parts. */
        @Inject
        public Parts {}
    }

    /**
     * The least that counts as cloud. A layer with less is clear.
     *
     * @param fraction the smallest cloud fraction
     * @param condensate the smallest sum of liquid and ice over the whole layer, kg kg⁻¹
     */
    public record Threshold(double fraction, double condensate) {
        /** Any cloud that holds water, as in ECMWF's band models. */
        public static final Threshold ANY = new Threshold(Math.nextUp(1e-12), 0);
    }

    private final CloudPhase liquid;
    private final CloudPhase ice;
    private final Threshold threshold;
    private final int bands;
    private double[] fraction = {};
    private int[] cloudyLayers = {};
    private int count;
    private OpticalProperties mixture;

    /** Prepares the optics for a solver's bands. The settings are the solver's own. */
    public CloudColumn(Parts parts, Spectrum spectrum, Settings settings, Threshold threshold) {
        double inhomogeneity = settings.get(INHOMOGENEITY);
        liquid = new CloudPhase(
                Inputs.LIQUID_WATER,
                Inputs.LIQUID_RADIUS,
                parts.liquidOptics(),
                parts.liquidRadius(),
                spectrum,
                inhomogeneity,
                parts.notices());
        ice = new CloudPhase(
                Inputs.ICE_WATER,
                Inputs.ICE_RADIUS,
                parts.iceOptics(),
                parts.iceRadius(),
                spectrum,
                inhomogeneity,
                parts.notices());
        this.threshold = threshold;
        bands = spectrum.size();
        mixture = new OpticalProperties(bands, 0);
    }

    /** Moves to a column, and finds its cloudy layers. */
    public void select(Columns columns, int column) {
        int layers = columns.layerCount();
        if (fraction.length < layers) {
            fraction = new double[layers];
            cloudyLayers = new int[layers];
            mixture = new OpticalProperties(bands, layers);
        }
        Arrays.fill(fraction, 0);
        count = 0;
        liquid.select(columns, column);
        ice.select(columns, column);
        if (!columns.has(Inputs.CLOUD_FRACTION)) {
            return;
        }
        double[] given = columns.get(Inputs.CLOUD_FRACTION)[column];
        for (int layer = 0; layer < layers; layer++) {
            if (given[layer] >= threshold.fraction()
                    && liquid.water(layer) + ice.water(layer) >= threshold.condensate()) {
                boolean hasLiquid = liquid.include(layer, given[layer], count);
                boolean hasIce = ice.include(layer, given[layer], count);
                if (hasLiquid || hasIce) {
                    fraction[layer] = given[layer];
                    cloudyLayers[count++] = layer;
                }
            }
        }
    }

    /** Returns the cloud fraction of every layer of the column, which is zero where there is no cloud water. */
    public double[] fraction() {
        return fraction;
    }

    /** Returns the number of cloudy layers. */
    public int count() {
        return count;
    }

    /** Returns the numbers of the cloudy layers, top first; the first {@link #count} are valid. */
    public int[] layers() {
        return cloudyLayers;
    }

    /** Computes the optical properties of the droplets in the cloudy layers; all are zero in a layer with none. */
    public OpticalProperties liquid() {
        return liquid.optics(count);
    }

    /** Computes the optical properties of the ice in the cloudy layers; all are zero in a layer with none. */
    public OpticalProperties ice() {
        return ice.optics(count);
    }

    /** Computes what {@link #liquid} does, with a row of bands for each cloudy layer. */
    public OpticalRows liquidRows() {
        return liquid.rows(count);
    }

    /** Computes what {@link #ice} does, with a row of bands for each cloudy layer. */
    public OpticalRows iceRows() {
        return ice.rows(count);
    }

    /** Computes the optical properties of both phases together in the cloudy layers. */
    public OpticalProperties mixture() {
        OpticalProperties droplets = liquid();
        OpticalProperties crystals = ice();
        for (int band = 0; band < bands; band++) {
            mix(band, droplets, crystals);
        }
        return mixture;
    }

    private void mix(int band, OpticalProperties a, OpticalProperties b) {
        double[] depth = mixture.depth(band);
        double[] albedo = mixture.albedo(band);
        double[] asymmetry = mixture.asymmetry(band);
        double[] depthA = a.depth(band);
        double[] depthB = b.depth(band);
        double[] albedoA = a.albedo(band);
        double[] albedoB = b.albedo(band);
        double[] asymmetryA = a.asymmetry(band);
        double[] asymmetryB = b.asymmetry(band);
        for (int i = 0; i < count; i++) {
            double scatteringA = depthA[i] * albedoA[i];
            double scatteringB = depthB[i] * albedoB[i];
            double scattering = scatteringA + scatteringB;
            depth[i] = depthA[i] + depthB[i];
            // The tiny term only turns 0/0 into 0.
            albedo[i] = scattering / (depth[i] + Double.MIN_NORMAL);
            asymmetry[i] =
                    (scatteringA * asymmetryA[i] + scatteringB * asymmetryB[i]) / (scattering + Double.MIN_NORMAL);
        }
    }
}
