package io.actino.particles.internal.snow;

import io.actino.particles.internal.tables.Nodes;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The steps of wavelength in which the albedo is given. Snow has 40, from 0.2 to 4 µm, and the ground's own steps divide
 * them further, so that bare ground keeps its albedo exactly.
 */
final class Steps {
    /** In nm: 200, then 300 to 1500 by 50, 1600 to 2800 by 100, 3400 and 4000. */
    private static final double[] EDGES = IntStream.iterate(
                    200,
                    edge -> edge <= 4000,
                    edge -> edge + (edge < 300 ? 100 : edge < 1500 ? 50 : edge < 2800 ? 100 : 600))
            .mapToDouble(edge -> edge / 1e9)
            .toArray();

    /** The wavelengths between the steps, m. The first and last steps are open-ended. */
    final double[] bounds;

    // For each step, its place among those of the snow and of the ground's two albedos.
    final int[] ofSnow;
    final int[] ofDiffuse;
    final int[] ofDirect;

    private final double[] diffuseBounds;
    private final double[] directBounds;

    Steps(double[] diffuseBounds, double[] directBounds) {
        this.diffuseBounds = diffuseBounds;
        this.directBounds = directBounds;
        double[] own = Arrays.copyOfRange(EDGES, 1, EDGES.length - 1);
        bounds = DoubleStream.concat(
                        DoubleStream.of(own),
                        DoubleStream.concat(DoubleStream.of(diffuseBounds), DoubleStream.of(directBounds))
                                .filter(bound -> Math.abs(own[Nodes.nearest(own, bound)] / bound - 1) > 1e-6))
                .distinct()
                .sorted()
                .toArray();
        ofSnow = among(own);
        ofDiffuse = among(diffuseBounds);
        ofDirect = among(directBounds);
    }

    /** Returns the wavelengths, m, at which the snow is evaluated. */
    static double[] middles() {
        return IntStream.range(1, EDGES.length)
                .mapToDouble(i -> 0.5 * (EDGES[i - 1] + EDGES[i]))
                .toArray();
    }

    boolean fit(double[] diffuse, double[] direct) {
        return Arrays.equals(diffuseBounds, diffuse) && Arrays.equals(directBounds, direct);
    }

    /** Returns each column's values in these finer steps, given each step's place among the column's own. */
    static double[][] spread(double[][] columns, int[] places) {
        double[][] finer = new double[columns.length][places.length];
        for (int column = 0; column < columns.length; column++) {
            for (int step = 0; step < places.length; step++) {
                finer[column][step] = columns[column][places[step]];
            }
        }
        return finer;
    }

    private int[] among(double[] coarser) {
        int[] places = new int[bounds.length + 1];
        int place = 0;
        for (int step = 1; step < places.length; step++) {
            double middle = 0.5 * (bounds[step - 1] + (step < bounds.length ? bounds[step] : 2 * bounds[step - 1]));
            while (place < coarser.length && coarser[place] < middle) {
                place++;
            }
            places[step] = place;
        }
        return places;
    }
}
