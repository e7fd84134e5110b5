package io.actino.schemes.ckd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Spectrum;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TentWeightsTest {
    private static Spectrum evenBand(double from, double to, int cells) {
        double[] edges = IntStream.rangeClosed(0, cells)
                .mapToDouble(i -> from + (to - from) * i / cells)
                .toArray();
        double[] energy = new double[cells];
        Arrays.fill(energy, 1);
        return Spectrum.ofCells(edges, new double[][] {energy});
    }

    @Test
    void fineCellsGiveTheAreasOfTheTents() {
        // The outer tents stay at 1 for the 100 and 200 cm-1 beyond their nodes.
        double[][] weights = TentWeights.of(new double[] {100, 400, 800}, evenBand(0, 1000, 100_001));
        assertThat(weights[0]).containsExactly(new double[] {0.25, 0.35, 0.4}, within(2e-5));
    }

    @Test
    void coarseCellsShowEcradsDepartures() {
        // The exact areas are 750 and 250. The last node loses the part of its own cell that lies below it.
        double[][] weights = TentWeights.of(new double[] {550, 950}, evenBand(0, 1000, 10));
        double last = 250 - (50 - 50.0 * 50 / (2 * 400));
        assertThat(weights[0]).containsExactly(new double[] {750 / (750 + last), last / (750 + last)}, within(1e-14));
    }

    @Test
    void bandBetweenTwoNodesIsInterpolated() {
        double[][] weights = TentWeights.of(new double[] {100, 500}, evenBand(190, 210, 4));
        assertThat(weights[0]).containsExactly(new double[] {0.75, 0.25}, within(1e-14));
    }

    @Test
    void bandBeyondTheTableTakesItsEnd() {
        assertThat(TentWeights.of(new double[] {100, 500}, evenBand(600, 700, 4))[0])
                .containsExactly(0, 1);
    }
}
