package io.actino.formats.internal.profiles;

import static io.actino.formats.internal.profiles.Read.refused;
import static org.assertj.core.api.Assertions.assertThat;

import io.actino.api.Inputs;
import io.actino.formats.Samples;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Slips of the hand that leave every number possible. */
class SlipsTest {
    private static final String HEADER = "p (hPa),T (degC),RH (%)\n";

    @TempDir
    Path folder;

    @Test
    void fahrenheitCalledCelsiusIsRefusedUnlessConfirmed() {
        String text = HEADER + "1000,68,20\n700,36,20\n300,-40,20\n";
        refused(() -> Read.text(folder, text), "line 2", "°F", "input-format.units.temperature");
        assertThat(Read.text(folder, text, "units.temperature", "degC").lowest(Inputs.TEMPERATURE))
                .isEqualTo(341.15);
    }

    @Test
    void aLostMinusSignIsRefusedButAPolarInversionIsNot() {
        refused(() -> Read.text(folder, HEADER + "1000,20,50\n500,-14,50\n400,26,5\n300,-41,50\n"), "line 4", "minus");
        assertThat(Read.text(folder, HEADER + "680,-70,50\n620,-40,50\n300,-65,50\n")
                        .lowest(Inputs.PRESSURE))
                .isEqualTo(68_000);
    }

    @Test
    void aThousandTimesTooLittleCarbonDioxideIsRefused() {
        refused(
                () -> Read.text(folder, "p (hPa),T (K),RH (%),CO2 (ppb)\n1000,290,50,420\n500,255,50,420\n"),
                "0.42 ppmv");
    }

    @Test
    void aMistypedFirstPressureIsFoundWhereItIs() {
        refused(
                () -> Read.text(folder, HEADER + "100,20,50\n925,15,50\n850,11,50\n700,2,50\n500,-15,50\n200,-55,50\n"),
                "from 100 hPa to 925 hPa");
    }

    @Test
    void aSettingOfAnotherFormatIsReported() {
        assertThat(Read.file(Samples.ecrad(1, 3).write(folder.resolve("ecrad.nc")), "layers", 20.0)
                        .assumptions())
                .contains("input-format.layers has no effect");
        assertThat(Read.text(folder, Examples.TABLE, "albedo-bounds", List.of(0.7))
                        .assumptions())
                .contains("input-format.albedo-bounds has no effect");
        assertThat(Read.text(folder, Examples.TABLE).assumptions()).doesNotContain("no effect");
    }
}
