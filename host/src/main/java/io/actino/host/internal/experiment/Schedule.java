package io.actino.host.internal.experiment;

import io.actino.api.ConfigurationException;
import io.actino.api.Notice;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Setting;
import io.actino.host.internal.check.Examination;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.config.RunOrder;
import io.actino.host.internal.config.Spelling;
import io.actino.host.internal.engine.Declaration;
import io.actino.host.internal.engine.Engine;
import io.actino.host.internal.engine.HostKeys;
import io.actino.host.internal.engine.NoticeList;
import io.actino.host.internal.engine.Workshop;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.scores.result.Layout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An experiment whose runs have all been checked and wired. Any number of threads may use it. */
public final class Schedule {
    private static final String REFERENCE = "reference";
    private static final Setting<String> TITLE = Setting.text("title", "The title of the report");
    private static final Setting<Boolean> TIMING =
            Setting.flag("timing", "Measures each run's cost").withDefault(true);
    private static final Setting<Boolean> BAND_STATISTICS =
            Setting.flag("band-statistics", "Keeps the mean fluxes by band, for the report");
    private static final Setting<Double> ATTRIBUTION_LIMIT = Setting.number(
                    "attribution-limit", "1", new Range(0, 512), "The most extra runs that attribution may make")
            .withDefault(128.0);

    /** Fluxes by band are dear, so beyond this many columns they are kept only on request. */
    static final long MOST_COLUMNS_BY_BAND = 10_000;

    private final Workshop workshop;
    private final Configuration configuration;
    private final List<DeclaredRun> runs = new ArrayList<>();
    private final Map<Integer, Engine> engines = new TreeMap<>();
    private final Set<Quantity> inputs;
    private final List<Layout.Axis> sweep;
    private final NoticeList notes = new NoticeList();
    private final int reference;

    /** Whether the installed schemes are set against a data set's fluxes, which needs no attribution. */
    private final boolean ranksSchemes;

    /**
     * Checks every run and builds its parts.
     *
     * @throws ConfigurationException if any run cannot work
     */
    public Schedule(Workshop workshop, Configuration configuration) {
        this.workshop = workshop;
        this.configuration = configuration;
        Declarations declarations = Declarations.read(workshop.installation(), configuration)
                .withLineByLine(workshop.installation(), configuration, notes);
        sweep = declarations.sweep();
        ranksSchemes =
                declarations.implicit() && !declarations.runs().get(0).results().isEmpty();
        for (DeclaredRun run : declarations.runs()) {
            try {
                if (run.results().isEmpty()) {
                    engines.put(runs.size(), engine(run.configuration(), Set.of()));
                }
                runs.add(run);
            } catch (ConfigurationException e) {
                if (!declarations.implicit()) {
                    throw new ConfigurationException("In the run '" + run.name() + "': " + e.getMessage(), e);
                }
                if (engines.isEmpty()) {
                    throw e;
                }
                notes.add("The scheme " + run.name() + " is left out: " + e.getMessage());
            }
        }
        if (engines.isEmpty()) {
            // No run has read the configuration, so a mistake in it would pass unseen.
            engine(configuration, Set.of());
        }
        inputs = read(engines.values().stream());
        // Runs with the same atmosphere share a door, so that a block is checked, and its defaults told, once.
        List<Engine> apart = computed();
        engines.replaceAll((place, engine) -> engine(
                runs.get(place).configuration(),
                read(apart.stream()
                        .filter(other ->
                                other.door().atmosphere().equals(engine.door().atmosphere())))));
        Examination.warnings(workshop.installation(), computed()).forEach(notes::tell);
        Caveats.ofConfiguration(this, notes);
        reference = configuration.entry(REFERENCE).map(this::find).orElse(0);
        List.of(TITLE, TIMING, BAND_STATISTICS, ATTRIBUTION_LIMIT).forEach(configuration::find);
    }

    private static Set<Quantity> read(Stream<Engine> engines) {
        return Declaration.agreed(
                engines.flatMap(engine -> engine.declaredInputs().stream()).toList());
    }

    /** Makes a single run of a configuration, whose keys for the whole experiment are read here. */
    private Engine engine(Configuration whole, Set<Quantity> alsoRead) {
        return new Engine(
                workshop,
                whole.filter(entry -> !(HostKeys.EXPERIMENT.contains(entry.key())
                        || entry.isUnder(RunOrder.RUNS)
                        || entry.isUnder(Sweep.KEY))),
                alsoRead);
    }

    /** A swept run's own name stands for its first point. */
    private int find(Entry entry) {
        List<String> names = names();
        if (names.contains(entry.text())) {
            return names.indexOf(entry.text());
        }
        return IntStream.range(0, names.size())
                .filter(i -> names.get(i).startsWith(entry.text() + Sweep.JOIN))
                .findFirst()
                .orElseThrow(() -> entry.refusal("no run has this name; " + Spelling.advice(entry.text(), names)));
    }

    /** Returns the runs, in order. */
    public List<DeclaredRun> runs() {
        return Collections.unmodifiableList(runs);
    }

    public List<String> names() {
        return runs.stream().map(DeclaredRun::name).toList();
    }

    /** Returns the engine of the run at a place; another code's results have none. */
    public Optional<Engine> engine(int run) {
        return Optional.ofNullable(engines.get(run));
    }

    /** Returns the engines of the runs that have one. */
    public List<Engine> computed() {
        return List.copyOf(engines.values());
    }

    /** Returns the files of other codes' results. */
    public List<Path> results() {
        return runs.stream().flatMap(run -> run.results().stream()).toList();
    }

    public Configuration configuration() {
        return configuration;
    }

    /** Returns what any run's parts read, for which the input is to be asked. */
    public Set<Quantity> inputs() {
        return Collections.unmodifiableSet(inputs);
    }

    /** Returns the place of the reference among the runs. */
    public int reference() {
        return reference;
    }

    public int attributionLimit() {
        return ranksSchemes && configuration.entry(ATTRIBUTION_LIMIT.key()).isEmpty()
                ? 0
                : configuration.get(ATTRIBUTION_LIMIT).intValue();
    }

    public boolean timed() {
        return configuration.get(TIMING);
    }

    /** Returns whether the mean fluxes by band are kept for an input of so many columns. */
    public boolean keepsBands(long columns) {
        return configuration.find(BAND_STATISTICS).orElse(columns <= MOST_COLUMNS_BY_BAND);
    }

    public Installation installation() {
        return workshop.installation();
    }

    Workshop workshop() {
        return workshop;
    }

    List<Layout.Axis> sweep() {
        return sweep;
    }

    /** Returns what the user should know of how the experiment was understood. */
    public List<Notice> notes() {
        return notes.allNotices();
    }

    String title() {
        String name = runs.get(reference).name();
        return configuration
                .find(TITLE)
                .orElse(
                        switch (runs.size()) {
                            case 1 -> name;
                            case 2 -> runs.get(1 - reference).name() + " against " + name;
                            default -> (runs.size() - 1) + " runs against " + name;
                        });
    }
}
