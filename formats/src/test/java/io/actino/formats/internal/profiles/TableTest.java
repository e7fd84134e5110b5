package io.actino.formats.internal.profiles;

import static io.actino.formats.internal.profiles.Examples.TABLE;
import static io.actino.formats.internal.profiles.Read.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Quantity;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final Quantity Q = Gas.H2O.massRatio();
    private static final String ROWS = TABLE.substring(TABLE.indexOf('\n') + 1);

    @TempDir
    Path folder;

    private Read read(String text, Object... options) {
        return Read.text(folder, text, options);
    }

    @Test
    void levelsAreInterfacesAndLayersHoldTheirMeans() {
        Read read = read(TABLE);
        assertThat(read.lowest(Inputs.PRESSURE)).isEqualTo(101_325);
        assertThat(read.fromBottom(Inputs.TEMPERATURE, 1)).isEqualTo(280.25);
        assertThat(read.lowest(Q)).isCloseTo(6.75e-3, within(1e-15));
        assertThat(read.lowest(Gas.O3.moleFraction())).isCloseTo(0.035e-6, within(1e-20));
    }

    static Stream<String> sameTable() {
        return Stream.of(
                TABLE.replace(',', ';').replace('.', ','),
                TABLE.replace(',', '\t'),
                TABLE.replace(",", " | "),
                TABLE.replace(',', ' '),
                TABLE.replace(',', ' ').replace('.', ','),
                TABLE.replace('\n', '\r'),
                TABLE.replace("\n", "\r\n\r\n"),
                TABLE.toUpperCase(Locale.ROOT),
                TABLE.strip(),
                TABLE + "Total,1258.75,14.774,5.53\n",
                TABLE.replace("288.5", "２８８．５").replace('(', '（').replace(')', '）'),
                TABLE.replace("\n", ",-0.5\n").replaceFirst("-0.5", "w"),
                TABLE.replace("\n", ",,\n,,,,,\n"),
                TABLE.replaceAll("([^,\n]+)", "\"$1\"").replace('.', ','),
                TABLE.replace("1013.25", "\"1,013.25\""),
                TABLE.replace(',', ';').replace('.', ',').replace("1013,25", "1.013,25"),
                TABLE.replace("1013.25", "1.01325D+03"),
                TABLE.replace("pressure (hPa)", "\"pressure\n(hPa)\""),
                "Pressure, temperature and humidity\nStation 12, 2024\n\n" + TABLE + "Source: made up\n",
                "sep=,\n# a comment, with 3, 4 numbers\n"
                        + TABLE.replace("0.06\n", "0.06  # tropopause next\n! more\n"),
                "p,T,q,O₃\nhPa,K,g kg⁻¹,ppm\n" + ROWS,
                "p T q o3\n[mb] [K] [g kg-1] [ppmv]\n" + ROWS.replace(',', ' '),
                "pressure_hPa,T_K,q_g_kg,o3_ppmv\n" + ROWS,
                "Pressure / hPa,Temperature in K,q_gkg,Ozone mixing ratio (ppmv)\n" + ROWS,
                "P [Pa]; Temp [°C]; q [kg/kg]; O3 [ppb]\n2500;−52.15;4e-6;5000\n20000;-56.15;2e-5;400\n50000;-21.15;.00125;60\n85000;7.1;0.005;40\n101 325;15.35;0.0085;30\n",
                "p (hPa),T (K),q (g/kg),o3 (ppmv)\n500,252,1.25,0.06\n25,221,0.004,5\n1013.25,288.5,8.5,0.03\n200,217,0.02,0.4\n850,280.25,5,0.04\n",
                TABLE.replace("850,280.25,5,0.04\n", "850,280,4,0.04\n850,280.5,6,\n"));
    }

    @ParameterizedTest
    @MethodSource("sameTable")
    void everyWayOfWritingATableReadsAlike(String text) {
        read(text).isSameAs(read(TABLE));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "GBK,false",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void encodingsAreDetected(String charset, boolean marked) {
        String text = (marked ? "\uFEFF" : "") + "p (hPa);T (°C);q (g/kg)\n1000;15;8\n500;-20;1\n";
        assertThat(Read.bytes(folder, text.getBytes(Charset.forName(charset))).lowest(Inputs.TEMPERATURE))
                .isEqualTo(288.15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "*****", "-9999", "-999.0", "9999", "NaN", "n/a", "#N/A", "-", "1e20"})
    void aMarkedGapIsInterpolatedAndNeverZero(String gap) {
        Read read = read("p (hPa),T (K),q (g/kg)\n1000,290,8\n500," + gap + "," + gap + "\n250,230,0.5\n");
        assertThat(read.fromBottom(Inputs.TEMPERATURE, 1)).isCloseTo(260, within(1e-9));
        assertThat(read.lowest(Q)).isCloseTo(0.5 * (8e-3 + 2e-3), within(1e-12));
    }

    @Test
    void blanksInAlignedColumnsKeepTheirPlace() {
        String header = "p(hPa) T(K) q(g/kg) wind(m/s)\n";
        Read read = read(header + "  1000  290     8.0     3\n   500  260             9\n   250  230     0.5    12\n");
        assertThat(read.lowest(Q)).isCloseTo(5e-3, within(1e-12));
        refused(() -> read(header + "1000 290 8.0 3\n500 260 9\n250 230 0.5 12\n"), "line 3", "not aligned");
    }

    @Test
    void aHeaderlessTableIsRefusedUntilItsColumnsAreNamed() {
        String text = ROWS.replace('\n', '\r');
        refused(() -> read(text), "no header", "input-format.columns");
        read(text, "columns", List.of("p (hPa)", "T (K)", "q (g/kg)", "o3 (ppmv)"))
                .isSameAs(read(TABLE));
        refused(() -> read(text, "columns", List.of("p (hPa)", "T (K)")), "names 2 columns", "has 4");
    }

    @Test
    void headingsWithoutUnitsAreRefusedUntilTheUnitsAreGiven() {
        String text =
                "z,p,t,n,H2O,O3\n0,1.0e3,290,2.5e19,1e4,0.03\n1,900,284,2.3e19,1e4,0.03\n30,12,230,3.8e17,5,7\n120,2.25e-5,380,4e11,0.2,5e-4\n";
        refused(() -> read(text), "'H2O', 'O3'", "by mass or by volume", "input-format.units.gases");
        refused(() -> read(text, "units.gases", "ppmv"), "looks like hPa", "input-format.units.pressure");
        Read read = read(text, "units.gases", "ppmv", "units.pressure", "hPa");
        assertThat(read.profile(Inputs.PRESSURE))
                .containsExactly(new double[] {2.25e-3, 1200, 90_000, 100_000}, within(1e-9));
        assertThat(read.columns().has(Gas.CO2.moleFraction())).isFalse();
        assertThat(read.assumptions()).contains("'t' has no unit and is taken to be in K");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pressure (hPa)|pressure (Pa)|looks like hPa",
                "pressure (hPa)|pressure (kPa)|expected 0 to 120000 Pa",
                "pressure (hPa)|pressure (furlong)|not a known unit of pressure",
                "pressure (hPa)|level|there is no pressure",
                "temperature (K)|temperature (degC)|looks like K",
                "specific humidity (g/kg)|wind (m/s)|there is no humidity",
                "specific humidity (g/kg)|specific humidity (kg/kg)|a thousand times too large",
                "specific humidity (g/kg)|specific humidity (mg/kg)|a thousand times too small",
                "specific humidity (g/kg)|specific humidity (ppmv)|says by mass",
                "ozone (ppmv)|ozone (g/kg)|far too much",
                "ozone (ppmv)|ozone (ppb)|far too little",
                "ozone (ppmv)|o3_mmr (ppm)|says by mass",
                "ozone (ppmv)|ozone (1)|by mass or by volume",
                "ozone (ppmv)|T (K)|both look like the temperature",
                "0.06|60|Dobson units",
                "280.25|7.1|looks like °C",
                "280.25|28O.25|'28O.25' on line 3",
                "850,|8S0,|'8S0' on line 3",
                "1.25|-0.01|expected zero or more",
                "500,252|50,252|against the order",
                "500,252|850,252|separate profiles",
                "1.25|1,25|line 4 has 5 cells"
            })
    void mistakesAreRefusedWithTheirCause(String right, String wrong, String cause) {
        refused(() -> read(TABLE.replace(right, wrong)), "input: ", cause);
    }

    @Test
    void aCommaThatCouldBeEitherIsRefused() {
        String text = "p (hPa);T (K);q (g/kg)\n1,000;290;8\n500;260;1\n";
        refused(() -> read(text), "'1,000' on line 2", "input-format.decimal-mark");
        assertThat(read(text, "decimal-mark", "point").lowest(Inputs.PRESSURE)).isEqualTo(1e5);
    }

    @Test
    void aFileCutInItsLastRowIsRefused() {
        refused(() -> read(TABLE.substring(0, TABLE.length() - 10)), "cut short");
    }

    @Test
    void aGroundWithoutTemperatureIsToldOf() {
        Read read = read(TABLE.replace("288.5", ""));
        assertThat(read.lowest(Inputs.PRESSURE)).isEqualTo(85_000);
        assertThat(read.assumptions()).contains("count as underground");
    }

    @Test
    void airFarBeyondSaturationIsRefused() {
        refused(() -> read("p (hPa),T (degC),Td (degC)\n1000,10,20\n500,-30,-20\n"), "on line 2", "swapped");
        refused(() -> read("p (hPa),T (degC),RH (%)\n1000,10,180\n500,-30,50\n"), "on line 2", "above saturation");
    }

    @Test
    void aSettingWithNoEffectIsReported() {
        assertThat(read(TABLE, "surface-file", folder, "units.co2", "ppm").assumptions())
                .contains("input-format.surface-file has no effect", "input-format.units.co2 has no effect");
    }

    @Test
    void aColumnCanBeNamed() {
        read(TABLE.replace("temperature", "reading"), "names.temperature", "reading")
                .isSameAs(read(TABLE));
    }

    @Test
    void profilesAreToldApartByNameAndABadOneSparesTheRest() {
        Read read = read(
                "site,p (hPa),T (K),q (g/kg)\na,1000,290,8\nb,990,280,-3\nc,980,270,2\na,500,260,1\nb,500,250,1\nc,500,245,0.5\nc,200,220,0.01\n");
        assertThat(read.names()).containsExactly(Optional.of("a"), Optional.of("b"), Optional.of("c"));
        assertThat(read.lowestOfEach(Inputs.TEMPERATURE)).containsExactly(290, Double.NaN, 270);
        assertThat(read.faults().get(1).orElseThrow()).contains("'q' is -3 g/kg on line 3");
        assertThat(read.faults().get(0)).isEmpty();
    }

    @Test
    void profilesAreToldApartByPlaceOrByStartingAgain() {
        Read placed = read(
                "lat,lon,p (hPa),T (K),q (g/kg)\n10,0,1000,290,8\n11,0,1000,289,8\n10,0,500,260,1\n11,0,500,259,1\n");
        assertThat(placed.lowestOfEach(Inputs.TEMPERATURE)).containsExactly(290, 289);
        Read stacked = read(TABLE + "\n" + TABLE.replace("288.5", "287"));
        assertThat(stacked.lowestOfEach(Inputs.TEMPERATURE)).containsExactly(288.5, 287);
        assertThat(stacked.assumptions()).contains("starts again").doesNotContain("Lines of text");
    }

    @Test
    void limitsAreStated() {
        refused(() -> read(TABLE + "x".repeat(100_001)), "line 7", "the limit is 100000");
        refused(() -> read("p,".repeat(2001) + "\n1,2\n"), "the limit is 2000");
        refused(() -> read("# comment\n".repeat(2000) + TABLE), "first 2000 lines");
        refused(() -> read(""), "empty");
    }

    @Test
    void aHugeFileIsRefusedUnread() throws IOException {
        Path path = Files.writeString(folder.resolve("huge.csv"), TABLE.repeat(100));
        try (java.io.RandomAccessFile file = new java.io.RandomAccessFile(path.toFile(), "rw")) {
            file.setLength(200L << 20);
        }
        refused(() -> Read.file(path), "200 MB", "the limit for text");
    }
}
