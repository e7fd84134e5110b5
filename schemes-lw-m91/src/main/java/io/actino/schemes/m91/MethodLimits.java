package io.actino.schemes.m91;

import io.actino.api.Columns;
import io.actino.api.Constants;
import io.actino.api.Doubts;
import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.Notices;
import io.actino.api.Outputs;
import io.actino.schemes.m91.ThinLayers.Treatment;
import java.util.Optional;

/**
 * Recognises the columns in which the emissivity method goes wrong: deep thin clouds, and jumps of the flux that do not
 * shrink with a layer and so give it a false heating rate.
 * The thresholds come from comparisons with ecCKD; see docs/longwave.md.
 *
 * @param treatment what the solver does for a thin layer beside a thick one
 * @param reflectsCloudEmission whether it carries upward the cloud emission that the surface reflects
 * @param notices where a small error is told
 */
record MethodLimits(Treatment treatment, boolean reflectsCloudEmission, Notices notices) {
    /** Turns W m⁻² Pa⁻¹ into K d⁻¹. */
    private static final double HEATING = 86_400 * Constants.GRAVITY / Constants.DRY_AIR_HEAT_CAPACITY;

    /** The jump beside a thick layer for each kelvin across it, in moist air, W m⁻² K⁻¹. */
    private static final double JUMP = 0.3;

    /** K d⁻¹. */
    private static final double NOTICEABLE = 2;

    /** K d⁻¹. Forecast columns of 137 layers reach 2 by this estimate, of which the layer truly absorbs some. */
    private static final double MOST_REFLECTION = 3;

    /** The estimate, in K d⁻¹, reaches 26 on CKDMIP's grid, where the true error reaches 8. */
    private static final double GROSS = 30;

    /** W m⁻². */
    private static final double MOST_MISSED = 30;

    private static final String DEEP_CLOUD = "In the emissivity method a cloud of several layers is only as opaque as"
            + " the most opaque of them, so the flux at the top is likely to be 30 W m-2 too high, or much more";
    private static final String THIN_LAYER = "The original emissivity method gives a thin layer beside a much thicker"
            + " one a false heating rate, of a few K/day or more; " + ThinLayers.TREATMENT + " = mended removes it";
    private static final String REFLECTION = "The emissivity method leaves in the lowest layer all the cloud emission"
            + " that the surface reflects, which heats it by more than 2 K/day; "
            + EmissivitySolver.REFLECT_CLOUD_EMISSION + " = true carries it upward";

    void review(Columns columns, Fluxes fluxes, int column, double missedCloudEffect, Doubts doubts) {
        if (missedCloudEffect > MOST_MISSED) {
            doubts.add(column, Doubts.WHOLE_COLUMN, DEEP_CLOUD);
        }
        int layers = columns.layerCount();
        int first = treatment == Treatment.ORIGINAL ? 0 : Math.max(layers - 2, 0);
        for (int k = first; k < layers; k++) {
            double error = besideThickLayer(columns, column, k);
            if (error > GROSS) {
                doubts.add(column, k, THIN_LAYER);
                break;
            } else if (error > NOTICEABLE) {
                notices.add(THIN_LAYER);
            }
        }
        if (lostReflection(columns, fluxes, column) > MOST_REFLECTION) {
            doubts.add(column, layers - 1, REFLECTION);
        }
    }

    Optional<String> causeOfImpossible(Columns columns, Fluxes fluxes, int column, int layer) {
        if (layer == columns.layerCount() - 1 && lostReflection(columns, fluxes, column) > MOST_REFLECTION) {
            return Optional.of(REFLECTION);
        }
        return besideThickLayer(columns, column, layer) > NOTICEABLE ? Optional.of(THIN_LAYER) : Optional.empty();
    }

    /** Estimates the false heating of a layer by the thick neighbours that have not been mended, K d⁻¹. */
    private double besideThickLayer(Columns columns, int column, int k) {
        double[] pressure = columns.get(Inputs.PRESSURE)[column];
        double[] temperature = columns.get(Inputs.TEMPERATURE)[column];
        double thickness = pressure[k + 1] - pressure[k];
        double kelvins = 0;
        if (k > 0
                && pressure[k] - pressure[k - 1] > ThinLayers.CLOSE * thickness
                && !ThinLayers.mends(treatment, pressure, k - 1)) {
            kelvins += Math.abs(temperature[k] - temperature[k - 1]);
        }
        if (k + 2 < pressure.length
                && pressure[k + 2] - pressure[k + 1] > ThinLayers.CLOSE * thickness
                && treatment == Treatment.ORIGINAL) {
            kelvins += Math.abs(temperature[k + 2] - temperature[k + 1]);
        }
        return HEATING * JUMP * kelvins / thickness;
    }

    /** Returns the heating of the lowest layer's clear part by cloud emission that should pass through it, K d⁻¹. */
    private double lostReflection(Columns columns, Fluxes fluxes, int column) {
        if (reflectsCloudEmission || !columns.has(Inputs.CLOUD_FRACTION)) {
            return 0;
        }
        int lowest = columns.layerCount() - 1;
        double[] pressure = columns.get(Inputs.PRESSURE)[column];
        double reflected =
                fluxes.surface(Outputs.LONGWAVE.up(), column) - fluxes.surface(Outputs.LONGWAVE.upClear(), column);
        double clear = 1 - columns.get(Inputs.CLOUD_FRACTION)[column][lowest];
        return HEATING * clear * reflected / (pressure[lowest + 1] - pressure[lowest]);
    }
}
