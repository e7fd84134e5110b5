package io.actino.physics.internal.solaroptics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.AerosolOptics;
import io.actino.api.Columns;
import io.actino.api.Condensate;
import io.actino.api.ConfigurationException;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.OpticalProperties;
import io.actino.api.Range;
import io.actino.api.ShortwaveBands;
import io.actino.api.Spectrum;
import io.actino.api.Table;
import io.actino.api.Tables;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The tables of optics: which rows serve which bands, and what is refused. */
class SolarOpticsTest {
    private static final Tables OWN = Tables.beside(SolarOpticsPlugin.class);
    private static final Tables NONE = name -> Optional.empty();
    private static final String HEADER =
            "scheme,interval,extinction_0,extinction_1,coalbedo_0,coalbedo_1,asymmetry_0,asymmetry_1\n";

    private record OneLayer(double path, double size) implements Condensate {
        @Override
        public Layers layers() {
            return new Layers();
        }

        @Override
        public double[] waterPath() {
            return new double[] {path};
        }

        @Override
        public double[] radius() {
            return new double[] {size};
        }
    }

    private static Spectrum bands(double... micrometres) {
        return ShortwaveBands.spectrumOf(IntStream.range(1, micrometres.length)
                .mapToObj(i -> new Range(micrometres[i - 1] * 1e-6, micrometres[i] * 1e-6))
                .toList());
    }

    private static OpticalProperties optics(CloudTable table, Spectrum bands, double radius) {
        OpticalProperties result = new OpticalProperties(bands.size(), 1);
        table.modelFor(bands).in(bands).compute(1, new OneLayer(1e-3, radius), result);
        return result;
    }

    private static CloudTable slingoLayout(String text, Tables tables) {
        return CloudTable.read(Table.parse("mine.csv", text), tables, PolynomialFit::ofRadius, "1 to 30 um");
    }

    @Test
    void theRowsMadeForTheBandsServeThem() {
        CloudTable table = CloudTable.read(OWN.get("cloud-sw-ice-ebert-curry.csv"), OWN, PolynomialFit::ofRadius, "");
        assertThat(optics(table, bands(0.25, 0.68, 4), 40e-6).depth(0)[0])
                .isCloseTo(3.448e-4 + 2.431 / 40, within(1e-15));
        assertThat(optics(table, bands(0.25, 0.69, 1.19, 2.38, 4), 40e-6).depth(0)[0])
                .isCloseTo(3.448e-3 + 2.431 / 40, within(1e-15));
    }

    @Test
    void otherBandsTakeTheFinestRowsAveraged() {
        CloudTable table = CloudTable.read(OWN.get("cloud-sw-ice-fu.csv"), OWN, PolynomialFit::ofDiameter, "");
        Spectrum two = bands(0.25, 0.68, 4);
        Spectrum six = bands(0.185, 0.25, 0.44, 0.69, 1.19, 2.38, 4);
        assertThat(table.modelFor(two).spectrum()).isEqualTo(six);
        OpticalProperties coarse = optics(table, two, 30e-6);
        OpticalProperties fine = optics(table, six, 30e-6);
        assertThat(coarse.albedo(0)[0]).isCloseTo(fine.albedo(2)[0], within(1e-12));
        // The near-infrared's sunlight falls 60, 33 and 6% in the three intervals, and 1% before them.
        double mean = 0.60 * fine.albedo(3)[0] + 0.33 * fine.albedo(4)[0] + 0.06 * fine.albedo(5)[0] + 0.01;
        assertThat(coarse.albedo(1)[0]).isCloseTo(mean, within(0.003));
    }

