package io.actino.host.internal.files;

import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.api.Spectrum;
import io.actino.formats.internal.profiles.netcdf.SurfaceFolder;
import io.actino.formats.internal.results.Provenance;
import io.actino.formats.internal.results.ResultFiles;
import io.actino.formats.internal.results.ResultLayout;
import io.actino.formats.internal.results.ResultWriter;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.plugins.PluginInfo;
import io.actino.host.internal.run.ResolvedConfiguration;
import io.actino.host.internal.run.Run;
import io.actino.host.internal.wiring.RegionEngine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Makes the writer of a run's results, with the record that lets the run be repeated. */
public final class ResultTarget {
    private ResultTarget() {}

    /** Returns Actino's version. */
    public static String version() {
        return Objects.requireNonNullElse(ResultTarget.class.getPackage().getImplementationVersion(), "unreleased");
    }

    /** Returns what a result records of how it was made, apart from the notices. */
    public static Provenance provenance(Run run, InputList inputs) {
        List<String> plugins = run.engines().stream()
                .map(RegionEngine::plan)
                .flatMap(plan -> Stream.concat(
                        Stream.of(plan.scheme().plugin()), plan.parts().stream().map(PartInfo::plugin)))
                .map(PluginInfo::toString)
                .distinct()
                .sorted()
                .toList();
        return new Provenance(
                version(),
                ResolvedConfiguration.of(run, inputs.absoluteNames()),
                plugins,
                Stream.concat(inputs.stamps().stream(), furtherFiles(run, inputs).stamps().stream())
                        .toList());
    }

    /** Returns the other files that a run reads: the inputs' surface files, and the tables that its settings name. */
    public static InputList furtherFiles(Run run, InputList inputs) {
        return InputList.of(Stream.concat(
                        inputs.surfaceFiles(run.configuration()).stream(),
                        run.engines().stream().flatMap(engine -> engine.plan().paths().stream()))
                .filter(Files::isRegularFile)
                .distinct()
                .toList());
    }

    /** Returns whether a file already holds this run's results for these inputs as they now stand. */
    public static boolean isDone(Path file, Run run, InputList inputs) {
        Provenance now = provenance(run, inputs);
        try {
            return Files.isRegularFile(file)
                    && ResultFiles.provenance(file)
                            .filter(then -> then.actinoVersion().equals(now.actinoVersion())
                                    && then.configuration().equals(now.configuration())
                                    && then.plugins().equals(now.plugins())
                                    && then.inputs().equals(now.inputs()))
                            .isPresent();
        } catch (InputException unreadable) {
            return false;
        }
    }

    /** Returns a file's name, size and time, by which a change to it is noticed. */
    public static String stamp(Path file) {
        try {
            return file.toAbsolutePath().normalize() + " (" + Files.size(file) + " bytes, modified "
                    + Files.getLastModifiedTime(file) + ")";
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + ": " + e.getMessage(), e);
        }
    }

    /** Starts a result file, which appears under its name only when it is committed. */
    public static ResultWriter create(Path file, Run run, InputList inputs, InputSet input) {
        inputs.checkIsNotInput(file);
        furtherFiles(run, inputs).checkIsNotInput(file);
        inputs.files().forEach(each -> SurfaceFolder.checkIsNoRival(file, each, run.configuration()));
        return ResultWriter.create(file, layout(run, inputs, input, input.columnCount()));
    }

    /** Returns what a result of so many columns of some inputs holds. */
    public static ResultLayout layout(Run run, InputList inputs, InputSet input, long columns) {
        List<Quantity> variables = Stream.of(
                        input.coordinates(),
                        List.of(Inputs.PRESSURE),
                        run.output().variables())
                .flatMap(List::stream)
                .toList();
        Map<Region, Spectrum> spectra = new EnumMap<>(Region.class);
        run.engines().forEach(engine -> spectra.put(engine.plan().region(), engine.spectrum()));
        return new ResultLayout(
                columns,
                input.layerCount(),
                variables,
                run.output().boundariesOnly(),
                spectra,
                input.experimentNames(),
                provenance(run, inputs));
    }
}
