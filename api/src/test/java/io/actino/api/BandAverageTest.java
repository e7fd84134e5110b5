package io.actino.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.CloudOptics.Particles;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BandAverageTest {
    private static double[] weights(double[] wavenumbers, Spectrum band) {
        BandAverage average =
                band.averageAt(Arrays.stream(wavenumbers).map(nu -> 0.01 / nu).toArray());
        return IntStream.range(0, wavenumbers.length)
                .mapToDouble(node -> average.mean(i -> i == node ? 1 : 0)[0])
                .toArray();
    }

    private static Spectrum evenBand(double from, double to, int cells) {
        double[] edges = IntStream.rangeClosed(0, cells)
                .mapToDouble(i -> from + (to - from) * i / cells)
                .toArray();
        double[] energy = new double[cells];
        Arrays.fill(energy, 1);
        return Spectrum.ofCells(edges, new double[][] {energy});
    }

    @Test
    void exactWeightsAreTheAreasOfTheTents() {
        // The outer tents stay at 1 for the 100 and 200 cm-1 beyond their nodes.
        double[] weights = weights(new double[] {100, 400, 800}, evenBand(0, 1000, 7));
        assertThat(weights).containsExactly(new double[] {0.25, 0.35, 0.4}, within(1e-14));
    }

    @Test
    void coarseCellsShowEcradsDepartures() {
        // The exact areas are 750 and 250. The last node loses the part of its own cell that lies below it.
        double[] weights =
                weights(new double[] {550, 950}, evenBand(0, 1000, 10).weighted(BandWeights.ecradGPoints()));
        double last = 250 - (50 - 50.0 * 50 / (2 * 400));
        assertThat(weights).containsExactly(new double[] {750 / (750 + last), last / (750 + last)}, within(1e-14));
    }

    @Test
    void bandBetweenTwoNodesIsInterpolated() {
        double[] weights =
                weights(new double[] {100, 500}, evenBand(190, 210, 4).weighted(BandWeights.ecradGPoints()));
        assertThat(weights).containsExactly(new double[] {0.75, 0.25}, within(1e-14));
    }

    @Test
    void bandBeyondTheTableTakesItsEnd() {
        assertThat(weights(new double[] {100, 500}, evenBand(600, 700, 4))).containsExactly(0, 1);
    }

    @Test
    void wavelengthsMayRiseOrFall() {
        assertThat(weights(new double[] {800, 400, 100}, evenBand(0, 1000, 7)))
                .containsExactly(new double[] {0.4, 0.35, 0.25}, within(1e-14));
    }

    @Test
    void thickMeanKeepsTheReflectanceAndThinMeanTheScattering() {
        // Isotropic scatterers with albedos of 1 and 0.75 reflect 1 and 1/3; 2/3 takes an albedo of 24/25.
        BandAverage average = evenBand(100, 500, 1).averageAt(new double[] {1e-4, 2e-5});
        Particles[] samples = {new Particles(10, 1, 0), new Particles(30, 0.75, 0)};
        assertThat(average.thick(i -> samples[i])[0].albedo()).isCloseTo(0.96, within(1e-14));
        assertThat(average.thin(i -> samples[i])[0].albedo()).isCloseTo(32.5 / 40, within(1e-14));
    }

    /** ecRad's table of rough ice has such entries. */
    @Test
    void lightScatteredStraightOnIsNotScatteredAtAll() {
        BandAverage average = evenBand(100, 500, 1).averageAt(new double[] {1e-4, 2e-5});
        Particles[] samples = {new Particles(10, 1, 0), new Particles(20, 0.5, 1)};
        Particles mean = average.thick(i -> samples[i])[0];
        assertThat(mean.massExtinction()).isCloseTo(10, within(1e-13));
        assertThat(mean.albedo()).isCloseTo(8.0 / 9, within(1e-14));
    }

    @Test
    void aFormulaIsAveragedOverTheBand() {
        // An extinction in proportion to the square of the wavenumber has a third of its greatest value as its mean.
        CloudOptics.Simple optics =
                (wavelength, radius) -> new Particles(Math.pow(1e-6 / wavelength, 2) / (1000 * radius), 0.9, 0.8);
        OpticalProperties result = new OpticalProperties(1, 1);
        Condensate cloud = new Condensate() {
            @Override
            public Layers layers() {
                return new Layers();
            }

            @Override
            public double[] waterPath() {
                return new double[] {0.03};
            }

            @Override
            public double[] radius() {
                return new double[] {1e-5};
            }
        };
        optics.modelFor(evenBand(0, 10_000, 1)).kernel().compute(1, cloud, result);
        assertThat(result.depth(0)[0]).isCloseTo(1, within(3e-4));
        assertThat(result.albedo(0)[0]).isCloseTo(0.9, within(1e-14));
        assertThat(result.asymmetry(0)[0]).isCloseTo(0.8, within(1e-14));
    }
}
