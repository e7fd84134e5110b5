package io.actino.schemes.ckd;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.actino.api.CloudOptics.Particles;
import io.actino.api.Table;
import io.actino.host.Actino;
import io.actino.testkit.Reference;
import io.actino.testkit.internal.References;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ecRad's ice table must give ecRad's fluxes by every route. */
class ScatteringPluginTest {
    private static final String HEADER = "WAVELENGTH_UM,radius_um,mass_extinction,single_scattering_albedo,asymmetry\n";

    @TempDir
    Path folder;

    private static Path ice() {
        return References.shared("data/ecckd/fu-muskatel_ice_scattering.nc");
    }

    private static double check(Path plugin, String part, double tolerance) {
        Reference reference = References.whole("cloudy-ecckd").within(tolerance);
        return reference.check(Actino.builder()
                .plugins(plugin)
                .config("shortwave.scheme = ecckd, longwave.scheme = ecckd, aerosol-optics = none")
                .set("ecckd.directory", References.shared("data/ecckd").toString())
                .set("ice-optics", part)
                .build()
                .compute(reference.columns())
                .fluxes());
    }

    @Test
    void ecradsFileIsAPluginAloneOrInAJar() throws IOException {
        check(ice(), "fu-muskatel-ice", 1e-5);
        Path jar = folder.resolve("ice.jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new ZipEntry("tables/my_ice_scattering.nc"));
            Files.copy(ice(), out);
        }
        check(jar, "my-ice", 1e-5);
    }

    @Test
    void aPlainTableIsAPlugin() throws IOException {
        ScatteringTable table = TableFile.read(ice(), ScatteringTable::read);
        StringBuilder text = new StringBuilder("sep=,\n" + HEADER);
        for (double radius : table.radii()) {
            for (double wavelength : table.wavelengths()) {
                Particles at = table.at(wavelength, radius);
                text.append(1e6 * wavelength + "," + 1e6 * radius + "," + at.massExtinction() + "," + at.albedo() + ","
                        + at.asymmetry() + "\n");
            }
        }
        Files.writeString(folder.resolve("My_Ice_Scattering.CSV"), text);
        check(folder, "my-ice", 1e-5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    1,10,100,0.9,0.8;2,20,100,0.9,0.8 | 2 rows for 2 wavelengths and 2 radii
                    1,10,100,0.9,0.8;1,10,100,0.9,0.8 | line 3: wavelength_um is '1'; expected each wavelength once
                    1,10,100,1.1,0.8                  | line 2: single_scattering_albedo is '1.1'
                    1e-6,10,100,0.9,0.8               | wavelength_um is '1e-6'; expected 0.001
                    """)
    void aFaultyTableIsRefused(String rows, String reason) {
        assertThatThrownBy(() -> ScatteringTable.read(Table.parse("t.csv", HEADER + rows.replace(';', '\n'))))
                .hasMessageContaining(reason);
    }
}
