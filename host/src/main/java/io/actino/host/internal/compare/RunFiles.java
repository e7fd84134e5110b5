package io.actino.host.internal.compare;

import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.formats.internal.results.Provenance;
import io.actino.formats.internal.results.ResultLayout;
import io.actino.formats.internal.results.ResultWriter;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.run.Block;
import io.actino.host.internal.run.Folders;
import io.actino.host.internal.run.InputList;
import io.actino.host.internal.run.InputSet;
import io.actino.host.internal.run.OutputChoice;
import io.actino.host.internal.run.ResultTarget;
import io.actino.host.internal.run.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes one NetCDF file for each run. None appears under its name until all the columns are done. */
final class RunFiles implements Pass.Sink, AutoCloseable {
    /** So that a name of wide characters still fits in a file system's 255 bytes. */
    private static final int LONGEST_STEM = 60;

    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private final Map<Integer, ResultWriter> writers = new TreeMap<>();

    RunFiles(Path folder, Pass pass, InputList inputs) {
        Schedule schedule = pass.schedule();
        List<String> names = fileNames(schedule.names());
        InputList results = InputList.of(schedule.members().stream()
                .flatMap(member -> member.declared().results().stream())
                .toList());
        Folders.create(folder);
        try {
            for (int place = 0; place < names.size(); place++) {
                Path file = folder.resolve(names.get(place));
                Run run = schedule.members().get(place).run();
                if (writesAny(run != null ? run.configuration() : schedule.configuration())) {
                    inputs.checkIsNotInput(file);
                    results.checkIsNotInput(file);
                    writers.put(
                            place,
                            run != null
                                    ? ResultTarget.create(file, run, inputs, pass.input())
                                    : ResultWriter.create(file, layoutOfResults(pass, place)));
                }
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private static boolean writesAny(Configuration configuration) {
        return configuration
                .find(OutputChoice.VARIABLES)
                .map(names -> !names.isEmpty())
                .orElse(true);
    }

    /** Another code's results are written again in our layout, with heating rates, so that one script reads all runs. */
    private static ResultLayout layoutOfResults(Pass pass, int place) {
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
                input.columnCount(),
                input.layerCount(),
                Stream.of(input.coordinates().stream(), Stream.of(Inputs.PRESSURE), outputs)
                        .flatMap(quantities -> quantities)
                        .toList(),
                OutputChoice.boundariesOnly(configuration),
                Map.of(),
                input.experimentNames(),
                new Provenance(ResultTarget.version(), run.configuration(), List.of(), List.of(), List.of()));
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
        writers.forEach((place, writer) -> writer.write(block.first(), block.columns(), runs.get(place)));
    }

    void commit(List<String> notices) {
        writers.values().forEach(writer -> writer.commit(notices));
    }

    @Override
    public void close() {
        writers.values().forEach(ResultWriter::close);
    }
}
