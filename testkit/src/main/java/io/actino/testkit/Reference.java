package io.actino.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.Quantity;
import io.actino.formats.ColumnSource;
import io.actino.formats.InputFiles;
import io.actino.formats.NetcdfFile;
import io.actino.formats.NetcdfVariable;
import io.actino.host.internal.app.Setup;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * What another code gives for an input file, and the test that a configuration gives the same.
 *
 * <pre>{@code
 * Reference.of(Path.of("columns.nc"), Path.of("original.nc")).within(1e-3).check("longwave.scheme = grey");
 * }</pre>
 *
 * <p>The reference is a netCDF file under the names of Actino's results, with the columns in the input's order and the
 * levels top first. Every variable whose name starts with {@code flux_}, {@code spectral_flux_} or {@code cloud_cover_}
 * is compared, value by value, and one that the configuration does not compute is a failure.
 */
public final class Reference {
    private static final String COMPARED = "(spectral_)?flux_.*|cloud_cover_.*";

    private final Path input;
    private final Path file;
    private final double tolerance;
    private final List<String> ignored;

    private Reference(Path input, Path file, double tolerance, List<String> ignored) {
        this.input = input;
        this.file = file;
        this.tolerance = tolerance;
        this.ignored = ignored;
    }

    /** Returns the reference that a file holds for an input, with a tolerance of 10⁻⁵ W m⁻². */
    public static Reference of(Path input, Path fluxes) {
        return new Reference(input, fluxes, 1e-5, List.of());
    }

    /** Returns this reference with another tolerance, in the unit of each variable. */
    public Reference within(double tolerance) {
        return new Reference(input, file, tolerance, ignored);
    }

    /** Returns this reference without the variables whose whole names match a regular expression. */
    public Reference ignoring(String names) {
        return new Reference(
                input,
                file,
                tolerance,
                Stream.concat(ignored.stream(), Stream.of(names)).toList());
    }

    /** Returns all the columns of the input. */
    public Columns columns() {
        try (ColumnSource source = InputFiles.open(input)) {
            return source.read(0, Math.toIntExact(source.columnCount()));
        }
    }

    /**
     * Runs some HOCON on the input, with fluxes by band if the reference has them, and returns the largest difference.
     *
     * @throws AssertionError naming the worst value, if it lies beyond the tolerance
     */
    public double check(String configuration) {
        boolean spectral;
        try (NetcdfFile expected = NetcdfFile.open(file)) {
            spectral = compared(expected).stream()
                    .anyMatch(variable -> variable.name().startsWith("spectral_"));
        }
        Setup setup = new Setup();
        setup.set("output.spectral", String.valueOf(spectral), "the reference");
        setup.input(List.of(input.toString()));
        setup.config(configuration);
        return check(setup.sample(Integer.MAX_VALUE).fluxes());
    }

    /**
     * Holds fluxes that were computed in some other way to the reference, and returns the largest difference.
     *
     * @throws AssertionError naming the worst value, if it lies beyond the tolerance
     */
    public double check(Fluxes fluxes) {
        try (NetcdfFile expected = NetcdfFile.open(file)) {
            List<NetcdfVariable> variables = compared(expected);
            assertFalse(variables.isEmpty(), () -> file + " holds no flux to compare");
            return variables.stream()
                    .mapToDouble(variable -> largestDifference(variable, fluxes))
                    .max()
                    .orElseThrow();
        }
    }

    private List<NetcdfVariable> compared(NetcdfFile expected) {
        return expected.variables().stream()
                .filter(variable -> variable.name().matches(COMPARED))
                .filter(variable -> ignored.stream().noneMatch(variable.name()::matches))
                .toList();
    }

    private double largestDifference(NetcdfVariable variable, Fluxes fluxes) {
        String subject = variable.name() + " of " + file.getFileName();
        Quantity quantity = fluxes.quantities().stream()
                .filter(computed -> computed.name().equals(variable.name()))
                .findFirst()
                .orElseThrow(() -> new AssertionError(subject + " was not computed"));
        double[] expected = variable.read();
        double[] actual =
                Stream.of(fluxes.get(quantity)).flatMapToDouble(Arrays::stream).toArray();
        assertEquals(expected.length, actual.length, () -> "The number of values in " + subject);
        int worst = 0;
        double largest = 0;
        for (int i = 0; i < expected.length && !Double.isNaN(largest); i++) {
            double difference = Math.abs(actual[i] - expected[i]);
            if (Double.isNaN(difference) || difference > largest) {
                largest = difference;
                worst = i;
            }
        }
        if (!(largest <= tolerance)) {
            int perColumn = expected.length / fluxes.size();
            throw new AssertionError("%s, column %d, index %d: %s, but the reference gives %s (tolerance %s)"
                    .formatted(
                            subject, worst / perColumn, worst % perColumn, actual[worst], expected[worst], tolerance));
        }
        return largest;
    }
}
