package io.actino.host.internal.scores;

import io.actino.api.Fluxes;
import io.actino.api.Region;
import io.actino.host.internal.scores.result.KeptColumn;
import io.actino.host.internal.scores.result.Layout;
import io.actino.host.internal.scores.result.Measure;
import io.actino.host.internal.scores.result.Outcome;
import io.actino.host.internal.scores.result.Profile;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The statistics of a comparison over some of its columns, in memory that does not grow with their number. Tallies of
 * separate slices merge into the tally of the whole, to the last bit. Several threads may add to it.
 */
public final class Tally implements Serializable {
    private static final long serialVersionUID = 2;

    /** So many columns, evenly spaced through the input, are kept whole. */
    private static final int SPACED_COLUMNS = 32;

    /** So are the columns where these are worst, for so many variants. */
    private static final List<Measure> WATCHED = List.of(Measure.TOP_UP, Measure.SURFACE_DOWN);

    private static final int WATCHED_VARIANTS = 16;

    private final Layout layout;
    private final List<VariantTally> variants;
    private final int shown;
    private final NavigableMap<Long, KeptColumn> kept = new TreeMap<>();
    private final RunNotices notices;
    private long columnCount;
    private long skippedCount;
    private boolean weighted;

    /** Starts with no columns. In the layout, the mixtures follow all other variants. */
    public Tally(Layout layout) {
        this.layout = layout;
        variants = IntStream.range(0, layout.variants().size())
                .mapToObj(variant -> new VariantTally(
                        layout.variants().get(variant), variant == referenceOf(variant), layout.layerCount()))
                .toList();
        shown = (int)
                layout.variants().stream().filter(variant -> !variant.mixture()).count();
        notices = new RunNotices();
    }

    /** Adds a block's fluxes for each variant. All but the mixtures need their heating rates. */
    public void add(ScoredColumns columns, List<Fluxes> results) {
        for (int variant = 0; variant < variants.size(); variant++) {
            variants.get(variant).add(columns, results.get(variant), results.get(referenceOf(variant)));
        }
        keep(columns, results);
    }

    private int referenceOf(int variant) {
        Region region = layout.variants().get(variant).region();
        return layout.reference(region).variant(region);
    }

    private synchronized void keep(ScoredColumns columns, List<Fluxes> results) {
        columnCount += columns.columns().size();
        skippedCount += columns.skipped();
        weighted |= columns.weighted();
        Set<Long> wanted = wantedColumns();
        for (ScoredColumns.Column column : columns.columns()) {
            if (wanted.contains(column.number())) {
                List<Map<Profile, double[]>> profiles = IntStream.range(0, shown)
                        .mapToObj(variant -> Profile.ALL.stream()
                                .collect(Collectors.toUnmodifiableMap(
                                        Function.identity(),
                                        profile -> results.get(variant)
                                                .get(profile.in(layout.variants()
                                                        .get(variant)
                                                        .region()))[column.row()])))
                        .toList();
                kept.put(column.number(), new KeptColumn(columns.name(column), column.pressure(), profiles));
            }
        }
        kept.keySet().retainAll(wanted);
    }

    private List<Long> worstColumns() {
        return variants.stream()
                .limit(Math.min(shown, WATCHED_VARIANTS))
                .flatMapToLong(
                        variant -> WATCHED.stream().flatMapToLong(measure -> variant.worstColumn(measure).stream()))
                .distinct()
                .boxed()
                .toList();
    }

    private Set<Long> wantedColumns() {
        Set<Long> wanted = new HashSet<>(worstColumns());
        long count = Math.min(SPACED_COLUMNS, layout.columnCount());
        LongStream.range(0, count).forEach(i -> wanted.add(i * layout.columnCount() / count));
        return wanted;
    }

    /** Records a variant's cost, in microseconds per column. Costs are not merged. */
    public void setCost(int variant, double microseconds) {
        variants.get(variant).setCost(microseconds);
    }

    /** Returns where the notices go. */
    public RunNotices notices() {
        return notices;
    }

    /** Adds the tally of other columns of the same runs. */
    public synchronized void merge(Tally other) {
        if (!layout.variants().equals(other.layout.variants()) || layout.layerCount() != other.layout.layerCount()) {
            throw new IllegalArgumentException("Only tallies of the same runs and layers can be merged");
        }
        for (int variant = 0; variant < variants.size(); variant++) {
            variants.get(variant).merge(other.variants.get(variant));
        }
        kept.putAll(other.kept);
        kept.keySet().retainAll(wantedColumns());
        notices.merge(other.notices);
        columnCount += other.columnCount;
        skippedCount += other.skippedCount;
        weighted |= other.weighted;
    }

    /** Adds a number to every column's, as when other files come to stand before its own. */
    public synchronized void renumber(long shift) {
        variants.forEach(variant -> variant.renumber(shift));
        notices.renumber(shift);
        Map<Long, KeptColumn> before = new TreeMap<>(kept);
        kept.clear();
        before.forEach((number, column) -> kept.put(number + shift, column));
    }

    /**
     * Keeps the columns that it lacks, because a slice was run as part of an input of another length.
     *
     * @param alone gives the tally of one column
     */
    public synchronized void keepMissing(LongFunction<Tally> alone) {
        wantedColumns().stream()
                .filter(number -> !kept.containsKey(number))
                .forEach(number -> kept.putAll(alone.apply(number).kept));
    }

    /** Returns the number of columns that count. */
    public synchronized long columnCount() {
        return columnCount;
    }

    /** Returns the number of bad columns that were left out. */
    public synchronized long skippedCount() {
        return skippedCount;
    }

    /**
     * Returns the figures that follow from the sums.
     *
     * @param guard refuses an output that would destroy one of the comparison's inputs
     */
    public synchronized Outcome outcome(Consumer<Path> guard) {
        return new Outcome(
                layout,
                variants.stream()
                        .map(variant -> variant.result(layout.experimentNames().size()))
                        .toList(),
                Collections.unmodifiableMap(new TreeMap<>(kept)),
                worstColumns(),
                columnCount,
                skippedCount,
                weighted,
                notices.ofAllRuns(layout),
                guard);
    }
}
