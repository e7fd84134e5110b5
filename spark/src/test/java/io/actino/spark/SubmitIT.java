package io.actino.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.actino.formats.NetcdfFile;
import io.actino.host.Actino;
import io.actino.host.Comparison;
import io.actino.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.example.GroupReadSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Submits the bundle as a user does, and holds what it writes to the same experiment on one machine. */
class SubmitIT {
    private static final Path CLOUDY = Path.of(System.getProperty("actino.root"), "examples", "cloudy.nc");

    /** Its table is gone by the time that a task looks for it, and it makes one task fail in mid-slice. */
    private static final String PLUGIN = """
            import io.actino.api.*;
            import java.io.IOException;
            import java.nio.file.*;
            import java.util.concurrent.atomic.AtomicInteger;

            public class Blend implements Plugin {
                static final Setting<Path> TABLE = Setting.path("blend.table", "A file with one number");
                static final AtomicInteger CALLS = new AtomicInteger();

                public void register(Catalog catalog) {
                    catalog.add(Overlap.class, "blend", Rule.class, "Between maximum and random").reads(TABLE);
                }

                public static class Rule implements Overlap.Simple {
                    private final double alpha;

                    public Rule(Settings settings) throws IOException {
                        if (Thread.currentThread().getName().startsWith("Executor")) {
                            Files.deleteIfExists(Path.of(settings.get(TABLE).toString()));
                        }
                        alpha = Double.parseDouble(Files.readString(settings.get(TABLE)));
                    }

                    public double jointCover(double upper, double lower) {
                        boolean checked = java.util.Arrays.toString(new Error().getStackTrace()).contains("Examination");
                        if (System.getenv("FAIL_ONCE") != null && !checked && CALLS.incrementAndGet() == 1000) {
                            throw new IllegalStateException("a passing fault");
                        }
                        return alpha * Math.max(upper, lower) + (1 - alpha) * (upper + lower - upper * lower);
                    }
                }
            }
            """;

    private static final String STAGES = """
            import io.actino.api.*;
            import java.util.*;

            public class Stages implements Plugin, Preparation {
                static final Quantity NET = Quantity.of("net_up", "W m-2", Place.COLUMN, "");

                public void register(Catalog catalog) {
                    catalog.add(Preparation.class, "pale", Stages.class, "");
                    catalog.add(Diagnostic.class, "net", Net.class, "");
                }

                public Set<Quantity> provides() { return Set.of(Inputs.ALBEDO); }

                public Columns prepare(Columns columns) { return columns.toBuilder().set(Inputs.ALBEDO, 0.6).build(); }

                record Net() implements Diagnostic {
                    public List<Quantity> outputs() { return List.of(NET); }

                    public void diagnose(Columns columns, Fluxes fluxes) {
                        Arrays.setAll(fluxes.get(NET), c -> new double[] {fluxes.top(Outputs.SHORTWAVE.up(), c) + fluxes.top(Outputs.LONGWAVE.up(), c)});
                    }
                }
            }
            """;

    @TempDir
    Path folder;

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private Report oneMachine(String experiment, Path... plugins) {
        Comparison comparison = Actino.builder()
                .config(folder.resolve(experiment))
                .plugins(plugins)
                .buildExperiment()
                .run(folder.resolve("alone"));
        Report report = Report.of(comparison);
        report.write(folder.resolve("alone"));
        return report;
    }

    private void assertSameReport(Submit submit, Report alone) {
        assertThat(submit.out()).isEqualToIgnoringNewLines(alone.text());
        for (String name : List.of("summary.csv", "attribution.csv", "report.html")) {
            assertThat(folder.resolve("out").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("alone").resolve(name));
        }
    }

