package io.actino.host.internal.app;

import io.actino.api.Fluxes;
import io.actino.api.Notices;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.config.HoconFiles;
import io.actino.host.internal.engine.Computed;
import io.actino.host.internal.engine.Engine;
import io.actino.host.internal.engine.Pipeline;
import io.actino.host.internal.engine.ResolvedConfiguration;
import io.actino.host.internal.engine.Survivors;
import io.actino.host.internal.engine.Workshop;
import io.actino.host.internal.experiment.RunBlocks;
import io.actino.host.internal.experiment.Schedule;
import io.actino.host.internal.files.InputList;
import io.actino.host.internal.files.InputSet;
import io.actino.host.internal.files.ResultTarget;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.wiring.Wiring;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a user has asked for: plugins, configuration and threads. Whatever is given later beats what came before. The
 * plugins are loaded when they are first needed.
 */
public final class Setup {
    private final List<Function<Installation, ConfigLayer>> layers = new ArrayList<>();
    private final List<Path> plugins = new ArrayList<>();
    private int threads = Runtime.getRuntime().availableProcessors();
    private Notices listener = notice -> {};
    private @Nullable Installation installation;

    /** Returns Actino's version. */
    public static String version() {
        return ResultTarget.version();
    }

    /** Returns a setup with the plugins on the class path alone, whatever the environment names. */
    public static Setup onClassPath() {
        Setup setup = new Setup();
        setup.installation = Installation.onClassPath();
        return setup;
    }

    /** Finds the built-in plugins, for a caller that has a core to spare before it needs them. */
    public static void findPlugins() {
        Installation.onClassPath();
    }

    /** Loads what builds the parts, for the same caller. */
    public static void loadWiring() {
        Wiring.warmUp();
    }

    /** Adds HOCON text. */
    public void config(String hocon) {
        layers.add(unused -> ConfigLayer.of(HoconFiles.parse(hocon, "the configuration")));
    }

    /** Adds a HOCON file, or the configuration that a result file records. */
    public void config(Path file) {
        layers.add(installed -> ResolvedConfiguration.read(file, installed));
    }

    /** Sets one key; the origin names it in messages. */
    public void set(String key, String value, String origin) {
        layers.add(unused -> ConfigLayer.of(key, value, origin));
    }

    /** Sets the input, unless there is none. */
    public void input(List<String> inputs) {
        if (!inputs.isEmpty()) {
            ConfigLayer layer = InputList.layer(inputs);
            layers.add(unused -> layer);
        }
    }

    public void plugins(List<Path> paths) {
        plugins.addAll(paths);
        installation = null;
    }

    public void threads(int count) {
        threads = Pipeline.checkedThreads(count);
    }

    public int threads() {
        return threads;
    }

    public void listener(Notices notices) {
        listener = notices;
    }

    public Notices listener() {
        return listener;
    }

    /** Loads the plugins, and warns of any that is left out. */
    Installation installation() {
        if (installation == null) {
            installation = Installation.with(plugins);
            installation.warnings().forEach(listener::warn);
        }
        return installation;
    }

    Configuration configuration() {
        Configuration configuration = Configuration.EMPTY;
        for (Function<Installation, ConfigLayer> layer : layers) {
            configuration = configuration.overriddenBy(layer.apply(installation()));
        }
        return configuration;
    }

    /** Returns the keys that have been set. */
    public List<String> keys() {
        return configuration().entries().stream().map(Entry::key).toList();
    }

    /** Checks the configuration as a single run, and builds its parts. */
    public Engine engine() {
        return new Engine(new Workshop(installation(), listener), configuration());
    }

    /** Checks the configuration as an experiment, and builds the parts of all its runs. */
    public Schedule experiment() {
        return new Schedule(new Workshop(installation(), listener), configuration());
    }

    /** Returns the same plugins and choices on top of a file, which yields to them. */
    public Setup backedBy(Path file) {
        Setup backed = new Setup();
        backed.installation = installation();
        backed.config(file);
        backed.layers.addAll(layers);
        return backed;
    }

    /** Computes one run of an experiment on its first few columns, and returns their fluxes with their names. */
    public Sample sample(String run, int columns) {
        Configuration chosen = RunBlocks.read(installation(), configuration()).stream()
                .filter(declared -> declared.name().equals(run))
                .findFirst()
                .orElseThrow()
                .configuration();
        return sample(chosen, columns);
    }

    /** Does the same for the configuration as a single run. */
    public Sample sample(int columns) {
        return sample(configuration(), columns);
    }

    private Sample sample(Configuration chosen, int columns) {
        Engine engine = new Engine(new Workshop(installation(), listener), chosen);
        try (InputSet input = InputList.of(installation(), chosen).open(installation(), chosen, engine.inputs())) {
            Survivors<Computed> computed = engine.compute(input.block(0, columns), listener);
            return new Sample(
                    computed.result().fluxes(),
                    Arrays.stream(computed.rows())
                            .mapToObj(
                                    row -> computed.block().origin(row).label().orElse(""))
                            .toList());
        }
    }

    /** The fluxes of some columns, with their names. */
    public record Sample(Fluxes fluxes, List<String> names) {}
}
