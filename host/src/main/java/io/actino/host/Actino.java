package io.actino.host;

import io.actino.api.Columns;
import io.actino.api.ConfigurationException;
import io.actino.api.InputException;
import io.actino.api.Model;
import io.actino.api.Notice;
import io.actino.api.Notices;
import io.actino.api.Quantity;
import io.actino.host.internal.app.Descriptions;
import io.actino.host.internal.app.EngineModel;
import io.actino.host.internal.app.Setup;
import io.actino.host.internal.check.Examination;
import io.actino.host.internal.engine.Block;
import io.actino.host.internal.engine.Computed;
import io.actino.host.internal.engine.Engine;
import io.actino.host.internal.engine.NoticeList;
import io.actino.host.internal.engine.ResolvedConfiguration;
import io.actino.host.internal.engine.Survivors;
import io.actino.host.internal.engine.UsualQuantities;
import io.actino.host.internal.files.FileRun;
import io.actino.host.internal.files.InputList;
import io.actino.host.internal.files.InputSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    private final Engine engine;
    private final int threads;
    private final Notices listener;
    private final List<Notice> standing;

    private Actino(Setup setup) {
        engine = setup.engine();
        threads = setup.threads();
        listener = setup.listener();
        standing = Stream.concat(
                        Examination.warnings(engine.installation(), List.of(engine)).stream(),
                        engine.notices().stream())
                .toList();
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
        List<Survivors<Computed>> blocks = new ArrayList<>();
        if (columns.size() <= 1) {
            blocks.add(engine.compute(Block.of(columns, 0), listener));
        } else {
            engine.computeAll(
                    (first, most) -> Block.of(
                            columns.select(IntStream.range((int) first, (int) first + most)
                                    .toArray()),
                            first),
                    columns.size(),
                    columns.layerCount(),
                    threads,
                    listener,
                    blocks::add);
        }
        return result(blocks, unused -> {});
    }

    /**
     * Reads a whole file into memory, as {@code run} would read it, and computes its fluxes.
     *
     * @throws InputException if the file cannot be used
     */
    public Result compute(Path file) {
        List<Survivors<Computed>> blocks = new ArrayList<>();
        try (InputSet input =
                InputList.of(List.of(file)).open(engine.installation(), engine.configuration(), engine.inputs())) {
            if (input.columnCount() == 0) {
                throw new InputException(file + " has no columns");
            }
            engine.computeAll(input::block, input.columnCount(), input.layerCount(), threads, listener, blocks::add);
            return result(blocks, input::report);
        }
    }

    private Result result(List<Survivors<Computed>> blocks, Consumer<Notices> reader) {
        NoticeList said = new NoticeList();
        standing.forEach(said::tell);
        reader.accept(said);
        blocks.forEach(block -> said.merge(block.result().notices()));
        List<Notice> notices = new ArrayList<>(said.allNotices());
        blocks.forEach(block ->
                block.skipped().forEach(column -> notices.add(Notice.warning("Skipped: " + column.message()))));
        notices.forEach(listener::tell);
        return new Result(blocks, engine, List.copyOf(notices));
    }

    /**
     * Streams the configuration's {@code input}, or else the standard atmospheres, and keeps only a summary.
     *
     * @throws InputException if the input cannot be used
     */
    public Summary run() {
        return files().run(InputList.of(engine.installation(), engine.configuration()), null, false);
    }

    /**
     * Does the same and writes the results, which appear under their name only when they are complete.
     *
     * @param output a {@code .nc} or {@code .csv} file, or a folder for one {@code .nc} file for each input
     */
    public Summary run(Path output) {
        return files().run(InputList.of(engine.installation(), engine.configuration()), output, false);
    }

    /** Runs one file into another, whatever input the configuration names. */
    public Summary run(Path input, Path output) {
        return files().run(InputList.of(List.of(input)), output, false);
    }

    /** Does as {@link #run(Path)}, but passes over the inputs whose results are there, from the same configuration. */
    public Summary resume(Path output) {
        return files().run(InputList.of(engine.installation(), engine.configuration()), output, true);
    }

    private FileRun files() {
        return new FileRun(engine, threads, standing, listener);
    }

    /** Returns the handle for code that computes the same columns again and again with small changes. */
    public Model model() {
        return new EngineModel(engine);
    }

    /** Returns the input or output with a name such as {@code co2_vmr} or {@code flux_up_lw}, a plugin's included. */
    public Optional<Quantity> quantity(String name) {
        return Stream.of(engine.inputs().stream(), engine.outputs(true).stream(), UsualQuantities.all())
                .flatMap(Function.identity())
                .filter(quantity -> quantity.name().equals(name))
                .findFirst();
    }

    /** Returns the whole configuration as HOCON, with every part and setting named. */
    public String configuration() {
        return ResolvedConfiguration.of(engine, List.of());
    }

    /** Collects a model's configuration. Whatever is given later beats what was given before. */
    public static final class Builder {
        private final Setup setup = new Setup();

        private Builder() {}

        /** Adds HOCON text. */
        public Builder config(String hocon) {
            setup.config(hocon);
            return this;
        }

        /** Adds a HOCON file, or the configuration that a result file records. */
        public Builder config(Path file) {
            setup.config(file);
            return this;
        }

        /** Sets one key, as in {@code set("atmosphere.co2", "560 ppm")}. */
        public Builder set(String key, String value) {
            return set(key, value, "--set");
        }

        /** Sets one key, and says what messages are to call the place where it was set. */
        public Builder set(String key, String value, String origin) {
            setup.set(key, value, origin);
            return this;
        }

        /** Sets the input to some files, patterns of files or standard atmospheres; none leaves it as it is. */
        public Builder input(List<String> inputs) {
            setup.input(inputs);
            return this;
        }

        /**
         * Adds plugins: jars, {@code .java} files or folders. Those on the class path and in {@code ACTINO_PLUGINS} are
         * loaded anyway. A plugin runs with this program's rights. One that is broken is left out, and the results'
         * notices say why.
         */
        public Builder plugins(Path... paths) {
            setup.plugins(List.of(paths));
            return this;
        }

        /** Sets how many threads share one large call; the default is one for each core. Results do not depend on it. */
        public Builder threads(int count) {
            setup.threads(count);
            return this;
        }

        /**
         * Sets who hears of notices and progress while the work goes on, perhaps from several threads and more than
         * once. Each result lists its notices anyway.
         */
        public Builder listener(Notices listener) {
            setup.listener(listener);
            return this;
        }

        /** Returns the installed schemes, parts and plugins, in that order. */
        public List<Installed> installed() {
            return Descriptions.installed(setup);
        }

        /**
         * Checks the configuration and builds the parts.
         *
         * @throws ConfigurationException if a key, name or value is wrong, or the parts cannot work together
         */
        public Actino build() {
            return new Actino(setup);
        }

        /**
         * Checks every run of the experiment that the configuration describes, and builds its parts.
         *
         * @throws ConfigurationException if any run cannot work
         */
        public Experiment buildExperiment() {
            return new Experiment(setup.experiment(), setup.threads(), setup.listener());
        }
    }
}
