package io.actino.host.internal.files;

import io.actino.api.Columns;
import io.actino.api.Inputs;
import io.actino.host.internal.run.Computed;
import io.actino.host.internal.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The headline numbers of a run: for each of a few columns, and as statistics of any number. */
public final class Summary {
    /** Up to this many columns are kept one by one. */
    private static final int FEW = 20;

    /**
     * The headlines of one column, or one statistic of them all.
     *
     * @param label the column's name or number, or the statistic's name
     * @param values in the order of {@link #headlines}
     */
    public record Line(String label, List<Double> values) {}

    private final List<Headline> headlines;
    private final List<Line> firstColumns = new ArrayList<>();
    private final double[] sum;
    private final double[] min;
    private final double[] max;
    private double weight;
    private boolean weighted;
    private long columns;
    private long skipped;

    Summary(Run run) {
        headlines = run.engines().stream()
                .flatMap(engine -> Headline.of(engine).stream())
                .toList();
        sum = new double[headlines.size()];
        min = new double[sum.length];
        max = new double[sum.length];
        Arrays.fill(min, Double.POSITIVE_INFINITY);
        Arrays.fill(max, Double.NEGATIVE_INFINITY);
    }

    /** Adds the next block; taking columns in order makes the sums independent of threads and blocks. */
    void add(Computed computed) {
        Columns given = computed.block().columns();
        weighted = given.has(Inputs.WEIGHT);
        skipped += computed.refusals().size();
        double[] values = new double[sum.length];
        for (int column = 0; column < given.size(); column++) {
            for (int i = 0; i < values.length; i++) {
                values[i] = headlines.get(i).reader().of(computed.fluxes(), column);
            }
            if (columns < FEW) {
                firstColumns.add(line(computed.block().origin().label(column).orElse(Long.toString(columns)), values));
            }
            columns++;
            if (!Double.isNaN(values[0])) {
                accumulate(values, weighted ? given.value(Inputs.WEIGHT, column) : 1);
            }
        }
    }

    private void accumulate(double[] values, double columnWeight) {
        weight += columnWeight;
        for (int i = 0; i < values.length; i++) {
            sum[i] += columnWeight * values[i];
            min[i] = Math.min(min[i], values[i]);
            max[i] = Math.max(max[i], values[i]);
        }
    }

    private static Line line(String label, double[] values) {
        return new Line(label, Arrays.stream(values).boxed().toList());
    }

    public List<Headline> headlines() {
        return headlines;
    }

    /** Returns the number of columns, the skipped ones included. */
    public long columns() {
        return columns;
    }

    public long skipped() {
        return skipped;
    }

    /** Returns each column's line if there are few, and otherwise nothing. */
    public List<Line> eachColumn() {
        return columns <= FEW ? List.copyOf(firstColumns) : List.of();
    }

    /** Returns the mean, least and greatest of the columns that were not skipped, if there were any. */
    public List<Line> statistics() {
        if (columns == skipped) {
            return List.of();
        }
        return List.of(
                line(
                        weighted ? "weighted mean" : "mean",
                        Arrays.stream(sum).map(total -> total / weight).toArray()),
                line("minimum", min),
                line("maximum", max));
    }
}
