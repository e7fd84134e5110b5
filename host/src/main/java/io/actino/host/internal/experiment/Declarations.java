package io.actino.host.internal.experiment;

import io.actino.api.ConfigurationException;
import io.actino.api.DataSet;
import io.actino.api.Notices;
import io.actino.api.Region;
import io.actino.api.Setting;
import io.actino.formats.InputFiles;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.data.DataInputs;
import io.actino.host.internal.door.Atmosphere;
import io.actino.host.internal.engine.HostKeys;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.Scheme;
import io.actino.host.internal.scores.result.Layout;
import io.actino.host.internal.wiring.Keys;
import io.actino.host.internal.wiring.RegionPlanner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The runs that a configuration asks for: from {@code runs} and {@code sweep}, or else one for each installed scheme.
 *
 * @param implicit whether the user named no runs
 */
record Declarations(List<DeclaredRun> runs, List<Layout.Axis> sweep, boolean implicit) {
    static final int MAX_RUNS = 64;

    private static final String LINE_BY_LINE = "line-by-line";

    static Declarations read(Installation installation, Configuration configuration) {
        List<DeclaredRun> named = RunBlocks.read(installation, configuration);
        Sweep sweep = new Sweep(configuration);
        if (named.isEmpty() && sweep.isEmpty()) {
            return new Declarations(installedSchemes(installation, configuration), List.of(), true);
        }
        boolean computes = named.stream().anyMatch(run -> run.results().isEmpty());
        List<DeclaredRun> all = new ArrayList<>(named);
        if (!computes && !sweep.isEmpty()) {
            all.add(plain("", configuration));
        } else if (!computes && choosesSchemeByFlag(configuration)) {
            all.add(plain(schemeNames(installation, configuration), configuration));
        }
        List<DeclaredRun> runs = sweep.expand(all);
        Set<String> names = new HashSet<>();
        for (DeclaredRun run : runs) {
            if (!names.add(run.name())) {
                throw new ConfigurationException("Two runs would both be called '" + run.name() + "'; rename one");
            }
        }
        return new Declarations(
                runs, runs.stream().allMatch(run -> run.sweepPoint().isEmpty()) ? List.of() : sweep.axes(), false);
    }

    /** Puts the line-by-line fluxes of a data set first, if the input is that set and no run has results already. */
    Declarations withLineByLine(Installation installation, Configuration configuration, Notices notices) {
        DataInputs sets = new DataInputs(installation, configuration);
        Entry input = configuration.entry(HostKeys.INPUT).orElse(null);
        if (input == null
                || input.texts().size() != 1
                || !sets.isSet(input, input.texts().get(0), DataSet.Role.LINE_BY_LINE)
                || runs.stream()
                        .anyMatch(run -> !run.results().isEmpty() || run.name().equals(LINE_BY_LINE))) {
            return this;
        }
        if (runs.stream()
                .noneMatch(run -> run.configuration().block(Atmosphere.BLOCK).isEmpty())) {
            notices.add(
                    "The line-by-line fluxes are left out, because every run changes the atmosphere that they are for");
            return this;
        }
        List<DeclaredRun> all = new ArrayList<>(runs);
        List<Path> files = sets.files(input.texts().get(0), DataSet.Role.LINE_BY_LINE);
        all.add(0, new DeclaredRun(LINE_BY_LINE, LINE_BY_LINE, List.of(), configuration, Configuration.EMPTY, files));
        return new Declarations(all, sweep, implicit);
    }

    /** A file may only lend its results, for the command line to choose what is set against them. */
    private static boolean choosesSchemeByFlag(Configuration configuration) {
        return configuration.entries().stream()
                .anyMatch(entry -> Keys.withoutRegion(entry.key()).equals(RegionPlanner.SCHEME)
                        && entry.source().startsWith("--"));
    }

    private static String schemeOf(Installation installation, Configuration configuration, Region region) {
        return RegionPlanner.plan(installation, configuration, region, notice -> {})
                .map(plan -> plan.scheme().name())
                .orElse(Scheme.NONE);
    }

    private static String schemeNames(Installation installation, Configuration configuration) {
        return Stream.of(Region.values())
                .map(region -> schemeOf(installation, configuration, region))
                .filter(name -> !name.equals(Scheme.NONE))
                .distinct()
                .collect(Collectors.joining(Sweep.JOIN));
    }

    private static DeclaredRun plain(String name, Configuration configuration) {
        return new DeclaredRun(name, name, List.of(), configuration, Configuration.EMPTY, List.of());
    }

    /** The configuration as it stands comes first; then, where it chooses no scheme, each of the others alone. */
    private static List<DeclaredRun> installedSchemes(Installation installation, Configuration configuration) {

        Map<String, Set<Region>> others = new TreeMap<>(Comparator.reverseOrder());
        for (Region region : Region.values()) {
            List<Entry> chosen = configuration.entries(region, RegionPlanner.SCHEME);
            String own = schemeOf(installation, configuration, region);
            for (Scheme scheme : installation.schemes()) {
                if (chosen.isEmpty()
                        && scheme.region() == region
                        && !scheme.name().equals(own)) {
                    others.computeIfAbsent(scheme.name(), unused -> EnumSet.noneOf(Region.class))
                            .add(region);
                }
            }
        }
        String firstName = schemeNames(installation, configuration);
        List<DeclaredRun> runs = new ArrayList<>(List.of(plain(firstName, configuration)));
        others.forEach((name, regions) -> {
            Configuration alone = configuration;
            for (Region region : Region.values()) {
                alone = alone.overriddenBy(RegionPlanner.choosing(
                        region, regions.contains(region) ? name : Scheme.NONE, "the installed schemes"));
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
                        HostKeys.EXPERIMENT.stream(),
                        Stream.of(HostKeys.INPUT, HostKeys.SKIP_BAD_COLUMNS.key()),
                        InputFiles.settings().stream().map(Setting::key))
                .flatMap(keys -> keys);
        if (shared.anyMatch(entry::isUnder)) {
            throw entry.refusal("this is the same for all runs, so it belongs at the top level");
        }
    }
}
