package io.actino.host.internal.slices;

import io.actino.api.Fluxes;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.formats.internal.results.Provenance;
import io.actino.formats.internal.results.ResultLayout;
import io.actino.formats.internal.results.ResultWriter;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.engine.Block;
import io.actino.host.internal.engine.Engine;
import io.actino.host.internal.engine.NoticeList;
import io.actino.host.internal.engine.OutputChoice;
import io.actino.host.internal.experiment.Schedule;
import io.actino.host.internal.files.InputList;
import io.actino.host.internal.files.ResultTarget;
import io.actino.host.internal.scores.Tally;
import io.actino.host.internal.scores.result.Layout;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
final class RunFiles implements AutoCloseable {
    static final String ENDING = ".nc";

    /** So that a name of wide characters still fits in a file system's 255 bytes. */
    private static final int LONGEST_STEM = 60;

    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private final Map<Integer, ResultWriter> writers = new TreeMap<>();
    private final OpenExperiment open;
    private final long first;

    /**
     * Starts the files of a slice.
     *
     * @param source the input that holds the slice
     * @param opener starts a file, given the stem of its run's name
     */
    RunFiles(
            OpenExperiment open, InputList source, Slice slice, BiFunction<String, ResultLayout, ResultWriter> opener) {
        this.open = open;
        this.first = slice.first();
        try {
            stems(open.schedule())
                    .forEach((run, stem) ->
                            writers.put(run, opener.apply(stem, layout(open, run, source, slice.size()))));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Returns the name, without its ending, of the file of each run that writes one, by the run's place. */
    static Map<Integer, String> stems(Schedule schedule) {
        List<String> all = stems(schedule.names());
        Map<Integer, String> stems = new TreeMap<>();
        for (int run = 0; run < all.size(); run++) {
            Configuration configuration =
                    schedule.engine(run).map(Engine::configuration).orElse(schedule.configuration());
            if (!configuration.find(OutputChoice.VARIABLES).equals(Optional.of(List.<String>of()))) {
                stems.put(run, all.get(run));
            }
        }
        return stems;
    }

    /** Returns the name of the run that each file holds. */
    static Map<String, String> runsByFile(Schedule schedule, String ending) {
        Map<String, String> runs = new LinkedHashMap<>();
        stems(schedule)
                .forEach((run, stem) -> runs.put(stem + ending, schedule.names().get(run)));
        return runs;
    }

    /** Returns names that are safe on every system, and distinct even where letter case does not count. */
    static List<String> stems(List<String> runs) {
        Set<String> taken = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (String run : runs) {
            // A name cannot start with a sign, which commands would take for an option.
            String stem = run.replace('−', '-')
                    .replaceFirst("^\\s*-(?=\\s*[\\w.])", "minus-")
                    .replaceFirst("^\\s*\\+(?=\\s*[\\w.])", "plus-")
                    .replaceAll("[^A-Za-z0-9.+=-]+", "_")
                    .replaceFirst("^[^A-Za-z0-9]+", "");
            stem = stem.substring(0, Math.min(stem.length(), LONGEST_STEM));
            stem = stem.isEmpty() ? "run" : WINDOWS_DEVICE.matcher(stem).matches() ? "run-" + stem : stem;
            String name = stem;
            for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                name = stem + "-" + copy;
            }
            names.add(name);
        }
        return names;
    }

    /** Returns what the file of the run at a place holds, for so many columns of some inputs. */
    static ResultLayout layout(OpenExperiment open, int place, InputList inputs, long columns) {
        Layout.Run run = open.layout().runs().get(place);
        Optional<ResultTarget> target = open.schedule().engine(place).map(ResultTarget::new);
        if (target.isPresent()) {
            return target.get()
                    .layout(
                            open.input(),
                            columns,
                            target.get().provenance(inputs).ofRun(run.name()));
        }
        // Another code's results are written again in our layout, with heating rates, so that one script reads all
        // runs.
        Configuration configuration = open.schedule().configuration();
        Optional<List<String>> chosen = configuration.find(OutputChoice.VARIABLES);
        List<Quantity> outputs = run.variants().keySet().stream()
                .flatMap(region -> Stream.concat(
                                open.resultQuantities(place).stream(),
                                Stream.of(Outputs.of(region).heatingRate()))
                        .filter(quantity -> quantity.region().equals(Optional.of(region))))
                .filter(quantity -> chosen.isEmpty() || chosen.get().contains(quantity.name()))
                .toList();
        Provenance provenance =
                new Provenance(ResultTarget.version(), run.configuration(), List.of(), List.of(), run.name());
        return open.input().layout(columns, outputs, OutputChoice.boundariesOnly(configuration), Map.of(), provenance);
    }

    /** Writes the next block, given each run's pressures and outputs. */
    void write(Block block, List<Fluxes> runs) {
        writers.forEach((run, writer) -> writer.write(block.first() - first, block.columns(), runs.get(run)));
    }

    /** Gives the files their names, recording the notices of a tally of their columns. */
    void commit(Tally tally) {
        writers.forEach((run, writer) -> writer.commit(notices(open, tally, run)));
    }

    /** Returns the notices that a run's file records. */
    static List<String> notices(OpenExperiment open, Tally tally, int run) {
        NoticeList notices = new NoticeList();
        open.layout().notes().forEach(notices::tell);
        tally.notices().ofRun(run).forEach(notices::tell);
        open.input().report(notices);
        return ResultTarget.recorded(notices.allNotices());
    }

    @Override
    public void close() {
        writers.values().forEach(ResultWriter::close);
    }
}
