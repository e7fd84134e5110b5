package io.actino.host.internal.app;

import io.actino.api.ActinoException;
import io.actino.api.Columns;
import io.actino.api.Command;
import io.actino.api.ConfigurationException;
import io.actino.api.Exhibit;
import io.actino.api.Invocation;
import io.actino.api.Model;
import io.actino.api.Notices;
import io.actino.api.Part;
import io.actino.api.Region;
import io.actino.api.Setting;
import io.actino.host.internal.check.Examination;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.config.Spelling;
import io.actino.host.internal.engine.Engine;
import io.actino.host.internal.engine.KeyCheck;
import io.actino.host.internal.engine.NoticeList;
import io.actino.host.internal.engine.Pipeline;
import io.actino.host.internal.engine.Survivors;
import io.actino.host.internal.engine.Workshop;
import io.actino.host.internal.files.ComparisonFolder;
import io.actino.host.internal.files.InputList;
import io.actino.host.internal.files.InputSet;
import io.actino.host.internal.files.OverwriteGuard;
import io.actino.host.internal.plugins.Failures;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.KindInfo;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.wiring.Plan;
import io.actino.host.internal.wiring.RegionPlanner;
import io.actino.host.internal.wiring.Wiring;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A command that a plugin supplies. */
public final class PluginCommand {
    private final Setup setup;
    private final PartInfo part;

    private PluginCommand(Setup setup, PartInfo part) {
        this.setup = setup;
        this.part = part;
    }

    /** Returns the commands of the installed plugins. They are run with the setup as it then stands. */
    public static List<PluginCommand> installed(Setup setup) {
        return setup.installation().parts().stream()
                .filter(part -> part.kind().type().equals(Command.class))
                .map(part -> new PluginCommand(setup, part))
                .toList();
    }

    public String name() {
        return part.name();
    }

    public String summary() {
        return part.about().summary();
    }

    /** Returns the settings that are also its options. */
    public List<Setting<?>> options() {
        return part.settings().stream()
                .filter(setting -> setting.key().startsWith(name() + "."))
                .toList();
    }

    /** Returns its operands as the help shows them. */
    public String operands() {
        try {
            return build(Configuration.EMPTY).operands();
        } catch (ActinoException needsSettings) {
            return "[OPERAND]...";
        }
    }

    private Command build(Configuration configuration) {
        Installation installation = setup.installation();
        return (Command)
                Wiring.build(Plan.alone(installation, configuration, part), installation.cache(), setup.listener())
                        .get(0);
    }

    /** Runs it, and hands on what it shows. */
    public void run(List<String> operands, Optional<Path> output, Consumer<Exhibit> report) {
        Configuration configuration = setup.configuration();
        new KeyCheck(setup.installation(), configuration).checkAllButAtmosphere();
        try {
            build(configuration).run(new Call(configuration, operands, output, report));
        } catch (ActinoException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw new ActinoException(
                    "The command " + name() + " of the plugin " + part.plugin() + " failed: " + Failures.explain(e), e);
        }
    }

    private final class Call implements Invocation {
        private final Configuration configuration;
        private final List<String> operands;
        private final Optional<Path> output;
        private final Consumer<Exhibit> report;
        private @Nullable Engine engine;

        Call(Configuration configuration, List<String> operands, Optional<Path> output, Consumer<Exhibit> report) {
            this.configuration = configuration;
            this.operands = List.copyOf(operands);
            this.output = output;
            this.report = report;
        }

        private synchronized Engine engine() {
            if (engine == null) {
                // The command has read its own settings, which the model would report as having no effect.
                Predicate<Entry> own = entry -> part.settings().stream()
                                .anyMatch(setting -> setting.key().equals(entry.key()))
                        && setup.installation().parts().stream()
                                .filter(other -> !other.equals(part))
                                .flatMap(other -> other.settings().stream())
                                .noneMatch(setting -> setting.key().equals(entry.key()));
                engine = new Engine(new Workshop(setup.installation(), notices()), configuration.filter(own.negate()));
                Examination.warnings(setup.installation(), List.of(engine)).forEach(notices()::tell);
                engine.notices().forEach(notices()::tell);
            }
            return engine;
        }

        @Override
        public List<String> operands() {
            return operands;
        }

        @Override
        public Model model() {
            return new EngineModel(engine());
        }

        @Override
        public void read(List<String> names, Consumer<Columns> blocks) {
            Engine model = engine();
            InputList inputs = InputList.of(
                    setup.installation(),
                    names.isEmpty() ? configuration : configuration.overriddenBy(InputList.layer(names)));
            OverwriteGuard guard = new OverwriteGuard(inputs, configuration, List.of(model), List.of());
            output.ifPresent(path ->
                    List.of(path, path.resolve(ComparisonFolder.REPORT.get(0))).forEach(guard::check));
            NoticeList said = new NoticeList(notices());
            try (InputSet input = inputs.open(model.installation(), configuration, model.inputs())) {
                new Pipeline(1, input.columnCount(), input.layerCount(), 0)
                        .process(input::block, 0, input.columnCount(), Function.identity(), block -> {
                            Survivors<Columns> good = model.admit(block, said);
                            good.skipped().forEach(column -> said.tell(column.warning()));
                            // A refusal by the model then says where in the input its column lies.
                            Survivors.of(block.select(good.rows()), false, same -> {
                                blocks.accept(good.result());
                                return same;
                            });
                        });
                input.report(said);
            }
        }

        @Override
        public List<String> names(Region region, Class<? extends Part> kind) {
            return RegionPlanner.names(
                    setup.installation(), region, KindInfo.required(kind).key());
        }

        @Override
        public <P extends Part> P part(Region region, Class<P> kind, String name) {
            Installation installation = setup.installation();
            PartInfo wanted = installation
                    .part(region, KindInfo.required(kind).key(), name)
                    .orElseThrow(() -> new ConfigurationException(
                            "No " + region.key() + " " + KindInfo.required(kind).key() + " is called '" + name + "'; "
                                    + Spelling.advice(name, names(region, kind))));
            return Examination.instance(installation, configuration, wanted, region, kind, notices());
        }

        @Override
        public Optional<Path> output() {
            return output;
        }

        @Override
        public int threads() {
            return setup.threads();
        }

        @Override
        public Notices notices() {
            return setup.listener();
        }

        @Override
        public void show(Exhibit exhibit) {
            report.accept(exhibit);
        }
    }
}
