package io.actino.formats.internal.profiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Gas;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.formats.internal.netcdf.NetcdfWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a plugin knows is read by its name. */
class OwnInputsTest {
    private static final Quantity DEPTH = Quantity.of("snow_depth", "m", Place.COLUMN, "Depth of snow");
    private static final Quantity SMOKE =
            Quantity.of("smoke", "kg kg-1", Place.LAYER, "Smoke").between(0, 1);
    private static final Quantity WIND = Quantity.of("wind", "m s-1", Place.INTERFACE, "Wind");
    private static final Quantity AMMONIA = Gas.named("nh3").moleFraction();
    private static final Set<Quantity> WANTED = Set.of(DEPTH, SMOKE, WIND, AMMONIA);

    @TempDir
    Path folder;

    private Read table(String headings, String lower, String upper) throws IOException {
        String text = "p (hPa),T (K),RH (%)," + headings + "\n1000,290,50," + lower + "\n500,255,50," + upper + "\n";
        return Read.input(List.of(Files.writeString(folder.resolve("own.csv"), text)), WANTED);
    }

    @Test
    void aTableGivesThemInAnyUnitAndTheyKeepTheirLastValueAloft() throws IOException {
        Read read = table("snow_depth_cm,Smoke (g/kg),wind (km/h),NH3 (ppbv)", "50,4,36,3", ",2,72,1");
        assertThat(read.lowest(DEPTH)).isEqualTo(0.5);
        assertThat(read.lowest(SMOKE)).isCloseTo(3e-3, within(1e-15));
        assertThat(read.profile(SMOKE)[0]).isEqualTo(2e-3);
        assertThat(read.lowest(WIND)).isCloseTo(10, within(1e-12));
        assertThat(read.profile(WIND)[0]).isCloseTo(20, within(1e-12));
        assertThat(read.lowest(AMMONIA)).isCloseTo(2e-9, within(1e-20));
        assertThat(read.unused()).isEmpty();
    }

    @Test
    void aGridGivesThem() {
        NetcdfWriter file = NetcdfProfileTest.grid();
        file.variable("snow_depth", "longitude").attribute("units", "mm").values(0, 100, 200);
        file.variable("smoke", "level").attribute("units", "kg kg**-1").values(1e-9, 0, 2e-6, 4e-6);
        Read read = Read.input(List.of(file.write(folder.resolve("own.nc"))), WANTED);
        assertThat(read.lowestOfEach(DEPTH)).containsExactly(0, 0.1, 0.2);
        assertThat(read.lowest(SMOKE)).isCloseTo(3e-6, within(1e-18));
        assertThat(read.profile(SMOKE)[0]).isEqualTo(1e-9);
    }

    @Test
    void aUnitThatDoesNotFitIsRefused() {
        assertThatThrownBy(() -> table("snow_depth (K)", "1", "1"))
                .hasMessageContainingAll("snow_depth", "does not convert to m");
    }
}
