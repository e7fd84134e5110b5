package io.actino.host.internal.engine;

import io.actino.api.ConfigurationException;
import io.actino.api.DataSet;
import io.actino.api.Region;
import io.actino.api.Setting;
import io.actino.formats.internal.results.Provenance;
import io.actino.formats.internal.results.ResultFiles;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.config.HoconFiles;
import io.actino.host.internal.door.Atmosphere;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.Scheme;
import io.actino.host.internal.wiring.Keys;
import io.actino.host.internal.wiring.Plan;
import io.actino.host.internal.wiring.RegionPlan;
import io.actino.host.internal.wiring.RegionPlanner;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes a run's whole configuration as HOCON, and reads it back from a result file to repeat the run. */
public final class ResolvedConfiguration {
    private ResolvedConfiguration() {}

    /** Returns the configuration of a run on some inputs, with every part and setting named and every path absolute. */
    public static String of(Engine run, List<String> inputs) {
        StringBuilder text = new StringBuilder();
        if (!inputs.isEmpty()) {
            line(text, HostKeys.INPUT, Plan.render(inputs));
        }
        for (Region region : Region.values()) {
            Optional<RegionPlan> plan = run.regionPlans().stream()
                    .filter(candidate -> candidate.region() == region)
                    .findFirst();
            text.append(region.key()).append(" {\n");
            line(
                    text,
                    "  " + RegionPlanner.SCHEME,
                    Plan.render(plan.map(chosen -> chosen.scheme().name()).orElse(Scheme.NONE)));
            plan.ifPresent(chosen -> chosen.choices().forEach((key, value) -> line(text, "  " + key, value)));
            text.append("}\n");
        }
        Configuration configuration = run.configuration();
        for (String key : List.of(Stage.PREPARE, Stage.DIAGNOSE)) {
            configuration.entry(key).ifPresent(entry -> line(text, key, Plan.render(entry.texts())));
        }
        Stream.concat(run.stages().stream().map(Stage::plan), run.readers().stream())
                .forEach(plan -> plan.settings().forEach((key, value) -> line(text, key, Plan.render(value))));
        Atmosphere.entries(configuration)
                .forEach(entry -> line(text, entry.key(), Plan.render(Atmosphere.recorded(entry))));
        for (Setting<?> setting : HostKeys.settings()) {
            configuration
                    .entry(setting.key())
                    .ifPresent(entry -> line(text, entry.key(), Plan.render(entry.as(setting))));
        }
        return text.toString();
    }

    private static void line(StringBuilder text, String key, String value) {
        // A data set is the same wherever it is kept, so another machine may repeat the run with its own copy.
        if (key.strip().equals(DataSet.DIRECTORY.key())) {
            return;
        }
        text.append(key).append(" = ").append(value).append('\n');
    }

    /** Reads a configuration file, or the configuration that a result file records. */
    public static ConfigLayer read(Path file, Installation installation) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".nc")) {
            return ConfigLayer.of(HoconFiles.read(file));
        }
        Provenance provenance = ResultFiles.provenance(file)
                .orElseThrow(() ->
                        new ConfigurationException(file + " is not a result of Actino, so it holds no configuration"));
        ConfigLayer recorded =
                ConfigLayer.of(HoconFiles.parse(provenance.configuration(), "the configuration in " + file));
        // What only repeats the preset is dropped, so that choosing another scheme on top of it chooses all its parts.
        return recorded.filter(entry -> !repeatsPreset(entry, recorded, installation));
    }

    private static boolean repeatsPreset(Entry entry, ConfigLayer recorded, Installation installation) {
        return Keys.regionOf(entry.key())
                .flatMap(region -> recorded.find(region.key() + "." + RegionPlanner.SCHEME)
                        .flatMap(name -> installation.scheme(region, name.text())))
                .flatMap(scheme -> scheme.preset().find(Keys.withoutRegion(entry.key())))
                .filter(preset -> preset.texts().equals(entry.texts()))
                .isPresent();
    }
}
