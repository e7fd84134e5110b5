package io.actino.host.internal.engine;

import io.actino.api.Columns;
import io.actino.api.ConfigurationException;
import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.Notice;
import io.actino.api.Notices;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.door.Atmosphere;
import io.actino.host.internal.door.Door;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.wiring.Plan;
import io.actino.host.internal.wiring.RegionPlan;
import io.actino.host.internal.wiring.RegionPlanner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One configuration, checked and wired. Every column takes this path, whoever sends it:
 *
 * <pre>check and complete → preparations → solvers → diagnostics → check the result</pre>
 *
 * <p>Any number of threads may use it.
 */
public final class Engine {
    private record Preparing(Door door, List<Stage> preparations) {}

    private record Solving(Computation computation, boolean byBand) {}

    private final Workshop workshop;
    private final Configuration configuration;
    private final Map<Region, RegionPlan> plans = new EnumMap<>(Region.class);
    private final Map<Region, RegionEngine> regions = new EnumMap<>(Region.class);
    private final Map<Region, Computation> computations = new EnumMap<>(Region.class);
    private final List<Stage> preparations;
    private final List<Stage> diagnostics = new ArrayList<>();
    private final List<Declaration> inputs = new ArrayList<>();
    private final Door door;
    private final OutputChoice output;
    private final boolean skipsBadColumns;
    private final NoticeList notices = new NoticeList();

    /**
     * Checks a configuration and builds its parts.
     *
     * @throws ConfigurationException if a key, name or value is wrong, or the parts cannot work together
     */
    public Engine(Workshop workshop, Configuration configuration) {
        this(workshop, configuration, Set.of());
    }

    /** Does the same with a door that also admits what other runs read, so that they can all share it. */
    public Engine(Workshop workshop, Configuration configuration, Set<Quantity> alsoRead) {
        this.workshop = workshop;
        this.configuration = configuration;
        KeyCheck keys = new KeyCheck(workshop.installation(), configuration);
        keys.checkAllButAtmosphere();
        for (Region region : Region.values()) {
            RegionPlanner.plan(workshop.installation(), configuration, region, notices)
                    .ifPresent(plan -> {
                        plans.put(region, plan);
                        regions.put(region, workshop.region(plan, notices));
                    });
        }
        if (regions.isEmpty()) {
            throw new ConfigurationException("Both regions have the scheme 'none', so there is nothing to compute");
        }
        regions.values().forEach(region -> inputs.addAll(region.inputs()));
        List<Stage> listed = stages(Stage.PREPARE);
        List<Stage> idle = new ArrayList<>(listed);
        for (Stage diagnostic : stages(Stage.DIAGNOSE)) {
            boolean served = !Collections.disjoint(diagnostic.plan().leader().regions(), regions.keySet());
            (served ? diagnostics : idle).add(diagnostic);
        }
        diagnostics.forEach(diagnostic -> inputs.addAll(diagnostic.inputs()));
        preparations = Computation.reaching(listed, inputs);
        idle.removeAll(preparations);
        idle.forEach(stage -> notices.add(stage.plan().leader() + " has no effect on what this run computes"));

        List<Declaration> provided = products(preparations);
        Set<Quantity> read = new LinkedHashSet<>(alsoRead);
        read.addAll(Declaration.agreed(inputs));
        Declaration.agreed(Stream.concat(inputs.stream(), provided.stream()).toList());
        Declaration.checkOneWriterEach(Stream.concat(
                        regions.values().stream().flatMap(region -> region.furtherOutputs().stream()),
                        products(diagnostics).stream())
                .toList());
        keys.checkAtmosphere(Stream.concat(
                        read.stream(),
                        idle.stream().flatMap(stage -> stage.inputs().stream()).map(Declaration::quantity))
                .collect(Collectors.toSet()));
        keys.reportUnread(Stream.concat(plans().stream(), readers().stream()).toList(), notices);
        preparations.forEach(stage -> stage.noteOverruled(configuration, notices));
        Map<Quantity, Double> settled = Declaration.settled(inputs);
        door = new Door(
                read,
                provided.stream().map(Declaration::quantity).collect(Collectors.toSet()),
                Atmosphere.read(configuration, read, notices).after(settled, configuration));
        regions.forEach((region, engine) ->
                computations.put(region, Computation.of(engine, preparations, settled, configuration)));
        output = OutputChoice.read(configuration, this::outputs);
        skipsBadColumns = configuration.get(HostKeys.SKIP_BAD_COLUMNS);
    }

    private List<Stage> stages(String key) {
        return Stage.listed(workshop.installation(), configuration, key).stream()
                .map(plan -> workshop.stage(plan, notices))
                .toList();
    }

    private static List<Declaration> products(List<Stage> stages) {
        return stages.stream().flatMap(stage -> stage.products().stream()).toList();
    }

    /** Takes a block along the whole path. A refusal or fault says where in the input its column lies. */
    public Survivors<Computed> compute(Block block, Notices listener) {
        return Survivors.of(
                block, skipsBadColumns(), good -> compute(good, output.spectral(), new SharedWork(listener)));
    }

    /** Takes so many columns along the whole path on several threads, and hands on their blocks in order. */
    public void computeAll(
            Pipeline.Reader reader,
            long columns,
            int layers,
            int threads,
            Notices listener,
            Consumer<Survivors<Computed>> sink) {
        new Pipeline(threads, columns, layers, valuesPerColumn(layers, output.spectral()))
                .process(reader, 0, columns, block -> compute(block, listener), sink);
    }

