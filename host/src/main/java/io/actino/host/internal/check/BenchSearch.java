package io.actino.host.internal.check;

import com.typesafe.config.ConfigValueFactory;
import io.actino.api.ActinoException;
import io.actino.api.ConfigurationException;
import io.actino.api.Region;
import io.actino.api.Solver;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.engine.Engine;
import io.actino.host.internal.engine.Workshop;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.plugins.Scheme;
import io.actino.host.internal.wiring.Keys;
import io.actino.host.internal.wiring.RegionPlan;
import io.actino.host.internal.wiring.RegionPlanner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds a scheme that can run a part: its namesake, the user's, or any other, if need be with more parts changed. */
final class BenchSearch {
    /**
     * Why one choice of parts did not work.
     *
     * @param planned whether the choice was complete and consistent, so that only a constructor refused it
     */
    private record Refusal(Scheme scheme, boolean planned, ActinoException reason) {}

    private final Installation installation;
    private final Configuration user;
    private final PartInfo part;
    private final Region region;
    private final Set<RegionPlan> tried = new HashSet<>();
    private final List<Refusal> refusals = new ArrayList<>();

    /** Of the user's configuration only the choices of parts and their settings count. */
    BenchSearch(Installation installation, Configuration user, PartInfo part, Region region) {
        Keys keys = new Keys(installation);
        this.installation = installation;
        this.user = user.filter(entry -> keys.concernsParts(entry.key()));
        this.part = part;
        this.region = region;
    }

    /**
     * Returns the first bench that starts, trying first what changes a scheme least.
     *
     * @throws ConfigurationException if there is none, with the likeliest reason
     * @throws ActinoException if the likeliest reason is that a part fails as it starts
     */
    Bench find() {
        if (!part.kind().isOfScheme()) {
            return new Bench(
                    installation,
                    part,
                    region,
                    user.overriddenBy(ConfigLayer.of(part.kind().key(), part.name(), "check")));
        }
        for (PartInfo companion : companions()) {
            for (boolean completed : new boolean[] {false, true}) {
                for (Scheme scheme : schemes()) {
                    Map<String, String> choices = completed ? completion(scheme) : new HashMap<>();
                    for (PartInfo chosen : List.of(companion, part)) {
                        chosen.requirements()
                                .forEach(other ->
                                        choices.put(other.key(), other.names().get(0)));
                        choices.put(chosen.kind().key(), chosen.name());
                    }
                    Optional<Bench> bench = attempt(scheme, configuration(scheme, choices));
                    if (bench.isPresent()) {
                        return bench.get();
                    }
                }
            }
        }
        throw likeliestReason();
    }

    private Optional<Bench> attempt(Scheme scheme, Configuration configuration) {
        boolean planned = false;
        try {
            RegionPlan plan = RegionPlanner.plan(installation, configuration, region, notice -> {})
                    .orElseThrow();
            planned = true;
            return plan.parts().contains(part) && tried.add(plan)
                    ? Optional.of(new Bench(installation, part, region, configuration))
                    : Optional.empty();
        } catch (ActinoException e) {
            refusals.add(new Refusal(scheme, planned, e));
            return Optional.empty();
        }
    }

    /** A scheme that does not start even by itself says nothing about the part. */
    private ActinoException likeliestReason() {
        List<Scheme> sound = schemes().stream().filter(this::startsByItself).toList();
        return refusals.stream()
                .min(Comparator.comparing((Refusal refusal) -> !sound.contains(refusal.scheme()))
                        .thenComparing(refusal -> !refusal.planned()))
                .map(Refusal::reason)
                .orElseGet(() -> new ConfigurationException("no installed " + region.key()
                        + " part asks for one of the kind " + part.kind().key()));
    }

    private boolean startsByItself(Scheme scheme) {
        try {
            return !new Engine(new Workshop(installation, notice -> {}), configuration(scheme, Map.of()))
                    .plans()
                    .isEmpty();
        } catch (ActinoException e) {
            return false;
        }
    }

    /** The part itself stands for no companion. Then come its namesakes, the solvers and outside parts. */
    private List<PartInfo> companions() {
        Stream<PartInfo> others = installation.parts().stream()
                .filter(other -> other.kind().isOfScheme()
                        && other.regions().contains(region)
                        && !other.kind().equals(part.kind()))
                .filter(other -> Solver.class.isAssignableFrom(other.kind().type())
                        || other.plugin().isOutside()
                        || other.plugin().equals(part.plugin()))
                .sorted(Comparator.comparing(other -> !other.name().equals(part.name())));
        return Stream.concat(Stream.of(part), others).toList();
    }

    private List<Scheme> schemes() {
        String usual = user.entries(region, RegionPlanner.SCHEME).stream()
                .findFirst()
                .map(Entry::text)
                .orElse(RegionPlanner.defaultScheme(region));
        return installation.schemes().stream()
                .filter(scheme -> scheme.region() == region)
                .sorted(Comparator.comparing((Scheme scheme) -> !scheme.name().equals(part.name()))
                        .thenComparing(scheme -> !scheme.name().equals(usual)))
                .toList();
    }

    /** Chooses a part for each kind that neither a scheme nor the user names, by preference from the part's plugin. */
    private Map<String, String> completion(Scheme scheme) {
        Map<String, String> choices = new HashMap<>();
        for (String key : installation.kindKeys()) {
            if (scheme.preset().find(key).isEmpty() && user.entries(region, key).isEmpty()) {
                installation.parts(region, key).stream()
                        .filter(other -> other.kind().isOfScheme())
                        .min(Comparator.comparing(
                                        (PartInfo other) -> !other.plugin().equals(part.plugin()))
                                .thenComparing(other -> !other.plugin().isOutside()))
                        .ifPresent(other -> choices.put(key, other.name()));
            }
        }
        return choices;
    }

    private Configuration configuration(Scheme scheme, Map<String, String> choices) {
        Configuration chosen = user.overriddenBy(
                ConfigLayer.of(ConfigValueFactory.fromMap(choices, "check").atKey(region.key())));
        for (Region any : Region.values()) {
            chosen = chosen.overriddenBy(
                    RegionPlanner.choosing(any, any == region ? scheme.name() : Scheme.NONE, "check"));
        }
        return chosen;
    }
}
