package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Fluxes;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.formats.internal.netcdf.NetcdfWriter;
import io.actino.host.Actino;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One profile, written in every format and unit, gives the same fluxes. */
class EveryFormatTest {
    private static final double TOLERANCE = 0.01;
    private static final double EPSILON = 18.0152833 / 28.97;
    private static final double[] P = {1000, 925, 850, 700, 500, 400, 300, 200, 100, 50, 20, 10};
    private static final double[] CELSIUS = {21, 17, 13, 4, -11, -23, -38, -54, -60, -56, -49, -41};

    /** Grams to a kilogram of dry air, with no more figures than a Wyoming sounding has room for. */
    private static final double[] MIXING_RATIO = {11, 9, 7, 4, 1.2, 0.5, 0.15, 0.02, 0.003, 0.003, 0.003, 0.003};

    private static final double[] OZONE_PPMV = {0.03, 0.033, 0.036, 0.045, 0.06, 0.08, 0.12, 0.25, 0.7, 2.5, 5.5, 7};

    @TempDir
    Path folder;

    private static double kelvin(int i) {
        return CELSIUS[i] + 273.15;
    }

    private static double q(int i) {
        return MIXING_RATIO[i] / (1000 + MIXING_RATIO[i]);
    }

    private static double moleFraction(int i) {
        return MIXING_RATIO[i] / (1000 * EPSILON + MIXING_RATIO[i]);
    }

    private static double ozoneByMass(int i) {
        return 1e-6 * OZONE_PPMV[i] * 47.9982 / 28.97;
    }

    private static double airPerCubicCentimetre(int i) {
        return 1e-4 * P[i] / (1.380649e-23 * kelvin(i));
    }

    /** Murphy and Koop (2005), equation 10, in hPa. Other formulae differ by more than the tolerance in cold air. */
    private static double saturation(double t) {
        return 0.01
                * Math.exp(54.842763
                        - 6763.22 / t
                        - 4.210 * Math.log(t)
                        + 0.000367 * t
                        + Math.tanh(0.0415 * (t - 218.8))
                                * (53.878 - 1331.22 / t - 9.44523 * Math.log(t) + 0.014025 * t));
    }

    private static double relativeHumidity(int i) {
        return 100 * moleFraction(i) * P[i] / saturation(kelvin(i));
    }

    private static double dewPoint(int i) {
        double t = kelvin(i);
        for (int step = 0; step < 100; step++) {
            t += 4 * Math.log(moleFraction(i) * P[i] / saturation(t));
        }
        return t;
    }

    private static double[] all(IntToDoubleFunction value) {
        return IntStream.range(0, P.length).mapToDouble(value).toArray();
    }

    private static String rows(String separator, boolean topFirst, IntToDoubleFunction... columns) {
        return IntStream.range(0, P.length)
                .map(i -> topFirst ? P.length - 1 - i : i)
                .mapToObj(i -> Stream.of(columns)
                        .map(column -> Double.toString(column.applyAsDouble(i)))
                        .collect(Collectors.joining(separator, "", "\n")))
                .collect(Collectors.joining());
    }

