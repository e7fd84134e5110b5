package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.formats.ColumnSource;
import io.actino.formats.InputFiles;
import io.actino.formats.NetcdfFile;
import io.actino.formats.NetcdfVariable;
import io.actino.host.Actino;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** Runs the cases in the shared folder and holds them to what the original codes give. */
final class References {
    /** W m⁻². */
    static final double TOLERANCE = 1e-5;

    private References() {}

    /** Returns a path in the shared folder, and skips the test if it is not there. */
    static Path shared(String name) {
        Path path = Path.of(System.getProperty("actino.shared", "../../shared"))
                .resolve(name)
                .normalize();
        assumeTrue(Files.exists(path), () -> "Skipped for want of the outside data " + name);
        return path;
    }

    /** Returns all the columns of a file. */
    static Columns read(Path file) {
        try (ColumnSource source = InputFiles.open(file)) {
            return source.read(0, (int) source.columnCount());
        }
    }

    /**
     * Checks one reference, such as {@code cloudy-sw6-fu}, against the case that its name starts with.
     *
     * @return the largest difference of any flux, W m⁻²
     */
    static double check(String reference, String configuration) {
        Path input = shared("cases/" + reference.substring(0, reference.indexOf('-')) + ".nc");
        return check(input, shared("reference/" + reference + ".nc"), configuration);
    }

    /** Checks every profile and cloud cover in a file; fluxes by band are computed if the file has them. */
    static double check(Path input, Path reference, String configuration) {
        double largest = 0;
        int compared = 0;
        try (NetcdfFile file = NetcdfFile.open(reference)) {
            boolean spectral = file.variables().stream()
                    .anyMatch(variable -> variable.name().startsWith("spectral_flux"));
            Fluxes fluxes = Actino.builder()
                    .set("output.spectral", String.valueOf(spectral))
                    .config(configuration)
                    .build()
                    .compute(read(input))
                    .fluxes();
            for (NetcdfVariable variable : file.variables()) {
                // The photon-path schemes' own direct beam is unphysical, and is not offered.
                if (!variable.name().matches("(spectral_)?flux_.*|cloud_cover_.*")
                        || variable.name().equals("flux_dn_direct_surf_sw")) {
                    continue;
                }
                Quantity quantity = Quantity.of(variable.name(), "", Place.COLUMN, "");
                double[] expected = variable.read();
                double[] actual = Stream.of(fluxes.get(quantity))
                        .flatMapToDouble(Arrays::stream)
                        .toArray();
                assertThat(actual)
                        .as("%s of %s", variable.name(), reference.getFileName())
                        .hasSameSizeAs(expected);
                for (int i = 0; i < expected.length; i++) {
                    double difference = Math.abs(actual[i] - expected[i]);
                    if (!(difference <= TOLERANCE)) {
                        int perColumn = expected.length / fluxes.size();
                        throw new AssertionError("%s of %s, column %d, index %d: %s, but the original gives %s"
                                .formatted(
                                        variable.name(),
                                        reference.getFileName(),
                                        i / perColumn,
                                        i % perColumn,
                                        actual[i],
                                        expected[i]));
                    }
                    largest = Math.max(largest, difference);
                }
                compared++;
            }
        }
        assertThat(compared).as("variables compared in %s", reference).isGreaterThanOrEqualTo(2);
        return largest;
    }
}
