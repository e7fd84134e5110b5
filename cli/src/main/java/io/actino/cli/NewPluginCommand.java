package io.actino.cli;

import io.actino.api.ConfigurationException;
import io.actino.host.Installed;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code actino new-plugin}: writes a working plugin to start from. */
@Command(
        name = "new-plugin",
        description = "Writes a working plugin with simple physics: its source, a test, a pom and an experiment.",
        footer = {
            "  actino new-plugin halfway",
            "  actino new-plugin my-continuum --kind continuum",
            "  actino new-plugin grey --kind solver --region longwave -o ~/grey"
        })
final class NewPluginCommand implements Runnable {
    private static final int LONGEST_NAME = 60;

    @Parameters(paramLabel = "NAME", description = "What the configuration will call the new part.")
    private String typed = "";

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            completionCandidates = Starter.Kinds.class,
            description = "One of ${COMPLETION-CANDIDATES} (default: overlap).")
    private String kind = "overlap";

    @Option(
            names = "--region",
            paramLabel = "REGION",
            description = "shortwave or longwave (the default), for a kind whose two regions differ.")
    private @Nullable String region;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The plugin's folder (default: NAME). No file is overwritten.")
    private @Nullable Path output;

    @Mixin
    private SharedOptions shared = new SharedOptions();

    /** What {@code new-plugin --json} prints. */
    record Written(String name, String kind, String folder, List<String> files) {}

    @Override
    public void run() {
        try (Terminal terminal = shared.terminal()) {
            write(terminal);
        }
    }

    private void write(Terminal terminal) {
        Starter starter = Starter.of(kind, region);
        String name = partName(typed);
        if (!name.equals(typed)) {
            terminal.add("The part is called " + name + ": a name has only lower-case letters, digits and hyphens");
        }
        refuseIfTaken(
                name, starter, shared.builder(List.of(), List.of(), terminal).installed());
        Path folder = output == null ? Path.of(name) : output;
        PluginProject project = new PluginProject(name, starter);
        List<String> files = project.writeTo(folder);
        if (shared.json()) {
            terminal.printJson(new Written(name, kind, folder.toString(), files));
            return;
        }
        if (starter.isReader()) {
            String operands = quoted(folder.resolve(PluginProject.SAMPLE)) + " --plugins " + quoted(folder);
            terminal.print("Wrote the plugin " + folder + ", with the reader " + name + ". Its format is in\n  "
                    + folder.resolve(files.get(0)) + "\nEdit that, and then:\n  actino inspect " + operands
                    + "\n  actino run " + operands);
            return;
        }
        terminal.print("""
                Wrote the plugin %s, with %s = %s%s. Its physics is in
                  %s

                Edit that, and then:
                  actino check %s --plugins %s
                  actino compare %s --plugins %s""".formatted(
                        folder,
                        kind,
                        name,
                        starter.regions().size() == 1
                                ? " in the " + starter.regions().get(0).key()
                                : "",
                        folder.resolve(files.get(0)),
                        name,
                        quoted(folder),
                        quoted(folder.resolve(PluginProject.EXPERIMENT)),
                        quoted(folder)));
    }

    /** Turns {@code My Rule} and {@code MyRule} into {@code my-rule}. */
    private static String partName(String typed) {
        String name = Normalizer.normalize(typed, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("([a-z])([A-Z])", "$1-$2")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            throw new ConfigurationException("'" + typed + "' cannot name a part: use 1 to " + LONGEST_NAME
                    + " letters, digits and hyphens, such as my-rule");
        }
        return name;
    }

    private static void refuseIfTaken(String name, Starter starter, List<Installed> installed) {
        boolean taken = installed.stream()
                .anyMatch(one -> one.name().equals(name)
                        && starter.keys().contains(one.kind())
                        && (one.regions().isEmpty() || !Collections.disjoint(one.regions(), starter.regions())));
        if (taken || name.equals(PluginProject.REFERENCE_RUN) || (starter.bringsScheme() && name.equals("none"))) {
            throw new ConfigurationException("The name " + name + " is taken; choose another, such as my-" + name);
        }
    }

    private static String quoted(Path path) {
        String text = path.toString();
        return text.matches("[\\w./:\\\\-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
