package io.actino.host.internal.experiment;

import io.actino.api.Gas;
import io.actino.api.Notices;
import io.actino.api.Region;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.door.Atmosphere;
import io.actino.host.internal.engine.Stage;
import io.actino.host.internal.wiring.Keys;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What would make a difference between runs mean something other than it seems to. */
final class Caveats {
    private Caveats() {}

    static void ofConfiguration(Schedule schedule, Notices notes) {
        schedule.runs().forEach(run -> run.overridden().forEach(notes::add));
        List<String> changed = schedule.computed().stream()
                .flatMap(engine -> Atmosphere.entries(engine.configuration()).stream())
                .map(Entry::key)
                .distinct()
                .toList();
        // It is no error, because the block may supply just what the other code assumed.
        if (!changed.isEmpty() && !schedule.results().isEmpty()) {
            notes.add(
                    "Only the computed runs see " + String.join(", ", changed) + ". Unless the fluxes in 'results' were"
                            + " made with the same values, the differences from them are not errors of the schemes");
        }
        if (schedule.computed().isEmpty()) {
            Keys keys = new Keys(schedule.workshop().installation());
            schedule.configuration().entries().stream()
                    .filter(entry -> keys.concernsParts(entry.key())
                            || Stream.of(Atmosphere.BLOCK, Stage.PREPARE, Stage.DIAGNOSE)
                                    .anyMatch(entry::isUnder))
                    .forEach(entry -> notes.add(entry + " has no effect: every run takes its fluxes from 'results'"));
        }
        Stream.of(Region.values()).forEach(region -> noteUnreadGases(schedule, region, notes));
    }

    /** A gas that only some runs see would otherwise pass for a difference in their physics. */
    private static void noteUnreadGases(Schedule schedule, Region region, Notices notes) {
        Map<String, List<String>> read = new LinkedHashMap<>();
        for (int run = 0; run < schedule.runs().size(); run++) {
            String name = schedule.names().get(run);
            schedule.engine(run)
                    .filter(engine -> engine.region(region).isPresent())
                    .ifPresent(engine -> read.put(
                            name,
                            engine.computation(region).inputs().stream()
                                    .flatMap(input -> Gas.of(input).stream())
                                    .map(Gas::name)
                                    .toList()));
        }
        Map<List<String>, List<String>> lacking = new LinkedHashMap<>();
        read.forEach((name, own) -> lacking.computeIfAbsent(
                        read.values().stream()
                                .flatMap(List::stream)
                                .filter(gas -> !own.contains(gas))
                                .distinct()
                                .sorted()
                                .toList(),
                        unused -> new ArrayList<>())
                .add(name));
        lacking.remove(List.<String>of());
        lacking.forEach((gases, names) -> notes.add("In the " + region.key() + ", only some runs read "
                + String.join(", ", gases) + "; these do not: " + String.join(", ", names)));
    }

    /**
     * Returns a sentence for each part whose response is known to be off for an input that the runs vary.
     *
     * @param inputVaries whether the input holds experiments of its own, which vary the gases
     */
    static List<String> ofResponses(Schedule schedule, boolean inputVaries) {
        return schedule.computed().stream()
                .flatMap(engine -> engine.regionPlans().stream())
                .flatMap(plan -> plan.parts().stream()
                        .flatMap(part -> part.biases().stream())
                        .filter(bias -> (inputVaries && Gas.of(bias.input()).isPresent())
                                || isVaried(schedule, Atmosphere.keyOf(bias.input())))
                        .map(bias -> "Mind a limit of the " + plan.region().key() + " "
                                + plan.scheme().name() + ": " + bias.text()))
                .distinct()
                .toList();
    }

    private static boolean isVaried(Schedule schedule, String key) {
        return schedule.computed().stream()
                        .map(engine -> engine.configuration().entry(key).map(Entry::texts))
                        .distinct()
                        .count()
                > 1;
    }
}
