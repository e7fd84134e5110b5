package io.actino.physics.internal.thermaloptics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.AerosolOptics;
import io.actino.api.CloudOptics;
import io.actino.api.Columns;
import io.actino.api.Condensate;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.OpticalProperties;
import io.actino.api.OpticsModel;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Spectrum;
import io.actino.api.Tables;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The thermal optics as any solver sees them: vertical absorption depths, in bands that need not be their own. */
class ThermalOpticsTest {
    private static final Tables TABLES = Tables.beside(ThermalOpticsPlugin.class);

    /** One band within the second interval, and one across the third and fourth. */
    private static final Spectrum OTHER_BANDS =
            Spectrum.ofIntervals(Region.LONGWAVE, List.of(List.of(new Range(600, 700)), List.of(new Range(800, 1250))));

    private final List<String> notices = new ArrayList<>();

    /** Returns the depths of 1 g m⁻² of cloud. */
    private static double[] depths(CloudOptics optics, double micrometres) {
        Condensate cloud = new Condensate() {
            @Override
            public Layers layers() {
                return new Layers();
            }

            @Override
            public double[] waterPath() {
                return new double[] {1e-3};
            }

            @Override
            public double[] radius() {
                return new double[] {1e-6 * micrometres};
            }
        };
        return depths(optics.modelFor(OTHER_BANDS), cloud);
    }

    private static <M> double[] depths(OpticsModel<M> model, M matter) {
        OpticalProperties result = new OpticalProperties(2, 1);
        result.albedo(1)[0] = 0.5;
        model.in(OTHER_BANDS).compute(1, matter, result);
        assertThat(result.albedo(1)[0]).isZero();
        return new double[] {result.depth(0)[0], result.depth(1)[0]};
    }

    @ParameterizedTest
    @CsvSource({
        "liquid, stephens, 10, 0.13, 0.158",
        "ice, stephens, 80, 0.13, 0.158",
        "liquid, smith-shi, 10, 0.1482, 0.18012",
        "ice, smith-shi, 40, 0.08928, 0.10848",
        "liquid, savijarvi, 10, 0.1391, 0.16906214"
    })
    void greyCloudHasThePublishedDiffuseCoefficients(String phase, String name, double radius, double up, double down) {
        CloudOptics optics = new GreyAbsorption(ThermalOpticsPlugin.fit(phase, name), notices::add);
        double[] depths = depths(optics, radius);
        assertThat(depths).containsOnly(new double[] {up / 1.66}, within(1e-12));
        assertThat(1.66 * depths[0] * optics.downwardEnhancement()).isCloseTo(down, within(1e-12));
        assertThat(notices).isEmpty();
    }

    @Test
    void aRadiusBeyondTheFitAbsorbsNothingAndIsReported() {
        CloudOptics optics = new GreyAbsorption(ThermalOpticsPlugin.fit("ice", "smith-shi"), notices::add);
        assertThat(depths(optics, 250)).containsOnly(0);
        assertThat(notices).singleElement().asString().contains("ice-optics = smith-shi", "200 um");
    }

    @Test
    void ebertAndCurrysIceServesOtherBands() {
        assertThat(depths(new EbertCurryAbsorption(TABLES.get("cloud-lw-ebert-curry.csv")), 50))
                .containsExactly(new double[] {0.0003 + 1.338 / 50, 0.0016 + 1.166 / 50}, within(1e-12));
    }

    @Test
    void aerosolTypesAddAndAbsentOnesCountAsNone() {
        AerosolOptics optics = new AerosolAbsorption(TABLES.get("aerosol-lw-absorption.csv"));
        Columns clean = Columns.builder(1, 1).build();
        Columns hazy = clean.toBuilder()
                .set(Inputs.AEROSOLS.get(0), 0.2)
                .set(Inputs.AEROSOLS.get(5), 0.1)
                .build();
        Layers layers = new Layers();
        layers.select(hazy, 0);
        assertThat(optics.isPresentIn(clean)).isFalse();
        assertThat(optics.isPresentIn(hazy)).isTrue();
        assertThat(depths(optics.modelFor(OTHER_BANDS), layers)[0])
                .isCloseTo(0.2 * 0.030153 + 0.1 * 0.02681, within(1e-12));
    }
}
