package io.actino.formats.internal.profiles;

import static io.actino.formats.internal.profiles.Read.refused;
import static org.assertj.core.api.Assertions.assertThat;

import io.actino.api.Inputs;
import io.actino.formats.internal.netcdf.NetcdfWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Single-level files beside grids that were cut to one time or place, or that come in many files. */
class SurfaceFileTest {
    @TempDir
    Path folder;

    private static NetcdfWriter surface(double... skin) {
        NetcdfWriter file = new NetcdfWriter().dimension("longitude", 3);
        file.variable("longitude", "longitude")
                .attribute("units", "degrees_east")
                .values(-1, 0, 1);
        file.variable("skt", "longitude").attribute("units", "K").values(skin);
        return file;
    }

    private Read read(NetcdfWriter levels, NetcdfWriter surface) {
        return Read.file(
                levels.write(folder.resolve("levels.nc")), "surface-file", surface.write(folder.resolve("surface.nc")));
    }

    @Test
    void aScalarCoordinateMustBeTheGridsOwn() {
        NetcdfWriter file = surface(280, 281, 282);
        file.variable("latitude").attribute("units", "degrees_north").values(45);
        file.variable("time").attribute("units", "hours since 2023-05-17").values(18);
        assertThat(read(NetcdfProfileTest.grid(), file).lowestOfEach(Inputs.SKIN_TEMPERATURE))
                .containsExactly(280, 281, 282);

        file.variable("time").attribute("units", "hours since 2023-05-17").values(42);
        refused(() -> read(NetcdfProfileTest.grid(), file), "has no time of 2023-05-17T18:00:00Z");

        NetcdfWriter point = new NetcdfWriter();
        point.variable("longitude").attribute("units", "degrees_east").values(0);
        point.variable("skt").attribute("units", "K").values(280);
        refused(() -> read(NetcdfProfileTest.grid(), point), "has no longitude of -1");
    }

    @Test
    void onePointOfAGridFindsItsSurfaceInAWiderFile() {
        NetcdfWriter point = new NetcdfWriter().dimension("level", 3);
        point.variable("level", "level").attribute("units", "hPa").values(10, 500, 1000);
        point.variable("longitude").attribute("units", "degrees_east").values(1);
        point.variable("t", "level").attribute("units", "K").values(230, 255, 290);
        point.variable("q", "level").attribute("units", "kg/kg").values(3e-6, 1e-3, 8e-3);
        assertThat(read(point, surface(280, 281, 282)).lowestOfEach(Inputs.SKIN_TEMPERATURE))
                .containsExactly(282);
    }

    @Test
    void aFolderGivesEachInputTheFileWithItsDigits() throws IOException {
        Path input = NetcdfProfileTest.grid().write(folder.resolve("pl_2023-05.nc"));
        surface(270).write(folder.resolve("sfc_202304.nc"));
        refused(() -> Read.file(input, "surface-file", folder), "same digits", "none");

        Path own = surface(280).write(folder.resolve("sfc_202305.nc"));
        assertThat(Read.file(input, "surface-file", folder).lowest(Inputs.SKIN_TEMPERATURE))
                .isEqualTo(280);

        Files.copy(own, folder.resolve("copy_202305.nc"));
        refused(() -> Read.file(input, "surface-file", folder), "copy_202305.nc", "sfc_202305.nc");
    }
}
