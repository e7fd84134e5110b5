package io.actino.physics.internal.thermaloptics;

import io.actino.api.AerosolOptics;
import io.actino.api.Columns;
import io.actino.api.Exhibit;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.OpticalProperties;
import io.actino.api.OpticsModel;
import io.actino.api.Quantity;
import io.actino.api.Spectrum;
import io.actino.api.Table;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The longwave absorption of ECMWF's six aerosol types, in proportion to their optical depths at 550 nm. */
final class AerosolAbsorption implements AerosolOptics {
    /** The table's columns, in the order of {@link Inputs#AEROSOLS}. */
    private static final List<String> TYPES =
            List.of("continental", "maritime", "desert", "urban", "volcanic", "stratospheric_background");

    private final double[][] absorption;

    @Inject
    AerosolAbsorption(Table table) {
        absorption = TYPES.stream().map(table::numbers).toArray(double[][]::new);
    }

    /** Returns the table as {@code describe} shows it. */
    static Exhibit.Sheet sheet(Table table) {
        return new Exhibit.Sheet(
                "Absorption optical depth in each interval, for an input of 1",
                "The intervals are those of 'actino describe m91'.",
                table.distinct("interval"),
                TYPES.stream()
                        .map(type -> new Exhibit.Series(
                                type.replace("_background", ""),
                                "1",
                                Arrays.stream(table.numbers(type)).boxed().toList()))
                        .toList());
    }

    @Override
    public Set<Quantity> inputs() {
        return Set.copyOf(Inputs.AEROSOLS);
    }

    @Override
    public boolean isPresentIn(Columns columns) {
        return Inputs.AEROSOLS.stream().anyMatch(columns::has);
    }

    @Override
    public OpticsModel<Layers> modelFor(Spectrum wanted) {
        return new OpticsModel<>(SixIntervals.SPECTRUM, this::absorb);
    }

    private void absorb(int size, Layers layers, OpticalProperties result) {
        for (int band = 0; band < result.bands(); band++) {
            Arrays.fill(result.depth(band), 0, size, 0);
        }
        for (int type = 0; type < absorption.length; type++) {
            Quantity input = Inputs.AEROSOLS.get(type);
            if (layers.has(input)) {
                add(size, absorption[type], layers.get(input), result);
            }
        }
        SixIntervals.scatterNothing(size, result);
    }

    private static void add(int size, double[] absorption, double[] visibleDepth, OpticalProperties result) {
        for (int band = 0; band < absorption.length; band++) {
            double ratio = absorption[band];
            double[] depth = result.depth(band);
            for (int i = 0; i < size; i++) {
                depth[i] += ratio * visibleDepth[i];
            }
        }
    }
}
