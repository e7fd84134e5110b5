package io.actino.cli;

import io.actino.api.Inputs;
import io.actino.formats.internal.profiles.Words;
import io.actino.host.internal.app.Inspection;
import io.actino.report.internal.TextTable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code actino inspect}: how an input is understood, without computing anything. */
@Command(
        name = "inspect",
        description = "Shows how an input is understood: variables, units, order, and every assumption and default.",
        footer = {
            "  actino inspect sounding.txt",
            "  actino inspect table.csv --set input-format.units.pressure=hPa",
            "  actino inspect era5.nc --json"
        })
final class InspectCommand implements Runnable {
    @Parameters(
            paramLabel = "INPUT",
            description = "Files, patterns of files, or names of standard atmospheres. A .conf file is configuration.")
    private List<String> operands = new ArrayList<>();

    @Mixin
    private SharedOptions shared = new SharedOptions();

    @Override
    public void run() {
        try (Terminal terminal = shared.terminal()) {
            Inspection.ofEach(shared.setup(operands, List.of(), terminal), inspections -> {
                if (shared.json()) {
                    terminal.printJson(inspections.size() == 1 ? inspections.get(0) : inspections);
                } else {
                    terminal.print(
                            inspections.stream().map(InspectCommand::text).collect(Collectors.joining("\n\n")));
                }
            });
        }
    }

    private static String text(Inspection found) {
        StringBuilder text = new StringBuilder(found.input() + ": " + found.format() + "\n");
        text.append(String.format(
                Locale.ROOT,
                "  %,d column%s of %d layer%s; the input is %s\n",
                found.columns(),
                found.columns() == 1 ? "" : "s",
                found.layers(),
                found.layers() == 1 ? "" : "s",
                found.order()));
        if (found.inspected() < found.columns()) {
            text.append(String.format(
                    Locale.ROOT,
                    "  The ranges and faults are those of %,d columns spread through it\n",
                    found.inspected()));
        }
        List<List<String>> table = new ArrayList<>();
        table.add(List.of("quantity", "in the input", "its unit", "read in", "least", "greatest"));
        for (Inspection.Variable variable : found.variables()) {
            table.add(List.of(
                    variable.quantity(),
                    variable.name(),
                    variable.inputUnit(),
                    variable.unit(),
                    value(variable, variable.least()),
                    value(variable, variable.greatest())));
        }
        text.append('\n').append(TextTable.indented(table, 4));
        section(text, "Warnings", found.warnings());
        section(text, "Not read", found.unread().isEmpty() ? List.of() : List.of(String.join(", ", found.unread())));
        section(text, "Assumptions", found.assumptions());
        section(text, "Defaults and changes", found.defaults());
        section(text, "Bad columns (" + found.badColumns() + ")", found.faults());
        return text.toString();
    }

    private static String value(Inspection.Variable variable, double value) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        return variable.quantity().equals(Inputs.TIME.name()) && Math.abs(value) < 1e12
                ? Instant.ofEpochSecond((long) value).toString()
                : Words.number(value);
    }

    private static void section(StringBuilder text, String title, List<String> items) {
        if (!items.isEmpty()) {
            text.append("\n\n").append(title);
            items.forEach(item -> text.append("\n  - ").append(item));
        }
    }
}
