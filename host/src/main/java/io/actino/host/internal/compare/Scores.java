package io.actino.host.internal.compare;

import io.actino.api.Fluxes;
import io.actino.api.Outputs;
import io.actino.host.internal.statistics.Errors;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.Map;

/** Every measure of one variant against its reference, over some columns. */
public final class Scores implements Serializable {
    private static final long serialVersionUID = 1;

    private final Map<Measure, Errors> fluxes = new EnumMap<>(Measure.class);
    private final Map<HeatingMeasure, Errors> heating = new EnumMap<>(HeatingMeasure.class);

    /** Returns the statistics of a flux, W m⁻². */
    public Errors of(Measure measure) {
        return fluxes.computeIfAbsent(measure, unused -> new Errors());
    }

    /** Returns the statistics of the heating rate, K d⁻¹. */
    public Errors of(HeatingMeasure measure) {
        return heating.computeIfAbsent(measure, unused -> new Errors());
    }

    void addFluxes(Scene.Column column, Outputs outputs, Fluxes results, Fluxes reference) {
        for (Measure measure : Measure.ALL) {
            of(measure)
                    .add(
                            measure.of(results, outputs, column.row(), column.tropopause()),
                            measure.of(reference, outputs, column.row(), column.tropopause()),
                            column.weight(),
                            column.number());
        }
    }

    void addHeating(Scene.Column column, double[] rates, double[] reference) {
        for (int i = 0; i < HeatingMeasure.ALL.size(); i++) {
            Errors errors = of(HeatingMeasure.ALL.get(i));
            double[] layerWeights = column.layerWeights()[i];
            for (int layer = 0; layer < rates.length; layer++) {
                errors.add(rates[layer], reference[layer], column.weight() * layerWeights[layer], column.number());
            }
        }
    }

    void renumber(long shift) {
        fluxes.values().forEach(errors -> errors.renumber(shift));
        heating.values().forEach(errors -> errors.renumber(shift));
    }

    void merge(Scores other) {
        other.fluxes.forEach((measure, errors) -> of(measure).merge(errors));
        other.heating.forEach((measure, errors) -> of(measure).merge(errors));
    }
}
