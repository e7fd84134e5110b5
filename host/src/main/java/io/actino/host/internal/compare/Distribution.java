package io.actino.host.internal.compare;

import io.actino.host.internal.statistics.Errors;
import io.actino.host.internal.statistics.Histogram;
import java.io.Serializable;

/** How a solver's further output, with one value in each column, is distributed over the columns and over time. */
public final class Distribution implements Serializable {
    private static final long serialVersionUID = 1;

    private final String description;
    private final String unit;
    private final Errors errors = new Errors();
    private final Histogram overall = new Histogram();
    private final Histogram evolution = new Histogram();

    Distribution(String description, String unit) {
        this.description = description;
        this.unit = unit;
    }

    void add(Scene.Column column, double value, double reference) {
        if (Double.isFinite(value) && column.weight() > 0) {
            errors.add(value, reference, column.weight(), column.number());
            overall.add(0, value, column.weight());
            if (Double.isFinite(column.hours())) {
                evolution.add(column.hours(), value, column.weight());
            }
        }
    }

    void merge(Distribution other) {
        errors.merge(other.errors);
        overall.merge(other.overall);
        evolution.merge(other.evolution);
    }

    /** Returns what the output is. */
    public String description() {
        return description;
    }

    /** Returns its unit. */
    public String unit() {
        return unit;
    }

    /** Returns its mean, and its errors if the reference has it too. */
    public Errors errors() {
        return errors;
    }

    /** Returns its histogram over all columns. */
    public Histogram overall() {
        return overall;
    }

    /** Returns its histogram against time, in hours since 1970; empty if the input has no times. */
    public Histogram evolution() {
        return evolution;
    }
}
