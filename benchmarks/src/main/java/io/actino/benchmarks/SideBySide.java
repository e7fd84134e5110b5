package io.actino.benchmarks;

import io.actino.api.ActinoException;
import io.actino.api.Columns;
import io.actino.host.Actino;
import io.actino.kernels.Kernels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times every scheme, and a user's own ecRad beside them, and prints Markdown tables. */
@Command(
        name = "benchmarks/run",
        mixinStandardHelpOptions = true,
        description = "Times Actino's schemes, warm, as the best of several interleaved rounds.")
public final class SideBySide implements Callable<Integer> {
    private static final int BLOCK = 128;
    private static final int LARGE = 2048;
    private static final int WHOLE_COMMAND = 256 * BLOCK;

    enum Section {
        PEERS,
        GRIDS,
        CALLS,
        COMMAND,
        PARTICLES
    }

    @Parameters(
            arity = "0..1",
            paramLabel = "INPUT",
            description = "Columns to repeat (default: the standard atmospheres with clouds).")
    private @Nullable Path input;

    @Option(
            names = "--ecrad",
            paramLabel = "DIR",
            description =
                    "A built ecRad, with bin/ecrad and data/. It needs an INPUT that it can read. Repeat the option for builds with other compiler flags.")
    private List<Path> ecrad = new ArrayList<>();

    @Option(names = "--schemes", split = ",", paramLabel = "NAME", description = "Some of: ${COMPLETION-CANDIDATES}.")
    private List<Subject> subjects = List.of(Subject.values());

