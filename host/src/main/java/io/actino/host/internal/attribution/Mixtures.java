package io.actino.host.internal.attribution;

import io.actino.api.ConfigurationException;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.engine.Engine;
import io.actino.host.internal.engine.Workshop;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.plugins.Scheme;
import io.actino.host.internal.scores.result.Layout;
import io.actino.host.internal.wiring.RegionPlanner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The causes of the difference between two runs in one region, and the configurations that mix them. Keys that work
 * only together count as one cause: those that a part requires, and those whose mixture the parts refuse.
 */
final class Mixtures {
    private final Workshop workshop;
    private final Region region;
    private final Engine start;
    private final Engine end;
    private final Choices from;
    private final Choices to;
    private final List<Set<String>> causes = new ArrayList<>();
    private final Map<Set<String>, Optional<Engine>> made = new HashMap<>();

    /** Finds the causes. */
    Mixtures(Workshop workshop, Region region, Engine start, Engine end) {
        this.workshop = workshop;
        this.region = region;
        this.start = start;
        this.end = end;
        from = Choices.of(start, end, region);
        to = Choices.of(end, start, region);
        Stream.concat(from.entries().keySet().stream(), to.entries().keySet().stream())
                .distinct()
                .filter(key -> from.differs(to, key))
                .forEach(key -> causes.add(new LinkedHashSet<>(List.of(key))));
        List<PartInfo> parts =
                Stream.concat(from.parts().stream(), to.parts().stream()).toList();
        parts.forEach(part ->
                part.kind().fittedTo().forEach(key -> join(key, part.kind().key())));
        parts.forEach(part ->
                part.requirements().forEach(requirement -> join(part.kind().key(), requirement.key())));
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
    Optional<List<Engine>> all(int most) {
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

    private Optional<Engine> mixture(int mask) {
        Set<String> swapped = new HashSet<>();
        IntStream.range(0, causes.size()).filter(i -> (mask >> i & 1) == 1).forEach(i -> swapped.addAll(causes.get(i)));
        return made.computeIfAbsent(swapped, this::make);
    }

    private Optional<Engine> make(Set<String> swapped) {
        Set<String> keys = causes.stream().flatMap(Set::stream).collect(Collectors.toSet());
        // The scheme only fills in what neither run names, so the end's serves where the end is meant.
        String scheme = (swapped.equals(keys) ? end : start)
                .computation(region)
                .plan()
                .scheme()
                .name();
        Configuration configuration = new Configuration(List.of(from.mixedWith(to, keys, swapped)))
                .backedBy(Stream.of(Region.values())
                        .map(any -> RegionPlanner.choosing(any, any == region ? scheme : Scheme.NONE, "a mixture"))
                        .toList());
        Set<Quantity> read = new LinkedHashSet<>(start.inputs());
        read.addAll(end.inputs());
        try {
            return Optional.of(new Engine(workshop, configuration, read));
        } catch (ConfigurationException refused) {
            return Optional.empty();
        }
    }

    /** Describes the causes, once {@link #all} has settled them. A part brings along the kinds that only it needs. */
    List<Layout.Cause> describe() {
        List<Layout.Cause> described = new ArrayList<>();
        for (int i = 0; i < causes.size(); i++) {
            Set<String> cause = causes.get(i);
            Stream<String> brought = mixture(1 << i).orElseThrow().computation(region).plan().parts().stream()
                    .map(part -> part.kind().key())
                    .filter(key -> !from.entries().containsKey(key));
            described.add(new Layout.Cause(
                    Stream.concat(cause.stream(), brought).collect(Collectors.joining(" + ")),
                    cause.stream()
                            .map(key -> from.text(key) + " → " + to.text(key))
                            .distinct()
                            .collect(Collectors.joining(", "))));
        }
        return described;
    }
}
