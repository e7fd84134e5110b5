package io.actino.cli;

import io.actino.host.internal.app.Descriptions;
import io.actino.report.internal.TextTable;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code actino describe}: everything about the schemes and parts of one name. */
@Command(
        name = "describe",
        description = "Shows a scheme's or part's parts, bands, settings, source, range of validity and limits.",
        footer = {
            "  actino describe sw6",
            "  actino describe exponential-random",
            "  actino describe ebert-curry --json"
        })
final class DescribeCommand implements Runnable {
    private static final int INDENT = 12;

    @Parameters(paramLabel = "NAME", description = "A name from 'actino list'.")
    private String name = "";

    @Mixin
    private SharedOptions shared = new SharedOptions();

    @Override
    public void run() {
        try (Terminal terminal = shared.terminal()) {
            List<Descriptions.Description> found =
                    new Descriptions(shared.setup(List.of(), List.of(), terminal)).of(name);
            if (shared.json()) {
                terminal.printJson(found);
            } else {
                terminal.print(found.stream().map(DescribeCommand::text).collect(Collectors.joining("\n\n")));
            }
        }
    }

    private static String text(Descriptions.Description description) {
        StringBuilder text = new StringBuilder(description.name() + ": " + description.kind()
                + (description.regions().isEmpty() ? "" : ", ") + String.join(" and ", description.regions()));
        field(text, "Summary", List.of(description.summary()));
        field(text, "Source", List.of(description.source()));
        field(text, "Valid", List.of(description.validity()));
        field(text, "Parts", description.parts());
        field(text, "Bands", description.bands());
        field(text, "Reads", List.of(String.join(", ", description.inputs())));
        field(text, "Settings", description.settings());
        field(text, "Limits", description.limits());
        field(text, "Plugin", List.of(description.plugin()));
        description.tables().forEach(sheet -> text.append("\n\n").append(TextTable.withCaption(sheet)));
        return text.toString();
    }

    private static void field(StringBuilder text, String title, List<String> items) {
        String lead = "  " + title;
        for (String item : items) {
            if (!item.isEmpty()) {
                text.append('\n')
                        .append(lead)
                        .append(" ".repeat(INDENT - lead.length()))
                        .append(TextTable.wrapped(item, INDENT));
                lead = "";
            }
        }
    }
}
