package io.actino.formats.internal.profiles;

import io.actino.formats.internal.profiles.Findings.Change;
import java.util.Arrays;

/** Gives a model's layers their interfaces: the file's own where they fit, and otherwise those midway between levels. */
final class Interfaces {
    /** The share by which two layers may disagree on the interface between them, as in single precision. */
    private static final double ROUND_OFF = 1e-4;

    private Interfaces() {}

    static void place(Levels levels, Findings findings) {
        int count = levels.size();
        double[] pressure = levels.get(Field.PRESSURE);
        double[] temperature = levels.get(Field.TEMPERATURE);
        double ground = levels.single(Field.SURFACE_PRESSURE);
        double[] edges = joined(levels, Field.FIRST_PRESSURE, Field.SECOND_PRESSURE);
        boolean own =
                edges.length > 0 && !(Math.abs(edges[count] - ground) > 0.01 * ground) && enclose(edges, pressure);
        if (!own) {
            findings.add(Change.INTERFACES_MIDWAY);
            edges = new double[count + 1];
            for (int i = 1; i < count; i++) {
                edges[i] = 0.5 * (pressure[i - 1] + pressure[i]);
            }
            edges[0] = pressure[0] * pressure[0] / edges[1];
            edges[count] = Double.isNaN(ground) ? 2 * pressure[count - 1] - edges[count - 1] : ground;
        }
        double[] warmth = own ? joined(levels, Field.FIRST_TEMPERATURE, Field.SECOND_TEMPERATURE) : new double[0];
        if (warmth.length == 0) {
            warmth = Gaps.resampled(pressure, temperature, edges);
            warmth[count] = LevelMaker.airAtGround(levels, edges[count]);
        }
        levels.setInterfaces(edges, warmth);
    }

    /** Returns the interfaces' values, top first, or none if they are absent or neighbouring layers disagree. */
    private static double[] joined(Levels levels, Field first, Field second) {
        if (!levels.has(Field.FIRST_PRESSURE) || !levels.has(first)) {
            return new double[0];
        }
        boolean topFirst = levels.get(Field.FIRST_PRESSURE)[0] < levels.get(Field.SECOND_PRESSURE)[0];
        double[] upper = levels.get(topFirst ? first : second);
        double[] lower = levels.get(topFirst ? second : first);
        double[] values = Arrays.copyOf(upper, upper.length + 1);
        values[upper.length] = lower[upper.length - 1];
        for (int i = 0; i < lower.length; i++) {
            if (!(Math.abs(lower[i] - values[i + 1]) <= ROUND_OFF * lower[i]) || Double.isNaN(upper[i])) {
                return new double[0];
            }
        }
        return values;
    }

    private static boolean enclose(double[] edges, double[] pressure) {
        for (int i = 0; i < pressure.length; i++) {
            if (!(edges[i] <= pressure[i] && pressure[i] <= edges[i + 1] && edges[i] < edges[i + 1])) {
                return false;
            }
        }
        return true;
    }
}
