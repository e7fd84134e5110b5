package io.actino.host.internal.compare;

import io.actino.api.Gas;
import io.actino.api.InputException;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.formats.internal.results.FluxSource;
import io.actino.host.internal.door.Atmosphere;
import io.actino.host.internal.door.Door;
import io.actino.host.internal.files.InputSet;
import io.actino.host.internal.plugins.About;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.plugins.Scheme;
import io.actino.host.internal.run.ResolvedConfiguration;
import io.actino.host.internal.run.Run;
import io.actino.host.internal.wiring.RegionEngine;
import io.actino.host.internal.wiring.RegionPlan;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The distinct sets of fluxes that an experiment needs: its runs' regions, each once, and then the mixtures. */
final class Variants {
    /** Where one variant's fluxes come from. */
    sealed interface Source {}

    /** Fluxes that an engine computes from columns that pass a door. Only the runs need them by band. */
    record Engine(RegionEngine engine, Door door, boolean spectral) implements Source {}

    /** Fluxes from the results of the run at a place in the experiment. */
    record Results(int run) implements Source {}

    private record DoorKey(Set<Quantity> inputs, Atmosphere atmosphere) {}

    private final Schedule schedule;
    private final List<Source> sources = new ArrayList<>();
    private final List<Layout.Variant> variants = new ArrayList<>();
    private final Map<Computation, Integer> computations = new HashMap<>();
    private final Map<RegionPlan, RegionEngine> engines = new HashMap<>();
    private final Map<DoorKey, Door> doors = new HashMap<>();
    private final Map<Door, List<Integer>> runsOfDoors = new LinkedHashMap<>();
    private final List<Layout.Run> runs = new ArrayList<>();
    private final Map<Region, Integer> references = new EnumMap<>(Region.class);
    private final List<Layout.Attribution> attributions = new ArrayList<>();
    private final List<String> notes;
    private int mixturesLeft;

    /**
     * Lays out an experiment.
     *
     * @param results the open results of the runs that have them, by their place
     */
    Variants(Schedule schedule, Map<Integer, FluxSource> results) {
        this.schedule = schedule;
        notes = new ArrayList<>(schedule.notes());
        mixturesLeft = schedule.attributionLimit();
        for (Schedule.Member member : schedule.members()) {
            Run run = member.run();
            runs.add(
                    run != null
                            ? computed(member, run)
                            : read(member, Objects.requireNonNull(results.get(runs.size()))));
        }
        for (Region region : Region.values()) {
            referenceFirst()
                    .filter(run -> runs.get(run).variant(region) >= 0)
                    .findFirst()
                    .ifPresent(run -> references.put(region, run));
        }
        references.forEach((region, run) -> {
            if (run != schedule.reference()) {
                notes.add(runs.get(schedule.reference()).name() + " has no " + region.key()
                        + ", so there the reference is " + runs.get(run).name());
            }
            noteUnreadGases(region);
            attribute(region);
        });
    }

    private IntStream referenceFirst() {
        return IntStream.concat(IntStream.of(schedule.reference()), IntStream.range(0, runs.size()))
                .distinct();
    }

    private Layout.Run computed(Schedule.Member member, Run run) {
        Map<Region, Integer> own = new EnumMap<>(Region.class);
        List<Layout.Scheme> schemes = new ArrayList<>();
        Door door = doorOf(run.door().atmosphere());
        runsOfDoors.computeIfAbsent(door, unused -> new ArrayList<>()).add(runs.size());
        for (RegionEngine engine : run.engines()) {
            RegionEngine shared = engines.computeIfAbsent(engine.plan(), plan -> engine);
            own.put(engine.plan().region(), variant(Computation.of(engine, run.configuration()), shared, door, false));
            Scheme scheme = engine.plan().scheme();
            About about = scheme.about();
            schemes.add(new Layout.Scheme(
                    scheme.region(),
                    scheme.name(),
                    about.summary(),
                    about.source(),
                    Stream.concat(
                                    Stream.of(about),
                                    engine.plan().parts().stream().map(PartInfo::about))
                            .flatMap(one -> one.limits().stream())
                            .distinct()
                            .toList(),
                    scheme.reconstruction()));
        }
        Declared declared = member.declared();
        return new Layout.Run(
                declared.name(),
                own,
                declared.family(),
                declared.sweepPoint(),
                ResolvedConfiguration.of(run, List.of()),
                schemes);
    }

    private int variant(Computation computation, RegionEngine engine, Door door, boolean mixture) {
        return computations.computeIfAbsent(
                computation,
                unused -> add(
                        new Engine(engine, door, !mixture),
                        new Layout.Variant(
                                engine.plan().region(), mixture, mixture ? null : Bands.of(engine.spectrum()))));
    }

    private int add(Source source, Layout.Variant variant) {
        sources.add(source);
        variants.add(variant);
        return variants.size() - 1;
    }

    /** Runs with the same atmosphere share a door, so that a block is checked, and its defaults told, once. */
    private Door doorOf(Atmosphere atmosphere) {
        Set<Quantity> inputs = new LinkedHashSet<>();
        schedule.computed().stream()
                .filter(run -> run.door().atmosphere().equals(atmosphere))
                .forEach(run -> inputs.addAll(run.inputs()));
        return door(inputs, atmosphere);
    }