    @Test
    void everyBuiltInFitIsPhysicalThroughoutItsRadii() {
        Map<String, Function<Table.Row, BandFit>> layouts = Map.of(
                "liquid-fouquart", FouquartFit::of,
                "liquid-slingo", PolynomialFit::ofRadius,
                "ice-ebert-curry", PolynomialFit::ofRadius,
                "ice-fu-liou", PolynomialFit::ofForwardPeak,
                "ice-fu", PolynomialFit::ofDiameter);
        layouts.forEach((name, layout) -> {
            CloudTable table = CloudTable.read(OWN.get("cloud-sw-" + name + ".csv"), OWN, layout, "");
            Range radii = table.radii();
            for (OpticsTable.Edition edition : table.table().editions()) {
                for (int step = 0; step <= 60; step++) {
                    double radius = radii.min() * Math.pow(radii.max() / radii.min(), step / 60.0);
                    OpticalProperties optics = optics(table, edition.spectrum(), radius);
                    for (int band = 0; band < optics.bands(); band++) {
                        assertThat(optics.depth(band)[0]).as(name).isPositive();
                        assertThat(optics.albedo(band)[0]).as(name).isStrictlyBetween(0.0, 1.0);
                        assertThat(optics.asymmetry(band)[0]).as(name).isStrictlyBetween(0.0, 1.0);
                    }
                }
            }
        });
    }

    @Test
    void aPluginMayUseItsOwnBandsAndRadii() {
        Table intervals = Table.parse("", "scheme,interval,wavelength_min_um,wavelength_max_um\none,1,0.2,5");
        CloudTable table = slingoLayout(
                "# Radii: 4 to 16 um\n" + HEADER + "one,1,0,1.5,0,0.001,0.8,0", name -> Optional.of(intervals));
        assertThat(table.radii()).isEqualTo(new Range(4e-6, 16e-6));
        assertThat(optics(table, bands(0.25, 0.68, 4), 10e-6).albedo(1)[0]).isCloseTo(0.99, within(1e-12));
    }

    @Test
    void faultyTablesAreRefused() {
        String first = HEADER + "ec3,1,0,1.5,0,0.001,0.8,0\n";
        Map.of(
                        first,
                        "0 rows for interval 2 of ec3",
                        first + "ec3,2,0,1.5,0,0.001,0.8,0.01",
                        "line 3: interval is '2'; expected physical optics",
                        HEADER + "sw9,1,0,1.5,0,0.001,0.8,0",
                        "line 2: scheme is 'sw9'",
                        "# Radii: small\n" + first,
                        "gives the radii 'small'")
                .forEach((text, reason) -> assertThatThrownBy(
                                () -> slingoLayout(text, NONE).modelFor(bands(0.25, 0.68, 4)))
                        .isInstanceOf(ConfigurationException.class)
                        .hasMessageContaining("mine.csv")
                        .hasMessageContaining(reason));
    }

    @Test
    void aerosolTypesMixByTheirExtinctionAndScattering() {
        AerosolOptics aerosol = new TabulatedAerosolOptics(
                OpticsTable.read(OWN.get("aerosol-sw-optics.csv"), OWN, TabulatedAerosolOptics.TYPES));
        Columns columns = Columns.builder(1, 2)
                .set(Inputs.AEROSOLS.get(1), new double[] {0, 0.1})
                .set(Inputs.AEROSOLS.get(2), new double[] {0, 0.2})
                .build();
        Layers layers = new Layers();
        layers.select(columns, 0);
        OpticalProperties result = new OpticalProperties(2, 2);
        aerosol.modelFor(bands(0.25, 0.68, 4)).kernel().compute(2, layers, result);
        double maritime = 0.1 * 1.11855;
        double desert = 0.2 * 1.09212;
        assertThat(result.depth(0)).containsExactly(new double[] {0, maritime + desert}, within(1e-15));
        assertThat(result.albedo(0))
                .containsExactly(
                        new double[] {0, (maritime * 0.9956173 + desert * 0.7504584) / (maritime + desert)},
                        within(1e-15));
        assertThat(aerosol.isPresentIn(columns)).isTrue();
        assertThat(aerosol.isPresentIn(Columns.builder(1, 2).build())).isFalse();
    }
}