    @Option(names = "--rounds", paramLabel = "N", description = "Rounds (default: 5).")
    private int rounds = 5;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "SECTION",
            description = "Some of: peers, grids, calls, command, particles.")
    private Set<Section> sections = EnumSet.allOf(Section.class);

    private final Map<Subject, Actino> models = new EnumMap<>(Subject.class);

    private SideBySide() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new SideBySide())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        Columns columns = Workloads.read(input);
        for (Subject subject : subjects) {
            try {
                models.put(subject, subject.model(1));
            } catch (ActinoException e) {
                System.err.println("Left out " + subject.label() + ": " + e.getMessage());
            }
        }
        System.out.printf(
                "Java %s, %s kernels, %d cores, %d layers; microseconds per column, best of %d rounds.%n",
                Runtime.version(),
                Kernels.form(),
                Runtime.getRuntime().availableProcessors(),
                columns.layerCount(),
                rounds);
        Path scratch = Files.createTempDirectory("actino-benchmark");
        try {
            for (Section section : EnumSet.copyOf(sections)) {
                switch (section) {
                    case PEERS -> peers(columns, scratch);
                    case GRIDS -> grids(columns);
                    case CALLS -> calls(columns);
                    case COMMAND -> command(columns, scratch);
                    case PARTICLES -> {
                        if (models.containsKey(Subject.TRIPLECLOUDS)) {
                            ParticleCosts.print(Workloads.repeated(columns, BLOCK), rounds, scratch);
                        }
                    }
                }
            }
        } finally {
            try (Stream<Path> files = Files.list(scratch)) {
                files.forEach(file -> file.toFile().delete());
            }
            Files.delete(scratch);
        }
        return 0;
    }

    private Timer timer(Subject subject, Columns columns, int count) {
        Actino model = Objects.requireNonNull(models.get(subject));
        Columns block = subject.workload(columns, count);
        return Timer.onThisThread(() -> model.compute(block), count);
    }

    private void peers(Columns columns, Path scratch) throws IOException {
        Map<Subject, Timer> timers = new EnumMap<>(Subject.class);
        models.keySet().forEach(subject -> timers.put(subject, timer(subject, columns, BLOCK)));
        Timer.warm(timers.values());
        Map<Ecrad, List<Timer>> builds = ecradTimers(columns, scratch);
        Timer.interleave(
                Stream.concat(builds.values().stream().flatMap(List::stream), timers.values().stream())
                        .toList(),
                rounds);
        heading("Scheme", "us", "kB allocated", "Peer", "Times as fast", "At the peer's best flags");
        timers.forEach((subject, timer) -> {
            Actino model = Objects.requireNonNull(models.get(subject));
            Columns block = subject.workload(columns, BLOCK);
            Subject.Peer peer = subject.peer();
            double[] times = builds.getOrDefault(peer.unit(), List.of()).stream()
                    .mapToDouble(Timer::best)
                    .toArray();
            double unit = times.length == 0 ? Double.NaN : times[0];
            double best = peer.isEcrad() && times.length > 1
                    ? Arrays.stream(times).min().orElseThrow()
                    : peer.bestCost() * unit;
            row(
                    subject.label(),
                    number(timer.best(), 0),
                    number(Timer.allocatedBy(() -> model.compute(block)) / 1e3 / BLOCK, 0),
                    peer.name(),
                    number(peer.cost() * unit / timer.best(), 2),
                    number(best / timer.best(), 2));
        });
        builds.forEach((configuration, ofBuild) -> {
            for (int i = 0; i < ofBuild.size(); i++) {
                row(
                        configuration.label() + ", " + ecrad.get(i).getFileName(),
                        number(ofBuild.get(i).best(), 0),
                        "",
                        "",
                        "",
                        "");
            }
        });
    }

    /** Returns a timer for each build, in each configuration with which some scheme is compared. */
    private Map<Ecrad, List<Timer>> ecradTimers(Columns columns, Path scratch) throws IOException {
        Map<Ecrad, List<Timer>> timers = new EnumMap<>(Ecrad.class);
        if (!ecrad.isEmpty()) {
            Path file = Workloads.write(Workloads.repeated(columns, BLOCK), LARGE, scratch.resolve("ecrad-in.nc"));
            for (Subject subject : models.keySet()) {
                List<Timer> builds = new ArrayList<>();
                for (Path home : ecrad) {
                    builds.add(subject.peer().unit().timer(home, file, LARGE));
                }
                timers.put(subject.peer().unit(), builds);
            }
        }
        return timers;
    }

    private void grids(Columns columns) {
        List<String> titles = new ArrayList<>(List.of("Layers:"));
        List<Columns> grids = new ArrayList<>();
        for (int layers : new int[] {19, 65, 137}) {
            Collections.addAll(titles, layers + " clear", layers + " cloudy");
            Collections.addAll(
                    grids, Workloads.clear(Workloads.regridded(columns, layers)), Workloads.regridded(columns, layers));
        }
        for (int layers : new int[] {500, 1000}) {
            titles.add(layers + " cloudy");
            grids.add(Workloads.regridded(columns, layers));
        }
        heading(titles.toArray(String[]::new));
        for (Subject subject : models.keySet()) {
            List<Timer> timers = grids.stream()
                    .map(grid -> timer(subject, grid, grid.layerCount() > 137 ? 32 : BLOCK))
                    .toList();
            Timer.warm(timers.subList(5, 6));
            Timer.interleave(timers, Math.min(rounds, 3));
            row(Stream.concat(Stream.of(subject.label()), timers.stream().map(timer -> number(timer.best(), 0)))
                    .toArray(String[]::new));
        }
    }

    private void calls(Columns columns) {
        heading("Scheme", "In a block", "One at a time", "Ratio", "One thread", "Two threads", "Speed-up");
        for (Subject subject : List.of(Subject.SW6_G00, Subject.SW6, Subject.TRIPLECLOUDS)) {
            Actino model = models.get(subject);
            if (model == null) {
                continue;
            }
            Columns large = subject.workload(columns, 4 * LARGE);
            List<Columns> singles =
                    IntStream.range(0, BLOCK).mapToObj(large::select).toList();
            Actino twoThreads = subject.model(2);
            Timer block = timer(subject, columns, BLOCK);
            Timer single = Timer.onThisThread(() -> singles.forEach(model::compute), BLOCK);
            Timer one = Timer.byTheClock(() -> model.compute(large), large.size());
            Timer two = Timer.byTheClock(() -> twoThreads.compute(large), large.size());
            Timer.warm(List.of(block));
            Timer.interleave(List.of(block, single, one, two), rounds);
            row(
                    subject.label(),
                    number(block.best(), 0),
                    number(single.best(), 0),
                    number(single.best() / block.best(), 2),
                    number(one.best(), 0),
                    number(two.best(), 0),
                    number(one.best() / two.best(), 2));
        }
    }

    /** The cost of a further column is the difference between a file and the same file given three times. */
    private void command(Columns columns, Path scratch) throws IOException {
        Timer start = process(scratch, List.of("run"));
        Timer.interleave(List.of(start), 2 * rounds);
        System.out.printf("%nA whole run on the standard atmospheres takes %s s.%n", number(start.best(), 2));
        Path in = Workloads.write(Workloads.repeated(columns, BLOCK), WHOLE_COMMAND, scratch.resolve("in.nc"));
        Files.createLink(scratch.resolve("in2.nc"), in);
        Files.createLink(scratch.resolve("in3.nc"), in);
        heading(
                "Scheme",
                "Command",
                "Seconds for " + WHOLE_COMMAND + " columns",
                "us for each further",
                "Over the warm kernels");
        for (Subject subject : List.of(Subject.SW6_G00, Subject.TRIPLECLOUDS)) {
            if (!models.containsKey(subject)) {
                continue;
            }
            Files.writeString(scratch.resolve("scheme.conf"), subject.configuration());
            Timer kernels = timer(subject, columns, BLOCK);
            Timer.warm(List.of(kernels));
            Timer.interleave(List.of(kernels), rounds);
            for (String command : List.of("run --threads 1 -o out.nc", "run --threads 2 -o out.nc")) {
                List<String> words = List.of((command + " --config scheme.conf in.nc in2.nc in3.nc").split(" "));
                Timer once = process(scratch, words.subList(0, words.size() - 2));
                Timer thrice = process(scratch, words);
                Timer.interleave(List.of(once, thrice), Math.min(rounds, 2));
                double further = (thrice.best() - once.best()) * 1e6 / (2 * WHOLE_COMMAND);
                row(
                        subject.label(),
                        command,
                        number(once.best(), 1),
                        number(further, 0),
                        number(further / kernels.best(), 2));
            }
        }
    }

    /** Returns a timer of a whole command, in seconds by the clock. */
    private static Timer process(Path folder, List<String> arguments) {
        return new Timer(
                () -> Program.run(launcher(arguments), folder, Map.of()).seconds());
    }

    static List<String> launcher(List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(Path.of(System.getProperty("actino.launcher", "actino"))
                .toAbsolutePath()
                .toString()));
        command.addAll(arguments);
        return command;
    }

    static void heading(String... titles) {
        System.out.println();
        row(titles);
        System.out.println("|---".repeat(titles.length) + "|");
    }

    static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    static String number(double value, int decimals) {
        return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%." + decimals + "f", value);
    }
}
