package io.actino.host.internal.door;

import io.actino.api.Columns;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Notices;
import io.actino.api.Quantity;
import io.actino.host.internal.config.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Fills in what an input lacks, and says so for whatever a chosen part reads. */
final class Completion {
    /** Condensate above this, kg kg⁻¹, fills its layer where the input has no cloud fraction. */
    private static final double LEAST_CONDENSATE = 1e-8;

    /** These are filled in even for a part that forgot to list them. */
    private static final List<Quantity> USUAL = List.of(
            Gas.CO2.moleFraction(),
            Gas.CH4.moleFraction(),
            Gas.N2O.moleFraction(),
            Gas.CFC11.moleFraction(),
            Gas.CFC12.moleFraction(),
            Inputs.SOLAR_IRRADIANCE,
            Inputs.COS_SOLAR_ZENITH_ANGLE,
            Inputs.ALBEDO,
            Inputs.EMISSIVITY,
            Inputs.LAND_FRACTION,
            Inputs.CONDENSATE_VARIABILITY);

    /**
     * A quantity that an input may lack.
     *
     * @param quantity what it is
     * @param mention what the user is told when it is absent; empty for one that no part reads
     */
    private record Gap(Quantity quantity, String mention) {}

    private final List<Gap> gaps = new ArrayList<>();
    private final Wanted wanted;
    private final Atmosphere atmosphere;
    private final Wanted provided;

    Completion(Wanted wanted, Atmosphere atmosphere, Wanted provided) {
        this.wanted = wanted;
        this.atmosphere = atmosphere;
        this.provided = provided;
        Set<Quantity> candidates = new LinkedHashSet<>(USUAL);
        wanted.quantities()
                .forEach(quantity ->
                        candidates.add(Gas.of(quantity).map(Gas::moleFraction).orElse(quantity)));
        for (Quantity quantity : candidates) {
            if (quantity.defaultValue().isPresent() || Gas.of(quantity).isPresent()) {
                boolean told = wanted.contains(quantity) && !isSupplied(quantity);
                gaps.add(new Gap(
                        quantity,
                        told
                                ? AtmosphereKey.statement(
                                        quantity, quantity.defaultValue().orElse(0))
                                : ""));
            }
        }
    }

    Columns complete(Columns columns, Notices notices) {
        List<String> assumed = new ArrayList<>();
        Columns.Builder builder = columns.toBuilder();
        for (Gap gap : gaps) {
            if (!columns.has(gap.quantity())) {
                gap.quantity().defaultValue().ifPresent(value -> builder.set(gap.quantity(), value));
                if (!gap.mention().isEmpty()) {
                    assumed.add(gap.mention());
                }
            }
        }
        if (!columns.has(Inputs.SKIN_TEMPERATURE)) {
            double[][] air = columns.get(Inputs.TEMPERATURE);
            builder.set(
                    Inputs.SKIN_TEMPERATURE,
                    IntStream.range(0, columns.size())
                            .mapToDouble(column -> air[column][columns.layerCount()])
                            .toArray());
            if (!isSupplied(Inputs.SKIN_TEMPERATURE)) {
                assumed.add("a skin as warm as the lowest air");
            }
        }
        if (!columns.has(Inputs.LAYER_TEMPERATURE)) {
            builder.set(Inputs.LAYER_TEMPERATURE, layerTemperature(columns));
            assumed.add("layer temperatures weighted by pressure from the interfaces");
        }
        if (wanted.contains(Inputs.CLOUD_FRACTION)) {
            completeCloud(columns, builder, assumed, notices);
        }
        List<Quantity> aerosols = wanted.in(Quantity.Group.AEROSOL);
        if (!aerosols.isEmpty() && aerosols.stream().noneMatch(type -> columns.has(type) || isSupplied(type))) {
            assumed.add("no aerosol");
        }
        if (!assumed.isEmpty()) {
            notices.add(
                    "Assumed, as the input does not say (set them under 'atmosphere'): " + String.join(", ", assumed));
        }
        return builder.build();
    }

    /** Returns whether a later step sets an input, so that its default is never used. */
    private boolean isSupplied(Quantity quantity) {
        return atmosphere.replaces(quantity) || provided.names(quantity);
    }

    private void completeCloud(Columns columns, Columns.Builder builder, List<String> assumed, Notices notices) {
        boolean condensate = columns.has(Inputs.LIQUID_WATER) || columns.has(Inputs.ICE_WATER);
        if ((atmosphere.makesCloud() || isSupplied(Inputs.LIQUID_WATER) || isSupplied(Inputs.ICE_WATER))
                && !condensate) {
            return;
        }
        if (!condensate && columns.has(Inputs.CLOUD_FRACTION)) {
            notices.warn("The input has a cloud fraction but no liquid or ice, so its sky counts as clear");
        } else if (!condensate) {
            assumed.add("no cloud");
        } else if (!columns.has(Inputs.CLOUD_FRACTION) && !atmosphere.replaces(Inputs.CLOUD_FRACTION)) {
            builder.set(Inputs.CLOUD_FRACTION, overcastWhereWet(columns));
            assumed.add("cloud-fraction = 1 wherever liquid and ice exceed "
                    + Numbers.withUnit(LEAST_CONDENSATE, "kg kg-1"));
        }
    }

    private static double[][] overcastWhereWet(Columns columns) {
        double[][] fraction = BlockValues.copyOrZero(columns, Inputs.LIQUID_WATER);
        double[][] ice = BlockValues.copyOrZero(columns, Inputs.ICE_WATER);
        for (int column = 0; column < fraction.length; column++) {
            for (int k = 0; k < fraction[column].length; k++) {
                fraction[column][k] = fraction[column][k] + ice[column][k] > LEAST_CONDENSATE ? 1 : 0;
            }
        }
        return fraction;
    }

    private static double[][] layerTemperature(Columns columns) {
        double[][] rows = new double[columns.size()][columns.layerCount()];
        for (int column = 0; column < rows.length; column++) {
            double[] p = columns.get(Inputs.PRESSURE)[column];
            double[] t = columns.get(Inputs.TEMPERATURE)[column];
            for (int k = 0; k < rows[column].length; k++) {
                rows[column][k] = (p[k] * t[k] + p[k + 1] * t[k + 1]) / (p[k] + p[k + 1]);
            }
        }
        return rows;
    }
}
