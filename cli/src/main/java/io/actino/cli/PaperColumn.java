package io.actino.cli;

import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * One column's results in the one region that a paper's experiment computes.
 *
 * @param fluxes the results of its block
 * @param column its place there
 */
record PaperColumn(Fluxes fluxes, int column) {
    double[] profile(Quantity quantity) {
        return fluxes.get(quantity)[column];
    }

    /** Returns the quantity that a column of a published table names; the tropopause, Pa, is asked for if needed. */
    double measure(String name, Supplier<Double> tropopause) {
        Outputs outputs = fluxes.has(Outputs.SHORTWAVE.up()) ? Outputs.SHORTWAVE : Outputs.LONGWAVE;
        double[] up = profile(outputs.up());
        double[] down = profile(outputs.down());
        int surface = up.length - 1;
        IntToDoubleFunction netUp = level -> up[level] - down[level];
        return switch (name) {
            case "top_up" -> up[0];
            case "top_net_up" -> netUp.applyAsDouble(0);
            case "tropopause_net_up" -> netUp.applyAsDouble(nearestLevel(tropopause.get()));
            case "tropopause_net_down" -> -netUp.applyAsDouble(nearestLevel(tropopause.get()));
            case "surface_net_up" -> netUp.applyAsDouble(surface);
            case "surface_down" -> down[surface];
            case "absorbed" -> netUp.applyAsDouble(surface) - netUp.applyAsDouble(0);
            case "cloud_cover" -> profile(outputs.cloudCover())[0];
            default -> throw new IllegalArgumentException("No measure is called " + name);
        };
    }

    private int nearestLevel(double pressure) {
        double[] levels = profile(Inputs.PRESSURE);
        return IntStream.range(0, levels.length)
                .boxed()
                .min(Comparator.comparingDouble(level -> Math.abs(levels[level] - pressure)))
                .orElseThrow();
    }
}
