package io.actino.host.internal.compare;

import io.actino.api.ConfigurationException;
import io.actino.api.Region;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.door.Atmosphere;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.run.Run;
import io.actino.host.internal.wiring.RegionEngine;
import io.actino.host.internal.wiring.RegionPlan;
import io.actino.host.internal.wiring.RegionPlanner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The causes of the difference between two runs in one region, and the configurations that mix them. Keys that work
 * only together count as one cause: those that a part requires, and those whose mixture the parts refuse.
 */
final class Mixtures {
    /** One mixture, ready to compute. */
    record Mixture(Computation computation, RegionEngine engine) {}

    private static final String ABSENT = "not set";

    private final Installation installation;
    private final Region region;
    private final RegionEngine start;
    private final RegionEngine end;
    private final Map<String, Entry> from;
    private final Map<String, Entry> to;
    private final List<Set<String>> causes = new ArrayList<>();
    private final Map<Set<String>, Optional<Mixture>> made = new HashMap<>();
    private final Map<RegionPlan, RegionEngine> engines;

    /** Finds the causes. The engines that are made are added to those given, and used again. */
    Mixtures(Installation installation, Region region, Run first, Run second, Map<RegionPlan, RegionEngine> engines) {
        this.installation = installation;
        this.region = region;
        this.engines = engines;
        start = Schedule.engine(first, region).orElseThrow();
        end = Schedule.engine(second, region).orElseThrow();
        from = entries(start, first.configuration());
        to = entries(end, second.configuration());
        Set<String> keys = new LinkedHashSet<>(from.keySet());
        keys.addAll(to.keySet());
        keys.stream().filter(this::differs).forEach(key -> causes.add(new LinkedHashSet<>(List.of(key))));
        // A transmission is fitted to its bands, even where it would accept others.
        join("bands", "transmission");
        for (RegionEngine engine : List.of(start, end)) {
            for (PartInfo part : engine.plan().parts()) {
                part.requirements().forEach(requirement -> join(part.kind().key(), requirement.key()));
            }
        }
    }

