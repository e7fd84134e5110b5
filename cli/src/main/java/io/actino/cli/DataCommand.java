package io.actino.cli;

import io.actino.api.ConfigurationException;
import io.actino.host.internal.app.DataSets;
import io.actino.host.internal.app.DataSets.Listing;
import io.actino.report.internal.TextTable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code actino data}: the files that Actino may not ship. */
@Command(
        name = "data",
        description = "Lists or gets the data sets: tables and cases that do not come with Actino.",
        footer = {
            "  actino data                          what there is, and whether it is here",
            "  actino data rrtmg                    one set, with the addresses of its files",
            "  actino data get ecckd rrtmg",
            "  actino data get all --from /mnt/copy"
        })
final class DataCommand implements Runnable {
    private static final String GET = "get";
    private static final int LONGEST_TIMEOUT = 3600;
    private static final String INDENT = "    ";

    @Parameters(paramLabel = "[get] SET", description = "Names of sets, or all. After get, they are downloaded.")
    private List<String> operands = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "DIR|URL",
            description = "A copy or a mirror to get them from, laid out as SET/FILE.")
    private @Nullable String mirror;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long a server may stay silent (default: 30).")
    private int timeout = 30;

    @Mixin
    private SharedOptions shared = new SharedOptions();

    /** What {@code data --json} prints. */
    private record Data(String folder, List<Listing> sets) {}

    @Override
    public void run() {
        boolean gets = !operands.isEmpty() && operands.get(0).equals(GET);
        List<String> names = operands.subList(gets ? 1 : 0, operands.size());
        check(gets, names);
        try (Terminal terminal = shared.terminal()) {
            DataSets data = new DataSets(shared.setup(List.of(), List.of(), terminal));
            if (!shared.json()) {
                terminal.print("Data sets in " + data.folder() + "\n");
            }
            List<Listing> sets = new ArrayList<>();
            Consumer<Listing> show =
                    shared.json() ? sets::add : set -> terminal.print(text(set, !gets && !names.isEmpty()));
            if (gets) {
                data.get(names, mirror, Duration.ofSeconds(timeout), show);
            } else {
                data.list(names.isEmpty() ? List.of(DataSets.ALL) : names).forEach(show);
            }
            if (shared.json()) {
                terminal.printJson(new Data(data.folder().toString(), sets));
            }
        }
    }

    private void check(boolean gets, List<String> names) {
        if (gets && names.isEmpty()) {
            throw new ConfigurationException("Name the sets to get, or all; 'actino data' lists them");
        }
        if (!gets && mirror != null) {
            throw new ConfigurationException("--from goes with get, as in: actino data get all --from " + mirror);
        }
        if (timeout < 1 || timeout > LONGEST_TIMEOUT) {
            throw new ConfigurationException(
                    "--timeout is " + timeout + "; expected 1 to " + LONGEST_TIMEOUT + " seconds");
        }
    }

    private static String text(Listing set, boolean withAddresses) {
        List<String> lines = new ArrayList<>(List.of(
                String.format(
                        Locale.ROOT,
                        "%-9s %-8s %4.1f MB  %s",
                        set.name(),
                        set.state(),
                        set.bytes() / 1e6,
                        set.summary()),
                TextTable.wrapped("Licence: " + set.licence() + ". Credit: " + set.credit(), INDENT.length())));
        if (withAddresses) {
            lines.addAll(set.addresses());
        }
        return String.join("\n" + INDENT, lines);
    }
}
