package io.actino.schemes.ec3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.api.Table;
import io.actino.formats.ColumnSource;
import io.actino.formats.StandardAtmospheres;
import io.actino.host.Actino;
import io.actino.host.Result;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reconstructions of EC1 and EC2, against Morcrette's tables. */
class EcSeriesTest {
    private static final String TEST_ATMOSPHERE = "midlatitude-summer";
    private static final int SURFACE = 65;

    private static Columns.Builder paper(String atmosphere) {
        try (ColumnSource source = StandardAtmospheres.open(List.of(atmosphere))) {
            Columns.Builder column = source.read(0, 1).toBuilder()
                    .set(Gas.CO2.moleFraction(), 300e-6)
                    .set(Inputs.SOLAR_IRRADIANCE, 1360.4);
            Stream.of(Gas.CH4, Gas.N2O, Gas.CFC11, Gas.CFC12).forEach(gas -> column.set(gas.moleFraction(), 0));
            return column;
        }
    }

    private static Fluxes run(String configuration, Columns.Builder column) {
        return Actino.configure(configuration).compute(column.build()).fluxes();
    }

    private static double loss(Fluxes fluxes, int level) {
        return fluxes.get(Outputs.LONGWAVE.up())[0][level] - fluxes.get(Outputs.LONGWAVE.down())[0][level];
    }

    private static double sunAtTheSurface(String configuration, double degrees, double albedo) {
        Columns.Builder column = paper(TEST_ATMOSPHERE)
                .set(Inputs.COS_SOLAR_ZENITH_ANGLE, Math.cos(Math.toRadians(degrees)))
                .set(Inputs.ALBEDO, albedo);
        return run(configuration, column).surface(Outputs.SHORTWAVE.down(), 0);
    }

    @ParameterizedTest
    @CsvSource({"ec1, 263.1, 69.1", "ec2, 273.7, 90.5"})
    void theLongwaveIsWithinTenOfTable2(String scheme, double top, double surface) {
        Fluxes fluxes = run("scheme = " + scheme, paper(TEST_ATMOSPHERE));
        assertThat(loss(fluxes, 0)).isCloseTo(top, within(10.0));
        assertThat(loss(fluxes, SURFACE)).isCloseTo(surface, within(10.0));
    }

    @ParameterizedTest
    @CsvSource({"30, 0.2, 876.7", "75, 0.2, 201.7", "30, 0.8, 944.7", "75, 0.8, 217.0"})
    void theShortwaveIsWithin29OfTable3AtTheSurface(double degrees, double albedo, double published) {
        for (String scheme : List.of("ec1", "ec2")) {
            assertThat(sunAtTheSurface("scheme = " + scheme, degrees, albedo)).isCloseTo(published, within(29.0));
        }
    }

    /** {@link RefitTest} holds the table to the program. */
    @Test
    void aRowThatIsLeftOutOfTheShortwaveCalibrationIsMissedAsDocumented() {
        Table fits = Reconstruction.TABLES.get(ShortwaveFactors.TABLE);

        assertThat(fits.rows()).hasSize(7).allSatisfy(row -> {
            assertThat(Math.abs(row.number("surface_error"))).isLessThan(29);
            assertThat(Math.abs(row.number("top_error"))).isLessThan(31);
        });
    }

    @ParameterizedTest
    @MethodSource("io.actino.formats.StandardAtmospheres#names")
    void uncalibratedWithItsSelfContinuumEc2LosesWithinEightOfEc3AtTheSurface(String atmosphere) {
        Fluxes ec2 = run("scheme = ec2, ec2 { calibrated = false, self-continuum = true }", paper(atmosphere));
        Fluxes ec3 = run("scheme = ec3", paper(atmosphere));
        assertThat(loss(ec2, SURFACE)).isCloseTo(loss(ec3, SURFACE), within(8.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ec1", "ec2"})
    void theCalibrationAddsAbsorptionInBothRegions(String scheme) {
        Fluxes calibrated = run("scheme = " + scheme, paper("tropical"));
        Fluxes plain = run("scheme = " + scheme + ", " + scheme + ".calibrated = false", paper("tropical"));
        assertThat(loss(calibrated, 0)).isLessThan(loss(plain, 0) - 10);
        assertThat(calibrated.surface(Outputs.SHORTWAVE.down(), 0))
                .isLessThan(plain.surface(Outputs.SHORTWAVE.down(), 0) - 10);
    }

    @Test
    void theSelfContinuumWarmsTheTropicalSurfaceAndTheUserIsToldThatTheCalibrationLackedIt() {
        Result with = Actino.configure("scheme = ec2, ec2.self-continuum = true")
                .compute(paper("tropical").build());
        assertThat(loss(with.fluxes(), SURFACE)).isLessThan(loss(run("scheme = ec2", paper("tropical")), SURFACE) - 20);
        assertThat(with.notices()).anyMatch(notice -> notice.contains("calibrated without its self continuum"));
    }

    private static Columns.Builder cloudy(Quantity phase, double radius) {
        double[] fraction = new double[SURFACE];
        double[] water = new double[SURFACE];
        fraction[48] = 0.7;
        water[48] = 1e-5;
        return paper("tropical")
                .set(Inputs.CLOUD_FRACTION, fraction)
                .set(phase, water)
                .set(Inputs.LIQUID_RADIUS, radius)
                .set(Inputs.ICE_RADIUS, radius);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ec1", "ec2"})
    void allCloudIsLiquidFogWhateverItsPhaseAndRadius(String scheme) {
        String fog = "scheme = " + scheme;
        Fluxes expected = run(fog + ", liquid-radius = martin", cloudy(Inputs.LIQUID_WATER, 2.25e-6));
        Fluxes larger = run(fog + ", liquid-radius = martin", cloudy(Inputs.LIQUID_WATER, 30e-6));
        for (Outputs region : List.of(Outputs.SHORTWAVE, Outputs.LONGWAVE)) {
            assertThat(Math.abs(larger.top(region.up(), 0) - expected.top(region.up(), 0)))
                    .isGreaterThan(1);
            for (Quantity phase : List.of(Inputs.LIQUID_WATER, Inputs.ICE_WATER)) {
                Fluxes actual = run(fog, cloudy(phase, 30e-6));
                for (Quantity flux : List.of(region.up(), region.down())) {
                    assertThat(actual.get(flux)[0]).containsExactly(expected.get(flux)[0], within(1e-9));
                }
            }
        }
    }

    @Test
    void theUserIsToldThatFogReplacesTheInputsRadii() {
        Actino model = Actino.configure("scheme = ec2");
        Columns.Builder column = cloudy(Inputs.LIQUID_WATER, 1e-5);
        assertThat(model.compute(column.build()).notices()).anyMatch(notice -> notice.contains("2.25 um"));
        Columns without =
                column.remove(Inputs.LIQUID_RADIUS).remove(Inputs.ICE_RADIUS).build();
        assertThat(model.compute(without).notices()).noneMatch(notice -> notice.contains("2.25 um"));
    }
}
