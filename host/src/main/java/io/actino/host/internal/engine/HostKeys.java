package io.actino.host.internal.engine;

import io.actino.api.Setting;
import io.actino.formats.InputFiles;
import io.actino.host.internal.config.Entry;
import java.util.List;
import java.util.stream.Stream;

/** The keys of the configuration that the host itself reads. */
public final class HostKeys {
    /** Whether an impossible column gets fill values, instead of stopping the run. */
    public static final Setting<Boolean> SKIP_BAD_COLUMNS = Setting.flag(
                    "skip-bad-columns", "Gives fill values for impossible columns and goes on")
            .withDefault(false);

    /** The key that names the input. */
    public static final String INPUT = "input";

    /** The top-level keys that make a configuration an experiment. A single run reports them as unread. */
    public static final List<String> EXPERIMENT =
            List.of("runs", "reference", "sweep", "title", "timing", "attribution-limit", "band-statistics");

    private HostKeys() {}

    /** Returns the settings that the host and the readers read. */
    public static List<Setting<?>> settings() {
        return Stream.of(List.<Setting<?>>of(SKIP_BAD_COLUMNS), OutputChoice.SETTINGS, InputFiles.settings())
                .flatMap(List::stream)
                .toList();
    }

    /** Returns the keys of a single run, but for those of the atmosphere and of the parts. */
    public static List<String> ofRun() {
        return Stream.concat(
                        Stream.of(INPUT, Stage.PREPARE, Stage.DIAGNOSE),
                        settings().stream().map(Setting::key))
                .toList();
    }

    /** Returns whether an entry is for a whole experiment. */
    public static boolean isOfExperiment(Entry entry) {
        return EXPERIMENT.stream().anyMatch(entry::isUnder);
    }
}
