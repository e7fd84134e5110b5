package io.actino.particles.internal.tables;

import io.actino.particles.Material;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The rising values at which a table is computed. */
public final class Nodes {
    private static final double WAVELENGTH_STEP = 0.1;
    private static final double ABSORPTION_STEP = 0.4;
    private static final double APART = 1.0001;

    /** Below this k a particle absorbs too little for the shape of its spectrum to matter. */
    private static final double CLEAR = 1e-11;

    private Nodes() {}

    /** Returns the node at the start of the interval that holds a value, or of the nearest interval. */
    public static int below(double[] nodes, double value) {
        int found = Arrays.binarySearch(nodes, value);
        return Math.max(Math.min(found >= 0 ? found : -found - 2, nodes.length - 2), 0);
    }

    /** Returns the node that is nearest to a value. */
    public static int nearest(double[] nodes, double value) {
        int i = below(nodes, value);
        return i + 1 < nodes.length && nodes[i + 1] - value < value - nodes[i] ? i + 1 : i;
    }

    /** Returns the value of a function that is linear between its nodes and constant beyond them. */
    public static double interpolate(double[] nodes, double[] values, double at) {
        int i = below(nodes, at);
        double f = Math.min(Math.max((at - nodes[i]) / (nodes[i + 1] - nodes[i]), 0), 1);
        return values[i] + f * (values[i + 1] - values[i]);
    }

    /**
     * Returns wavelengths that resolve a material's spectrum: the two ends and the material's rows between them, with
     * each gap cut into the fewest equal steps in which ln λ changes by at most 0.1 and ln k by at most 0.4. Rows
     * within 0.01% of the one before are left out.
     */
    public static double[] wavelengths(Material material, double from, double to) {
        double[] rows = DoubleStream.concat(
                        DoubleStream.of(material.wavelengths()).filter(row -> row * APART < to), DoubleStream.of(to))
                .toArray();
        DoubleStream.Builder nodes = DoubleStream.builder().add(from);
        double last = from;
        for (double row : rows) {
            if (row >= last * APART) {
                double width = Math.log(row / last);
                double change = Math.abs(logK(material, row) - logK(material, last));
                int steps = (int) Math.ceil(Math.max(width / WAVELENGTH_STEP, change / ABSORPTION_STEP));
                for (int step = steps - 1; step >= 0; step--) {
                    nodes.add(row * Math.exp(-width * step / steps));
                }
                last = row;
            }
        }
        return nodes.build().toArray();
    }

    private static double logK(Material material, double wavelength) {
        return Math.log(Math.max(material.at(wavelength).imaginary(), CLEAR));
    }
}
