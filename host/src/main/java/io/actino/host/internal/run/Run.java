package io.actino.host.internal.run;

import io.actino.api.Columns;
import io.actino.api.ConfigurationException;
import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.Notices;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.api.Setting;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.door.Atmosphere;
import io.actino.host.internal.door.Door;
import io.actino.host.internal.door.Naming;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.wiring.RegionEngine;
import io.actino.host.internal.wiring.RegionPlanner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** One configuration, checked and wired: columns in, fluxes out. Any number of threads may use it. */
public final class Run {
    /** Whether an impossible column gets fill values, instead of stopping the run. */
    public static final Setting<Boolean> SKIP_BAD_COLUMNS = Setting.flag(
                    "skip-bad-columns", "Gives fill values for impossible columns and goes on")
            .withDefault(false);

    /** The key that names the input. */
    public static final String INPUT_KEY = "input";

    /** The top-level keys that make a configuration an experiment. A single run reports them as unread. */
    public static final List<String> EXPERIMENT_KEYS =
            List.of("runs", "reference", "sweep", "title", "timing", "attribution-limit");

    private final Configuration configuration;
    private final List<RegionEngine> engines = new ArrayList<>();
    private final Set<Quantity> inputs = new LinkedHashSet<>();
    private final Door door;
    private final OutputChoice output;
    private final boolean skipsBadColumns;
    private final List<String> notices;

    /**
     * Checks a configuration and builds its parts.
     *
     * @throws ConfigurationException if a key, name or value is wrong, or the parts cannot work together
     */
    public Run(Installation installation, Configuration configuration) {
        this.configuration = configuration;
        NoticeList said = new NoticeList();
        KeyCheck keys = new KeyCheck(installation, configuration);
        keys.checkAllButAtmosphere();
        for (Region region : Region.values()) {
            RegionPlanner.plan(installation, configuration, region, said)
                    .ifPresent(plan -> engines.add(new RegionEngine(plan, installation.cache(), said)));
        }
        if (engines.isEmpty()) {
            throw new ConfigurationException("Both regions have the scheme 'none', so there is nothing to compute");
        }
        engines.forEach(engine -> inputs.addAll(engine.inputs()));
        keys.checkAtmosphere(inputs);
        keys.reportUnread(engines.stream().map(RegionEngine::plan).toList(), said);
        door = new Door(inputs, Atmosphere.read(configuration, inputs, said));
        output = OutputChoice.read(configuration, engines);
        skipsBadColumns = configuration.get(SKIP_BAD_COLUMNS);
        notices = said.list();
    }

    public Configuration configuration() {
        return configuration;
    }

    /** Returns the engine of each region whose scheme is not {@code none}, shortwave first. */
    public List<RegionEngine> engines() {
        return Collections.unmodifiableList(engines);
    }

    /** Returns what the parts read, besides pressure and temperature. */
    public Set<Quantity> inputs() {
        return Collections.unmodifiableSet(inputs);
    }

    public Door door() {
        return door;
    }

    public OutputChoice output() {
        return output;
    }

    public boolean skipsBadColumns() {
        return skipsBadColumns;
    }

    /** Returns what the user should know of the configuration itself. */
    public List<String> notices() {
        return notices;
    }

    /** Returns how many numbers the results hold for each column. */
    public int valuesPerColumn(int layers) {
        return engines.stream()
                .mapToInt(engine -> engine.outputs(output.spectral()).stream()
                        .mapToInt(quantity ->
                                quantity.place().size(layers, engine.spectrum().size()))
                        .sum())
                .sum();
    }

    /** Computes a block. A refusal or fault says where in the input its column lies. */
    public Computed compute(Block block) {
        NoticeList said = new NoticeList();
        Function<Columns, Fluxes> computation = columns -> compute(columns, block.naming(), said);
        List<Refusal> refusals = new ArrayList<>();
        Fluxes fluxes = skipsBadColumns
                ? BadColumns.skipping(block, computation, this::blank, refusals)
                : BadColumns.refusing(block, computation);
        return new Computed(block, fluxes, said.list(), refusals);
    }

    private Fluxes blank(Columns columns) {
        Fluxes blank = new Fluxes(columns.size(), columns.layerCount());
        blank.add(Inputs.PRESSURE, 1);
        engines.forEach(engine -> engine.outputs(output.spectral())
                .forEach(quantity -> blank.add(quantity, engine.spectrum().size())));
        return blank;
    }

    /** The results carry the pressures, which the configuration may have changed. */
    private Fluxes compute(Columns given, Naming naming, Notices said) {
        Columns columns = door.admit(given, naming, said);
        Fluxes all = new Fluxes(columns.size(), columns.layerCount());
        all.put(Inputs.PRESSURE, columns.get(Inputs.PRESSURE));
        for (RegionEngine engine : engines) {
            Fluxes fluxes = engine.compute(columns, output.spectral(), said);
            fluxes.quantities().forEach(quantity -> all.put(quantity, fluxes.get(quantity)));
        }
        return all;
    }
}
