package io.actino.cli;

import io.actino.api.ConfigurationException;
import io.actino.api.Exhibit;
import io.actino.api.Setting;
import io.actino.host.internal.app.PluginCommand;
import io.actino.host.internal.app.Setup;
import io.actino.host.internal.slices.SlicedExperiment;
import io.actino.report.Report;
import io.actino.report.internal.TextTable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that a plugin supplies, with its settings as options. */
@Command
final class CommandOfPlugin implements Runnable {
    private static final String PLUGINS = "--plugins";

    @Parameters(paramLabel = "OPERAND", description = "What the command works on. A .conf file is configuration.")
    private List<String> operands = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "A folder for report.html, or a file if the command writes one.")
    private @Nullable Path output;

    @Mixin
    private SharedOptions shared = new SharedOptions();

    private final String name;
    private final Map<OptionSpec, Setting<?>> options = new LinkedHashMap<>();

    /** What such a command prints with {@code --json}. */
    private record Data(List<Exhibit> tables, List<Exhibit> plots, List<String> notices, List<String> warnings) {}

    private CommandOfPlugin(String name) {
        this.name = name;
    }

    /** Returns the commands of the installed plugins, and of those that some arguments name. */
    static List<CommandSpec> installed(String... arguments) {
        Setup setup = new Setup();
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i].startsWith(PLUGINS + "=")) {
                setup.plugins(List.of(Path.of(arguments[i].substring(PLUGINS.length() + 1))));
            } else if (arguments[i].equals(PLUGINS) && i + 1 < arguments.length) {
                setup.plugins(List.of(Path.of(arguments[i + 1])));
            }
        }
        return PluginCommand.installed(setup).stream()
                .map(CommandOfPlugin::spec)
                .toList();
    }

    private static CommandSpec spec(PluginCommand command) {
        CommandOfPlugin runner = new CommandOfPlugin(command.name());
        CommandSpec spec = CommandSpec.forAnnotatedObject(runner).name(command.name());
        spec.usageMessage()
                .footerHeading("")
                .footer("")
                .description(plain(command.summary()))
                .customSynopsis(plain("actino " + command.name() + " [OPTIONS] " + command.operands()));
        for (Setting<?> setting : command.options()) {
            String flag = "--" + setting.key().substring(command.name().length() + 1);
            // An option that every command has keeps its meaning, and the setting is then given with --set.
            if (spec.findOption(flag) == null && !List.of("--help", "--version").contains(flag)) {
                boolean isSwitch = setting.form() == Setting.Form.FLAG;
                OptionSpec option = OptionSpec.builder(flag)
                        .type(isSwitch ? Boolean.class : String.class)
                        .arity(isSwitch ? "0" : "1")
                        .paramLabel(
                                setting.choices().isEmpty()
                                        ? setting.form().name()
                                        : String.join("|", setting.choices()))
                        .description(plain(setting.description()
                                + setting.defaultValue()
                                        .map(value -> " (default: "
                                                + (value + " " + setting.unit().replaceFirst("^1$", "")).strip() + ")")
                                        .orElse("")
                                + "."))
                        .build();
                spec.addOption(option);
                runner.options.put(option, setting);
            }
        }
        return spec;
    }

    /** The help takes its text as a format. */
    private static String plain(String text) {
        return text.replace("%", "%%").replace("${", "$${");
    }

    @Override
    public void run() {
        try (Terminal terminal = shared.terminal()) {
            if (output != null && Files.exists(output.resolve(SlicedExperiment.INDEX))) {
                throw new ConfigurationException(
                        output + " holds a comparison, whose report would be replaced; choose another folder");
            }
            NoticeLog log = new NoticeLog(terminal);
            Setup setup = shared.setup(
                    operands.stream().filter(SharedOptions::isConfiguration).toList(), flags(), log);
            List<Exhibit> exhibits = new ArrayList<>();
            PluginCommand command = PluginCommand.installed(setup).stream()
                    .filter(one -> one.name().equals(name))
                    .findFirst()
                    .orElseThrow();
            command.run(
                    operands.stream()
                            .filter(operand -> !SharedOptions.isConfiguration(operand))
                            .toList(),
                    Optional.ofNullable(output),
                    exhibit -> {
                        exhibits.add(exhibit);
                        if (!shared.json() && exhibit instanceof Exhibit.Sheet sheet) {
                            terminal.print((exhibits.size() > 1 ? "\n" : "") + TextTable.withCaption(sheet));
                        }
                    });
            if (shared.json()) {
                terminal.printJson(new Data(
                        exhibits.stream()
                                .filter(Exhibit.Sheet.class::isInstance)
                                .toList(),
                        exhibits.stream().filter(Exhibit.Plot.class::isInstance).toList(),
                        log.notices(),
                        log.warnings()));
            }
            if (output != null
                    && !exhibits.isEmpty()
                    && (Files.isDirectory(output)
                            || !String.valueOf(output.getFileName()).contains("."))) {
                terminal.add("Wrote " + Report.write(output, command.summary(), exhibits, log.warnings()));
            } else if (output != null && Files.notExists(output)) {
                throw new ConfigurationException(
                        name + " writes no file such as " + output + "; for a report, give -o a folder");
            } else if (output == null
                    && !shared.json()
                    && !exhibits.stream().allMatch(Exhibit.Sheet.class::isInstance)) {
                terminal.add("-o FOLDER also writes a report with the figures");
            }
        }
    }

    private List<Flag> flags() {
        List<Flag> flags = new ArrayList<>();
        options.forEach((option, setting) -> Optional.ofNullable(option.<Object>getValue())
                .map(String::valueOf)
                .ifPresent(value -> flags.add(
                        (setting.form() == Setting.Form.NUMBERS || setting.form() == Setting.Form.TEXTS)
                                        && !value.startsWith("[")
                                ? Flag.ofList(setting.key(), List.of(value.split(",", -1)), option.longestName())
                                : new Flag(setting.key(), value, option.longestName()))));
        return flags;
    }
}