    private Path text(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path netcdf(String name, String dimension, String... variables) {
        NetcdfWriter file = new NetcdfWriter()
                .dimension("time", dimension.equals("time") ? P.length : 1)
                .dimension("level", P.length);
        Map<String, double[]> values = Map.of(
                "pres hPa",
                P,
                "level millibars",
                P,
                "tdry C",
                CELSIUS,
                "t K",
                all(EveryFormatTest::kelvin),
                "rh %",
                all(EveryFormatTest::relativeHumidity),
                "q kg/kg",
                all(EveryFormatTest::q),
                "o3 kg/kg",
                all(EveryFormatTest::ozoneByMass));
        for (String variable : variables) {
            String[] words = variable.split(" ", -1);
            String[] dimensions = dimension.equals("time") || words[0].equals("level")
                    ? new String[] {dimension}
                    : new String[] {"time", "level"};
            file.variable(words[0], dimensions).attribute("units", words[1]).values(values.get(variable));
        }
        return file.write(folder.resolve(name));
    }

    private static Fluxes fluxes(Actino model, Path input) {
        return model.compute(References.read(input)).fluxes();
    }

    private static void agree(Path... inputs) {
        Actino model = Actino.configure("");
        Fluxes expected = fluxes(model, inputs[0]);
        for (Path input : inputs) {
            Fluxes found = fluxes(model, input);
            for (Quantity flux : List.of(
                    Outputs.SHORTWAVE.up(), Outputs.SHORTWAVE.down(), Outputs.LONGWAVE.up(), Outputs.LONGWAVE.down())) {
                assertThat(found.get(flux)[0])
                        .as("%s of %s", flux, input.getFileName())
                        .containsExactly(expected.get(flux)[0], within(TOLERANCE));
            }
        }
    }

    @Test
    void formatsWithOzoneAgree() throws IOException {
        agree(
                text(
                        "si.csv",
                        "pressure (hPa), temperature (K), specific humidity (kg/kg), ozone (kg/kg)\n"
                                + rows(
                                        ",",
                                        false,
                                        i -> P[i],
                                        EveryFormatTest::kelvin,
                                        EveryFormatTest::q,
                                        EveryFormatTest::ozoneByMass)),
                text(
                        "european.csv",
                        "P [Pa]; Temp [°C]; q [g/kg]; O3 [ppmv]\n"
                                + rows(
                                                ";",
                                                true,
                                                i -> 100 * P[i],
                                                i -> CELSIUS[i],
                                                i -> 1000 * q(i),
                                                i -> OZONE_PPMV[i])
                                        .replace('.', ',')),
                text(
                        "ozonesonde.tsv",
                        "p (kPa)\tT (°F)\tdew point (K)\tozone (mPa)\n"
                                + rows(
                                        "\t",
                                        false,
                                        i -> P[i] / 10,
                                        i -> 32 + 1.8 * CELSIUS[i],
                                        EveryFormatTest::dewPoint,
                                        i -> 0.1 * OZONE_PPMV[i] * P[i])),
                text(
                        "density.txt",
                        "p(mb) T(K) h2o(g/m3) o3(ppb)\n"
                                + rows(
                                        " ",
                                        false,
                                        i -> P[i],
                                        EveryFormatTest::kelvin,
                                        i -> 1e5 * moleFraction(i) * P[i] / (461.52 * kelvin(i)),
                                        i -> 1000 * OZONE_PPMV[i])),
                text(
                        "libradtran.dat",
                        "# z(km) p(mb) T(K) air(cm-3) o3(cm-3) h2o(cm-3)\n"
                                + rows(
                                        " ",
                                        true,
                                        i -> i,
                                        i -> P[i],
                                        EveryFormatTest::kelvin,
                                        EveryFormatTest::airPerCubicCentimetre,
                                        i -> 1e-6 * OZONE_PPMV[i] * airPerCubicCentimetre(i),
                                        i -> moleFraction(i) * airPerCubicCentimetre(i))),
                text(
                        "rfm.atm",
                        P.length + "\n*PRE [mb]\n" + rows("", false, i -> P[i]) + "*TEM [K]\n"
                                + rows("", false, EveryFormatTest::kelvin) + "*H2O [ppmv]\n"
                                + rows("", false, i -> 1e6 * moleFraction(i)) + "*O3 [ppmv]\n"
                                + rows("", false, i -> OZONE_PPMV[i]) + "*END\n"),
                netcdf("grid.nc", "level", "level millibars", "t K", "q kg/kg", "o3 kg/kg"));
    }

    @Test
    void soundingsAgree() throws IOException {
        String wyoming = IntStream.range(0, P.length)
                .mapToObj(i -> String.format(
                        Locale.ROOT,
                        "%7.1f%7d%7.1f%14s%7.3f%7d%n",
                        P[i],
                        1000 * i,
                        CELSIUS[i],
                        "",
                        MIXING_RATIO[i],
                        270))
                .collect(Collectors.joining());
        agree(
                text(
                        "plain.csv",
                        "p (hPa),T (K),q (kg/kg)\n"
                                + rows(",", false, i -> P[i], EveryFormatTest::kelvin, EveryFormatTest::q)),
                text(
                        "wyoming.txt",
                        "   PRES   HGHT   TEMP   DWPT   RELH   MIXR   DRCT\n    hPa     m      C      C      %    g/kg    deg\n"
                                + wyoming),
                text(
                        "wyoming.csv",
                        "pressure_hPa,temperature_C,dew point temperature_C,mixing ratio_g/kg\n"
                                + rows(
                                        ",",
                                        false,
                                        i -> P[i],
                                        i -> CELSIUS[i],
                                        i -> dewPoint(i) - 273.15,
                                        i -> MIXING_RATIO[i])),
                netcdf("sonde.nc", "time", "pres hPa", "tdry C", "rh %"));
    }

    @Test
    void aLongerNeighbourLeavesAProfilesFluxesAlone() throws IOException {
        String header = "profile,p (hPa),T (K),q (kg/kg)\n";
        String first = rows(",", false, i -> 1, i -> P[i], EveryFormatTest::kelvin, EveryFormatTest::q);
        String longer = IntStream.range(0, 90)
                .mapToObj(i -> "2," + (1000 - 11 * i) + ",280,1e-5\n")
                .collect(Collectors.joining());
        Actino model = Actino.configure("");
        Fluxes alone = fluxes(model, text("alone.csv", header + first));
        Fluxes padded = fluxes(model, text("both.csv", header + first + longer));
        for (Quantity flux : List.of(
                Outputs.SHORTWAVE.up(), Outputs.SHORTWAVE.down(), Outputs.LONGWAVE.up(), Outputs.LONGWAVE.down())) {
            assertThat(padded.top(flux, 0)).isCloseTo(alone.top(flux, 0), within(TOLERANCE));
            assertThat(padded.surface(flux, 0)).isCloseTo(alone.surface(flux, 0), within(TOLERANCE));
        }
    }
}
