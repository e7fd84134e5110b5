package io.actino.host;

import io.actino.api.Columns;
import io.actino.api.ConfigurationException;
import io.actino.api.Fluxes;
import io.actino.api.InputException;
import io.actino.api.Quantity;
import io.actino.host.internal.compare.Schedule;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.HoconFiles;
import io.actino.host.internal.door.Naming;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.run.Block;
import io.actino.host.internal.run.Computed;
import io.actino.host.internal.run.NoticeList;
import io.actino.host.internal.run.Pipeline;
import io.actino.host.internal.run.ResolvedConfiguration;
import io.actino.host.internal.run.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A configured radiation model. It is immutable, any number of threads may use it at once, and it needs no closing.
 *
 * <pre>{@code
 * Actino actino = Actino.configure("shortwave.scheme = sw4, atmosphere.co2 = 560 ppm");
 * Columns columns = Columns.builder(1, 2)
 *         .set(Inputs.PRESSURE, new double[] {0, 50_000, 100_000})
 *         .set(Inputs.TEMPERATURE, new double[] {220, 255, 288})
 *         .set(Gas.H2O.massRatio(), new double[] {2e-4, 5e-3})
 *         .build();
 * double outgoing = actino.compute(columns).fluxes().top(Outputs.LONGWAVE.up(), 0);
 * }</pre>
 *
 * <p>Configuring takes far longer than computing a column, so keep the model and use it again.
 */
public final class Actino {
    private static final String COLUMNS = "The columns";

    private final Run run;
    private final int threads;
    private final List<String> warnings;

    private Actino(Run run, int threads, List<String> warnings) {
        this.warnings = warnings;
        this.run = run;
        this.threads = threads;
    }

    /**
     * Returns the model that some HOCON describes; an empty string gives the default schemes.
     *
     * @throws ConfigurationException if a key, name or value is wrong, or the parts cannot work together
     */
    public static Actino configure(String hocon) {
        return builder().config(hocon).build();
    }

    /** Starts a model from files, single settings and a number of threads. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Checks and completes some columns, and computes their fluxes. The columns are left unchanged.
     *
     * @throws InputException if a column is impossible, unless {@code skip-bad-columns} is set
     */
    public Result compute(Columns columns) {
        NoticeList notices = new NoticeList();
        warnings.forEach(notices::add);
        run.notices().forEach(notices::add);
        List<Fluxes> parts = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        Consumer<Computed> collect = computed -> {
            computed.notices().forEach(notices::add);
            computed.refusals().forEach(refusal -> skipped.add("Skipped: " + refusal.message()));
            parts.add(computed.fluxes());
        };
        if (columns.size() <= 1) {
            collect.accept(run.compute(block(columns, 0, columns.size())));
        } else {
            new Pipeline(threads, columns.size(), columns.layerCount(), run.valuesPerColumn(columns.layerCount()))
                    .process((first, most) -> block(columns, first, most), 0, columns.size(), run::compute, collect);
        }
        return new Result(
                joined(parts, columns),
                Stream.concat(notices.list().stream(), skipped.stream()).toList());
    }

    /** Returns the whole configuration as HOCON, with every part and setting named. */
    public String configuration() {
        return ResolvedConfiguration.of(run, List.of());
    }

    private static Block block(Columns all, long first, int count) {
        Columns columns = count == all.size()
                ? all
                : all.select(IntStream.range((int) first, (int) first + count).toArray());
        return new Block(first, columns, Naming.PLAIN, new Block.Origin() {
            @Override
            public String name() {
                return COLUMNS;
            }

            @Override
            public String locate(int column) {
                return "Column " + (first + column);
            }
        });
    }

    private static Fluxes joined(List<Fluxes> parts, Columns columns) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        Fluxes all = new Fluxes(columns.size(), columns.layerCount());
        for (Quantity quantity : parts.get(0).quantities()) {
            all.put(
                    quantity,
                    parts.stream()
                            .flatMap(part -> Stream.of(part.get(quantity)))
                            .toArray(double[][]::new));
        }
        return all;
    }

    /** Collects a model's configuration. Whatever is given later beats what was given before. */
    public static final class Builder {
        private final List<Function<Installation, ConfigLayer>> layers = new ArrayList<>();
        private final List<Path> plugins = new ArrayList<>();
        private int threads = Runtime.getRuntime().availableProcessors();

        private Builder() {}

        /** Adds HOCON text. */
        public Builder config(String hocon) {
            layers.add(installation -> ConfigLayer.of(HoconFiles.parse(hocon, "the configuration")));
            return this;
        }

        /** Adds a HOCON file, or the configuration that a result file records. */
        public Builder config(Path file) {
            layers.add(installation -> ResolvedConfiguration.read(file, installation));
            return this;
        }

        /** Sets one key, as in {@code set("atmosphere.co2", "560 ppm")}. */
        public Builder set(String key, String value) {
            layers.add(installation -> ConfigLayer.of(key, value, "--set"));
            return this;
        }

        /**
         * Adds plugins: jars, {@code .java} files or folders. Those on the class path and in {@code ACTINO_PLUGINS} are
         * loaded anyway. A plugin runs with this program's rights. One that is broken is left out, and the results'
         * notices say why.
         */
        public Builder plugins(Path... paths) {
            plugins.addAll(List.of(paths));
            return this;
        }

        /** Sets how many threads share one large call; the default is one for each core. Results do not depend on it. */
        public Builder threads(int count) {
            threads = Pipeline.checkedThreads(count);
            return this;
        }

        /**
         * Checks the configuration and builds the parts.
         *
         * @throws ConfigurationException if a key, name or value is wrong, or the parts cannot work together
         */
        public Actino build() {
            Installation installation = Installation.with(plugins);
            return new Actino(new Run(installation, configuration(installation)), threads, installation.warnings());
        }

        /**
         * Checks every run of the experiment that the configuration describes, and builds its parts.
         *
         * @throws ConfigurationException if any run cannot work
         */
        public Experiment buildExperiment() {
            Installation installation = Installation.with(plugins);
            return new Experiment(new Schedule(installation, configuration(installation)), threads);
        }

        private Configuration configuration(Installation installation) {
            Configuration configuration = Configuration.EMPTY;
            for (Function<Installation, ConfigLayer> layer : layers) {
                configuration = configuration.overriddenBy(layer.apply(installation));
            }
            return configuration;
        }
    }
}
