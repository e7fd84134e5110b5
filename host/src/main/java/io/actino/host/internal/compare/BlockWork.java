package io.actino.host.internal.compare;

import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Notices;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.host.internal.door.Door;
import io.actino.host.internal.run.BadColumns;
import io.actino.host.internal.run.Block;
import io.actino.host.internal.run.Refusal;
import io.actino.host.internal.wiring.RegionEngine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Takes one block through every variant and into the tally. A column that any run refuses is left out of them all. */
final class BlockWork {
    /** About how many profiles a variant has, besides those by band. */
    private static final int PROFILES = 8;

    /** The columns as the first door admitted them, and each variant's fluxes with their pressures. */
    private record Solved(Columns scene, List<Fluxes> variants) {}

    private final Layout layout;
    private final List<Variants.Source> sources;
    private final Map<Door, List<Integer>> doors;
    private final boolean skipsBadColumns;

    BlockWork(Layout layout, Variants variants, boolean skipsBadColumns) {
        this.layout = layout;
        this.sources = variants.sources();
        this.doors = variants.doors();
        this.skipsBadColumns = skipsBadColumns;
    }

    long valuesPerColumn(int layers) {
        return layout.variants().stream()
                .map(Layout.Variant::bands)
                .mapToLong(bands -> (layers + 1L) * (PROFILES + (bands == null ? 0 : 2 * bands.size())))
                .sum();
    }

    /**
     * Returns each run's results. Any number of threads may call this.
     *
     * @param results what other codes gave for the block, by the place of their run
     * @param refusals receives the columns that are skipped
     */
    List<Fluxes> process(Block block, Map<Integer, Fluxes> results, Tally tally, List<Refusal> refusals) {
        int size = block.columns().size();
        int[] rows = IntStream.range(0, size).toArray();
        Solved solved;
        try {
            solved = solve(block, rows, results, tally::addNotice);
        } catch (InputException e) {
            if (!skipsBadColumns
                    || !(e.getCause() instanceof InputException cause
                            && cause.column().isPresent())) {
                throw e;
            }
            rows = IntStream.range(0, size)
                    .filter(row -> isGood(block, row, results, refusals))
                    .toArray();
            solved = solve(block, rows, results, tally::addNotice);
        }
        int[] good = rows;
        long[] numbers =
                Arrays.stream(good).mapToLong(row -> block.first() + row).toArray();
        tally.add(
                new Scene(
                        solved.scene(),
                        numbers,
                        size - good.length,
                        row -> block.origin().label(good[row]).orElse("")),
                solved.variants());
        List<Fluxes> variants = solved.variants();
        return layout.runs().stream()
                .map(run -> gather(run, variants, good, size))
                .toList();
    }

    private boolean isGood(Block block, int row, Map<Integer, Fluxes> results, List<Refusal> refusals) {
        try {
            solve(block, new int[] {row}, results, (notice, runs) -> {});
            return true;
        } catch (InputException e) {
            refusals.add(new Refusal(block.first() + row, String.valueOf(e.getMessage())));
            return false;
        }
    }

    private Solved solve(
            Block whole, int[] rows, Map<Integer, Fluxes> results, BiConsumer<String, List<Integer>> notices) {
        Block block = rows.length == whole.columns().size() ? whole : whole.select(rows);
        return BadColumns.refusing(block, given -> {
            Map<Door, Columns> admitted = new LinkedHashMap<>();
            doors.forEach((door, runs) ->
                    admitted.put(door, door.admit(given, block.naming(), notice -> notices.accept(notice, runs))));
            List<Fluxes> variants = new ArrayList<>();
            for (Variants.Source source : sources) {
                if (source instanceof Variants.Engine engine) {
                    Columns columns = admitted.computeIfAbsent(
                            engine.door(), door -> door.admit(given, block.naming(), notice -> {}));
                    List<Integer> runs = layout.runsOf(variants.size());
                    Notices said = runs.isEmpty() ? notice -> {} : notice -> notices.accept(notice, runs);
                    Fluxes fluxes = engine.engine().compute(columns, engine.spectral(), said);
                    fluxes.put(Inputs.PRESSURE, columns.get(Inputs.PRESSURE));
                    variants.add(fluxes);
                } else if (source instanceof Variants.Results read) {
                    Region region = layout.variants().get(variants.size()).region();
                    variants.add(
                            theirs(read.run(), Objects.requireNonNull(results.get(read.run())), region, given, rows));
                }
            }
            return new Solved(admitted.values().iterator().next(), variants);
        });
    }

    /** Returns another code's fluxes in one region, with heating rates derived as ours are. */
    private Fluxes theirs(int run, Fluxes results, Region region, Columns given, int[] rows) {
        Outputs outputs = Outputs.of(region);
        Fluxes fluxes = new Fluxes(rows.length, given.layerCount());
        for (Quantity quantity : results.quantities()) {
            if (isOf(region, quantity)) {
                fluxes.put(
                        quantity,
                        Arrays.stream(rows)
                                .mapToObj(row -> results.get(quantity)[row])
                                .toArray(double[][]::new));
            }
        }
        double[][] pressure = given.get(Inputs.PRESSURE);
        fluxes.put(Inputs.PRESSURE, pressure);
        double[][] heating = fluxes.add(outputs.heatingRate(), 1);
        for (int row = 0; row < rows.length; row++) {
            RegionEngine.heatingRate(
                    pressure[row], fluxes.get(outputs.up())[row], fluxes.get(outputs.down())[row], heating[row]);
            if (!Arrays.stream(heating[row]).allMatch(Double::isFinite)) {
                throw new InputException(
                        row,
                        "the results of '" + layout.runs().get(run).name() + "' have missing " + region.key()
                                + " fluxes here");
            }
        }
        return fluxes;
    }

    /** Returns whether one of the standard outputs belongs to a region. */
    static boolean isOf(Region region, Quantity quantity) {
        return quantity.name().contains("_" + region.abbreviation());
    }

    /** Joins a run's regions, and puts the good columns back in their places in the block. */
    private Fluxes gather(Layout.Run run, List<Fluxes> variants, int[] good, int size) {
        Fluxes all = new Fluxes(size, variants.get(0).layerCount());
        for (int variant : run.variants().values()) {
            Fluxes fluxes = variants.get(variant);
            Bands bands = layout.variants().get(variant).bands();
            for (Quantity quantity : fluxes.quantities()) {
                int length = quantity.place().size(all.layerCount(), bands == null ? 0 : bands.size());
                all.put(
                        quantity,
                        good.length == size ? fluxes.get(quantity) : spread(fluxes.get(quantity), good, size, length));
            }
        }
        return all;
    }

    private static double[][] spread(double[][] rows, int[] places, int size, int length) {
        double[] missing = new double[length];
        Arrays.fill(missing, Double.NaN);
        double[][] all = new double[size][];
        Arrays.fill(all, missing);
        for (int i = 0; i < places.length; i++) {
            all[places[i]] = rows[i];
        }
        return all;
    }
}
