package io.actino.cli;

import io.actino.api.ConfigurationException;
import io.actino.host.internal.check.Examination;
import io.actino.host.internal.check.Verdict;
import io.actino.host.internal.check.Verdict.Status;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Spelling;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.plugins.Scheme;
import io.actino.host.internal.wiring.RegionPlanner;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code actino check}: holds parts to the contracts of their kinds. */
@Command(
        name = "check",
        description = "Holds parts to the physical laws of their kind, and explains each failure.",
        footer = {
            "  actino check                            every installed part",
            "  actino check halfway --plugins halfway  one part, or all of one plugin",
            "  actino check overlap                    every part of a kind"
        })
final class CheckCommand implements Callable<Integer> {
    @Parameters(
            arity = "0..1",
            paramLabel = "NAME",
            description = "A part, a scheme, a kind of part or a plugin (default: every part).")
    private @Nullable String name;

    @Mixin
    private SharedOptions shared = new SharedOptions();

    /** One line of {@code check --json}. */
    record Item(
            String kind,
            String name,
            String plugin,
            String region,
            String check,
            String status,
            String law,
            String finding) {}

    @Override
    public Integer call() {
        Installation installation = shared.installation();
        Configuration configuration = shared.configuration(installation, List.of(), List.of());
        Examination.checkKeys(installation, configuration);
        Terminal terminal = shared.terminal();
        List<PartInfo> parts = name == null ? installation.parts() : named(installation, configuration, name);
        List<Item> items = new ArrayList<>();
        int failed = 0;
        int untried = 0;
        boolean answered = true;
        for (PartInfo part : parts) {
            List<Verdict> verdicts = Examination.of(installation, configuration, part);
            verdicts.forEach(verdict -> items.add(item(part, verdict)));
            if (!shared.json()) {
                terminal.print(text(part, verdicts));
            }
            if (count(verdicts, Status.FAILED) > 0) {
                failed++;
            } else if (count(verdicts, Status.NOT_TRIED) > 0) {
                untried++;
                // A built-in part may only lack its data files.
                answered &= !part.plugin().isOutside() && !part.name().equals(name);
            }
        }
        int broken = name == null ? installation.warnings().size() : 0;
        if (shared.json()) {
            terminal.printJson(items);
        } else {
            terminal.print("\n" + (parts.size() - failed - untried) + " of " + parts.size() + " parts pass"
                    + (failed > 0 ? "; " + failed + " failed" : "")
                    + (untried > 0 ? "; " + untried + " could not be tried" : "")
                    + (broken > 0 ? "; " + broken + " plugins or schemes did not load" : "") + ".");
        }
        return failed == 0 && broken == 0 && answered ? 0 : Main.FAILED;
    }

    private static List<PartInfo> named(Installation installation, Configuration configuration, String name) {
        Set<PartInfo> parts = new LinkedHashSet<>();
        installation.parts().stream()
                .filter(part -> names(part).anyMatch(name::equals))
                .forEach(parts::add);
        for (Scheme scheme : installation.schemes()) {
            if (scheme.name().equals(name)
                    || (parts.isEmpty() && scheme.plugin().name().equals(name))) {
                Configuration chosen = configuration.overriddenBy(
                        ConfigLayer.of(scheme.region().key() + "." + RegionPlanner.SCHEME, scheme.name(), "check"));
                RegionPlanner.plan(installation, chosen, scheme.region(), notice -> {})
                        .ifPresent(plan -> parts.addAll(plan.parts()));
            }
        }
        if (parts.isEmpty()) {
            List<String> known =
                    installation.parts().stream().flatMap(CheckCommand::names).toList();
            throw new ConfigurationException("No part, scheme, kind or plugin is called '" + name + "'"
                    + (installation.warnings().isEmpty()
                            ? "; did you mean '" + Spelling.nearest(name, known)
                                    + "'? A plugin of your own needs --plugins"
                            : "")
                    + installation.whereabouts(name));
        }
        return List.copyOf(parts);
    }

    private static Stream<String> names(PartInfo part) {
        return Stream.of(part.name(), part.kind().key(), part.plugin().name());
    }

    private String text(PartInfo part, List<Verdict> verdicts) {
        String outcome = count(verdicts, Status.FAILED) > 0
                ? "FAILED"
                : count(verdicts, Status.NOT_TRIED) > 0 ? "untried" : "ok";
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT,
                "%-8s%s (%s): %d of %d checks pass",
                outcome,
                part,
                String.join(" and ", Descriptions.regions(part)),
                count(verdicts, Status.PASSED),
                verdicts.size() - count(verdicts, Status.STALE_QUIRK)));
        // What is found in both regions is said once.
        verdicts.stream()
                .filter(verdict -> verdict.status() != Status.PASSED)
                .map(this::explanation)
                .distinct()
                .forEach(lines -> text.append('\n').append(lines.indent(8).stripTrailing()));
        return text.toString();
    }

    private String explanation(Verdict verdict) {
        return switch (verdict.status()) {
            case QUIRK -> verdict.check() + " fails by design: " + verdict.finding();
            case STALE_QUIRK -> verdict.check() + " is declared as a quirk, but " + verdict.finding();
            case NOT_TRIED ->
                "No scheme can run it: " + (name == null ? firstSentence(verdict.finding()) : verdict.finding());
            case FAILED, PASSED -> verdict.check() + ": " + verdict.law() + ".\n  Found: " + verdict.finding();
        };
    }

    /** Among all the parts, several lack the same files, so the advice waits until one is checked by name. */
    private static String firstSentence(String text) {
        return text.replaceFirst("(?s)\\.\\s.*", ".");
    }

    private static long count(List<Verdict> verdicts, Status status) {
        return verdicts.stream().filter(verdict -> verdict.status() == status).count();
    }

    private static Item item(PartInfo part, Verdict verdict) {
        return new Item(
                part.kind().key(),
                part.name(),
                part.plugin().toString(),
                verdict.region().key(),
                verdict.check(),
                verdict.status().name().toLowerCase(Locale.ROOT).replace('_', '-'),
                verdict.law(),
                verdict.finding());
    }
}
