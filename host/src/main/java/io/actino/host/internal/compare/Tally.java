package io.actino.host.internal.compare;

import io.actino.api.Fluxes;
import io.actino.api.Outputs;
import io.actino.api.Region;
import io.actino.host.internal.statistics.Errors;
import io.actino.host.internal.statistics.Moments;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongFunction;

/**
 * The statistics of a comparison over some of its columns, in memory that does not grow with their number. Tallies of
 * separate slices merge into the tally of the whole, to the last bit; only the costs, being timings, vary.
 *
 * <p>Several threads may add to it; read it when they have finished.
 */
public final class Tally implements Serializable {
    private static final long serialVersionUID = 1;

    /** So many columns, evenly spaced through the input, are kept whole. */
    private static final int SPACED_COLUMNS = 32;

    /** So are the columns where these are worst, for so many variants. */
    private static final List<Measure> WATCHED = List.of(Measure.TOP_UP, Measure.SURFACE_DOWN);

    private static final int WATCHED_VARIANTS = 16;

    /** A part that puts a varying value in its notices must not fill the memory. */
    private static final int MAX_NOTICES = 200;

    private final Layout layout;
    private final List<VariantTally> variants;
    private final int shown;
    private final List<Errors> watched = new ArrayList<>();
    private final NavigableMap<Long, KeptColumn> kept = new TreeMap<>();
    private final Map<Integer, Moments> costs = new HashMap<>();
    private final NavigableMap<String, Set<Integer>> notices = new TreeMap<>();
    private long columnCount;
    private long skippedCount;
    private boolean weighted;

    /** Starts with no columns. In the layout, the mixtures follow all other variants. */
    public Tally(Layout layout) {
        this.layout = layout;
        variants = layout.variants().stream()
                .map(variant -> new VariantTally(variant, layout.layerCount()))
                .toList();
        shown = (int)
                layout.variants().stream().filter(variant -> !variant.mixture()).count();
        for (int i = 0; i < Math.min(shown, WATCHED_VARIANTS) * WATCHED.size(); i++) {
            watched.add(new Errors());
        }
    }

    /** Adds a block's fluxes for each variant. All but the mixtures need their heating rates. */
    public void add(Scene scene, List<Fluxes> results) {
        for (int variant = 0; variant < variants.size(); variant++) {
            variants.get(variant).add(scene, results.get(variant), results.get(referenceOf(variant)));
        }
        keepColumns(scene, results.subList(0, shown));
    }

    private int referenceOf(int variant) {
        Region region = layout.variants().get(variant).region();
        return layout.reference(region).variant(region);
    }

    private synchronized void keepColumns(Scene scene, List<Fluxes> results) {
        columnCount += scene.columns().size();
        skippedCount += scene.skipped();
        weighted |= scene.weighted();
        for (int i = 0; i < watched.size(); i++) {
            int variant = i / WATCHED.size();
            Measure measure = WATCHED.get(i % WATCHED.size());
            Outputs outputs = Outputs.of(layout.variants().get(variant).region());
            for (Scene.Column column : scene.columns()) {
                watched.get(i)
                        .add(
                                measure.of(results.get(variant), outputs, column.row(), column.tropopause()),
                                measure.of(
                                        results.get(referenceOf(variant)), outputs, column.row(), column.tropopause()),
                                column.weight(),
                                column.number());
            }
        }
        Set<Long> wanted = wantedColumns();
        for (Scene.Column column : scene.columns()) {
            if (wanted.contains(column.number())) {
                kept.put(column.number(), new KeptColumn(scene, column, layout, results));
            }
        }
        kept.keySet().retainAll(wanted);
    }

    private Set<Long> wantedColumns() {
        Set<Long> wanted = new HashSet<>(worstColumns());
        long count = Math.min(SPACED_COLUMNS, layout.columnCount());
        for (long i = 0; i < count; i++) {
            wanted.add(i * layout.columnCount() / count);
        }
        return wanted;
    }

    /** Records a timing of a variant, in microseconds per column, that stands for so many columns. */
    public synchronized void addCost(int variant, double microseconds, long columns) {
        costs.computeIfAbsent(variant, unused -> new Moments()).add(microseconds, (double) columns);
    }

    /**
     * Records something that was assumed or changed. Repeats are merged.
     *
     * @param runs the places of the runs that it concerns; none if it concerns the input
     */
    public synchronized void addNotice(String notice, Collection<Integer> runs) {
        notices.computeIfAbsent(notice, unused -> new TreeSet<>()).addAll(runs);
        if (notices.size() > MAX_NOTICES) {
            notices.pollLastEntry();
        }
    }

    /** Adds the tally of other columns of the same runs. */
    public synchronized void merge(Tally other) {
        if (!layout.variants().equals(other.layout.variants()) || layout.layerCount() != other.layout.layerCount()) {
            throw new IllegalArgumentException("Only tallies of the same runs and layers can be merged");
        }
        for (int variant = 0; variant < variants.size(); variant++) {
            variants.get(variant).merge(other.variants.get(variant));
        }
        for (int i = 0; i < watched.size(); i++) {
            watched.get(i).merge(other.watched.get(i));
        }
        other.costs.forEach((variant, cost) ->
                costs.computeIfAbsent(variant, unused -> new Moments()).merge(cost));
        kept.putAll(other.kept);
        kept.keySet().retainAll(wantedColumns());
        other.notices.forEach(this::addNotice);
        columnCount += other.columnCount;
        skippedCount += other.skippedCount;
        weighted |= other.weighted;
    }

    /** Adds a number to every column's, as when other files come to stand before its own. */
    synchronized void renumber(long shift) {
        variants.forEach(variant -> variant.renumber(shift));
        watched.forEach(errors -> errors.renumber(shift));
        Map<Long, KeptColumn> before = new TreeMap<>(kept);
        kept.clear();
        before.forEach((number, column) -> kept.put(number + shift, column));
    }

    /**
     * Keeps the spaced columns that it lacks, because a slice was run as part of an input of another length.
     *
     * @param alone gives the tally of one column
     */
    synchronized void keepMissing(LongFunction<Tally> alone) {
        for (long number : wantedColumns()) {
            if (!kept.containsKey(number)) {
                kept.putAll(alone.apply(number).kept);
            }
        }
    }

    /** Returns what the comparison is of. */
    public Layout layout() {
        return layout;
    }

    /** Returns the statistics of one variant. */
    public VariantTally variant(int variant) {
        return variants.get(variant);
    }

    /** Returns the columns that were kept whole, by their number from 0. */
    public Map<Long, KeptColumn> keptColumns() {
        return kept;
    }

    /** Returns the columns that were kept because a run's top or surface flux differs most there. */
    public synchronized List<Long> worstColumns() {
        return watched.stream()
                .filter(errors -> Math.abs(errors.largest()) > 0)
                .map(Errors::largestColumn)
                .distinct()
                .toList();
    }

    /** Returns a variant's cost in microseconds per column, or NaN if it was not timed. */
    public synchronized double cost(int variant) {
        return costs.getOrDefault(variant, new Moments()).mean();
    }

    /** Returns what was assumed or changed, in alphabetical order, with the places of the runs that it concerns. */
    public Map<String, Set<Integer>> notices() {
        return notices;
    }

    /** Returns the number of columns that count. */
    public synchronized long columnCount() {
        return columnCount;
    }

    /** Returns the number of bad columns that were left out. */
    public synchronized long skippedCount() {
        return skippedCount;
    }

    /** Returns whether the input gave its columns weights. */
    public synchronized boolean weighted() {
        return weighted;
    }
}
