package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Columns;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Notice;
import io.actino.api.Outputs;
import io.actino.formats.ColumnSource;
import io.actino.formats.StandardAtmospheres;
import io.actino.host.Actino;
import io.actino.host.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the classic schemes go wrong they are mended or they warn, and on ordinary columns they are silent. */
class ClassicLimitsTest {
    private static final Path FAULTS = Path.of("src/test/resources/faults");
    private static final List<String> SCHEMES = List.of(
            "shortwave.scheme = sw6, longwave.scheme = g00",
            "shortwave.scheme = sw4, longwave.scheme = m91",
            "scheme = ec3",
            "scheme = ec2",
            "scheme = ec1");

    private static Result run(String configuration, Columns columns) {
        return Actino.configure(configuration).compute(columns);
    }

    private static List<String> warnings(Result result) {
        return result.allNotices().stream()
                .filter(Notice::isWarning)
                .map(Notice::text)
                .toList();
    }

    private static Columns standard(List<String> names) {
        try (ColumnSource source = StandardAtmospheres.open(names)) {
            return source.read(0, names.size());
        }
    }

    private static Columns.Builder summer() {
        return standard(List.of("midlatitude-summer")).toBuilder();
    }

    private static Columns fault(String name) {
        return References.read(FAULTS.resolve(name));
    }

    /** Returns a moist column under an overhead sun, whose temperature falls by 8 K in each 100 hPa. */
    private static Columns.Builder column(double... hectopascals) {
        int levels = hectopascals.length;
        return Columns.builder(1, levels - 1)
                .set(
                        Inputs.PRESSURE,
                        IntStream.range(0, levels)
                                .mapToDouble(i -> 100 * hectopascals[i])
                                .toArray())
                .set(
                        Inputs.TEMPERATURE,
                        IntStream.range(0, levels)
                                .mapToDouble(i -> 210 + 0.08 * hectopascals[i])
                                .toArray())
                .set(Gas.H2O.massRatio(), 3e-3)
                .set(Gas.O3.massRatio(), 6e-7)
                .set(Inputs.COS_SOLAR_ZENITH_ANGLE, 1);
    }

