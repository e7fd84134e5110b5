package io.actino.host.internal.experiment;

import io.actino.api.InputException;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.formats.ColumnSource;
import io.actino.host.internal.attribution.Attributions;
import io.actino.host.internal.door.Atmosphere;
import io.actino.host.internal.engine.Block;
import io.actino.host.internal.engine.Engine;
import io.actino.host.internal.engine.NoticeList;
import io.actino.host.internal.engine.ResolvedConfiguration;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.plugins.Scheme;
import io.actino.host.internal.scores.result.Bands;
import io.actino.host.internal.scores.result.Layout;
import io.actino.host.internal.wiring.Plan;
import io.actino.host.internal.wiring.RegionPlan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The distinct sets of fluxes that an experiment needs: its runs' regions, each once, and then the mixtures. */
public final class Variants {
    /** A diagnostic may read anything, so with one the whole of a run decides a region's results. */
    private record Diagnosed(Region region, List<Plan> plans, Atmosphere atmosphere) {}

    private final boolean byBand;
    private final List<Engine> mixtures = new ArrayList<>();
    private final List<Integer> sources = new ArrayList<>();
    private final List<Layout.Variant> variants = new ArrayList<>();
    private final Map<Record, Integer> places = new HashMap<>();
    private final List<Layout.Run> runs = new ArrayList<>();
    private final Layout layout;

    /**
     * Lays out an experiment.
     *
     * @param results what the results of other codes hold, by the place of their run
     */
    public Variants(Schedule schedule, ColumnSource input, IntFunction<Set<Quantity>> results) {
        byBand = schedule.keepsBands(input.columnCount());
        for (DeclaredRun run : schedule.runs()) {
            runs.add(schedule.engine(runs.size())
                    .map(engine -> computed(run, engine))
                    .orElseGet(() -> read(run, results.apply(runs.size()))));
        }
        NoticeList notes = new NoticeList();
        schedule.notes().forEach(notes::tell);
        List<String> biases =
                Caveats.ofResponses(schedule, !input.experimentNames().isEmpty());
        biases.forEach(notes::warn);
        if (!byBand && input.columnCount() > Schedule.MOST_COLUMNS_BY_BAND) {
            notes.add("The report of so large an input has no fluxes by band; band-statistics = true adds them");
        }
        Map<Region, Integer> references = new EnumMap<>(Region.class);
        Attributions attributions =
                new Attributions(schedule.workshop(), schedule.attributionLimit(), places::containsKey, this::mixture);
        for (Region region : Region.values()) {
            Set<Integer> seen = new HashSet<>(Set.of(-1));
            List<Integer> having = IntStream.concat(IntStream.of(schedule.reference()), IntStream.range(0, runs.size()))
                    .filter(run -> seen.add(runs.get(run).variant(region)))
                    .boxed()
                    .toList();
            having.stream().findFirst().ifPresent(run -> references.put(region, run));
            if (!having.isEmpty() && having.get(0) != schedule.reference()) {
                notes.add(runs.get(schedule.reference()).name() + " has no " + region.key()
                        + ", so there the reference is "
                        + runs.get(having.get(0)).name());
            }
            attributions.add(
                    region,
                    having.stream()
                            .flatMap(run -> schedule.engine(run).stream()
                                    .map(engine -> new Attributions.End(run, runs.get(run), engine)))
                            .toList(),
                    notes);
        }
        layout = new Layout(
                schedule.title(),
                // A report is sent to others, to whom the input's folder means nothing.
                Block.fileName(input.name()),
                input.columnCount(),
                input.layerCount(),
                input.experimentNames(),
                runs,
                variants,
                references,
                schedule.sweep(),
                attributions.list(),
                notes.allNotices(),
                biases);
    }

    private Layout.Run computed(DeclaredRun run, Engine engine) {
        Map<Region, Integer> own = new EnumMap<>(Region.class);
        for (RegionPlan plan : engine.regionPlans()) {
            Region region = plan.region();
            Record identity = engine.diagnostics(region).isEmpty()
                    ? engine.computation(region)
                    : new Diagnosed(region, engine.plans(), engine.door().atmosphere());
            Bands bands = byBand ? Bands.of(engine.region(region).orElseThrow().spectrum()) : null;
            own.put(
                    region,
                    places.computeIfAbsent(
                            identity, unused -> add(runs.size(), new Layout.Variant(region, false, bands))));
        }
        return new Layout.Run(
                run.name(),
                own,
                run.family(),
                run.sweepPoint(),
                ResolvedConfiguration.of(engine, List.of()),
                engine.regionPlans().stream().map(Variants::described).toList());
    }

    private static Layout.Scheme described(RegionPlan plan) {
        Scheme scheme = plan.scheme();
        List<String> limits = Stream.concat(
                        Stream.of(scheme.about()), plan.parts().stream().map(PartInfo::about))
                .flatMap(about -> about.limits().stream())
                .distinct()
                .toList();
        return new Layout.Scheme(
                scheme.region(),
                scheme.name(),
                scheme.about().summary(),
                scheme.about().source(),
                limits,
                scheme.reconstruction());
    }

    private Layout.Run read(DeclaredRun run, Set<Quantity> held) {
        Map<Region, Integer> own = new EnumMap<>(Region.class);
        for (Region region : Region.values()) {
            Outputs outputs = Outputs.of(region);
            boolean up = held.contains(outputs.up());
            if (up != held.contains(outputs.down())) {
                throw new InputException(
                        "The results of '" + run.name() + "' lack " + (up ? outputs.down() : outputs.up())
                                + "; a region needs both its upward and its downward flux");
            }
            if (up) {
                own.put(region, add(runs.size(), new Layout.Variant(region, false, null)));
            }
        }
        if (own.isEmpty()) {
            throw new InputException("The results of '" + run.name() + "' have no all-sky fluxes, only " + held);
        }
        String configuration = RunBlocks.RESULTS + " = " + Plan.render(run.results()) + "\n";
        return new Layout.Run(run.name(), own, run.name(), List.of(), configuration, List.of());
    }

    private int mixture(Engine engine) {
        Region region = engine.regionPlans().get(0).region();
        return places.computeIfAbsent(engine.computation(region), unused -> {
            mixtures.add(engine);
            return add(runs.size() + mixtures.size() - 1, new Layout.Variant(region, true, null));
        });
    }

    private int add(int source, Layout.Variant variant) {
        sources.add(source);
        variants.add(variant);
        return variants.size() - 1;
    }

    /** Returns what the comparison is of. */
    public Layout layout() {
        return layout;
    }

    /** Returns whether the runs' fluxes are needed by band. */
    public boolean byBand() {
        return byBand;
    }

    /** Returns the engines that serve attribution alone. */
    public List<Engine> mixtures() {
        return Collections.unmodifiableList(mixtures);
    }

    /** Returns, for each variant, the place of whatever gives it among the runs and then the mixtures. */
    public List<Integer> sources() {
        return Collections.unmodifiableList(sources);
    }
}
