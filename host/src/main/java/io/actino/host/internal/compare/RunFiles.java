package io.actino.host.internal.compare;

import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.formats.internal.results.Provenance;
import io.actino.formats.internal.results.ResultLayout;
import io.actino.formats.internal.results.ResultWriter;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.files.InputList;
import io.actino.host.internal.files.InputSet;
import io.actino.host.internal.files.ResultTarget;
import io.actino.host.internal.run.Block;
import io.actino.host.internal.run.NoticeList;
import io.actino.host.internal.run.OutputChoice;
import io.actino.host.internal.run.Run;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes one file for each run. None appears under its name until all its columns are done. */
public final class RunFiles implements Pass.Sink, AutoCloseable {
    /** So that a name of wide characters still fits in a file system's 255 bytes. */
    private static final int LONGEST_STEM = 60;

    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private final Map<Integer, ResultWriter> writers = new TreeMap<>();

    private final Pass pass;
    private final long first;

    /**
     * Starts the files of a slice.
     *
     * @param source the input that holds the slice
     * @param opener starts a file, given the stem of its run's name
     */
    public RunFiles(Pass pass, InputList source, Slice slice, BiFunction<String, ResultLayout, ResultWriter> opener) {
        this.pass = pass;
        this.first = slice.first();
        try {
            stems(pass.schedule())
                    .forEach((place, stem) ->
                            writers.put(place, opener.apply(stem, layout(pass, place, source, slice.size()))));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Returns the name, without its ending, of the file of each run that writes one, by the run's place. */
    public static Map<Integer, String> stems(Schedule schedule) {
        List<String> names = fileNames(schedule.names());
        Map<Integer, String> stems = new TreeMap<>();
        for (int place = 0; place < names.size(); place++) {
            Run run = schedule.members().get(place).run();
            if (writesAny(run != null ? run.configuration() : schedule.configuration())) {
                stems.put(place, names.get(place).replaceFirst("\\.nc$", ""));
            }
        }
        return stems;
    }

    /** Returns what the file of the run at a place holds, for so many columns of some inputs. */
    static ResultLayout layout(Pass pass, int place, InputList inputs, long columns) {
        Run run = pass.schedule().members().get(place).run();
        return run != null
                ? ResultTarget.layout(run, inputs, pass.input(), columns)
                : layoutOfResults(pass, place, columns);
    }

    private static boolean writesAny(Configuration configuration) {
        return configuration
                .find(OutputChoice.VARIABLES)
                .map(names -> !names.isEmpty())
                .orElse(true);
    }

    /** Another code's results are written again in our layout, with heating rates, so that one script reads all runs. */
    private static ResultLayout layoutOfResults(Pass pass, int place, long columns) {
        Configuration configuration = pass.schedule().configuration();
        Layout.Run run = pass.layout().runs().get(place);
        Optional<List<String>> chosen = configuration.find(OutputChoice.VARIABLES);
        Stream<Quantity> outputs = run.variants().keySet().stream()
                .flatMap(region -> Stream.concat(
                        pass.resultQuantities(place).stream().filter(quantity -> BlockWork.isOf(region, quantity)),
                        Stream.of(Outputs.of(region).heatingRate())))
                .filter(quantity -> chosen.isEmpty() || chosen.get().contains(quantity.name()));
        InputSet input = pass.input();
        return new ResultLayout(
                columns,
                input.layerCount(),
                Stream.of(input.coordinates().stream(), Stream.of(Inputs.PRESSURE), outputs)
                        .flatMap(quantities -> quantities)
                        .toList(),
                OutputChoice.boundariesOnly(configuration),
                Map.of(),
                input.experimentNames(),
                new Provenance(ResultTarget.version(), run.configuration(), List.of(), List.of()));
    }

    /** Returns names that are safe on every system, and distinct even where letter case does not count. */
    static List<String> fileNames(List<String> runs) {
        Set<String> taken = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (String run : runs) {
            String stem = run.replaceAll("[^A-Za-z0-9.+=-]+", "_").replaceFirst("^[^A-Za-z0-9]+", "");
            stem = stem.substring(0, Math.min(stem.length(), LONGEST_STEM));
            stem = stem.isEmpty() ? "run" : WINDOWS_DEVICE.matcher(stem).matches() ? "run-" + stem : stem;
            String name = stem;
            for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                name = stem + "-" + copy;
            }
            names.add(name + ".nc");
        }
        return names;
    }

    @Override
    public void accept(Block block, List<Fluxes> runs) {
        writers.forEach((place, writer) -> writer.write(block.first() - first, block.columns(), runs.get(place)));
    }

    /** Gives the files their names, recording the notices of a tally of their columns. */
    public void commit(Tally tally) {
        NoticeList notices = new NoticeList();
        new Outcome(tally).notices().forEach(notices::add);
        pass.input().report(notices);
        writers.values().forEach(writer -> writer.commit(notices.list()));
    }

    @Override
    public void close() {
        writers.values().forEach(ResultWriter::close);
    }
}