    /** A change to the atmosphere that both runs make is no cause, even if the parts of only one can see it. */
    private Map<String, Entry> entries(RegionEngine engine, Configuration configuration) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        engine.plan()
                .choices()
                .forEach((key, value) -> entries.put(
                        key, ConfigLayer.of(key, value, "a mixture").entries().get(0)));
        Stream.of(start, end)
                .flatMap(seer -> Computation.seenEntries(seer, configuration).stream())
                .forEach(entry -> entries.put(entry.key(), entry));
        return entries;
    }

    /** A key that only one run has is no cause if it merely comes with a part that only that run has. */
    private boolean differs(String key) {
        Entry before = from.get(key);
        Entry after = to.get(key);
        if (before != null && after != null) {
            return !before.texts().equals(after.texts());
        }
        return key.startsWith(Atmosphere.BLOCK + ".")
                || start.plan().parts().stream()
                        .filter(end.plan().parts()::contains)
                        .flatMap(part -> part.settings().stream())
                        .anyMatch(setting -> setting.key().equals(key));
    }

    private void join(String key, String other) {
        List<Set<String>> found = causes.stream()
                .filter(cause -> cause.contains(key) || cause.contains(other))
                .toList();
        if (found.size() == 2) {
            causes.remove(found.get(1));
            found.get(0).addAll(found.get(1));
        }
    }

    /**
     * Returns all 2ⁿ mixtures, bit i of the index saying whether cause i is as in the second run; or nothing if there
     * would be more than so many.
     */
    Optional<List<Mixture>> all(int most) {
        while (causes.size() > 1) {
            boolean fits = causes.size() < Integer.SIZE - 1 && (1 << causes.size()) <= most;
            IntStream candidates = fits
                    ? IntStream.range(1, (1 << causes.size()) - 1)
                    : IntStream.range(0, causes.size()).map(i -> 1 << i);
            Optional<Integer> refused = candidates
                    .boxed()
                    .sorted(Comparator.comparingInt(Integer::bitCount))
                    .filter(mask -> mixture(mask).isEmpty())
                    .findFirst();
            if (refused.isPresent()) {
                joinWithPartner(refused.get());
            } else {
                return fits
                        ? Optional.of(IntStream.range(0, 1 << causes.size())
                                .mapToObj(mask -> mixture(mask).orElseThrow())
                                .toList())
                        : Optional.empty();
            }
        }
        return Optional.of(List.of());
    }

    /** Joins two causes of one family, such as the ice's optics and its radius. Returns false if there are none. */
    boolean coarsen() {
        Map<String, String> firstOfFamily = new HashMap<>();
        for (Set<String> cause : causes) {
            String key = cause.iterator().next();
            String relative = firstOfFamily.putIfAbsent(key.replaceFirst("-.*", ""), key);
            if (relative != null && causes.size() > 2) {
                join(relative, key);
                return true;
            }
        }
        return false;
    }

    /** Joins a cause of a refused mixture with one that makes it work, or else one that fails alone, or else any. */
    private void joinWithPartner(int mask) {
        int[] outside = IntStream.range(0, causes.size())
                .filter(i -> (mask >> i & 1) == 0)
                .toArray();
        int partner = Arrays.stream(outside)
                .filter(i -> mixture(mask | 1 << i).isPresent())
                .boxed()
                .findFirst()
                .or(() -> Arrays.stream(outside)
                        .filter(i -> mixture(1 << i).isEmpty())
                        .boxed()
                        .findFirst())
                .orElse(outside[0]);
        join(
                causes.get(Integer.numberOfTrailingZeros(mask)).iterator().next(),
                causes.get(partner).iterator().next());
    }

    private Optional<Mixture> mixture(int mask) {
        Set<String> swapped = new HashSet<>();
        IntStream.range(0, causes.size()).filter(i -> (mask >> i & 1) == 1).forEach(i -> swapped.addAll(causes.get(i)));
        return made.computeIfAbsent(swapped, this::make);
    }

    private Optional<Mixture> make(Set<String> swapped) {
        Map<String, Entry> chosen = new LinkedHashMap<>(to);
        chosen.putAll(from);
        for (Set<String> cause : causes) {
            cause.forEach(key -> chosen.compute(key, (same, old) -> (swapped.contains(key) ? to : from).get(key)));
        }
        // The scheme only fills in what neither run names, so the end's serves where the end is meant.
        RegionEngine base = causes.stream().allMatch(swapped::containsAll) ? end : start;
        Configuration configuration = new Configuration(List.of(
                new ConfigLayer(List.copyOf(chosen.values())),
                ConfigLayer.of(
                        region.key() + "." + RegionPlanner.SCHEME,
                        base.plan().scheme().name(),
                        "a mixture")));
        try {
            RegionPlan plan = RegionPlanner.plan(installation, configuration, region, notice -> {})
                    .orElseThrow();
            RegionEngine engine =
                    engines.computeIfAbsent(plan, unused -> new RegionEngine(plan, installation.cache(), notice -> {}));
            return Optional.of(new Mixture(Computation.of(engine, configuration), engine));
        } catch (ConfigurationException refused) {
            return Optional.empty();
        }
    }

    /** Describes the causes, once {@link #all} has settled them. A part brings along the kinds that only it needs. */
    List<Layout.Cause> describe() {
        List<Layout.Cause> described = new ArrayList<>();
        for (int i = 0; i < causes.size(); i++) {
            Set<String> cause = causes.get(i);
            Stream<String> brought = mixture(1 << i).orElseThrow().engine().plan().parts().stream()
                    .map(part -> part.kind().key())
                    .filter(key -> !from.containsKey(key));
            described.add(new Layout.Cause(
                    Stream.concat(cause.stream(), brought).collect(Collectors.joining(" + ")),
                    cause.stream()
                            .map(key -> text(from.get(key)) + " → " + text(to.get(key)))
                            .distinct()
                            .collect(Collectors.joining(", "))));
        }
        return described;
    }

    private static String text(@Nullable Entry entry) {
        return entry == null ? ABSENT : String.join(" ", entry.texts());
    }
}
