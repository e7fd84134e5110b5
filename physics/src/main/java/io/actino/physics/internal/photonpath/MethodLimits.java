package io.actino.physics.internal.photonpath;

import io.actino.api.Columns;
import io.actino.api.Constants;
import io.actino.api.Doubts;
import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import java.util.List;
import java.util.Optional;

/**
 * Recognises the columns in which the photon-path method goes wrong. The thresholds come from comparisons with ecCKD,
 * which docs/shortwave.md describes.
 */
final class MethodLimits {
    /**
     * What the solver saw in one sunlit column.
     *
     * @param trapped the light at the surface beyond {@link #BRIGHTEST}, summed over the bands, W m⁻²
     * @param aerosolDepth the aerosol's optical depth in the band that holds 550 nm
     * @param albedo the surface's albedo in that band
     * @param saturationGain the water vapour that the cloudy sky gains by saturating its clouds, over what it had
     */
    record Symptoms(double trapped, double aerosolDepth, double albedo, double saturationGain) {
        static final Symptoms NONE = new Symptoms(0, 0, 0, 0);
    }

    /** No scattering gives more than 1.27 times the incoming flux, which needs an overhead sun and a white surface. */
    static final double BRIGHTEST = 1.3;

    /** W m⁻². */
    private static final double MOST_TRAPPED = 5;

    /** W m⁻². */
    private static final double MOST_AEROSOL_ERROR = 25;

    /** W m⁻². */
    private static final double MOST_SATURATION_ERROR = 10;

    /** Below this the Rayleigh scattering alone makes an error of 20 W m⁻² under a high sun, Pa. */
    private static final double LOWEST_SURFACE_PRESSURE = 40_000;

    /** In a thicker layer a jump of the flux makes little heating, Pa. */
    private static final double THIN_LAYER = 200;

    /** K d⁻¹. */
    private static final double LARGEST_SPIKE = 3;

    /** W m⁻². */
    private static final double HIGH_SUN = 900;

    /** kg m⁻². */
    private static final double THICK_CLOUD = 0.4;

    static final String ABSORBING_CLOUD =
            "The photon-path method, with its usual cloud optics, makes a cloud this thick"
                    + " absorb 30 to 170 W m-2 too much of a high sun";
    static final String TRAPPING = "The photon-path method lets light down more easily than up, so over a bright"
            + " surface it traps more light than arrives wherever air or aerosol scatters much and nothing absorbs, as"
            + " in the ultraviolet without ozone; the surface gets from 5 to thousands of W m-2 too much";
    static final String AEROSOL = "The photon-path method turns some of what aerosol scatters into absorption; with"
            + " this much aerosol the fluxes are likely to be wrong by some 20 W m-2 or more";
    static final String DRY_CLOUD = "The photon-path method saturates the air in clouds, which here is far drier; the"
            + " absorption is likely to be 10 to 80 W m-2 more than the given humidity allows";
    static final String CLOUD_JUMP = "In the photon-path method the near-infrared flux jumps by up to 1 W m-2 across"
            + " a cloudy layer however thin it is, and by more in dry air, which gives a thin layer a false heating rate";
    static final String THIN_AIR = "The photon-path method scatters as if the surface were at sea level, so under less"
            + " than 400 hPa of air it reflects up to 30 W m-2 too much";

    private MethodLimits() {}

    static void review(Columns columns, Fluxes fluxes, int column, Symptoms symptoms, Doubts doubts) {
        if (fluxes.top(Outputs.SHORTWAVE.down(), column) == 0) {
            return;
        }
        if (symptoms.trapped() > MOST_TRAPPED) {
            doubts.add(column, Doubts.WHOLE_COLUMN, TRAPPING);
        }
        if (aerosolError(columns, column, symptoms) > MOST_AEROSOL_ERROR) {
            doubts.add(column, Doubts.WHOLE_COLUMN, AEROSOL);
        }
        if (saturationError(fluxes, column, symptoms) > MOST_SATURATION_ERROR) {
            doubts.add(column, Doubts.WHOLE_COLUMN, DRY_CLOUD);
        }
        double[] pressure = columns.get(Inputs.PRESSURE)[column];
        if (pressure[columns.layerCount()] < LOWEST_SURFACE_PRESSURE) {
            doubts.add(column, Doubts.WHOLE_COLUMN, THIN_AIR);
        }
        if (sunlightOnCloud(fluxes, column) > HIGH_SUN && condensate(columns, column) > THICK_CLOUD) {
            doubts.add(column, Doubts.WHOLE_COLUMN, ABSORBING_CLOUD);
        }
        if (columns.has(Inputs.CLOUD_FRACTION)) {
            double[] fraction = columns.get(Inputs.CLOUD_FRACTION)[column];
            double[] heating = fluxes.get(Outputs.SHORTWAVE.heatingRate())[column];
            for (int k = 0; k < fraction.length; k++) {
                if (pressure[k + 1] - pressure[k] < THIN_LAYER
                        && fraction[k] > 0
                        && spike(heating, k) > LARGEST_SPIKE) {
                    doubts.add(column, k, CLOUD_JUMP);
                    break;
                }
            }
        }
    }

