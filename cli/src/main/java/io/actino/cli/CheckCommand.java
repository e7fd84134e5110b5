package io.actino.cli;

import io.actino.api.Region;
import io.actino.host.internal.app.Trials;
import io.actino.host.internal.check.Verdict;
import io.actino.host.internal.check.Verdict.Status;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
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
        try (Terminal terminal = shared.terminal()) {
            return check(new Trials(shared.setup(List.of(), List.of(), terminal)), terminal);
        }
    }

    private int check(Trials trials, Terminal terminal) {
        List<Item> items = new ArrayList<>();
        int parts = 0;
        int failed = 0;
        int untried = 0;
        boolean answered = true;
        for (Iterator<Trials.Tried> all = (name == null ? trials.all() : trials.named(name)).iterator();
                all.hasNext();
                parts++) {
            Trials.Tried part = all.next();
            List<Verdict> verdicts = part.verdicts();
            verdicts.forEach(verdict -> items.add(item(part, verdict)));
            if (!shared.json()) {
                terminal.print(text(part, verdicts));
            }
            if (count(verdicts, Status.FAILED) > 0) {
                failed++;
            } else if (count(verdicts, Status.NOT_TRIED) > 0) {
                untried++;
                // A built-in part may only lack its data files.
                answered &= !part.outside() && !part.name().equals(name);
            }
        }
        int broken = name == null ? trials.broken() : 0;
        if (shared.json()) {
            terminal.printJson(items);
        } else {
            terminal.print("\n" + (parts - failed - untried) + " of " + parts + " parts pass"
                    + (failed > 0 ? "; " + failed + " failed" : "")
                    + (untried > 0 ? "; " + untried + " could not be tried" : "")
                    + (broken > 0 ? "; " + broken + " plugins or schemes did not load" : "") + ".");
        }
        return failed == 0 && broken == 0 && answered ? 0 : Main.FAILED;
    }

    private String text(Trials.Tried part, List<Verdict> verdicts) {
        String outcome = count(verdicts, Status.FAILED) > 0
                ? "FAILED"
                : count(verdicts, Status.NOT_TRIED) > 0 ? "untried" : "ok";
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT,
                "%-8s%s (%s): %d of %d checks pass",
                outcome,
                part.kind() + " = " + part.name(),
                part.regions().stream().map(Region::key).collect(Collectors.joining(" and ")),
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

    private static Item item(Trials.Tried part, Verdict verdict) {
        return new Item(
                part.kind(),
                part.name(),
                part.plugin(),
                verdict.region().key(),
                verdict.check(),
                verdict.status().name().toLowerCase(Locale.ROOT).replace('_', '-'),
                verdict.law(),
                verdict.finding());
    }
}
