package io.actino.cli;

import static io.actino.cli.LongwaveColumns.column;
import static io.actino.cli.LongwaveColumns.model;
import static io.actino.cli.LongwaveColumns.transparent;
import static io.actino.cli.LongwaveColumns.withCloud;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Columns;
import io.actino.api.Constants;
import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.formats.ColumnSource;
import io.actino.formats.StandardAtmospheres;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The window brightness temperature of the emissivity schemes. */
class BrightnessTemperatureTest {
    private static final Quantity CLOUDY = Quantity.of("brightness_temperature", "K", Place.COLUMN, "");
    private static final Quantity CLEAR = Quantity.of("brightness_temperature_clear", "K", Place.COLUMN, "");

    private static Fluxes seen(String scheme, double degrees, Columns columns) {
        return model(scheme, "output { brightness-temperature = true, viewing-angle = " + degrees + " deg }")
                .compute(columns)
                .fluxes();
    }

    private static Columns tropics() {
        try (ColumnSource source = StandardAtmospheres.open(List.of("tropical"))) {
            return source.read(0, 1);
        }
    }

    @ParameterizedTest
    @CsvSource({"g00, 0", "m91, 30", "ec3, 70"})
    void isTheSurfacesThroughAnEmptySkyAndTheCloudTopsOverABlackCloud(String scheme, double degrees) {
        Columns columns = withCloud(transparent(column(10, 200, 280)), 4, 1, 1e-3)
                .set(Inputs.SKIN_TEMPERATURE, 301)
                .build();
        Fluxes fluxes = seen(scheme, degrees, columns);
        assertThat(fluxes.get(CLEAR)[0][0]).isCloseTo(301, within(0.01));
        assertThat(fluxes.get(CLOUDY)[0][0]).isCloseTo(232, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"g00", "m91", "ec3"})
    void fallsWithTheViewingAngleInTheTropics(String scheme) {
        double[] temperatures = DoubleStream.of(80, 60, 30, 0)
                .map(degrees -> seen(scheme, degrees, tropics()).get(CLOUDY)[0][0])
                .toArray();
        assertThat(temperatures).isSorted().doesNotHaveDuplicates();
        assertThat(temperatures[3]).isBetween(290.0, 300.0);
    }

    @Test
    void aThinCloudDimsTheSurfaceByBeersLawAlongTheLineOfSight() {
        // Stephens's 0.13 m2 g-1 is for diffuse flux. The fluxes are those of the window at 250 and 300 K.
        double waterPath = 1e3 * 1e-5 * 1e4 / Constants.GRAVITY;
        double passed = Math.exp(-0.13 / 1.66 * waterPath / Math.cos(Math.toRadians(60)));
        Columns columns = withCloud(transparent(column(10, 250, 250)), 4, 1, 1e-5)
                .set(Inputs.SKIN_TEMPERATURE, 300)
                .build();
        assertThat(window(seen("ec3", 60, columns).get(CLOUDY)[0][0]))
                .isCloseTo(passed * window(300) + (1 - passed) * window(250), within(0.005));
    }

    /** Morcrette's fit of the black-body flux in the third interval, W m⁻². */
    private static double window(double temperature) {
        double x = temperature / 250 - 1;
        return 37.050866 + x * (204.98759 + x * (375.58029 + x * (174.01171 + x * (-133.50302 - x * 37.651795))));
    }

    @Test
    void takesTheSpectralSurfaceTermAndLeavesTheFluxesAlone() {
        Columns columns = tropics().toBuilder().set(Inputs.EMISSIVITY, 0.9).build();
        Fluxes broadband = seen("m91", 0, columns);
        Fluxes spectral = model("m91", "surface-term = spectral, output.brightness-temperature = true")
                .compute(columns)
                .fluxes();
        assertThat(broadband.get(CLOUDY)).isDeepEqualTo(spectral.get(CLOUDY));

        Fluxes unseen = model("m91", "").compute(columns).fluxes();
        assertThat(unseen.has(CLOUDY)).isFalse();
        assertThat(broadband.get(Outputs.LONGWAVE.up())).isDeepEqualTo(unseen.get(Outputs.LONGWAVE.up()));
    }

    @Test
    void anAngleWithoutTheOutputIsReported() {
        assertThat(model("g00", "output.viewing-angle = 40 deg")
                        .compute(tropics())
                        .notices())
                .anyMatch(notice -> notice.contains("output.viewing-angle has no effect"));
    }
}
