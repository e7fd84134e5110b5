package io.actino.host.internal.slices;

import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Notice;
import io.actino.api.Notices;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.host.internal.door.Atmosphere;
import io.actino.host.internal.door.BlockValues;
import io.actino.host.internal.door.Door;
import io.actino.host.internal.engine.Block;
import io.actino.host.internal.engine.Computed;
import io.actino.host.internal.engine.Engine;
import io.actino.host.internal.engine.HostKeys;
import io.actino.host.internal.engine.NoticeList;
import io.actino.host.internal.engine.RegionEngine;
import io.actino.host.internal.engine.SharedWork;
import io.actino.host.internal.engine.SkippedColumn;
import io.actino.host.internal.engine.Survivors;
import io.actino.host.internal.experiment.Schedule;
import io.actino.host.internal.experiment.Variants;
import io.actino.host.internal.scores.RunNotices;
import io.actino.host.internal.scores.ScoredColumns;
import io.actino.host.internal.scores.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Takes one block through every run and into the tally. A column that any run refuses is left out of them all. */
final class BlockComparison {
    /** About how many profiles another code's results have. */
    private static final int PROFILES = 12;

    private static final Door PLAIN = new Door(Set.of(), Set.of(), Atmosphere.UNCHANGED);

    /** Each run's results with NaN in the skipped columns, and what the runs said of the block. */
    record Done(Block block, List<Fluxes> runs, List<SkippedColumn> skipped, List<Notice> warnings) {}

    private final Schedule schedule;
    private final Variants variants;
    private final Notices listener;

    BlockComparison(Schedule schedule, Variants variants, Notices listener) {
        this.schedule = schedule;
        this.variants = variants;
        this.listener = listener;
    }

    long valuesPerColumn(int layers) {
        long byRuns = schedule.computed().stream()
                .mapToLong(engine -> engine.valuesPerColumn(layers, byBand(engine)))
                .sum();
        return byRuns
                + (layers + 1L)
                        * PROFILES
                        * (variants.mixtures().size() + schedule.results().size());
    }

    private boolean byBand(Engine run) {
        return variants.byBand() || run.output().spectral();
    }

    /**
     * Any number of threads may call this.
     *
     * @param results what other codes gave for the block, by the place of their run
     */
    Done process(Block block, Map<Integer, Fluxes> results, Tally tally) {
        Survivors<List<Computed>> good = Survivors.of(
                block, schedule.configuration().get(HostKeys.SKIP_BAD_COLUMNS), some -> compute(some, results));
        List<Computed> all = good.result();
        int runs = schedule.runs().size();
        int first = IntStream.range(0, runs)
                .filter(run -> schedule.engine(run).isPresent())
                .findFirst()
                .orElse(0);
        tally.add(
                new ScoredColumns(
                        all.get(first).columns(),
                        Arrays.stream(good.rows())
                                .mapToLong(row -> block.first() + row)
                                .toArray(),
                        good.skipped().size(),
                        row -> block.origin(good.rows()[row]).label().orElse("")),
                variants.sources().stream()
                        .map(source -> all.get(source).fluxes())
                        .toList());
        for (int i = 0; i < all.size(); i++) {
            tally.notices().add(i < runs ? i : RunNotices.MIXTURE, all.get(i).notices());
        }
        return new Done(
                block,
                IntStream.range(0, runs)
                        .mapToObj(run -> good.inPlace(
                                all.get(run).fluxes(),
                                output -> schedule.engine(run)
                                        .map(engine -> engine.bands(output))
                                        .orElse(1)))
                        .toList(),
                good.skipped(),
                all.stream()
                        .limit(runs)
                        .flatMap(run -> run.notices().allNotices().stream())
                        .filter(Notice::isWarning)
                        .toList());
    }

    /** Returns the results of the runs and then of the mixtures. */
    private List<Computed> compute(Block block, Map<Integer, Fluxes> results) {
        SharedWork shared = new SharedWork(listener);
        List<Computed> all = new ArrayList<>();
        for (int run = 0; run < schedule.runs().size(); run++) {
            int place = run;
            all.add(schedule.engine(run)
                    .map(engine -> engine.compute(block, byBand(engine), shared))
                    .orElseGet(() -> theirs(place, Objects.requireNonNull(results.get(place)), block)));
        }
        variants.mixtures().forEach(mixture -> all.add(mixture.compute(block, false, shared)));
        return all;
    }

    /** Returns another code's fluxes, with heating rates derived as ours are. */
    private Computed theirs(int run, Fluxes results, Block block) {
        Columns columns = schedule.computed().isEmpty()
                ? PLAIN.admit(block.columns(), block.naming(), notice -> {})
                : block.columns();
        Fluxes fluxes = new Fluxes(columns.size(), columns.layerCount());
        fluxes.put(Inputs.PRESSURE, columns.get(Inputs.PRESSURE));
        for (Quantity quantity : results.quantities()) {
            double[][] rows = new double[columns.size()][];
            Arrays.setAll(
                    rows, row -> results.get(quantity)[(int) (block.origin(row).number() - block.first())]);
            fluxes.put(quantity, rows);
        }
        for (Region region : variants.layout().runs().get(run).variants().keySet()) {
            Outputs outputs = Outputs.of(region);
            for (int row = 0; row < columns.size(); row++) {
                for (Quantity flux : List.of(outputs.up(), outputs.down())) {
                    if (BlockValues.firstOutside(fluxes.get(flux)[row], Range.FINITE) >= 0) {
                        throw new InputException(
                                row,
                                "the results of '" + schedule.names().get(run) + "' have missing " + region.key()
                                        + " fluxes here");
                    }
                }
            }
            RegionEngine.addHeatingRate(columns.get(Inputs.PRESSURE), outputs, fluxes);
        }
        return new Computed(columns, fluxes, new NoticeList());
    }
}
