package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Constants;
import io.actino.api.Region;
import io.actino.host.Comparison;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the comparison to errors against CKDMIP that were found by a separate implementation. */
class LineByLineTest {
    private static final Map<String, Comparison> DONE = new HashMap<>();

    static Comparison against(String settings) {
        String files = Stream.of("lw", "sw")
                .map(region -> Experiments.quoted(
                        References.shared("data/ckdmip/ckdmip_evaluation1_" + region + "_fluxes_present_reduced.nc")))
                .collect(Collectors.joining(", "));
        Path input = References.shared("data/ckdmip/ckdmip_evaluation1_concentrations_present_reduced.nc");
        return DONE.computeIfAbsent(
                settings,
                unused -> Experiments.run("input = %s\nruns { truth { results = [%s] }, scheme { %s } }"
                        .formatted(Experiments.quoted(input), files, settings)));
    }

    /** Holds a figure to half a unit in its last digit. */
    static void check(double actual, String expected) {
        double unit = Math.pow(10, expected.indexOf('.') + 1 - expected.length());
        assertThat(actual).isCloseTo(Double.parseDouble(expected), within(0.5 * unit));
    }

    static double heating(Comparison comparison, Region region, String quantity) {
        return comparison.score("scheme", region, quantity).rmse();
    }

    static void checkFluxes(Comparison comparison, Region region, String figures) {
        List<String> expected = List.of(figures.split(" +", -1));
        check(comparison.score("scheme", region, "top_up").bias(), expected.get(0));
        check(comparison.score("scheme", region, "top_up").rmse(), expected.get(1));
        check(comparison.score("scheme", region, "surface_down").bias(), expected.get(2));
        check(comparison.score("scheme", region, "surface_down").rmse(), expected.get(3));
    }

    @ParameterizedTest
    @CsvSource({
        "ec3, 1.40 3.20 11.73 15.95, 0.214, 0.187",
        "sw4, 3.27 4.52 14.39 18.65, 0.156, 0.157",
        "sw6, 5.26 6.36 1.95 7.24, 0.246, 0.205"
    })
    void shortwave(String scheme, String fluxes, String plain, String weighted) {
        Comparison comparison = against("longwave.scheme = none, shortwave.scheme = " + scheme);

        assertThat(comparison.columnCount()).isEqualTo(250);
        checkFluxes(comparison, Region.SHORTWAVE, fluxes);
        check(heating(comparison, Region.SHORTWAVE, "heating_below_4hPa"), plain);
        check(heating(comparison, Region.SHORTWAVE, "heating_below_4hPa_weighted"), weighted);
    }

    @ParameterizedTest
    @CsvSource({
        "m91, roberts, 5.7 6.6 -7.5 7.8, 0.22, 0.70, 0.78",
        "m91, echam4, 0.6 1.2 4.5 4.9, 0.25, 0.79, 0.78",
        "g00, g00, 3.0 3.6 -5.2 6.0, 0.22, 0.75, 0.88"
    })
    void longwave(String scheme, String continuum, String fluxes, String weighted, String plain, String upper) {
        Comparison comparison =
                against("shortwave.scheme = none, longwave.scheme = " + scheme + ", continuum = " + continuum);

        checkFluxes(comparison, Region.LONGWAVE, fluxes);
        check(heating(comparison, Region.LONGWAVE, "heating_below_4hPa_weighted"), weighted);
        check(heating(comparison, Region.LONGWAVE, "heating_below_4hPa"), plain);
        check(heating(comparison, Region.LONGWAVE, "heating_above_4hPa_weighted"), upper);
    }

    @ParameterizedTest
    @CsvSource({
        "LONGWAVE, ecckd-1.4_sw_climate_rgb-32b, -0.013 0.144 -0.032 0.420, 0.163",
        "SHORTWAVE, ecckd-1.4_sw_climate_rgb-32b, -0.298 0.347 -0.075 0.258, 0.0605",
        "SHORTWAVE, ecckd-1.4_sw_climate_vfine-96b, -0.207 0.265 -0.171 0.302, 0.055"
    })
    void correlatedK(Region region, String table, String fluxes, String plain) {
        Path file = References.shared("data/ecckd/" + table + "_ckd-definition.nc");
        Comparison comparison =
                against(Experiments.ecckd() + "scheme = ecckd, ecckd.shortwave-file = " + Experiments.quoted(file));

        checkFluxes(comparison, region, fluxes);
        // These expected heating rates took the heat capacity of air as 1004 J kg⁻¹ K⁻¹. ecRad's shortwave figure is
        // quoted as 0.061; 0.0605 is what its formula gives from the fluxes when worked separately in NumPy.
        check(heating(comparison, region, "heating_below_4hPa") * Constants.DRY_AIR_HEAT_CAPACITY / 1004, plain);
    }
}
