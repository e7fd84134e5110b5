package io.actino.schemes.rrtm;

import static org.assertj.core.api.Assertions.assertThat;

import io.actino.api.Columns;
import io.actino.api.GPointRows;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.Region;
import io.actino.api.Tables;
import io.actino.formats.NetcdfFile;
import io.actino.testkit.Reference;
import io.actino.testkit.internal.References;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds RRTMG, with its real tables, to ecRad. */
class ReferenceTest {
    private static final String VARIED =
            "overlap = exponential-random, solver = tripleclouds, longwave.cloud-scattering = true\n";

    private static Coefficients coefficients(Region region, String file) throws IOException {
        byte[] bytes = Files.readAllBytes(References.shared("data/rrtmg/" + file));
        return new Coefficients(region, Tables.beside(Band.class), ByteBuffer.wrap(bytes));
    }

    /** The second column is unphysical, to reach the extrapolations and the saturation of minor gases. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void everyGPointMatches(int column) throws IOException {
        Path path = References.shared("reference/gpoints-rrtmg.nc");
        Columns columns = Reference.of(path, path).columns();
        Layers layers = new Layers();
        layers.select(columns, column);
        int size = layers.size();
        try (NetcdfFile file = NetcdfFile.open(path)) {
            GPointRows depth = new GPointRows(size, 140);
            GPointRows planck = new GPointRows(size + 2, 140);
            new ThermalGases(coefficients(Region.LONGWAVE, RrtmPlugin.LONGWAVE_FILE))
                    .computeColumn(layers, columns.value(Inputs.SKIN_TEMPERATURE, column), depth, planck);
            assertRows(file, "absorption_lw", column, depth, 0, 1e-5);
            assertRows(file, "planck_hl", column, planck, 0, 2e-4);
            assertRows(file, "planck_surface", column, planck, size + 1, 2e-4);

            depth = new GPointRows(size, 112);
            GPointRows rayleigh = new GPointRows(size, 112);
            GPointRows shares = new GPointRows(1, 112);
            double[] sun = new double[112];
            new SolarGases(coefficients(Region.SHORTWAVE, RrtmPlugin.SHORTWAVE_FILE))
                    .computeColumn(layers, depth, rayleigh, sun);
            System.arraycopy(sun, 0, shares.values(), shares.start(0), sun.length);
            assertRows(file, "absorption_sw", column, depth, 0, 1e-5);
            assertRows(file, "rayleigh_sw", column, rayleigh, 0, 1e-5);
            assertRows(file, "solar_share", column, shares, 0, 1e-5);
        }
    }

    private static void assertRows(
            NetcdfFile file, String name, int column, GPointRows rows, int first, double tolerance) {
        double[] both = file.variable(name).read();
        for (int i = 0; i < both.length / 2; i++) {
            double expected = both[column * both.length / 2 + i];
            double actual = rows.values()[rows.start(first + i / rows.gPoints()) + i % rows.gPoints()];
            if (!(Math.abs(actual - expected) <= tolerance * Math.abs(expected) + 1e-12)) {
                assertThat(actual)
                        .as("%s, row %d, g-point %d", name, i / rows.gPoints(), i % rows.gPoints())
                        .isEqualTo(expected);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            standard-rrtmg            | false | liquid-optics = socrates, ice-optics = fu-rrtm
            ckdmip-rrtmg              | false | scheme = mcrad
            meridian-rrtmg            | false | liquid-optics = mie, ice-optics = fu-muskatel
            cloudy-rrtmg-tripleclouds | true  | liquid-optics = mie, ice-optics = fu-muskatel
            cloudy-rrtmg-slingo       | false | scheme = mcrad, solver = two-stream, overlap = maximum-random
            cloudy-rrtmg-socrates     | true  | liquid-optics = socrates, ice-optics = fu-rrtm, delta-scaling = each-phase
            """)
    void fluxesMatch(String name, boolean varied, String settings) {
        check(
                References.whole(name),
                "aerosol-optics = none\n" + (varied ? VARIED + "atmosphere.condensate-variability = 1\n" : "")
                        + settings);
    }

    @Test
    void aerosolAndABandedSurfaceMatchOnEcradsOwnInput() {
        check(
                Reference.of(
                        References.shared("data/ecrad/ecrad_meridian.nc"),
                        References.shared("reference/ecrad_meridian-rrtmg-aerosol.nc")),
                VARIED + "aerosol-optics = cams, liquid-optics = mie, ice-optics = fu-muskatel");
    }

    /** ecRad's table of the Planck function has about five good digits, and so the longwave agrees less closely. */
    private static void check(Reference reference, String settings) {
        String rrtmg = "scheme = rrtmg\n" + settings;
        reference.ignoring(".*_lw.*").within(2e-5).check(rrtmg + ", longwave.scheme = none");
        reference.ignoring(".*_sw.*").within(0.01).check(rrtmg + ", shortwave.scheme = none");
    }
}