    static Optional<String> causeOfImpossible(Columns columns, int column, int layer, Symptoms symptoms) {
        if (symptoms.trapped() > MOST_TRAPPED) {
            return Optional.of(TRAPPING);
        }
        if (columns.has(Inputs.CLOUD_FRACTION)) {
            double[] fraction = columns.get(Inputs.CLOUD_FRACTION)[column];
            for (int k = Math.max(layer - 1, 0); k < Math.min(layer + 2, fraction.length); k++) {
                if (fraction[k] > 0) {
                    return Optional.of(CLOUD_JUMP);
                }
            }
        }
        return aerosolError(columns, column, symptoms) > MOST_AEROSOL_ERROR ? Optional.of(AEROSOL) : Optional.empty();
    }

    /** Estimates the largest error that aerosol makes at the top, at the surface or in the absorption, W m⁻². */
    private static double aerosolError(Columns columns, int column, Symptoms symptoms) {
        if (symptoms.aerosolDepth() == 0) {
            return 0;
        }
        return columns.value(Inputs.SOLAR_IRRADIANCE, column)
                * Math.sqrt(columns.value(Inputs.COS_SOLAR_ZENITH_ANGLE, column))
                * symptoms.aerosolDepth()
                * (0.025 + 0.05 * symptoms.albedo());
    }

    /** Estimates what the added vapour absorbs, which grows as the logarithm of its amount, W m⁻². */
    private static double saturationError(Fluxes fluxes, int column, Symptoms symptoms) {
        if (symptoms.saturationGain() < 1) {
            return 0;
        }
        return 0.02 * sunlightOnCloud(fluxes, column) * Math.log1p(Math.min(symptoms.saturationGain(), 30));
    }

    private static double sunlightOnCloud(Fluxes fluxes, int column) {
        return fluxes.top(Outputs.SHORTWAVE.down(), column) * fluxes.top(Outputs.SHORTWAVE.cloudCover(), column);
    }

    /** Returns the column's liquid and ice, kg m⁻². */
    private static double condensate(Columns columns, int column) {
        double[] pressure = columns.get(Inputs.PRESSURE)[column];
        double sum = 0;
        for (Quantity phase : List.of(Inputs.LIQUID_WATER, Inputs.ICE_WATER)) {
            double[] water = columns.has(phase) ? columns.get(phase)[column] : new double[0];
            for (int k = 0; k < water.length; k++) {
                sum += water[k] * (pressure[k + 1] - pressure[k]);
            }
        }
        return sum / Constants.GRAVITY;
    }

    /** Returns how far a layer's value lies outside those of its two neighbours. */
    private static double spike(double[] profile, int k) {
        double above = profile[k > 0 ? k - 1 : Math.min(1, profile.length - 1)];
        double below = k + 1 < profile.length ? profile[k + 1] : above;
        return Math.max(profile[k] - Math.max(above, below), Math.min(above, below) - profile[k]);
    }

    /** Warns of a sunlit surface whose albedo falls steeply through the near infrared, as that of snow does. */
    static void reviewWideBands(Columns columns, int column, Doubts doubts) {
        double[] albedo = columns.get(Inputs.ALBEDO)[column];
        boolean resolved = albedo.length > 10;
        if (resolved
                && albedo[0] - albedo[albedo.length - 1] > 0.3
                && columns.value(Inputs.COS_SOLAR_ZENITH_ANGLE, column) > 0) {
            doubts.add(
                    column,
                    Doubts.WHOLE_COLUMN,
                    "one or two solar bands cannot follow the spectrum of snow, whose broadband albedo"
                            + " then comes out about 0.02 too low. Use a scheme with four bands or more");
        }
    }
}
