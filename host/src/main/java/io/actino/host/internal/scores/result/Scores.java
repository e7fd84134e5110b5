package io.actino.host.internal.scores.result;

import java.util.List;

/** Every measure of one variant against its reference, over some columns. Each list is in the order of its enum. */
public record Scores(List<Statistic> fluxes, List<Statistic> heating) {
    /** Returns the statistics of a flux, W m⁻². */
    public Statistic of(Measure measure) {
        return fluxes.get(Measure.ALL.indexOf(measure));
    }

    /** Returns the statistics of the heating rate, K d⁻¹. */
    public Statistic of(HeatingMeasure measure) {
        return heating.get(HeatingMeasure.ALL.indexOf(measure));
    }
}
