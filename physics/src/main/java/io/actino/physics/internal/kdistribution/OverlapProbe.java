package io.actino.physics.internal.kdistribution;

import io.actino.api.Columns;
import io.actino.api.Inputs;
import io.actino.api.Overlap;
import io.actino.physics.ColumnOverlap;
import java.util.stream.IntStream;

/** Finds out, by asking it, whether an overlap rule that looks beyond adjacent layers is maximum overlap. */
final class OverlapProbe {
    private static final double[][] FRACTIONS = {
        {0.3, 0.1, 0.6, 0, 0.2, 0.7, 0, 0, 0.5, 0.9}, {0.8, 0, 0, 0, 0, 0, 0.4, 0.1, 0.4, 0.85}
    };

    private OverlapProbe() {}

    /** Returns whether the rule gives maximum overlap in some trial columns. */
    static boolean isMaximum(Overlap rule) {
        int layers = FRACTIONS[0].length;
        Columns.Builder air = Columns.builder(1, layers)
                .set(
                        Inputs.PRESSURE,
                        IntStream.rangeClosed(0, layers)
                                .mapToDouble(level -> 20_000 + 8000 * level)
                                .toArray())
                .set(Inputs.TEMPERATURE, 260)
                .set(Inputs.LAYER_TEMPERATURE, 260)
                .set(Inputs.SKIN_TEMPERATURE, 260);
        rule.inputs().forEach(input -> input.defaultValue().ifPresent(value -> air.set(input, value)));
        ColumnOverlap overlap = new ColumnOverlap(rule);
        overlap.select(air.build(), 0);
        double[] uncovered = new double[layers];
        for (double[] fraction : FRACTIONS) {
            overlap.uncovered(fraction, uncovered);
            if (!isMaximum(layers, fraction, uncovered)) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether the cover of each run of layers from the top is its largest fraction. */
    static boolean isMaximum(int layers, double[] fraction, double[] uncovered) {
        double largest = 0;
        for (int layer = 0; layer < layers; layer++) {
            largest = Math.max(largest, fraction[layer]);
            if (!(Math.abs(1 - uncovered[layer] - largest) < 1e-9)) {
                return false;
            }
        }
        return true;
    }
}
