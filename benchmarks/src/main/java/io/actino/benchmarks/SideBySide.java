package io.actino.benchmarks;

import io.actino.api.ActinoException;
import io.actino.api.Columns;
import io.actino.host.Actino;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
    private static final int WHOLE_COMMAND = 391 * BLOCK;
    private static final int WARMING_ROUNDS = 6;
    private static final double SECONDS = 0.25;

    enum Section {
        PEERS,
        GRIDS,
        CALLS,
        COMMAND
    }

    @Parameters(
            arity = "0..1",
            paramLabel = "INPUT",
            description = "Columns to repeat (default: the standard atmospheres with clouds).")
    private @Nullable Path input;

    @Option(
            names = "--ecrad",
            paramLabel = "DIR",
            description = "A built ecRad, with bin/ecrad and data/. It needs an INPUT that it can read.")
    private @Nullable Path ecrad;

    @Option(names = "--rounds", paramLabel = "N", description = "Rounds (default: 5).")
    private int rounds = 5;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "SECTION",
            description = "Some of: peers, grids, calls, command.")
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
        for (Subject subject : Subject.values()) {
            try {
                models.put(subject, subject.model(1));
            } catch (ActinoException e) {
                System.err.println("Left out " + subject.label() + ": " + e.getMessage());
            }
        }
        System.out.printf(
                "Java %s, %d cores, %d layers; microseconds per column, best of %d rounds.%n",
                Runtime.version(), Runtime.getRuntime().availableProcessors(), columns.layerCount(), rounds);
        Path scratch = Files.createTempDirectory("actino-benchmark");
        try {
            for (Section section : EnumSet.copyOf(sections)) {
                switch (section) {
                    case PEERS -> peers(columns, scratch);
                    case GRIDS -> grids(columns);
                    case CALLS -> calls(columns);
                    case COMMAND -> command(columns, scratch);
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
        return Timer.of(() -> model.compute(block), count, SECONDS);
    }

    private void peers(Columns columns, Path scratch) throws IOException {
        Map<Subject, Timer> timers = new EnumMap<>(Subject.class);
        models.keySet().forEach(subject -> timers.put(subject, timer(subject, columns, BLOCK)));
        Timer.interleave(timers.values(), WARMING_ROUNDS);
        Timer tripleclouds = new Timer(() -> Double.NaN);
        Timer mcica = tripleclouds;
        if (ecrad != null) {
            Path file = Workloads.write(Workloads.repeated(columns, BLOCK), LARGE, scratch.resolve("ecrad-in.nc"));
            tripleclouds = Programs.ecrad(ecrad, "Tripleclouds", file, LARGE);
            mcica = Programs.ecrad(ecrad, "McICA", file, LARGE);
        }
        Timer.interleave(
                Stream.concat(Stream.of(tripleclouds, mcica), timers.values().stream())
                        .toList(),
                rounds);
        double unit = tripleclouds.best();
        heading("Scheme", "us", "Over ecRad", "Peer", "Times as fast");
        for (Map.Entry<Subject, Timer> entry : timers.entrySet()) {
            Subject subject = entry.getKey();
            double time = entry.getValue().best();
            double peer = subject == Subject.MCICA ? mcica.best() : subject.peerCost() * unit;
            row(subject.label(), number(time, 0), number(time / unit, 2), subject.peer(), number(peer / time, 2));
        }
        if (ecrad != null) {
            row("ecRad Tripleclouds", number(unit, 0), "1", "", "");
            row("ecRad McICA", number(mcica.best(), 0), number(mcica.best() / unit, 2), "", "");
        }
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
            Timer single = Timer.of(() -> singles.forEach(model::compute), BLOCK, SECONDS);
            Timer one = Timer.of(() -> model.compute(large), large.size(), SECONDS);
            Timer two = Timer.of(() -> twoThreads.compute(large), large.size(), SECONDS);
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

    private void command(Columns columns, Path scratch) {
        String in = Workloads.write(Workloads.repeated(columns, BLOCK), WHOLE_COMMAND, scratch.resolve("in.nc"))
                .toString();
        String out = scratch.resolve("out.nc").toString();
        Timer kernels = timer(Subject.SW6_G00, columns, BLOCK);
        Timer start = process(1, "run");
        Timer.interleave(List.of(start, kernels), 2 * rounds);
        Timer one = process(WHOLE_COMMAND, "run", in, "-o", out, "--threads", "1");
        Timer two = process(WHOLE_COMMAND, "run", in, "-o", out, "--threads", "2");
        // The kernels are not timed again here, where the writing of the output to disk would slow them.
        Timer.interleave(List.of(one, two), Math.min(rounds, 3));
        heading("Whole process", "Seconds", "Over the kernels on one core");
        row("standard atmospheres", number(start.best() / 1e6, 2), "");
        row(
                "50,000 columns, --threads 1",
                number(one.best() * WHOLE_COMMAND / 1e6, 1),
                number(one.best() / kernels.best(), 2));
        row(
                "50,000 columns, --threads 2",
                number(two.best() * WHOLE_COMMAND / 1e6, 1),
                number(two.best() / kernels.best(), 2));
    }

    private static Timer process(int columns, String... arguments) {
        List<String> command = Stream.concat(
                        Stream.of(System.getProperty("actino.launcher", "./actino")), Stream.of(arguments))
                .toList();
        return Timer.of(() -> Programs.run(new ProcessBuilder(command)), columns, 0);
    }

    private static void heading(String... titles) {
        System.out.println();
        row(titles);
        System.out.println("|---".repeat(titles.length) + "|");
    }

    private static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    private static String number(double value, int decimals) {
        return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%." + decimals + "f", value);
    }
}
