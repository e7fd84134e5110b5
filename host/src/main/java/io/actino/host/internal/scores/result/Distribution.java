package io.actino.host.internal.scores.result;

import java.io.Serializable;
import java.util.Map;

/**
 * How a further output, with one value in each column, is distributed.
 *
 * @param errors its mean, and its errors if the reference has it too
 * @param overall over all columns
 * @param evolution against time, in hours since 1970; empty if the input has no times
 */
public record Distribution(String description, String unit, Statistic errors, Binned overall, Binned evolution) {
    /** One class of time and of value. */
    public record Cell(long time, long value) implements Serializable {}

    /** The weight in each cell that has any, by time and then by value. */
    public record Binned(Classes times, Classes values, Map<Cell, Double> weights) {}
}
