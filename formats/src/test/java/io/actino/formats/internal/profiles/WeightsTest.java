package io.actino.formats.internal.profiles;

import static io.actino.formats.internal.profiles.Read.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Inputs;
import io.actino.formats.internal.netcdf.NetcdfWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WeightsTest {
    @TempDir
    Path folder;

    /** Latitudes along the dimension "y", and either two longitudes along "x" or one for each latitude along "y". */
    private Path places(String longitudeAxis, double... latitudes) {
        NetcdfWriter file = new NetcdfWriter().dimension("level", 2).dimension("y", latitudes.length);
        String[] axes = {"level", "y"};
        if (longitudeAxis.equals("x")) {
            file.dimension("x", 2);
            axes = new String[] {"level", "y", "x"};
        }
        file.variable("level", "level").attribute("units", "hPa").values(500, 1000);
        file.variable("lat", "y").attribute("units", "degrees_north").values(latitudes);
        file.variable("lon", longitudeAxis).attribute("units", "degrees_east").values(10);
        file.variable("t", axes).attribute("units", "K").values(260);
        file.variable("q", axes).attribute("units", "kg/kg").values(1e-3);
        return file.write(folder.resolve("places.nc"));
    }

    @Test
    void halfOfAGlobalGridsWeightLiesWithinThirtyDegreesOfTheEquator() {
        Read read = Read.file(
                places("x", IntStream.range(0, 18).mapToDouble(i -> 85 - 10 * i).toArray()));
        double[] weights = read.lowestOfEach(Inputs.WEIGHT);
        double[] latitudes = read.lowestOfEach(Inputs.LATITUDE);
        double tropics = IntStream.range(0, weights.length)
                .filter(i -> Math.abs(latitudes[i]) < 30)
                .mapToDouble(i -> weights[i])
                .sum();

        assertThat(tropics / Arrays.stream(weights).sum()).isCloseTo(0.5, within(1e-12));
        assertThat(read.assumptions()).contains("weighs the cosine of its latitude");
    }

    @Test
    void thePolesWeighNextToNothingButStillCountForTheLargestError() {
        double[] weights = Read.file(places("x", 90, 0, -90)).lowestOfEach(Inputs.WEIGHT);

        assertThat(weights).containsExactly(new double[] {0, 0, 1, 1, 0, 0}, within(1e-15));
        assertThat(Arrays.stream(weights).min().orElseThrow()).isPositive();
    }

    @Test
    void stationsAndASingleRowWeighTheSame() {
        Read stations = Read.file(places("y", 0, 60));

        assertThat(stations.columns().has(Inputs.WEIGHT)).isFalse();
        assertThat(stations.assumptions()).contains("all columns weigh the same");
        assertThat(Read.file(places("x", 60)).columns().has(Inputs.WEIGHT)).isFalse();
    }

    @Test
    void theSettingOverridesTheChoice() {
        assertThat(Read.file(places("x", 0, 60), "weights", "equal").columns().has(Inputs.WEIGHT))
                .isFalse();
        assertThat(Read.file(places("y", 0, 60), "weights", "cos-latitude").lowestOfEach(Inputs.WEIGHT))
                .containsExactly(new double[] {1, 0.5}, within(1e-15));
        refused(
                () -> Read.text(
                        folder, "p (hPa),T (K),q (kg/kg)\n1000,290,0.01\n500,255,0.001\n", "weights", "cos-latitude"),
                "input-format.weights",
                "needs the latitude");
    }
}
