package io.actino.formats.internal.profiles;

import static io.actino.formats.internal.profiles.Read.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.formats.internal.netcdf.NetcdfWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables that could be misunderstood, and the advice that they get. */
class DoubtsTest {
    @TempDir
    Path folder;

    private Read table(String headings, String cells, Object... options) {
        return Read.text(
                folder,
                "p (hPa),T (K),RH (%%),%s\n1000,290,50,%s\n700,270,50,%2$s\n300,235,50,%2$s\n"
                        .formatted(headings, cells),
                options);
    }

    @ParameterizedTest
    @CsvSource({
        "CLDWAT (g/kg), 0.1",
        "xw (kg/kg), 1e-4",
        "condensate (g/m3), 0.2",
        "'lwc (g/m3),Bedeckung (%)', '0.2,30'"
    })
    void cloudUnderAnUnknownNameIsWarnedOf(String headings, String cells) {
        assertThat(table(headings, cells).warnings()).singleElement().asString().contains("Cloud may be in");
    }

    @Test
    void suspectedWaterHasItsFractionNamedToo() {
        assertThat(table("ocond (kg/kg),rneb (-)", "1e-4,0.5").warnings())
                .singleElement()
                .asString()
                .contains("ocond", "rneb");
    }

    @Test
    void waterWithinTheCloudIsSpreadOverTheGridBox() {
        double[] mean = table("lwc (g/kg),cf", "0.1,0.5").profile(Inputs.LIQUID_WATER);
        assertThat(table("in-cloud lwc (g/kg),cf", "0.2,0.5", "names.liquid-water", "in-cloud lwc")
                        .profile(Inputs.LIQUID_WATER))
                .isEqualTo(mean);
        assertThat(table("lwc (g/kg),cf", "0.2,0.5", "cloud-water", "in-cloud").profile(Inputs.LIQUID_WATER))
                .isEqualTo(mean);
        assertThat(table("lwc (g/kg)", "0.2", "cloud-water", "in-cloud").warnings())
                .anyMatch(warning -> warning.contains("no cloud fraction"));
    }

    @Test
    void heightsWithoutAUnitAreWarnedOf() {
        String text = "height,T (K),RH (%)\n5249,278,40\n19685,249,40\n36089,217,40\n";
        assertThat(Read.text(folder, text, "lowest-pressure", 83_520.0).warnings())
                .anyMatch(warning -> warning.contains("input-format.units.height"));
        assertThat(Read.text(folder, text, "lowest-pressure", 83_520.0, "units.height", "ft")
                        .warnings())
                .isEmpty();
    }

    @Test
    void anOrdinaryTableDrawsNoWarning() {
        assertThat(table("z (m),wind (m/s),theta (K),flag", "100,3,300,1").warnings())
                .isEmpty();
    }

    @Test
    void aPartialPressureCannotBeDeclaredARatio() {
        refused(
                () -> table("O3PartialPressure", "4", "units.gases", "ppmv"),
                "partial pressure",
                "input-format.units.ozone");
        assertThat(table("O3PartialPressure", "4", "units.ozone", "mPa").lowest(Gas.O3.moleFraction()))
                .isCloseTo(0.5 * (4e-8 + 4e-3 / 70_000), withinPercentage(1e-6));
    }

    @Test
    void aColumnThatIsNamedAsSomethingElseIsWarnedOf() {
        assertThat(table("theta (K)", "300", "names.temperature", "theta").warnings())
                .anyMatch(warning -> warning.contains("something else"));
    }

    /** In dry air at one temperature, pressure falls by e in each scale height. */
    @Test
    void heightsGivePressuresOnceTheLowestIsKnown() {
        double scale = 287.0597 * 250 / 9.80665;
        String text =
                "height (m),T (K),q (g/kg)\n300,250,0\n" + (300 + scale) + ",250,0\n" + (300 + 2 * scale) + ",250,0\n";
        refused(() -> Read.text(folder, text), "input-format.lowest-pressure");
        Read read = Read.text(folder, text, "lowest-pressure", 97_000.0);
        assertThat(read.fromBottom(Inputs.PRESSURE, 2)).isCloseTo(97_000 * Math.exp(-2), withinPercentage(1e-4));
        Read.text(folder, text.replace("(g/kg)", "(g/kg),p (hPa)").replace("\n300,250,0", "\n300,250,0,970"))
                .isSameAs(read);
        assertThat(Read.text(folder, text.replace("250,0", "250,1"), "lowest-pressure", 97_000.0)
                        .fromBottom(Inputs.PRESSURE, 2))
                .as("moist air is lighter")
                .isCloseTo(97_000 * Math.exp(-2 / 1.000608), withinPercentage(1e-3));
    }

    @Test
    void aDepressionIsADifferenceInAnyUnit() {
        Read dewPoint = Read.text(folder, "p (hPa),T (K),Td (K)\n1000,290,290\n500,255,245\n");
        Read.text(folder, "p (hPa),T (K),depression (degC)\n1000,290,0\n500,255,10\n")
                .isSameAs(dewPoint);
        Read.text(folder, "p (hPa),T (K),T-Td (degF)\n1000,290,0\n500,255,18\n").isSameAs(dewPoint);
    }

    @Test
    void onlyAValueThatWasLimitedIsSaidToBe() {
        NetcdfWriter file = NetcdfProfileTest.grid();
        assertThat(Read.file(file.write(folder.resolve("negative.nc"))).assumptions())
                .contains("set to the limit");
        file.variable("q", "level").attribute("units", "kg/kg").values(3e-6, 1e-3, 5e-3, 8e-3);
        assertThat(Read.file(file.write(folder.resolve("sound.nc"))).assumptions())
                .doesNotContain("set to the limit");
    }
}
