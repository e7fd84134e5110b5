package io.actino.host.internal.app;

import io.actino.api.Columns;
import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Notice;
import io.actino.api.Quantity;
import io.actino.formats.ColumnSource;
import io.actino.host.internal.engine.Block;
import io.actino.host.internal.engine.Engine;
import io.actino.host.internal.engine.NoticeList;
import io.actino.host.internal.engine.SkippedColumn;
import io.actino.host.internal.engine.Survivors;
import io.actino.host.internal.files.InputList;
import io.actino.host.internal.files.InputSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How one input is understood. Its columns pass the door as in a run, but no part computes them.
 *
 * @param inspected how many of its columns were read
 * @param order how its profiles run
 * @param warnings what suggests that it was misunderstood
 * @param assumptions what else its reader assumed
 * @param defaults what the door filled in or changed
 * @param faults the first few bad columns
 */
public record Inspection(
        String input,
        String format,
        long columns,
        int layers,
        long inspected,
        String order,
        List<Variable> variables,
        List<String> unread,
        List<String> warnings,
        List<String> assumptions,
        List<String> defaults,
        long badColumns,
        List<String> faults) {
    private static final int BLOCK = 256;
    private static final int MOST_BLOCKS = 40;
    private static final int MOST_FAULTS = 10;

    /**
     * A quantity as it was read.
     *
     * @param name what the input calls it; empty if it was derived or borrowed
     * @param inputUnit its unit in the input; empty if that is not known
     */
    public record Variable(
            String quantity, String name, String inputUnit, String unit, double least, double greatest) {}

    /**
     * Inspects each of the configured inputs.
     *
     * @param report is given them all, before a bad column that would stop a run is refused
     */
    public static void ofEach(Setup setup, Consumer<List<Inspection>> report) {
        Engine run = setup.engine();
        InputList inputs = InputList.of(run.installation(), run.configuration());
        List<Inspection> all = IntStream.range(0, inputs.size())
                .mapToObj(index -> of(run, inputs.only(index)))
                .toList();
        report.accept(all);
        all.stream()
                .flatMap(found -> found.faults().stream())
                .filter(fault -> !run.skipsBadColumns())
                .findFirst()
                .ifPresent(fault -> {
                    throw new InputException("A run would stop at " + fault);
                });
    }

    private static Inspection of(Engine run, InputList inputs) {
        try (InputSet input = inputs.open(run.installation(), run.configuration(), run.inputs())) {
            NoticeList defaults = new NoticeList();
            run.notices().forEach(defaults::tell);
            Map<Quantity, DoubleSummaryStatistics> ranges = new LinkedHashMap<>();
            List<SkippedColumn> refusals = new ArrayList<>();
            long total = input.columnCount();
            long stride = Math.max(BLOCK, (total + MOST_BLOCKS - 1) / MOST_BLOCKS);
            long inspected = 0;
            for (long first = 0; first < total; first += stride) {
                Block block = input.block(first, BLOCK);
                inspected += block.columns().size();
                addRanges(block.columns(), ranges);
                refusals.addAll(Survivors.of(
                                block, true, good -> run.door().admit(good.columns(), good.naming(), defaults))
                        .skipped());
            }
            ColumnSource source = input.current();
            List<Variable> variables = ranges.entrySet().stream()
                    .map(range -> variable(source, range.getKey(), range.getValue()))
                    .toList();
            return new Inspection(
                    input.name(),
                    input.format(),
                    total,
                    input.layerCount(),
                    inspected,
                    source.surfaceFirst() ? "surface first" : "top first",
                    variables,
                    input.unusedVariables(),
                    source.notices().stream()
                            .filter(Notice::isWarning)
                            .map(Notice::text)
                            .toList(),
                    source.notices().stream()
                            .filter(notice -> !notice.isWarning())
                            .map(Notice::text)
                            .toList(),
                    defaults.notices(),
                    refusals.size(),
                    refusals.stream()
                            .limit(MOST_FAULTS)
                            .map(SkippedColumn::message)
                            .toList());
        }
    }

    private static void addRanges(Columns columns, Map<Quantity, DoubleSummaryStatistics> ranges) {
        for (Quantity quantity : columns.quantities()) {
            DoubleSummaryStatistics range = ranges.computeIfAbsent(quantity, unused -> new DoubleSummaryStatistics());
            Stream.of(columns.get(quantity))
                    .flatMapToDouble(Arrays::stream)
                    .filter(Double::isFinite)
                    .forEach(range);
        }
    }

    private static Variable variable(ColumnSource source, Quantity quantity, DoubleSummaryStatistics range) {
        return new Variable(
                quantity.name(),
                source.isDerived(quantity) ? "" : source.variableName(quantity),
                source.variableUnit(quantity).orElse(""),
                quantity.equals(Inputs.TIME) ? "UTC" : quantity.unit(),
                range.getMin(),
                range.getMax());
    }
}
