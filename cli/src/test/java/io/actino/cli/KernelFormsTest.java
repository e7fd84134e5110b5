package io.actino.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.formats.ColumnSource;
import io.actino.formats.StandardAtmospheres;
import io.actino.host.Actino;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds every scheme to the same bits with plain kernels, in this process, and with vector kernels, in another. */
class KernelFormsTest {
    private static final List<String> CONFIGURATIONS = List.of(
            "",
            "shortwave.scheme = sw4, longwave.scheme = m91",
            "scheme = ec3",
            "scheme = ec2",
            "scheme = ecckd, solver = tripleclouds, atmosphere.condensate-variability = 1, longwave.cloud-scattering = true",
            "scheme = ecckd, solver = four-stream, longwave.cloud-scattering = true",
            "scheme = ecckd, solver = four-stream",
            "scheme = mcrad",
            "scheme = fu-liou");

    /** Prints what the other process finds. */
    public static void main(String[] arguments) {
        System.out.println(fingerprints());
    }

    private static String fingerprints() {
        Columns columns;
        try (ColumnSource source = StandardAtmospheres.open(List.of("tropical"))) {
            Columns clear = source.read(0, 1);
            int layers = clear.layerCount();
            double[] fraction = IntStream.range(0, layers)
                    .mapToDouble(k -> k > layers / 2 ? k % 4 / 4.0 : 0)
                    .toArray();
            columns = clear.toBuilder()
                    .set(Inputs.CLOUD_FRACTION, fraction)
                    .set(
                            Inputs.LIQUID_WATER,
                            Arrays.stream(fraction).map(f -> 1e-5 * f).toArray())
                    .set(
                            Inputs.ICE_WATER,
                            Arrays.stream(fraction).map(f -> 2e-6 * f).toArray())
                    .build();
        }
        boolean hasTables = Files.isDirectory(Path.of(System.getenv().getOrDefault("ACTINO_DATA", ""), "fu-liou"));
        return CONFIGURATIONS.stream()
                .filter(configuration -> hasTables || !configuration.matches(".*(ecckd|mcrad|fu-liou).*"))
                .map(configuration -> {
                    Fluxes fluxes =
                            Actino.configure(configuration).compute(columns).fluxes();
                    return configuration + ": "
                            + fluxes.quantities().stream()
                                    .map(flux -> Arrays.deepHashCode(fluxes.get(flux)))
                                    .toList();
                })
                .collect(Collectors.joining("\n"));
    }

    @Test
    void bothFormsGiveTheSameBits() throws IOException, InterruptedException {
        Process other = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--add-modules=jdk.incubator.vector",
                        "-cp",
                        System.getProperty("java.class.path"),
                        KernelFormsTest.class.getName())
                .redirectErrorStream(true)
                .start();
        String plain = fingerprints();
        assertThat(new String(other.getInputStream().readAllBytes(), UTF_8))
                .contains(plain.lines().toList());
        assertThat(other.waitFor()).isZero();
    }
}
