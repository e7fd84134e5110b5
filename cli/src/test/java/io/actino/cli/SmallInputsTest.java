package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.formats.NetcdfFile;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each small input does what its row of {@code inputs/expected.csv} says; the README beside it explains the rows. The
 * system property {@code actino.cases} may name the cases to run, separated by commas.
 */
class SmallInputsTest {
    private static final List<String> FLUXES = List.of("flux_up_lw", "flux_dn_lw", "flux_up_sw", "flux_dn_sw");

    @TempDir
    Path folder;

    static Path inputs() throws URISyntaxException {
        return Path.of(Objects.requireNonNull(SmallInputsTest.class.getResource("inputs"))
                .toURI());
    }

    static Stream<Arguments> rows() throws IOException, URISyntaxException {
        String chosen = System.getProperty("actino.cases", "");
        return Files.readAllLines(inputs().resolve("expected.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .filter(row ->
                        chosen.isEmpty() || List.of(chosen.split(",", -1)).contains(row[0]))
                .map(row -> Arguments.of(row[0], row[1], row[2]));
    }

    @ParameterizedTest(name = "{0}: {1} {2}")
    @MethodSource("rows")
    void doesWhatIsExpected(String name, String expectation, String detail) throws Exception {
        Outcome outcome = run(name, "case");
        boolean refused = outcome.status() == Main.BAD_INPUT;
        assertThat(outcome.err()).as(name).doesNotContain("\tat ");
        if (expectation.equals("warned")) {
            assertThat(outcome.err().lines().filter(line -> refused || line.startsWith("warning")))
                    .as(name + ": " + outcome.err())
                    .anyMatch(line -> line.contains(detail));
        } else if (refused && expectation.equals("twin-or-named")) {
            assertThat(outcome.err().toLowerCase(Locale.ROOT)).as(name).contains(detail);
        } else if (!(refused && expectation.equals("twin-or-refused"))) {
            assertThat(outcome.status()).as(name + ": " + outcome.err()).isZero();
            switch (expectation) {
                case "incoming" -> hasIncomingSunlight(name, detail);
                case "twin", "twin-or-refused" -> matchesItsTwin(name, Double.parseDouble(detail));
                case "twin-or-named" -> matchesItsTwin(name, 1);
                default -> throw new IllegalArgumentException(expectation);
            }
        }
    }

    private void hasIncomingSunlight(String name, String expected) {
        assertThat(boundary("case", "flux_dn_sw", true))
                .as(name)
                .containsExactly(
                        Stream.of(expected.split(" ", -1))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(2.0));
    }

    private void matchesItsTwin(String name, double tolerance) throws Exception {
        Outcome twin = run(name, "twin");
        assertThat(twin.status()).as(name + "'s twin: " + twin.err()).isZero();
        for (String flux : FLUXES) {
            for (boolean top : List.of(true, false)) {
                assertThat(boundary("case", flux, top))
                        .as(name + ": " + flux + (top ? " at the top" : " at the surface"))
                        .containsExactly(boundary("twin", flux, top), within(tolerance));
            }
        }
    }

    /** Runs the files of a case whose names start in one way, into a result of that name. */
    private Outcome run(String name, String stem) throws IOException, URISyntaxException {
        Path files = inputs().resolve(name);
        List<Object> arguments = new ArrayList<>(List.of("run", "-o", folder.resolve(stem + ".nc")));
        try (Stream<Path> all = Files.list(files)) {
            all.filter(file -> String.valueOf(file.getFileName()).startsWith(stem))
                    .sorted()
                    .forEach(arguments::add);
        }
        if (stem.equals("case") && Files.exists(files.resolve("args"))) {
            arguments.addAll(Files.readAllLines(files.resolve("args")));
        }
        return Outcome.of(arguments.toArray());
    }

    private double[] boundary(String stem, String flux, boolean top) {
        try (NetcdfFile file = NetcdfFile.open(folder.resolve(stem + ".nc"))) {
            int levels = file.variable(flux).shape()[1];
            double[] values = file.variable(flux).read();
            return IntStream.range(0, values.length / levels)
                    .mapToDouble(column -> values[column * levels + (top ? 0 : levels - 1)])
                    .toArray();
        }
    }
}
