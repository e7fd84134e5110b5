package io.actino.schemes.m91;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Columns;
import io.actino.api.ConfigurationException;
import io.actino.api.Constants;
import io.actino.api.Fluxes;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.LongwaveBands.Band;
import io.actino.api.LongwaveTransmission;
import io.actino.api.Outputs;
import io.actino.api.Overlap;
import io.actino.api.Range;
import io.actino.api.Settings;
import io.actino.api.Solver;
import io.actino.api.Tables;
import io.actino.physics.CloudColumn;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the solver on parts that it has never seen. */
class EmissivitySolverTest {
    private static final Outputs OUT = Outputs.LONGWAVE;
    private static final ToyParts.ThreeBands BANDS = new ToyParts.ThreeBands();

    private static Solver solver(LongwaveTransmission gases, double continuum, Overlap overlap, Settings settings) {
        Continuum.Simple byPressure = (wavenumber, pressure, temperature, humidity) -> continuum * pressure;
        ToyParts.HalfScattering optics = new ToyParts.HalfScattering();
        ToyParts.TenMicrons size = new ToyParts.TenMicrons();
        return new EmissivitySolver(
                BANDS,
                gases,
                byPressure,
                new SurfaceTerms.Spectral(),
                new CloudColumn.Parts(optics, optics, size, size, notice -> {}),
                new ToyParts.Haze(),
                overlap,
                settings);
    }

    private static Fluxes solve(Solver solver, Columns column) {
        Fluxes fluxes = new Fluxes(1, column.layerCount());
        Stream.of(OUT.up(), OUT.down(), OUT.upClear(), OUT.downClear(), OUT.cloudCover())
                .forEach(quantity -> fluxes.add(quantity, 3));
        Stream.of(OUT.spectralUp(), OUT.spectralDown()).forEach(quantity -> fluxes.add(quantity, 3));
        solver.solve(column, fluxes);
        return fluxes;
    }

    /** The thickest haze takes the grey transmittance of the column far below the least double. */
    @ParameterizedTest
    @CsvSource({
        "1, 0.5, mended",
        "2, 0.5, mended",
        "3, 0.5, mended",
        "4, 0, mended",
        "19, 0.2, mended",
        "19, 0.2, original",
        "40, 100, mended"
    })
    void givesWhatTheMethodGivesTermByTerm(int layers, double haze, String thinLayers) {
        Settings settings = new FixedSettings(Map.of(ThinLayers.TREATMENT, thinLayers));
        Columns column = randomColumn(new SplittableRandom(layers), layers, haze);
        for (Overlap overlap : List.of(new ToyParts.Halfway(), new ToyParts.Fading())) {
            Fluxes fluxes = solve(solver(new ToyParts.ManyFactors(), 2e-7, overlap, settings), column);
            for (int level = 0; level <= layers; level++) {
                double upClear = 0;
                double downClear = 0;
                for (Band band : BANDS.bands()) {
                    LiteralMethod literal = new LiteralMethod(column, band, overlap, 2e-7, thinLayers.equals("mended"));
                    int place = 3 * level + band.index();
                    assertThat(fluxes.get(OUT.spectralUp())[0][place]).isCloseTo(literal.up(level, true), within(1e-9));
                    assertThat(fluxes.get(OUT.spectralDown())[0][place])
                            .isCloseTo(literal.down(level, true), within(1e-9));
                    upClear += literal.up(level, false);
                    downClear += literal.down(level, false);
                }
                assertThat(fluxes.get(OUT.upClear())[0][level]).isCloseTo(upClear, within(1e-9));
                assertThat(fluxes.get(OUT.downClear())[0][level]).isCloseTo(downClear, within(1e-9));
            }
        }
    }

    private static Columns randomColumn(SplittableRandom random, int layers, double haze) {
        double[] pressure = random.doubles(layers + 1, 0, 1e5).sorted().toArray();
        pressure[0] = 0;
        return Columns.builder(1, layers)
                .set(Inputs.PRESSURE, pressure)
                .set(Inputs.TEMPERATURE, random.doubles(layers + 1, 200, 300).toArray())
                .set(Inputs.LAYER_TEMPERATURE, random.doubles(layers, 200, 300).toArray())
                .set(Inputs.SKIN_TEMPERATURE, 290)
                .set(Inputs.EMISSIVITY, 0.9)
                .set(Gas.H2O.massRatio(), random.doubles(layers, 0, 0.01).toArray())
                .set(
                        Inputs.AEROSOLS.get(0),
                        random.doubles(layers).map(x -> haze * x).toArray())
                .set(
                        Inputs.CLOUD_FRACTION,
                        random.doubles(layers, -0.8, 1.2)
                                .map(new Range(0, 1)::limit)
                                .toArray())
                .set(Inputs.LIQUID_WATER, random.doubles(layers, 1e-6, 2e-5).toArray())
                .build();
    }

    @Test
    void aGreyGasConvergesOnSchwarzschildsSolution() {
        double depth = 1.66 * 0.1 * 1e-3 * 1e5 / Constants.GRAVITY;
        int steps = 100_000;
        double exact = emission(300) * Math.exp(-depth);
        for (int i = 0; i < steps; i++) {
            double x = (i + 0.5) / steps;
            exact += emission(200 + 100 * x) * Math.exp(-depth * x) * depth / steps;
        }
        double coarse = greyOutgoing(25) - exact;
        double fine = greyOutgoing(100) - exact;
        assertThat(fine).isCloseTo(0, within(0.01));
        assertThat(coarse / fine).as("second order").isBetween(10.0, 22.0);
    }

    private static double emission(double temperature) {
        return BANDS.bands().stream()
                .mapToDouble(band -> BANDS.emission(band, temperature))
                .sum();
    }

    private static double greyOutgoing(int layers) {
        Columns column = Columns.builder(1, layers)
                .set(Inputs.PRESSURE, line(layers + 1, 0, 1e5 / layers))
                .set(Inputs.TEMPERATURE, line(layers + 1, 200, 100.0 / layers))
                .set(Inputs.LAYER_TEMPERATURE, line(layers, 200 + 50.0 / layers, 100.0 / layers))
                .set(Inputs.SKIN_TEMPERATURE, 300)
                .set(Inputs.EMISSIVITY, 1)
                .set(Gas.H2O.massRatio(), 1e-3)
                .set(Inputs.AEROSOLS.get(0), 0)
                .build();
        return solve(solver(new ToyParts.GreyGas(0.1), 0, new ToyParts.Halfway(), FixedSettings.DEFAULTS), column)
                .top(OUT.up(), 0);
    }

    private static double[] line(int size, double start, double step) {
        return IntStream.range(0, size).mapToDouble(i -> start + step * i).toArray();
    }

    @Test
    void refusesATransmissionThatWasFittedToOtherBands() {
        LongwaveTransmission g00 = new SixBandTransmission(GasTables.read(Tables.beside(GasTables.class), "g00"));
        assertThatThrownBy(() -> solver(g00, 0, new ToyParts.Halfway(), FixedSettings.DEFAULTS))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining("not fitted to these 3 bands");
    }

    @Test
    void refusesABrightnessTemperatureWithoutAWindow() {
        Settings settings = new FixedSettings(Map.of(SatelliteView.WANTED, true));
        assertThatThrownBy(() -> solver(new ToyParts.GreyGas(0), 0, new ToyParts.Halfway(), settings))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContainingAll("output.brightness-temperature", "window");
    }
}
