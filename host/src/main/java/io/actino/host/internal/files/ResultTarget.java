package io.actino.host.internal.files;

import io.actino.api.InputException;
import io.actino.api.Notice;
import io.actino.api.Region;
import io.actino.api.Spectrum;
import io.actino.formats.internal.results.Provenance;
import io.actino.formats.internal.results.ResultFiles;
import io.actino.formats.internal.results.ResultLayout;
import io.actino.host.internal.engine.Engine;
import io.actino.host.internal.engine.ResolvedConfiguration;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.plugins.PluginInfo;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What a result file holds and records. The record lets a run be repeated, and tells whether it must be. */
public final class ResultTarget {
    private final Engine engine;
    private final List<String> plugins;
    private final List<String> tables;

    public ResultTarget(Engine engine) {
        this.engine = engine;
        plugins = Stream.concat(
                        engine.regionPlans().stream().map(plan -> plan.scheme().plugin()),
                        Stream.concat(engine.plans().stream(), engine.readers().stream())
                                .flatMap(plan -> plan.parts().stream())
                                .map(PartInfo::plugin))
                .map(PluginInfo::toString)
                .distinct()
                .sorted()
                .toList();
        tables = tables(engine).map(InputList::stamp).toList();
    }

    /** Returns Actino's version. */
    public static String version() {
        return Objects.requireNonNullElse(ResultTarget.class.getPackage().getImplementationVersion(), "unreleased");
    }

    static Stream<Path> tables(Engine engine) {
        return engine.plans().stream()
                .flatMap(plan -> plan.paths().stream())
                .filter(Files::isRegularFile)
                .distinct();
    }

    /** Returns all that the results of some inputs depend on. Whoever resumes keeps work only if this is unchanged. */
    public Provenance provenance(InputList inputs) {
        List<String> surfaces =
                InputList.of(inputs.surfaceFiles(engine.configuration())).stamps();
        return new Provenance(
                version(),
                ResolvedConfiguration.of(engine, inputs.absoluteNames()),
                plugins,
                Stream.of(inputs.stamps(), surfaces, tables)
                        .flatMap(List::stream)
                        .toList(),
                "");
    }

    /** Returns whether a file already holds the results of these inputs as they now stand. */
    boolean isDone(Path file, InputList inputs) {
        return provenanceOf(file).equals(Optional.of(provenance(inputs)));
    }

    /** Returns how a file was made, if it is a sound result. */
    static Optional<Provenance> provenanceOf(Path file) {
        try {
            return Files.isRegularFile(file) ? ResultFiles.provenance(file) : Optional.empty();
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }

    /** Returns what a result of so many columns holds. */
    public ResultLayout layout(InputSet input, long columns, Provenance provenance) {
        Map<Region, Spectrum> spectra = new EnumMap<>(Region.class);
        Stream.of(Region.values())
                .forEach(region -> engine.region(region).ifPresent(one -> spectra.put(region, one.spectrum())));
        return input.layout(
                columns, engine.output().variables(), engine.output().boundariesOnly(), spectra, provenance);
    }

    /** Returns notices as a result records them, the warnings first and marked. */
    public static List<String> recorded(List<Notice> notices) {
        return notices.stream()
                .sorted(Comparator.comparing(notice -> !notice.isWarning()))
                .map(notice -> (notice.isWarning() ? "warning: " : "") + notice.text())
                .toList();
    }
}
