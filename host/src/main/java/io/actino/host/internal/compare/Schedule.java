package io.actino.host.internal.compare;

import io.actino.api.ConfigurationException;
import io.actino.api.Notices;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Setting;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.config.RunOrder;
import io.actino.host.internal.config.Spelling;
import io.actino.host.internal.door.Atmosphere;
import io.actino.host.internal.files.InputList;
import io.actino.host.internal.files.InputSet;
import io.actino.host.internal.files.Progress;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.run.Refusal;
import io.actino.host.internal.run.Run;
import io.actino.host.internal.wiring.RegionEngine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An experiment whose runs have all been checked and wired. Any number of threads may use it. */
public final class Schedule {
    private static final String REFERENCE = "reference";
    private static final Setting<String> TITLE = Setting.text("title", "The title of the report");
    private static final Setting<Boolean> TIMING =
            Setting.flag("timing", "Measures each run's cost").withDefault(true);
    private static final Setting<Double> ATTRIBUTION_LIMIT = Setting.number(
                    "attribution-limit", "1", new Range(0, 512), "The most extra runs that attribution may make")
            .withDefault(128.0);

    /** So many columns of mixtures take seconds. */
    private static final long LONG_ATTRIBUTION = 50_000;

    /** A run with its parts, which another code's results lack. */
    record Member(Declared declared, @Nullable Run run) {
        String name() {
            return declared.name();
        }
    }

    private final Installation installation;
    private final Configuration configuration;
    private final List<Member> members = new ArrayList<>();
    private final List<Layout.Axis> sweep;
    private final List<String> notes = new ArrayList<>();
    private final int reference;
    private final int attributionLimit;
    private final boolean timed;
    private final String title;

    /**
     * Checks every run and builds its parts.
     *
     * @throws ConfigurationException if any run cannot work
     */
    public Schedule(Installation installation, Configuration configuration) {
        this.installation = installation;
        this.configuration = configuration;
        Declarations declarations = Declarations.read(installation, configuration);
        sweep = declarations.sweep();
        for (Declared declared : declarations.runs()) {
            try {
                members.add(
                        new Member(declared, declared.results().isEmpty() ? runOf(declared.configuration()) : null));
            } catch (ConfigurationException e) {
                if (!declarations.implicit()) {
                    throw new ConfigurationException("In the run '" + declared.name() + "': " + e.getMessage(), e);
                }
                if (members.isEmpty()) {
                    throw e;
                }
                notes.add("The scheme " + declared.name() + " is left out: " + e.getMessage());
            }
        }
        if (computed().isEmpty()) {
            // No run has read the configuration, so a mistake in it would pass unseen.
            runOf(configuration);
        }

        declarations.runs().stream()
                .flatMap(run -> run.overridden().stream())
                .distinct()
                .forEach(notes::add);
        noteChangesThatResultsLack();

        reference = configuration.entry(REFERENCE).map(this::find).orElse(0);
        attributionLimit = configuration.get(ATTRIBUTION_LIMIT).intValue();
        timed = configuration.get(TIMING);
        title = configuration.find(TITLE).orElseGet(this::plainTitle);
    }

    /** It is no error, because the block may supply just what the other code assumed. */
    private void noteChangesThatResultsLack() {
        List<String> keys = computed().stream()
                .flatMap(run -> Atmosphere.entries(run.configuration()).stream())
                .map(Entry::key)
                .distinct()
                .toList();
        if (!keys.isEmpty() && !results().isEmpty()) {
            notes.add("Only the computed runs see " + String.join(", ", keys) + ". Unless the fluxes in 'results' were"
                    + " made with the same values, the differences from them are not errors of the schemes");
        }
    }

    /** Makes a single run of a configuration, whose keys for the whole experiment are read here. */
    private Run runOf(Configuration whole) {
        return new Run(
                installation,
                new Configuration(whole.layers().stream()
                        .map(layer -> layer.filter(entry -> !isOwn(entry)))
                        .toList()));
    }

    private static boolean isOwn(Entry entry) {
        return Run.EXPERIMENT_KEYS.contains(entry.key())
                || entry.key().startsWith(RunOrder.RUNS + ".")
                || entry.key().startsWith(Sweep.KEY + ".");
    }

    /** A swept run's own name stands for its first point. */
    private int find(Entry entry) {
        List<String> names = members.stream().map(Member::name).toList();
        if (names.contains(entry.text())) {
            return names.indexOf(entry.text());
        }
        return IntStream.range(0, names.size())
                .filter(i -> names.get(i).startsWith(entry.text() + Sweep.JOIN))
                .findFirst()
                .orElseThrow(() -> entry.refusal("no run has this name; " + Spelling.advice(entry.text(), names)));
    }

    private String plainTitle() {
        String name = members.get(reference).name();
        return switch (members.size()) {
            case 1 -> name;
            case 2 -> members.get(1 - reference).name() + " against " + name;
            default -> (members.size() - 1) + " runs against " + name;
        };
    }

    static Optional<RegionEngine> engine(Run run, Region region) {
        return run.engines().stream()
                .filter(engine -> engine.plan().region() == region)
                .findFirst();
    }

    /** Returns the names of the runs, in order. */
    public List<String> names() {
        return members.stream().map(Member::name).toList();
    }

    /** Returns the experiment's configuration. */
    public Configuration configuration() {
        return configuration;
    }

    /** Returns what any run's parts read, for which the input is to be asked. */
    public Set<Quantity> inputs() {
        Set<Quantity> inputs = new LinkedHashSet<>();
        computed().forEach(run -> inputs.addAll(run.inputs()));
        return inputs;
    }

    /**
     * Runs the experiment on its whole input.
     *
     * @param folder where to write each run's results, if anywhere
     * @param resume whether to skip the input files whose results the folder already holds
     * @param notices hears, before the work starts, of what will make it long and what is skipped
     * @param refusals hears of each column that is skipped
     */
    public Outcome run(
            int threads,
            @Nullable Path folder,
            boolean resume,
            Progress progress,
            Notices notices,
            Consumer<Refusal> refusals) {
        InputList inputs = InputList.of(configuration);
        try (InputSet input = inputs.open(configuration, inputs());
                Pass pass = new Pass(this, input, threads)) {
            long mixtures = pass.layout().variants().stream()
                    .filter(Layout.Variant::mixture)
                    .count();
            if (mixtures * input.columnCount() > LONG_ATTRIBUTION) {
                notices.add("Attribution adds " + mixtures
                        + " runs of one region each; --set attribution-limit=0 leaves it out");
            }
            LocalComparison comparison = new LocalComparison(pass, inputs, progress, refusals);
            return folder == null ? comparison.inMemory() : comparison.into(folder, resume, notices);
        }
    }

    /** Returns the files of other codes' results. */
    public List<Path> results() {
        return members.stream()
                .flatMap(member -> member.declared().results().stream())
                .toList();
    }

    /** Returns the runs that are not another code's results. */
    public List<Run> computed() {
        return members.stream().map(Member::run).filter(Objects::nonNull).toList();
    }

    Installation installation() {
        return installation;
    }

    List<Member> members() {
        return members;
    }

    List<Layout.Axis> sweep() {
        return sweep;
    }

    List<String> notes() {
        return notes;
    }

    int reference() {
        return reference;
    }

    int attributionLimit() {
        return attributionLimit;
    }

    boolean timed() {
        return timed;
    }

    String title() {
        return title;
    }
}
