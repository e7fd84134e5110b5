package io.actino.cli;

import io.actino.api.ConfigurationException;
import io.actino.api.Region;
import io.actino.host.internal.app.Messages;
import io.actino.report.internal.TextTable;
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
        try (Terminal terminal = shared.terminal()) {
            list(
                    shared.builder(List.of(), List.of(), terminal).installed().stream()
                            .map(one -> new Item(
                                    one.kind(),
                                    one.name(),
                                    one.regions().stream().map(Region::key).toList(),
                                    one.summary(),
                                    one.plugin()))
                            .toList(),
                    terminal);
        }
    }

    private void list(List<Item> items, Terminal terminal) {
        List<String> kinds = items.stream().map(Item::kind).distinct().toList();
        List<String> chosen = kind == null
                ? kinds.stream().filter(name -> !name.equals(PLUGINS)).toList()
                : List.of(match(kind, kinds));
        if (shared.json()) {
            terminal.printJson(
                    items.stream().filter(item -> chosen.contains(item.kind())).toList());
            return;
        }
        StringJoiner text = new StringJoiner("\n\n");
        for (String name : chosen) {
            List<List<String>> rows = items.stream()
                    .filter(item -> item.kind().equals(name))
                    .map(item -> List.of(
                            item.name(),
                            item.regions().size() > 1 ? "both" : String.join("", item.regions()),
                            item.summary()))
                    .toList();
            text.add(name + "\n" + TextTable.indented(rows, 3));
        }
        terminal.print(text.toString());
    }

    private static String match(String typed, List<String> kinds) {
        return kinds.stream()
                .filter(name -> typed.equals(name) || typed.equals(name + "s"))
                .findFirst()
                .orElseThrow(() -> new ConfigurationException(
                        "'" + typed + "' is not a kind of part; " + Messages.advice(typed, kinds)));
    }
}
