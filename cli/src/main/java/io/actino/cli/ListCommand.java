package io.actino.cli;

import io.actino.api.ConfigurationException;
import io.actino.host.internal.config.Spelling;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.plugins.Scheme;
import io.actino.host.internal.wiring.RegionPlanner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code actino list}: what is installed. */
@Command(
        name = "list",
        description = "Lists the installed schemes, parts and plugins.",
        footer = {"  actino list", "  actino list schemes", "  actino list ice-optics"})
final class ListCommand implements Runnable {
    private static final String PLUGINS = "plugin";

    @Parameters(
            arity = "0..1",
            paramLabel = "KIND",
            description = "schemes, plugins, or a kind of part such as overlap (default: schemes and parts).")
    private @Nullable String kind;

    @Mixin
    private SharedOptions shared = new SharedOptions();

    /** One line of the list. */
    record Item(String kind, String name, List<String> regions, String summary, String plugin) {}

    @Override
    public void run() {
        List<Item> items = items(shared.installation());
        List<String> kinds = items.stream().map(Item::kind).distinct().toList();
        List<String> chosen = kind == null
                ? kinds.stream().filter(name -> !name.equals(PLUGINS)).toList()
                : List.of(match(kind, kinds));
        Terminal terminal = shared.terminal();
        if (shared.json()) {
            terminal.printJson(
                    items.stream().filter(item -> chosen.contains(item.kind())).toList());
            return;
        }
        StringJoiner text = new StringJoiner("\n\n");
        for (String name : chosen) {
            TextTable table = new TextTable(3);
            items.stream()
                    .filter(item -> item.kind().equals(name))
                    .forEach(item -> table.add(
                            item.name(),
                            item.regions().size() > 1 ? "both" : String.join("", item.regions()),
                            item.summary()));
            text.add(name + "\n" + table);
        }
        terminal.print(text.toString());
    }

    private static String match(String typed, List<String> kinds) {
        return kinds.stream()
                .filter(name -> typed.equals(name) || typed.equals(name + "s"))
                .findFirst()
                .orElseThrow(() -> new ConfigurationException(
                        "'" + typed + "' is not a kind of part; " + Spelling.advice(typed, kinds)));
    }

    private static List<Item> items(Installation installation) {
        List<Item> items = new ArrayList<>();
        installation.schemes().stream()
                .sorted(Comparator.comparing(Scheme::region).thenComparing(Scheme::name))
                .forEach(scheme -> items.add(new Item(
                        RegionPlanner.SCHEME,
                        scheme.name(),
                        List.of(scheme.region().key()),
                        Descriptions.summary(scheme),
                        scheme.plugin().toString())));
        installation.parts().stream()
                .sorted(Comparator.comparing((PartInfo part) -> part.kind().key())
                        .thenComparing(part -> part.regions().get(0)))
                .forEach(part -> items.add(new Item(
                        part.kind().key(),
                        part.name(),
                        Descriptions.regions(part),
                        part.about().summary(),
                        part.plugin().toString())));
        installation
                .plugins()
                .forEach(plugin ->
                        items.add(new Item(PLUGINS, plugin.name(), List.of(), plugin.version(), plugin.toString())));
        return items;
    }
}
