package io.actino.host.internal.check;

import io.actino.api.ActinoException;
import io.actino.api.Check;
import io.actino.api.ConfigurationException;
import io.actino.api.Contract;
import io.actino.api.Kind;
import io.actino.api.Notice;
import io.actino.api.Notices;
import io.actino.api.Part;
import io.actino.api.Region;
import io.actino.host.internal.check.Verdict.Status;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Spelling;
import io.actino.host.internal.engine.Engine;
import io.actino.host.internal.engine.PartFault;
import io.actino.host.internal.plugins.Failures;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.PartInfo;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Holds one part to the contract of its kind. */
public final class Examination {
    private static final String STARTS = "starts";
    private static final String STARTS_LAW = "The part starts in some installed scheme";
    private static final String UNCHANGED = "unchanged-inputs";
    private static final String UNCHANGED_LAW =
            "The part writes only to its results, and leaves its inputs as they were";

    private Examination() {}

    /**
     * Returns the verdict of every check in each region that the part serves.
     *
     * @param user settings for the parts, and the schemes to be tried first
     */
    public static List<Verdict> of(Installation installation, Configuration user, PartInfo part) {
        List<Verdict> verdicts = new ArrayList<>();
        // A stage runs once for both regions.
        part.regions().stream()
                .limit(part.kind().isOfScheme() ? Long.MAX_VALUE : 1)
                .forEach(region -> verdicts.addAll(inRegion(installation, user, part, region)));
        part.quirks().forEach(quirk -> declare(quirk, part, verdicts));
        return verdicts;
    }

    /**
     * Returns a warning for each plugin that is left out, and for each outside part of some runs that fails a check,
     * since its results may look plausible.
     */
    public static List<Notice> warnings(Installation installation, List<Engine> runs) {
        Set<PartInfo> seen = new HashSet<>();
        List<String> warnings = new ArrayList<>(installation.warnings());
        for (Engine run : runs) {
            run.plans().stream()
                    .flatMap(plan -> plan.parts().stream())
                    .filter(part -> part.plugin().isOutside() && seen.add(part))
                    .forEach(part -> of(installation, run.configuration(), part).stream()
                            .filter(verdict -> verdict.status() == Status.FAILED)
                            .findFirst()
                            .ifPresent(verdict -> warnings.add(part + " fails the check " + verdict.check()
                                    + ", so do not trust its results: " + verdict.finding() + ". 'actino check "
                                    + part.name() + "' says more")));
        }
        return warnings.stream().map(Notice::warning).toList();
    }

    /** Returns a new instance of a part, in whichever scheme can start it. */
    public static <P extends Part> P instance(
            Installation installation,
            Configuration user,
            PartInfo part,
            Region region,
            Class<P> kind,
            Notices notices) {
        return new BenchSearch(installation, user, part, region).find().build(kind, notices);
    }

    private static List<Verdict> inRegion(Installation installation, Configuration user, PartInfo part, Region region) {
        Verdict starts = new Verdict(region, STARTS, Status.PASSED, STARTS_LAW, "");
        Bench bench;
        try {
            bench = new BenchSearch(installation, user, part, region).find();
        } catch (ConfigurationException e) {
            return List.of(starts.with(Status.NOT_TRIED, String.valueOf(e.getMessage())));
        } catch (ActinoException e) {
            return List.of(starts.with(Status.FAILED, String.valueOf(e.getMessage())));
        }
        List<Verdict> verdicts = new ArrayList<>(List.of(starts));
        Set<String> changed = new LinkedHashSet<>();
        for (Contract<?> contract : contracts(part.kind().type())) {
            contract.checks().forEach(check -> verdicts.add(run(bench, check, changed)));
        }
        Verdict unchanged = new Verdict(region, UNCHANGED, Status.PASSED, UNCHANGED_LAW, "");
        verdicts.add(
                changed.isEmpty()
                        ? unchanged
                        : unchanged.with(Status.FAILED, "it changed " + String.join(" and ", changed)));
        return verdicts;
    }

    private static List<Contract<?>> contracts(Class<? extends Part> kind) {
        List<Contract<?>> contracts = new ArrayList<>();
        for (Class<? extends Contract<?>> type : kind.getAnnotation(Kind.class).contract()) {
            try {
                Constructor<? extends Contract<?>> constructor = type.getDeclaredConstructor();
                constructor.setAccessible(true);
                contracts.add(constructor.newInstance());
            } catch (ReflectiveOperationException e) {
                throw new ActinoException(
                        "The contract " + type.getName() + " cannot be made with a constructor without parameters: "
                                + Failures.explain(e),
                        e);
            }
        }
        contracts.add(new CommonContract());
        return contracts;
    }

    @SuppressWarnings("unchecked") // A contract for another kind fails with a ClassCastException, which is reported.
    private static <P extends Part> Verdict run(Bench bench, Check<P> check, Set<String> changed) {
        Verdict passed = new Verdict(bench.region(), check.name(), Status.PASSED, check.law(), "");
        BenchTrial<P> trial =
                new BenchTrial<>(bench, (Class<P>) bench.part().kind().type());
        try {
            check.test().accept(trial);
            return passed;
        } catch (BenchTrial.Breach | PartFault e) {
            // A fault goes on to list all the scheme's parts, and here the suspect is known.
            return passed.with(
                    Status.FAILED, e instanceof PartFault fault ? fault.finding() : String.valueOf(e.getMessage()));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            return passed.with(Status.FAILED, Failures.explain(e));
        } finally {
            trial.changedLoan().ifPresent(changed::add);
        }
    }

    /** A quirk is true if its check fails in any region. */
    private static void declare(PartInfo.Quirk quirk, PartInfo part, List<Verdict> verdicts) {
        List<Verdict> before = List.copyOf(verdicts);
        verdicts.replaceAll(verdict -> verdict.check().equals(quirk.check()) && verdict.status() == Status.FAILED
                ? verdict.with(Status.QUIRK, quirk.reason() + " (here " + verdict.finding() + ")")
                : verdict);
        boolean started = before.stream()
                .filter(verdict -> verdict.check().equals(STARTS))
                .allMatch(verdict -> verdict.status() == Status.PASSED);
        if (started && !before.isEmpty() && before.equals(verdicts)) {
            List<String> checks = before.stream().map(Verdict::check).distinct().toList();
            verdicts.add(new Verdict(
                    part.regions().get(0),
                    quirk.check(),
                    Status.STALE_QUIRK,
                    "A declared quirk names a check that the part fails",
                    checks.contains(quirk.check())
                            ? "the part passes this check, so remove the quirk from its registration"
                            : "there is no such check; " + Spelling.advice(quirk.check(), checks)));
        }
    }
}