    private List<Path> parts(String run) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("out").resolve(run))) {
            // Hadoop hides its checksums beside the files.
            return files.filter(file -> !file.toString().endsWith(".crc"))
                    .sorted()
                    .toList();
        }
    }

    private static double[] read(List<Path> files, String variable) {
        return files.stream()
                .flatMapToDouble(path -> {
                    try (NetcdfFile file = NetcdfFile.open(path)) {
                        return Arrays.stream(file.variable(variable).read());
                    }
                })
                .toArray();
    }

    @Test
    void slicesWithAShippedPluginAndARetryGiveTheResultsOfOneMachine() throws Exception {
        write("plugins/Blend.java", PLUGIN);
        write("plugins/Stages.java", STAGES);
        write("study/more/alpha.txt", "0.3");
        write(
                "study/more/runs.conf",
                "runs.new { overlap = blend, blend.table = alpha.txt, prepare = [pale], diagnose = [net] }");
        write("study/experiment.conf", """
                input = "../hour *.nc"
                timing = false
                output.brightness-temperature = true
                reference = old
                runs.old { shortwave.scheme = sw4 }
                include "more/runs.conf"
                """);
        Files.copy(CLOUDY, folder.resolve("hour 1.nc"));
        Files.copy(CLOUDY, folder.resolve("hour 2.nc"));
        Report alone = oneMachine("study/experiment.conf", folder.resolve("plugins"));

        Submit submit = Submit.of(
                        folder,
                        "local[2,2]",
                        Map.of("FAIL_ONCE", "yes"),
                        "study/experiment.conf --plugins plugins/Blend.java --plugins plugins/Stages.java --slice-columns 5 -o out"
                                .split(" "))
                .succeeded();

        assertThat(submit.err()).contains("a passing fault");
        assertThat(folder.resolve("study/more/alpha.txt")).doesNotExist();
        assertSameReport(submit, alone);
        assertThat(parts("new")).hasSize(6);
        for (String variable : List.of("flux_up_sw", "heating_rate_lw", "cloud_cover_sw", "net_up")) {
            assertThat(read(parts("new"), variable))
                    .containsExactly(read(List.of(folder.resolve("alone/new.nc")), variable));
        }
    }

    @Test
    void hadoopsFileSystemsServeForParquetAndForResuming() throws Exception {
        write("experiment.conf", """
                input = "hour-*.nc"
                timing = false
                output.spectral = true
                runs { old { shortwave.scheme = sw4 }, new {} }
                """);
        String[] arguments = ("viewfs://test/store/experiment.conf -o viewfs://test/store/out --format parquet"
                        + " --slice-columns 7 --resume")
                .split(" ");
        Files.copy(CLOUDY, folder.resolve("hour-1.nc"));
        Submit.of(folder, "local[2]", Map.of(), arguments).succeeded();
        Files.copy(CLOUDY, folder.resolve("hour-2.nc"));

        Submit resumed = Submit.of(folder, "local[2]", Map.of(), arguments).succeeded();

        assertThat(resumed.err()).contains("2 of 4 slices were already done");
        assertSameReport(resumed, oneMachine("experiment.conf"));
        List<Group> rows = rows(parts("new"));
        List<Path> alone = List.of(folder.resolve("alone/new.nc"));
        assertThat(rows.stream().map(row -> row.getLong("column", 0)))
                .containsExactlyElementsOf(LongStream.range(0, 24).boxed().toList());
        for (String variable : List.of("cloud_cover_sw", "flux_dn_lw", "heating_rate_sw", "spectral_flux_up_sw")) {
            assertThat(rows.stream()
                            .flatMapToDouble(row -> numbers(row, variable))
                            .toArray())
                    .containsExactly(read(alone, variable));
        }
    }

    @Test
    void aBadColumnIsNamedAndTheEarlierResultsStay() throws Exception {
        write("out/summary.csv", "earlier");
        write("out/g00/part-000000000000-abc.nc", "earlier");
        write("experiment.conf", """
                runs.g00 { atmosphere.temperature = 900 K }
                """);

        Submit submit = Submit.of(
                folder, "local[1]", Map.of("ACTINO_PLUGINS", "absent"), "experiment.conf", "tropical", "-o", "out");

        assertThat(submit.status()).as(submit.err()).isEqualTo(2);
        assertThat(submit.err())
                .containsPattern("(?m)^actino: .*column 0 \\(tropical\\)")
                .doesNotContain("\tat ", "absent");
        assertThat(folder.resolve("out/summary.csv")).hasContent("earlier");
        assertThat(parts("g00"))
                .singleElement()
                .satisfies(part -> assertThat(part).hasContent("earlier"));
    }

    /** Java takes the signal TERM as it takes Ctrl-C. */
    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It needs POSIX signals")
    void aStopInMidRunSaysSoWithoutStackTraces() throws Exception {
        write("Stop.java", """
                import io.actino.api.*;

                public class Stop implements Plugin, Overlap.Simple {
                    public void register(Catalog catalog) { catalog.add(Overlap.class, "stop", Stop.class, ""); }

                    public double jointCover(double upper, double lower) {
                        if (java.util.Arrays.toString(new Error().getStackTrace()).contains("BlockComparison")) {
                            try {
                                new ProcessBuilder("sh", "-c", "kill " + ProcessHandle.current().pid()).start();
                                Thread.sleep(60_000);
                            } catch (java.io.IOException | InterruptedException e) {
                                throw new IllegalStateException(e);
                            }
                        }
                        return Math.max(upper, lower);
                    }
                }
                """);
        write("experiment.conf", "runs.a.overlap = stop");

        Submit submit = Submit.of(
                folder,
                "local[1]",
                Map.of(),
                "experiment.conf",
                CLOUDY.toString(),
                "--plugins",
                "Stop.java",
                "-o",
                "out");

        assertThat(submit.status()).isNotZero();
        assertThat(submit.err()).contains("actino: stopped", "--resume").doesNotContain("\tat ");
    }

    private static List<Group> rows(List<Path> parts) throws IOException {
        List<Group> rows = new ArrayList<>();
        for (Path part : parts) {
            try (ParquetReader<Group> reader = ParquetReader.builder(
                            new GroupReadSupport(), new org.apache.hadoop.fs.Path(part.toUri()))
                    .build()) {
                for (Group row = reader.read(); row != null; row = reader.read()) {
                    rows.add(row);
                }
            }
        }
        return rows;
    }

    /** Returns a number, or those of a list or of a list of lists. */
    private static DoubleStream numbers(Group parent, String field) {
        if (parent.getType().getType(field).isPrimitive()) {
            return DoubleStream.of(parent.getDouble(field, 0));
        }
        Group list = parent.getGroup(field, 0);
        return IntStream.range(0, list.getFieldRepetitionCount("list"))
                .boxed()
                .flatMapToDouble(i -> numbers(list.getGroup("list", i), "element"));
    }
}