    @Test
    void theStandardAtmospheresDrawNoWarningUnderAnySunOverAnyRealSurface() {
        Columns atmospheres = standard(StandardAtmospheres.names());
        for (String scheme : SCHEMES) {
            Actino model = Actino.configure(scheme);
            for (double cosine : new double[] {0.02, 0.5, 1}) {
                for (double albedo : new double[] {0.05, 0.9}) {
                    Columns columns = atmospheres.toBuilder()
                            .set(Inputs.COS_SOLAR_ZENITH_ANGLE, cosine)
                            .set(Inputs.ALBEDO, albedo)
                            .build();
                    assertThat(warnings(model.compute(columns))).as(scheme).isEmpty();
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"standard", "cloudy", "ckdmip", "meridian"})
    void theReferenceCasesDrawNoWarning(String name) {
        Columns all = References.read(References.shared("cases/" + name + ".nc"));
        // The forecast's deep clouds are warned of. In column 16 only m91 warns, and its ice optics offset the fault.
        List<Integer> deep = name.equals("meridian") ? List.of(14, 15, 16, 17, 27) : List.of();
        Columns columns = all.select(
                IntStream.range(0, all.size()).filter(i -> !deep.contains(i)).toArray());
        for (String scheme : SCHEMES) {
            assertThat(warnings(run(scheme, columns))).as(scheme).isEmpty();
        }
    }

    /** At the top, g00 is 46, 27, 106 and 30 W m⁻² above ecCKD in these columns. */
    @ParameterizedTest
    @ValueSource(ints = {14, 15, 17, 27})
    void theDeepCloudsOfAForecastAreReported(int column) {
        Columns columns = References.read(References.shared("cases/meridian.nc"));

        assertThat(warnings(run("shortwave.scheme = none", columns.select(column))))
                .singleElement()
                .asString()
                .contains("only as opaque");
    }

    @Test
    void lightTrappedOverAWhiteSurfaceIsNamedAsTheCause() {
        Outcome outcome = Outcome.ok(
                "run",
                "subarctic-winter",
                "--set",
                "atmosphere.o3=0 x",
                "--set",
                "atmosphere.surface-albedo=1",
                "--set",
                "atmosphere.solar-zenith-angle=0");

        assertThat(outcome.err()).containsPattern("(?m)^warning").containsIgnoringWhitespaces("traps more light");
    }

    /** The total is less than the bound of physics here, but the first band holds many times its sunlight. */
    @Test
    void trappedLightIsReportedWhileTheTotalStillLooksPossible() {
        Result result = run(
                "longwave.scheme = none",
                summer().set(Gas.O3.massRatio(), 0)
                        .set(Inputs.ALBEDO, 0.97)
                        .set(Inputs.COS_SOLAR_ZENITH_ANGLE, 1)
                        .build());

        assertThat(result.fluxes().surface(Outputs.SHORTWAVE.down(), 0)).isLessThan(1361);
        assertThat(warnings(result)).singleElement().asString().contains("traps more light");
    }

    /** ecCKD absorbs 1.6 and 8 W m⁻² more in columns 7 and 8 than in 6, and sw6 9 and 45. */
    @ParameterizedTest
    @CsvSource({"1, false", "2, true", "3, true", "7, false", "8, true"})
    void aerosolThatWouldBeTakenForAbsorptionIsReported(int column, boolean warns) {
        for (String scheme : SCHEMES) {
            List<String> warnings =
                    warnings(run(scheme, fault("aerosol-and-top.nc").select(column)));

            assertThat(warnings).hasSize(warns ? 1 : 0).allMatch(text -> text.contains("aerosol scatters"));
        }
    }

    /** Ozone's rounded weights would give −15 K/day; a tenth of a kelvin is left, from the method itself. */
    @Test
    void aVeryThinTopLayerIsNotCooledBySunlight() {
        Result result =
                run("longwave.scheme = none", fault("aerosol-and-top.nc").select(9, 10, 11));

        for (double[] heating : result.fluxes().get(Outputs.SHORTWAVE.heatingRate())) {
            assertThat(heating[0]).isBetween(-0.2, 1.0);
        }
        assertThat(warnings(result)).isEmpty();
    }

    @Test
    void solarCoolingOfAThinCloudInDryAirIsExplained() {
        assertThat(warnings(run("longwave.scheme = none", fault("negative-solar-heating.nc"))))
                .anyMatch(text -> text.contains("sunlight cannot cool") && text.contains("jumps"))
                .anyMatch(text -> text.contains("saturates the air in clouds"));
    }

    @Test
    void falseSolarHeatingOfAThinCloudTopIsReported() {
        Columns columns = column(0, 200, 400, 600, 799.9, 800, 900, 1000)
                .set(Inputs.CLOUD_FRACTION, new double[] {0, 0, 0, 0, 1, 1, 0})
                .set(Inputs.LIQUID_WATER, new double[] {0, 0, 0, 0, 5e-5, 5e-5, 0})
                .build();

        assertThat(warnings(run("longwave.scheme = none", columns))).anyMatch(text -> text.contains("jumps"));
    }

    /** ecCKD gives 65 W m⁻² less at the top for the first, and absorbs 169 less in the second. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "top=150 hPa, base=250 hPa, ice-water-path=30 g/m2, ice-radius=30 um | only as opaque",
                "top=150 hPa, base=900 hPa, ice-water-path=2000 g/m2, liquid-water-path=2000 g/m2 | this thick"
            })
    void aDeepCloudThatIsMisjudgedIsReported(String cloud, String cause) {
        String sky = "atmosphere { solar-zenith-angle = 0, cloud { " + cloud + " } }";

        assertThat(warnings(run(sky, standard(List.of("tropical"))))).anyMatch(text -> text.contains(cause));
    }

    @Test
    void rayleighScatteringOverAVeryHighSurfaceIsReported() {
        assertThat(warnings(
                        run("longwave.scheme = none", column(0, 100, 200, 300).build())))
                .singleElement()
                .asString()
                .contains("sea level");
    }

    /** ecCKD cools the lowest layers, which are 0.1 to 13 hPa thick, by 3.0 to 2.2 K/day. */
    @ParameterizedTest
    @CsvSource({"g00, 1", "m91, 1", "ec1, 2"})
    void aSliverAtTheGroundCoolsLikeTheAirAboveIt(String scheme, double error) {
        Result result = run("shortwave.scheme = none, longwave.scheme = " + scheme, fault("mandatory-levels.csv"));
        double[] ecckd = {-3.005, -2.889, -2.799, -2.589, -2.244};

        for (int column = 0; column < ecckd.length; column++) {
            assertThat(result.fluxes().surface(Outputs.LONGWAVE.heatingRate(), column))
                    .isCloseTo(ecckd[column], within(error));
        }
        assertThat(warnings(result)).isEmpty();
    }

    @Test
    void theOriginalsHeatingOfThatSliverComesWithAWarning() {
        Result result =
                run("shortwave.scheme = none, emissivity.thin-layers = original", fault("mandatory-levels.csv"));

        assertThat(result.fluxes().surface(Outputs.LONGWAVE.heatingRate(), 0)).isCloseTo(235.6, within(0.1));
        assertThat(warnings(result)).isNotEmpty().allMatch(text -> text.contains("thin layer"));
    }

    /** A heating rate has a limit as its layer shrinks, wherever the layer is. */
    @ParameterizedTest
    @ValueSource(strings = {"g00", "m91", "ec1"})
    void aSliverAloftHasTheSameHeatingHoweverThinItIs(String scheme) {
        Actino model = Actino.configure("shortwave.scheme = none, longwave.scheme = " + scheme);
        double[] heating = new double[2];
        for (int n = 0; n < 2; n++) {
            Columns columns = column(0, 150, 300, 450, 450 + (n == 0 ? 0.1 : 1e-4), 600, 750, 900, 1000)
                    .build();
            heating[n] = model.compute(columns).fluxes().get(Outputs.LONGWAVE.heatingRate())[0][3];
        }

        assertThat(heating[1]).isBetween(-3.0, 1.0).isCloseTo(heating[0], within(0.5));
    }

    @Test
    void theOneThinLayerThatIsNotMendedIsNoted() {
        Columns columns = column(0, 300, 600, 800, 895, 995, 998, 1000).build();
        String longwave = "shortwave.scheme = none";

        assertThat(run(longwave, columns).notices()).anyMatch(text -> text.contains("thin-layers = mended"));
        assertThat(run(longwave + ", emissivity.thin-layers = mended", columns).notices())
                .noneMatch(text -> text.contains("thin layer"));
        assertThat(run(longwave, column(0, 300, 600, 800, 989, 999, 999.5, 1000).build())
                        .notices())
                .noneMatch(text -> text.contains("thin layer"));
    }

    @Test
    void reflectedCloudEmissionThatHeatsAThinLowestLayerIsReportedWithItsRemedy() {
        Columns columns = column(0, 300, 600, 800, 900, 999, 1000)
                .set(Inputs.CLOUD_FRACTION, new double[] {0, 0, 0, 1, 0, 0})
                .set(Inputs.LIQUID_WATER, new double[] {0, 0, 0, 1e-4, 0, 0})
                .set(Inputs.EMISSIVITY, 0.97)
                .build();
        Result lost = run("shortwave.scheme = none", columns);
        Result carried = run("shortwave.scheme = none, emissivity.reflect-cloud-emission = true", columns);

        assertThat(warnings(lost)).isNotEmpty().allMatch(text -> text.contains("reflect-cloud-emission = true"));
        assertThat(warnings(carried)).isEmpty();
        assertThat(lost.fluxes().surface(Outputs.LONGWAVE.heatingRate(), 0))
                .isGreaterThan(carried.fluxes().surface(Outputs.LONGWAVE.heatingRate(), 0) + 2);
    }

    @ParameterizedTest
    @CsvSource({
        "shortwave, sw4, co2, 2000, 10000",
        "shortwave, sw6, co2, 3000, 10000",
        "shortwave, ec3, co2, 1120, 0",
        "shortwave, ec1, co2, 1120, 3000",
        "longwave, g00, co2, 5000, 30000",
        "longwave, m91, n2o, 1, 10",
        "longwave, g00, cfc11, 0.01, 0.1",
        "longwave, ec1, co2, 1120, 3000",
        "longwave, ec2, co2, 180, 10"
    })
    void aGasBeyondTheFitsIsReported(String region, String scheme, String gas, double inside, double beyond) {
        Actino model = Actino.configure("scheme = none, " + region + ".scheme = " + scheme);

        assertThat(warnings(model.compute(summer().set(Gas.named(gas).moleFraction(), inside * 1e-6)
                        .build())))
                .isEmpty();
        assertThat(warnings(model.compute(summer().set(Gas.named(gas).moleFraction(), beyond * 1e-6)
                        .build())))
                .singleElement()
                .asString()
                .contains(gas, "holds only for");
    }

    @Test
    void aSweepOfCarbonDioxideStatesTheBiasOfEachRegion(@TempDir Path folder) throws IOException {
        Path experiment = Files.writeString(folder.resolve("sweep.conf"), """
                input = tropical
                sweep { atmosphere.co2 = ["280 ppm", "560 ppm"] }
                """);
        Outcome outcome = Outcome.ok("compare", experiment, "-o", folder.resolve("out"));

        assertThat(outcome.out() + outcome.err())
                .containsIgnoringWhitespaces("a quarter too low")
                .containsIgnoringWhitespaces("oxygen included");
    }
}
