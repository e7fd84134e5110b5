package io.actino.host.internal.scores;

import io.actino.host.internal.scores.result.Classes;
import io.actino.host.internal.scores.result.Distribution;
import io.actino.host.internal.scores.result.Distribution.Cell;
import io.actino.host.internal.statistics.ExactSum;
import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** The weight of values in classes of value and of time. Values without a time all take the same one. */
public final class Histogram implements Serializable {
    private static final long serialVersionUID = 1;

    /** Enough for classes of 1 K from the coldest cloud top to the hottest desert. */
    private static final int VALUE_CLASSES = 160;

    /** Enough for four days, hour by hour. */
    private static final int TIME_CLASSES = 100;

    private Classes times = Classes.none(TIME_CLASSES);
    private Classes values = Classes.none(VALUE_CLASSES);
    private Map<Cell, ExactSum> cells = new HashMap<>();

    /** Adds a finite value at a finite time. */
    public void add(double time, double value, double weight) {
        widen(times.covering(time, time), values.covering(value, value));
        sum(new Cell(times.indexOf(time), values.indexOf(value))).add(weight);
    }

    /** Adds the values of another. */
    public void merge(Histogram other) {
        if (!other.cells.isEmpty()) {
            widen(
                    times.covering(other.times.least(), other.times.greatest()),
                    values.covering(other.values.least(), other.values.greatest()));
            pour(other.cells, other.times, other.values);
        }
    }

    private void widen(Classes newTimes, Classes newValues) {
        Classes oldTimes = times;
        Classes oldValues = values;
        times = newTimes;
        values = newValues;
        if (times.power() != oldTimes.power() || values.power() != oldValues.power()) {
            Map<Cell, ExactSum> old = cells;
            cells = new HashMap<>();
            pour(old, oldTimes, oldValues);
        }
    }

    private void pour(Map<Cell, ExactSum> from, Classes fromTimes, Classes fromValues) {
        from.forEach((cell, weight) -> sum(new Cell(
                        times.indexOf(cell.time(), fromTimes), values.indexOf(cell.value(), fromValues)))
                .merge(weight));
    }

    private ExactSum sum(Cell cell) {
        return cells.computeIfAbsent(cell, unused -> new ExactSum());
    }

    /** Returns the weight in each cell that has any. */
    public Distribution.Binned binned() {
        Map<Cell, Double> weights =
                new TreeMap<>(Comparator.comparingLong(Cell::time).thenComparingLong(Cell::value));
        cells.forEach((cell, weight) -> weights.put(cell, weight.value()));
        return new Distribution.Binned(times, values, Collections.unmodifiableMap(weights));
    }
}