    /** Takes a block along the whole path, beside other engines that are given the same block. */
    public Computed compute(Block block, boolean byBand, SharedWork shared) {
        NoticeList said = new NoticeList();
        Columns columns = shared.once(
                new Preparing(door, preparations),
                Columns.class,
                said,
                own -> prepare(door.admit(block.columns(), block.naming(), own), own));
        return solve(block, columns, byBand, shared, said);
    }

    /** Takes a block that has passed the door along the rest of the path. */
    public Computed computeAdmitted(Columns admitted, boolean byBand, Notices listener) {
        NoticeList said = new NoticeList();
        return solve(Block.admitted(admitted), prepare(admitted, said), byBand, new SharedWork(listener), said);
    }

    /** Takes a block through the door alone. */
    public Survivors<Columns> admit(Block block, Notices notices) {
        return Survivors.of(block, skipsBadColumns(), good -> door.admit(good.columns(), good.naming(), notices));
    }

    public boolean skipsBadColumns() {
        return skipsBadColumns;
    }

    private Columns prepare(Columns admitted, NoticeList said) {
        Columns columns = admitted;
        for (Stage preparation : admitted.size() > 0 ? preparations : List.<Stage>of()) {
            columns = preparation.prepare(columns, door, said);
        }
        return columns;
    }

    private Computed solve(Block block, Columns columns, boolean byBand, SharedWork shared, NoticeList said) {
        Fluxes all = new Fluxes(columns.size(), columns.layerCount());
        // The results carry the pressures, which the configuration may have changed.
        all.put(Inputs.PRESSURE, columns.get(Inputs.PRESSURE));
        regions.forEach((region, engine) -> {
            Fluxes fluxes = shared.once(
                    new Solving(computation(region), byBand),
                    Fluxes.class,
                    said,
                    own -> engine.solve(block, columns, byBand, own));
            fluxes.quantities().forEach(quantity -> all.put(quantity, fluxes.get(quantity)));
        });
        for (Stage diagnostic : diagnostics) {
            diagnostic.products().forEach(product -> all.add(placed(product), bands(placed(product))));
            if (columns.size() > 0) {
                diagnostic.diagnose(columns, all, said);
            }
        }
        if (columns.size() > 0) {
            stages().forEach(stage -> stage.review(block, columns, all, said));
        }
        return new Computed(columns, all, said);
    }

    /** Tables are by region, so a diagnostic's output that has none is shown with the first that it serves. */
    private Quantity placed(Declaration output) {
        return output.quantity()
                .in(output.quantity()
                        .region()
                        .filter(regions::containsKey)
                        .orElseGet(() -> output.part().regions().stream()
                                .filter(regions::containsKey)
                                .findFirst()
                                .orElseThrow()));
    }

    /** Returns an engine of the same parts under further configuration. */
    public Engine with(ConfigLayer stronger) {
        return new Engine(workshop, configuration.overriddenBy(stronger));
    }

    public Installation installation() {
        return workshop.installation();
    }

    public Configuration configuration() {
        return configuration;
    }

    public Door door() {
        return door;
    }

    public OutputChoice output() {
        return output;
    }

    /** Returns what the user should know of the configuration itself. */
    public List<Notice> notices() {
        return notices.allNotices();
    }

    /** Returns the plan of each region whose scheme is not {@code none}, shortwave first. */
    public List<RegionPlan> regionPlans() {
        return List.copyOf(plans.values());
    }

    public Optional<RegionEngine> region(Region region) {
        return Optional.ofNullable(regions.get(region));
    }

    /** Returns what decides the fluxes of a region that is computed. */
    public Computation computation(Region region) {
        return Objects.requireNonNull(computations.get(region));
    }

    /** Returns the preparations and then the diagnostics that are run. */
    public List<Stage> stages() {
        return Stream.concat(preparations.stream(), diagnostics.stream()).toList();
    }

    /** Returns the plans of the diagnostics that add to a region's outputs. */
    public List<Plan> diagnostics(Region region) {
        return diagnostics.stream()
                .filter(stage -> stage.products().stream()
                        .anyMatch(product -> placed(product).region().equals(Optional.of(region))))
                .map(Stage::plan)
                .toList();
    }

    /** Returns the plans of the regions and of the stages. */
    public List<Plan> plans() {
        return Stream.concat(plans.values().stream(), stages().stream().map(Stage::plan))
                .toList();
    }

    /** Returns the plans of the plugins' readers, any of which may read its input. */
    public List<Plan> readers() {
        return Plan.ofReaders(installation(), configuration());
    }

    /** Returns what each part reads, besides pressure and temperature. */
    public List<Declaration> declaredInputs() {
        return Collections.unmodifiableList(inputs);
    }

    /** Returns what the input is to be asked for. */
    public Set<Quantity> inputs() {
        return door.inputs();
    }

    /** Returns what it computes, each with its region. */
    public List<Quantity> outputs(boolean byBand) {
        return Stream.concat(
                        regions.values().stream().flatMap(region -> region.outputs(byBand).stream()),
                        products(diagnostics).stream().map(this::placed))
                .toList();
    }

    /** Returns the number of bands in which an output would be given. */
    public int bands(Quantity output) {
        return output.region()
                .flatMap(this::region)
                .map(region -> region.spectrum().size())
                .orElse(1);
    }

    /** Returns how many numbers the results hold for each column. */
    public int valuesPerColumn(int layers, boolean byBand) {
        return outputs(byBand).stream()
                .mapToInt(quantity -> quantity.place().size(layers, bands(quantity)))
                .sum();
    }
}
