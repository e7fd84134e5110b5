package io.actino.host.internal.scores;

import io.actino.api.Fluxes;
import io.actino.api.Outputs;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.host.internal.scores.result.Bands;
import io.actino.host.internal.scores.result.Distribution;
import io.actino.host.internal.scores.result.Layout;
import io.actino.host.internal.scores.result.Measure;
import io.actino.host.internal.scores.result.Profile;
import io.actino.host.internal.scores.result.VariantResult;
import io.actino.host.internal.statistics.Errors;
import io.actino.host.internal.statistics.RowMoments;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The sums that are kept of one variant's fluxes. Several threads may add to it. */
final class VariantTally implements Serializable {
    private static final long serialVersionUID = 2;

    /** The sums of a further output. */
    private record OutputSums(String description, String unit, Errors errors, Histogram overall, Histogram evolution)
            implements Serializable {}

    private final Layout.Variant variant;
    private final NavigableMap<Integer, ScoreSums> experiments = new TreeMap<>();
    private final NavigableMap<String, OutputSums> outputs = new TreeMap<>();
    private final RowMoments pressure;
    private final boolean isReference;

    /** The reference's profiles, or another's differences from them. Summing both would take twice as long. */
    private final List<RowMoments> profiles;

    private final RowMoments topUpByBand;
    private final RowMoments surfaceDownByBand;
    private double cost = Double.NaN;

    VariantTally(Layout.Variant variant, boolean isReference, int layerCount) {
        this.variant = variant;
        this.isReference = isReference;
        int layers = variant.mixture() ? 0 : layerCount;
        Function<Profile, RowMoments> empty =
                profile -> new RowMoments(profile.in(variant.region()).place().size(layers, 1));
        pressure = new RowMoments(layers + 1);
        profiles = Profile.ALL.stream().map(empty).toList();

        topUpByBand = new RowMoments(bandCount());
        surfaceDownByBand = new RowMoments(bandCount());
    }

    private int bandCount() {
        Bands bands = variant.bands();
        return bands == null ? 0 : bands.size();
    }

    synchronized void add(ScoredColumns columns, Fluxes results, Fluxes reference) {
        Outputs standard = Outputs.of(variant.region());
        List<Quantity> further = results.quantities().stream()
                .filter(quantity -> quantity.place() == Place.COLUMN
                        && quantity.region().equals(Optional.of(variant.region()))
                        && !quantity.equals(standard.cloudCover()))
                .toList();
        for (ScoredColumns.Column column : columns.columns()) {
            ScoreSums scores = scores(column.experiment());
            scores.addFluxes(column, standard, results, reference);
            if (!variant.mixture()) {
                Quantity heating = standard.heatingRate();
                scores.addHeating(
                        column, results.get(heating)[column.row()], reference.get(heating)[column.row()]);
                addProfiles(column, standard, results, reference);
                further.forEach(output -> addOutput(column, output, results, reference));
            }
        }
    }

    private void addProfiles(ScoredColumns.Column column, Outputs standard, Fluxes results, Fluxes reference) {
        if (isReference) {
            pressure.add(column.pressure(), column.weight());
        }
        for (int i = 0; i < profiles.size(); i++) {
            Quantity quantity = Profile.ALL.get(i).in(variant.region());
            double[] row = results.get(quantity)[column.row()];
            if (isReference) {
                profiles.get(i).add(row, column.weight());
            } else {
                profiles.get(i).addDifference(row, reference.get(quantity)[column.row()], column.weight());
            }
        }
        if (bandCount() > 0) {
            double[] down = results.get(standard.spectralDown())[column.row()];
            topUpByBand.add(results.get(standard.spectralUp())[column.row()], column.weight());
            surfaceDownByBand.add(Arrays.copyOfRange(down, down.length - bandCount(), down.length), column.weight());
        }
    }

    private void addOutput(ScoredColumns.Column column, Quantity output, Fluxes results, Fluxes reference) {
        OutputSums sums = sums(output.name(), output.description(), output.unit());
        double value = results.top(output, column.row());
        if (Double.isFinite(value) && column.weight() > 0) {
            double theirs = reference.has(output) ? reference.top(output, column.row()) : Double.NaN;
            sums.errors().add(value, theirs, column.weight(), column.number());
            sums.overall().add(0, value, column.weight());
            if (Double.isFinite(column.hours())) {
                sums.evolution().add(column.hours(), value, column.weight());
            }
        }
    }

    synchronized void merge(VariantTally other) {
        other.experiments.forEach((experiment, scores) -> scores(experiment).merge(scores));
        other.outputs.forEach((name, theirs) -> {
            OutputSums own = sums(name, theirs.description(), theirs.unit());
            own.errors().merge(theirs.errors());
            own.overall().merge(theirs.overall());
            own.evolution().merge(theirs.evolution());
        });
        pressure.merge(other.pressure);
        for (int i = 0; i < profiles.size(); i++) {
            profiles.get(i).merge(other.profiles.get(i));
        }
        topUpByBand.merge(other.topUpByBand);
        surfaceDownByBand.merge(other.surfaceDownByBand);
    }

    synchronized void renumber(long shift) {
        experiments.values().forEach(scores -> scores.renumber(shift));
        outputs.values().forEach(sums -> sums.errors().renumber(shift));
    }

    synchronized void setCost(double microseconds) {
        cost = microseconds;
    }

    /** Returns the column in which a measure differs most from the reference, if it differs anywhere. */
    synchronized OptionalLong worstColumn(Measure measure) {
        Errors all = new Errors();
        experiments.values().forEach(scores -> all.merge(scores.of(measure)));
        return Math.abs(all.largest()) > 0 ? OptionalLong.of(all.largestColumn()) : OptionalLong.empty();
    }

    private OutputSums sums(String name, String description, String unit) {
        return outputs.computeIfAbsent(
                name, unused -> new OutputSums(description, unit, new Errors(), new Histogram(), new Histogram()));
    }

    private ScoreSums scores(int experiment) {
        return experiments.computeIfAbsent(experiment, unused -> new ScoreSums());
    }

    synchronized VariantResult result(int experimentCount) {
        ScoreSums pooled = new ScoreSums();
        experiments.values().forEach(pooled::merge);
        Map<String, Distribution> distributions = new TreeMap<>();
        outputs.forEach((name, sums) -> distributions.put(
                name,
                new Distribution(
                        sums.description(),
                        sums.unit(),
                        ScoreSums.statistic(sums.errors()),
                        sums.overall().binned(),
                        sums.evolution().binned())));
        return new VariantResult(
                pooled.result(),
                IntStream.range(0, experimentCount)
                        .mapToObj(experiment -> scores(experiment).result())
                        .toList(),
                pressure.mean(),
                spreads(profiles),
                Collections.unmodifiableMap(distributions),
                topUpByBand.mean(),
                surfaceDownByBand.mean(),
                cost);
    }

    private static Map<Profile, VariantResult.Spread> spreads(List<RowMoments> rows) {
        return IntStream.range(0, rows.size())
                .boxed()
                .collect(Collectors.toUnmodifiableMap(
                        Profile.ALL::get,
                        i -> new VariantResult.Spread(
                                rows.get(i).mean(), rows.get(i).spread())));
    }
}
