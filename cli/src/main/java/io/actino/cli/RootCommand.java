package io.actino.cli;

import io.actino.host.internal.app.Setup;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The commands, and what {@code actino} says without one. */
@Command(
        name = "actino",
        description =
                "Radiative fluxes and heating rates of atmospheric columns, from schemes made of swappable parts.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = RootCommand.Version.class,
        usageHelpWidth = 100,
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  actino run                          the five standard atmospheres",
            "  actino run profiles.nc -o out.nc    your own columns",
            "  actino compare                      the built-in schemes side by side",
            "  actino describe sw6                 a scheme's parts, source and limits",
            "",
            "Exit status: 0 done, 1 failed, 2 bad input or configuration."
        })
final class RootCommand implements Runnable {
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            CompareCommand.class,
            InspectCommand.class,
            ReproduceCommand.class,
            DataCommand.class,
            ListCommand.class,
            DescribeCommand.class,
            NewPluginCommand.class,
            CheckCommand.class);

    @Spec
    private @Nullable CommandSpec spec;

    private RootCommand() {}

    /** Returns all the commands, with those of the installed plugins and of any that the arguments name. */
    static CommandLine whole(String... arguments) {
        CommandLine root = with(COMMANDS);
        CommandOfPlugin.installed(arguments).stream()
                .filter(command -> !root.getSubcommands().containsKey(command.name()))
                .forEach(command -> root.addSubcommand(command.name(), command));
        return root;
    }

    /** Leaves out the commands that are not asked for, since each takes time to set up. */
    static CommandLine forArguments(String... arguments) {
        for (Class<?> command : COMMANDS) {
            if (arguments.length > 0
                    && command.getAnnotation(Command.class).name().equals(arguments[0])) {
                return with(List.of(command));
            }
        }
        return whole(arguments);
    }

    private static CommandLine with(List<Class<?>> commands) {
        CommandLine root = new CommandLine(new RootCommand());
        commands.forEach(root::addSubcommand);
        return root;
    }

    @Override
    public void run() {
        CommandLine command = Objects.requireNonNull(spec).commandLine();
        command.usage(command.getOut());
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"actino " + Setup.version()};
        }
    }
}
