package io.actino.host.internal.compare;

import io.actino.api.ConfigurationException;
import io.actino.api.Region;
import io.actino.api.Setting;
import io.actino.formats.InputFiles;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.Scheme;
import io.actino.host.internal.run.Run;
import io.actino.host.internal.wiring.RegionPlanner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The runs that a configuration asks for: from {@code runs} and {@code sweep}, or else one for each installed scheme.
 *
 * @param implicit whether the user named no runs
 */
record Declarations(List<Declared> runs, List<Layout.Axis> sweep, boolean implicit) {
    static final int MAX_RUNS = 64;

    static Declarations read(Installation installation, Configuration configuration) {
        List<Declared> named = RunBlocks.read(installation, configuration);
        Sweep sweep = new Sweep(configuration);
        if (named.isEmpty() && sweep.isEmpty()) {
            return new Declarations(installedSchemes(installation, configuration), List.of(), true);
        }
        List<Declared> runs = sweep.expand(named.isEmpty() ? List.of(plain("", configuration)) : named);
        Set<String> names = new HashSet<>();
        for (Declared run : runs) {
            if (!names.add(run.name())) {
                throw new ConfigurationException("Two runs would both be called '" + run.name() + "'; rename one");
            }
        }
        return new Declarations(
                runs, runs.stream().allMatch(run -> run.sweepPoint().isEmpty()) ? List.of() : sweep.axes(), false);
    }

    private static Declared plain(String name, Configuration configuration) {
        return new Declared(name, name, List.of(), configuration, Configuration.EMPTY, List.of());
    }

    /** The configuration as it stands comes first; then, where it chooses no scheme, each of the others alone. */
    private static List<Declared> installedSchemes(Installation installation, Configuration configuration) {
        Set<String> first = new LinkedHashSet<>();
        Map<String, Set<Region>> others = new TreeMap<>(Comparator.reverseOrder());
        for (Region region : Region.values()) {
            List<Entry> chosen = configuration.entries(region, RegionPlanner.SCHEME);
            String own = RegionPlanner.plan(installation, configuration, region, notice -> {})
                    .map(plan -> plan.scheme().name())
                    .orElse(Scheme.NONE);
            first.add(own);
            for (Scheme scheme : installation.schemes()) {
                if (chosen.isEmpty()
                        && scheme.region() == region
                        && !scheme.name().equals(own)) {
                    others.computeIfAbsent(scheme.name(), unused -> EnumSet.noneOf(Region.class))
                            .add(region);
                }
            }
        }
        first.remove(Scheme.NONE);
        String firstName = String.join("+", first);
        List<Declared> runs = new ArrayList<>(List.of(plain(firstName, configuration)));
        others.forEach((name, regions) -> {
            Configuration alone = configuration;
            for (Region region : Region.values()) {
                alone = alone.overriddenBy(ConfigLayer.of(
                        region.key() + "." + RegionPlanner.SCHEME,
                        regions.contains(region) ? name : Scheme.NONE,
                        "the installed schemes"));
            }
            runs.add(plain(
                    name.equals(firstName)
                            ? name + "-" + regions.iterator().next().key()
                            : name,
                    alone));
        });
        checkCount(runs.size());
        return runs;
    }

    static void checkCount(int runs) {
        if (runs > MAX_RUNS) {
            throw new ConfigurationException("The experiment has at least " + runs + " runs, counting each point of a "
                    + "sweep; the limit is " + MAX_RUNS + ". Split it into several experiments");
        }
    }

    /** Refuses, within a run or a sweep, what all runs must share. */
    static void checkMayVary(Entry entry) {
        Stream<String> shared = Stream.of(
                        Run.EXPERIMENT_KEYS.stream(),
                        Stream.of(Run.INPUT_KEY, Run.SKIP_BAD_COLUMNS.key()),
                        InputFiles.settings().stream().map(Setting::key))
                .flatMap(keys -> keys);
        if (shared.anyMatch(key -> entry.key().equals(key) || entry.key().startsWith(key + "."))) {
            throw entry.refusal("this is the same for all runs, so it belongs at the top level");
        }
    }
}
