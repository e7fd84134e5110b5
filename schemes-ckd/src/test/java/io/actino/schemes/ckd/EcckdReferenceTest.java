package io.actino.schemes.ckd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.typesafe.config.ConfigUtil;
import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.formats.NetcdfFile;
import io.actino.host.Actino;
import io.actino.testkit.internal.References;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the scheme ecckd, with its real tables, to ecRad and to line-by-line fluxes. */
class EcckdReferenceTest {
    private static String ecckd(String more) {
        return "shortwave.scheme = ecckd, longwave.scheme = ecckd, " + directory() + "\n" + more;
    }

    private static String directory() {
        return "ecckd.directory = "
                + ConfigUtil.quoteString(References.shared("data/ecckd").toString());
    }

    private static Fluxes run(String configuration, Columns columns) {
        return Actino.configure(configuration).compute(columns).fluxes();
    }

    private static Columns read(String name) {
        return References.whole(name + "-ecckd").columns();
    }

    private static double[] at(Fluxes fluxes, Quantity flux, int level) {
        return Stream.of(fluxes.get(flux)).mapToDouble(row -> row[level]).toArray();
    }

    private static double rmsDifference(double[] a, double[] b) {
        return Math.sqrt(IntStream.range(0, a.length)
                .mapToDouble(i -> (a[i] - b[i]) * (a[i] - b[i]))
                .average()
                .orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    standard-ecckd                  | solver = two-stream
                    ckdmip-ecckd                    | solver = mcica
                    cloudy-ecckd                    | solver = two-stream
                    meridian-ecckd                  | solver = two-stream
                    meridian-ecckd                  | solver = tripleclouds
                    cloudy-ecckd-exponential-random | overlap = exponential-random
                    cloudy-ecckd-tripleclouds       | overlap = exponential-random, solver = tripleclouds, atmosphere.condensate-variability = 1, longwave.cloud-scattering = true
                    """)
    void matchesEcrad(String reference, String settings) {
        References.whole(reference).check(ecckd("aerosol-optics = none, " + settings));
    }

    /** The expected biases and RMS errors are ecRad's, to three decimals. */
    @ParameterizedTest
    @CsvSource({
        "LONGWAVE,  ecckd-1.0_lw_climate_fsck-32b,  -0.013, 0.144, -0.032, 0.420",
        "SHORTWAVE, ecckd-1.4_sw_climate_rgb-32b,   -0.298, 0.347, -0.075, 0.258",
        "SHORTWAVE, ecckd-1.4_sw_climate_vfine-96b, -0.207, 0.265, -0.171, 0.302"
    })
    void errsAgainstLineByLineAsEcradDoes(
            Region region, String file, double topBias, double topError, double surfaceBias, double surfaceError) {
        int suns = region == Region.SHORTWAVE ? 5 : 1;
        Columns columns = read("ckdmip")
                .select(IntStream.range(0, 50 * suns).map(i -> i / suns).toArray())
                .toBuilder()
                .set(
                        Inputs.COS_SOLAR_ZENITH_ANGLE,
                        IntStream.range(0, 50 * suns)
                                .mapToDouble(i -> 0.1 + 0.2 * (i % suns))
                                .toArray())
                .build();
        Fluxes fluxes = run(ecckd("ecckd." + region.key() + "-file = \"" + file + "_ckd-definition.nc\""), columns);
        Path truth = References.shared(
                "data/ckdmip/ckdmip_evaluation1_" + region.abbreviation() + "_fluxes_present_reduced.nc");
        assertErrors(fluxes, Outputs.of(region).up(), 0, truth, topBias, topError);
        assertErrors(fluxes, Outputs.of(region).down(), columns.layerCount(), truth, surfaceBias, surfaceError);
    }

    private static void assertErrors(Fluxes fluxes, Quantity flux, int level, Path truth, double bias, double error) {
        try (NetcdfFile file = NetcdfFile.open(truth)) {
            double[] all = file.variable(flux.name()).read();
            double[] actual = at(fluxes, flux, level);
            double[] expected = new double[actual.length];
            Arrays.setAll(expected, column -> all[column * (fluxes.layerCount() + 1) + level]);
            assertThat((Arrays.stream(actual).sum() - Arrays.stream(expected).sum()) / actual.length)
                    .isCloseTo(bias, within(5e-4));
            assertThat(rmsDifference(actual, expected)).isCloseTo(error, within(5e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tripleclouds", "mcica", "four-stream"})
    void bitsDependOnNeitherThreadsNorNeighbours(String solver) {
        Columns columns = read("cloudy");
        String configuration =
                ecckd("overlap = exponential-random, atmosphere.condensate-variability = 0.8, solver = " + solver);
        Fluxes forward = Actino.builder()
                .config(configuration)
                .threads(1)
                .build()
                .compute(columns)
                .fluxes();
        int[] order = IntStream.range(0, 300).map(i -> 7 * i % columns.size()).toArray();
        Fluxes shuffled = Actino.builder()
                .config(configuration)
                .threads(3)
                .build()
                .compute(columns.select(order))
                .fluxes();
        for (Quantity quantity : forward.quantities()) {
            for (int i = 0; i < order.length; i++) {
                assertThat(shuffled.get(quantity)[i]).isEqualTo(forward.get(quantity)[order[i]]);
            }
        }
    }

    @Test
    void aerosolDimsTheSunAndWarmsTheSurface() {
        Columns columns = read("standard").select(0);
        double[] dust = new double[columns.layerCount()];
        dust[dust.length - 5] = 0.5;
        Columns dusty = columns.toBuilder().set(Inputs.AEROSOLS.get(2), dust).build();
        Actino actino = Actino.configure(ecckd(""));
        Fluxes clean = actino.compute(columns).fluxes();
        Fluxes hazy = actino.compute(dusty).fluxes();
        // δ-scaling leaves the beam about half of the optical depth.
        double depth = Math.log(clean.surface(Outputs.DIRECT, 0) / hazy.surface(Outputs.DIRECT, 0))
                * columns.value(Inputs.COS_SOLAR_ZENITH_ANGLE, 0);
        assertThat(depth).isBetween(0.1, 0.5);
        assertThat(hazy.surface(Outputs.LONGWAVE.down(), 0)).isGreaterThan(clean.surface(Outputs.LONGWAVE.down(), 0));
    }
}
