package io.actino.schemes.fuliou;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.physics.kdistribution.FluxSums;
import io.actino.physics.kdistribution.GPointGroup;
import io.actino.physics.kdistribution.Medium;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwoFourStreamsTest {
    private static final int LAYERS = 2;

    /** Two like layers whose Planck flux is 1, over a black surface that emits 1. */
    private static final class Slab implements GPointGroup, Medium, FluxSums {
        final double[] up = new double[LAYERS + 1];
        final double[] down = new double[LAYERS + 1];
        private final double depth;
        private final double scattered;

        Slab(double depth, double albedo) {
            this.depth = depth / LAYERS;
            scattered = albedo;
            TwoFourStreams transfer = new TwoFourStreams(this);
            transfer.setLayers(this, 0, LAYERS);
            transfer.solve(0, this);
        }

        private double[] all(double value) {
            double[] values = newArray();
            Arrays.fill(values, value);
            return values;
        }

        @Override
        public int layerCount() {
            return LAYERS;
        }

        @Override
        public boolean scatters() {
            return scattered > 0;
        }

        @Override
        public double[] absorption() {
            return all(depth * (1 - scattered));
        }

        @Override
        public double[] moment(int order) {
            return all(order == 0 ? depth * scattered : 0);
        }

        @Override
        public double[] planck() {
            return all(1);
        }

        @Override
        public double[] emission() {
            return all(1);
        }

        @Override
        public double[] albedo() {
            return all(0);
        }

        @Override
        public double[] directAlbedo() {
            return all(0);
        }

        @Override
        public double[] incoming() {
            return all(0);
        }

        @Override
        public double cosine() {
            return 1;
        }

        @Override
        public void addUp(double[] flux, int from, int to) {
            Arrays.setAll(up, level -> flux[GPointGroup.start(level)]);
        }

        @Override
        public void addDiffuse(double[] flux, int from, int to) {
            Arrays.setAll(down, level -> flux[GPointGroup.start(level)]);
        }

        @Override
        public void addDirect(double[] flux, int from, int to) {
            throw new AssertionError("There is no sun");
        }
    }

    @Test
    void anAbsorberEmitsAlongGausssTwoStreams() {
        double slant = 0.21132486540518713;
        double transmitted = slant * Math.exp(-0.7 / slant) + (1 - slant) * Math.exp(-0.7 / (1 - slant));
        Slab slab = new Slab(0.7, 0);
        assertThat(slab.down[LAYERS]).isCloseTo(1 - transmitted, within(1e-14));
        assertThat(slab.up[0]).isCloseTo(1, within(1e-14));
    }

    /**
     * By Kirchhoff's law, a thick isotropic scatterer emits one minus its spherical albedo, which Chandrasekhar's
     * H-functions give exactly. Two streams alone would err by 0.025 and 0.04.
     */
    @ParameterizedTest
    @CsvSource({"0.5, 0.1465", "0.9, 0.4780"})
    void aThickScattererEmitsWhatItDoesNotReflect(double albedo, double reflectance) {
        Slab slab = new Slab(200, albedo);
        assertThat(slab.up[0]).isCloseTo(1 - reflectance, within(0.02));
        assertThat(new double[] {slab.up[1], slab.down[1]}).containsExactly(new double[] {1, 1}, within(1e-12));
    }
}
