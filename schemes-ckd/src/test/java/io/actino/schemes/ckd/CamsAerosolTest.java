package io.actino.schemes.ckd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.formats.NetcdfFile;
import io.actino.host.Actino;
import io.actino.testkit.Reference;
import io.actino.testkit.internal.References;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the aerosol of ECMWF's forecasts, with its real table, to ecRad. */
class CamsAerosolTest {
    private static final String SETTINGS = "scheme = ecckd, aerosol-optics = cams, solver = tripleclouds,"
            + " overlap = exponential-random, longwave.cloud-scattering = true";

    /** The means are those of ecRad 1.7.1 with its own configCY49R1_ecckd.nam, whose ice is Baum's. */
    @Test
    void baumsIceCompletesEcradsDefaults(@TempDir Path folder) {
        Path result = folder.resolve("out.nc");
        Actino.builder()
                .config(SETTINGS + ", ice-optics = baum")
                .build()
                .run(References.shared("data/ecrad/ecrad_meridian.nc"), result);
        try (NetcdfFile file = NetcdfFile.open(result)) {
            assertThat(meanAtTop(file, "flux_up_sw")).isCloseTo(241.2628675, within(1e-6));
            assertThat(meanAtTop(file, "flux_up_lw")).isCloseTo(219.8562239, within(1e-6));
        }
    }

    private static double meanAtTop(NetcdfFile file, String variable) {
        double[] flux = file.variable(variable).read();
        return IntStream.range(0, 32).mapToDouble(column -> flux[138 * column]).sum() / 32;
    }

    @Test
    void matchesEcradOnItsOwnInput() {
        Reference.of(
                        References.shared("data/ecrad/ecrad_meridian.nc"),
                        References.shared("reference/ecrad_meridian-ecckd-aerosol.nc"))
                .check(SETTINGS);
    }
}
