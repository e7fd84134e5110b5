package io.actino.host.internal.scores;

import io.actino.api.Fluxes;
import io.actino.api.Outputs;
import io.actino.host.internal.scores.result.HeatingMeasure;
import io.actino.host.internal.scores.result.Measure;
import io.actino.host.internal.scores.result.Scores;
import io.actino.host.internal.scores.result.Statistic;
import io.actino.host.internal.statistics.Errors;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sums behind every measure of one variant against its reference. */
final class ScoreSums implements Serializable {
    private static final long serialVersionUID = 2;
    private static final int FLUXES = Measure.ALL.size();

    /** The fluxes' measures and then the heating's, each in the order of its enum. */
    private final List<Errors> errors = Stream.generate(Errors::new)
            .limit(FLUXES + HeatingMeasure.ALL.size())
            .toList();

    void addFluxes(ScoredColumns.Column column, Outputs outputs, Fluxes results, Fluxes reference) {
        for (int i = 0; i < FLUXES; i++) {
            Measure measure = Measure.ALL.get(i);
            errors.get(i)
                    .add(
                            measure.of(results, outputs, column.row(), column.tropopause()),
                            measure.of(reference, outputs, column.row(), column.tropopause()),
                            column.weight(),
                            column.number());
        }
    }

    void addHeating(ScoredColumns.Column column, double[] rates, double[] reference) {
        for (int i = 0; i < HeatingMeasure.ALL.size(); i++) {
            errors.get(FLUXES + i).add(rates, reference, column.layerWeights()[i], column.weight(), column.number());
        }
    }

    Errors of(Measure measure) {
        return errors.get(Measure.ALL.indexOf(measure));
    }

    void renumber(long shift) {
        errors.forEach(one -> one.renumber(shift));
    }

    void merge(ScoreSums other) {
        IntStream.range(0, errors.size()).forEach(i -> errors.get(i).merge(other.errors.get(i)));
    }

    Scores result() {
        List<Statistic> all = errors.stream().map(ScoreSums::statistic).toList();
        return new Scores(all.subList(0, FLUXES), all.subList(FLUXES, all.size()));
    }

    static Statistic statistic(Errors errors) {
        return new Statistic(errors.mean(), errors.bias(), errors.rmse(), errors.largest(), errors.largestColumn());
    }
}
