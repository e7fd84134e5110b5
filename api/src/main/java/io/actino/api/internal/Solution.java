package io.actino.api.internal;

import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.api.Trial;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A scheme's fluxes for some columns, which can be held to a law at every level. */
final class Solution {
    /** Allows for rounding in a flux, W m⁻². */
    static final double ROUNDING = 1e-6;

    /** A number for each level of each column. */
    @FunctionalInterface
    interface Field {
        double at(int column, int level);
    }

    private final Trial<?> trial;
    private final Columns columns;
    private final Fluxes fluxes;

    Solution(Trial<?> trial, Columns columns) {
        this.trial = trial;
        this.columns = columns;
        this.fluxes = trial.solve(columns);
    }

    Fluxes fluxes() {
        return fluxes;
    }

    Field get(Quantity quantity) {
        double[][] values = fluxes.get(quantity);
        return (column, level) -> values[column][level];
    }

    /** Returns the upward and downward fluxes, with and without cloud. */
    List<Quantity> profiles() {
        Outputs outputs = Outputs.of(trial.region());
        return List.of(outputs.up(), outputs.down(), outputs.upClear(), outputs.downClear());
    }

    /** Returns the numbers of all the levels. */
    int[] everywhere() {
        return IntStream.rangeClosed(0, columns.layerCount()).toArray();
    }

    /** Requires that one flux equals another at some levels; the finding takes the two. */
    void requireEqual(Field first, Field second, double tolerance, String finding, int... levels) {
        require(first, second, difference -> Math.abs(difference) - tolerance, finding, levels);
    }

    /** Requires that one flux is no greater than another at some levels; the finding takes the two. */
    void requireAtMost(Field first, Field second, double tolerance, String finding, int... levels) {
        require(first, second, difference -> difference - tolerance, finding, levels);
    }

    /** Reports the worst place, which says more than the first. */
    private void require(Field first, Field second, DoubleUnaryOperator excess, String finding, int[] levels) {
        int worstColumn = 0;
        int worstLevel = 0;
        double worst = 0;
        for (int column = 0; column < columns.size(); column++) {
            for (int level : levels) {
                double here = excess.applyAsDouble(first.at(column, level) - second.at(column, level));
                // A missing value is NaN, and breaks no law.
                if (here > worst) {
                    worst = here;
                    worstColumn = column;
                    worstLevel = level;
                }
            }
        }
        trial.require(
                worst == 0,
                "at %s hPa in sample column %s, " + finding,
                columns.get(Inputs.PRESSURE)[worstColumn][worstLevel] / 100,
                worstColumn,
                first.at(worstColumn, worstLevel),
                second.at(worstColumn, worstLevel));
    }
}