    private Door door(Set<Quantity> inputs, Atmosphere atmosphere) {
        return doors.computeIfAbsent(new DoorKey(inputs, atmosphere), unused -> new Door(inputs, atmosphere));
    }

    private Layout.Run read(Schedule.Member member, FluxSource results) {
        Map<Region, Integer> own = new EnumMap<>(Region.class);
        for (Region region : Region.values()) {
            Outputs outputs = Outputs.of(region);
            boolean up = results.quantities().contains(outputs.up());
            if (up != results.quantities().contains(outputs.down())) {
                throw new InputException(
                        "The results of '" + member.name() + "' lack " + (up ? outputs.down() : outputs.up())
                                + "; a region needs both its upward and its downward flux");
            }
            if (up) {
                own.put(region, add(new Results(runs.size()), new Layout.Variant(region, false, null)));
            }
        }
        if (own.isEmpty()) {
            throw new InputException(
                    "The results of '" + member.name() + "' have no all-sky fluxes, only " + results.quantities());
        }
        String configuration =
                RunBlocks.RESULTS + " = " + RegionPlan.render(member.declared().results()) + "\n";
        return new Layout.Run(member.name(), own, member.name(), List.of(), configuration, List.of());
    }

    /** A gas that only some runs see would otherwise pass for a difference in their physics. */
    private void noteUnreadGases(Region region) {
        Map<String, Set<String>> read = new LinkedHashMap<>();
        for (Layout.Run run : runs) {
            if (run.variant(region) >= 0 && sources.get(run.variant(region)) instanceof Engine source) {
                read.put(
                        run.name(),
                        source.engine().inputs().stream()
                                .flatMap(input -> Gas.of(input).stream())
                                .map(Gas::name)
                                .collect(Collectors.toSet()));
            }
        }
        Map<List<String>, List<String>> lacking = new LinkedHashMap<>();
        read.forEach((name, own) -> {
            List<String> unread = read.values().stream()
                    .flatMap(Set::stream)
                    .filter(gas -> !own.contains(gas))
                    .distinct()
                    .sorted()
                    .toList();
            if (!unread.isEmpty()) {
                lacking.computeIfAbsent(unread, unused -> new ArrayList<>()).add(name);
            }
        });
        lacking.forEach((gases, names) -> notes.add("In the " + region.key() + ", only some runs read "
                + String.join(", ", gases) + "; these do not: " + String.join(", ", names)));
    }

    /** Explains each computed run from the reference or, since results cannot be mixed, from the first computed run. */
    private void attribute(Region region) {
        Set<Integer> seen = new HashSet<>(Set.of(-1));
        int[] computed = referenceFirst()
                .filter(run -> schedule.members().get(run).run() != null
                        && seen.add(runs.get(run).variant(region)))
                .toArray();
        List<String> beyond = new ArrayList<>();
        for (int i = 1; i < computed.length && schedule.attributionLimit() > 0; i++) {
            Mixtures mixtures =
                    new Mixtures(schedule.installation(), region, run(computed[0]), run(computed[i]), engines);
            while (!attribute(region, computed[0], computed[i], mixtures)) {
                if (!mixtures.coarsen()) {
                    beyond.add(runs.get(computed[i]).name());
                    break;
                }
            }
        }
        if (!beyond.isEmpty()) {
            notes.add("The " + region.key() + " differences of " + String.join(", ", beyond)
                    + " are not attributed, because that would pass the limit of " + schedule.attributionLimit()
                    + " extra runs (attribution-limit)");
        }
    }

    /** Returns false if the limit on extra runs forbids it. */
    private boolean attribute(Region region, int from, int to, Mixtures mixtures) {
        Optional<List<Mixtures.Mixture>> all = mixtures.all(mixturesLeft + computations.size());
        if (all.isEmpty()) {
            return false;
        }
        if (all.get().isEmpty()) {
            return true;
        }
        List<Mixtures.Mixture> between = all.get().subList(1, all.get().size() - 1);
        long extra = between.stream()
                .map(Mixtures.Mixture::computation)
                .distinct()
                .filter(one -> !computations.containsKey(one))
                .count();
        if (extra > mixturesLeft) {
            return false;
        }
        mixturesLeft -= (int) extra;
        List<Integer> places = new ArrayList<>(List.of(runs.get(from).variant(region)));
        between.forEach(one -> places.add(variant(
                one.computation(),
                one.engine(),
                door(one.engine().inputs(), one.computation().atmosphere()),
                true)));
        places.add(runs.get(to).variant(region));
        attributions.add(new Layout.Attribution(region, from, to, mixtures.describe(), places));
        return true;
    }

    private Run run(int place) {
        return Objects.requireNonNull(schedule.members().get(place).run());
    }

    List<Source> sources() {
        return sources;
    }

    /** Returns the computed runs' doors, in order, each with the places of its runs; or a plain one if there are none. */
    Map<Door, List<Integer>> doors() {
        return runsOfDoors.isEmpty() ? Map.of(door(Set.of(), Atmosphere.UNCHANGED), List.of()) : runsOfDoors;
    }

    Layout layout(InputSet input) {
        // A report is sent to others, to whom the input's folder means nothing.
        String name = input.name().replaceFirst("^.*[/\\\\]", "");
        return new Layout(
                schedule.title(),
                name,
                input.columnCount(),
                input.layerCount(),
                input.experimentNames(),
                runs,
                variants,
                references,
                schedule.sweep(),
                attributions,
                notes);
    }
}
