package io.actino.formats.internal.profiles;

import io.actino.api.InputException;
import io.actino.api.Settings;
import io.actino.formats.internal.profiles.Findings.Change;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Puts a profile's samples in order of rising pressure, and tells disorder from a mistyped pressure. */
final class Ordering {
    /** A sonde that bobs travels little further than its net rise. */
    private static final double JITTER = 1.05;

    private static final int SHORTEST_DESCENT = 5;

    private final boolean alwaysSort;
    private final Findings findings;

    Ordering(Settings settings, Findings findings) {
        this.alwaysSort = settings.get(Options.SORT);
        this.findings = findings;
    }

    /** Returns the samples that have a pressure, top first. */
    int[] topFirst(Profile profile, double[] pressure, double[] temperature) {
        int[] samples = new int[pressure.length];
        int count = 0;
        boolean rises = false;
        boolean falls = false;
        for (int i = 0; i < pressure.length; i++) {
            if (!Double.isNaN(pressure[i])) {
                rises |= count > 0 && pressure[i] > pressure[samples[count - 1]];
                falls |= count > 0 && pressure[i] < pressure[samples[count - 1]];
                samples[count++] = i;
            }
        }
        samples = count == samples.length ? samples : Arrays.copyOf(samples, count);
        if (falls && pressure[samples[0]] > pressure[samples[count - 1]]) {
            findings.add(Change.SURFACE_FIRST);
        }
        if (rises && falls) {
            return sorted(profile, alwaysSort ? samples : withoutDescent(samples, pressure), pressure, temperature);
        }
        for (int i = 0; falls && i < count / 2; i++) {
            int other = samples[count - 1 - i];
            samples[count - 1 - i] = samples[i];
            samples[i] = other;
        }
        return samples;
    }

    private int[] withoutDescent(int[] samples, double[] pressure) {
        int burst = 0;
        for (int i = 1; i < samples.length; i++) {
            burst = pressure[samples[i]] < pressure[samples[burst]] ? i : burst;
        }
        int[] ascent = Arrays.copyOf(samples, burst + 1);
        int[] descent = Arrays.copyOfRange(samples, burst, samples.length);
        boolean cameDown = descent.length > SHORTEST_DESCENT
                && burst >= SHORTEST_DESCENT
                && isSteady(ascent, pressure)
                && isSteady(descent, pressure)
                && pressure[samples[0]] >= 0.9 * pressure[samples[samples.length - 1]];
        if (cameDown) {
            findings.add(Change.DESCENT_DROPPED);
        }
        return cameDown ? ascent : samples;
    }

    private int[] sorted(Profile profile, int[] samples, double[] pressure, double[] temperature) {
        int[] sorted = Arrays.stream(samples)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> pressure[i]))
                .mapToInt(i -> i)
                .toArray();
        if (!isSteady(samples, pressure)) {
            // Sorting smooths the temperatures of shuffled rows, but makes a spike of a row whose pressure is mistyped.
            if (!alwaysSort && travel(sorted, temperature) > 1.1 * travel(samples, temperature) + 2) {
                int turn = widestTurn(samples, pressure);
                throw new InputException(
                        "the pressure goes from " + Words.hectopascals(pressure[samples[turn - 1]]) + " to "
                                + Words.hectopascals(pressure[samples[turn]]) + " " + profile.place(samples[turn])
                                + ", against the order of the rest, and sorting would put a spike in the temperature. Correct it; name separate profiles in a column called 'profile'; or set "
                                + Options.SORT + " = true");
            }
            findings.add(Change.SORTED);
        }
        return sorted;
    }

    private static boolean isSteady(int[] samples, double[] pressure) {
        return travel(samples, pressure)
                <= JITTER * Math.abs(pressure[samples[samples.length - 1]] - pressure[samples[0]]);
    }

    private static int widestTurn(int[] samples, double[] pressure) {
        // The steps vote, because the mistyped pressure may be the first or the last.
        long rises = IntStream.range(1, samples.length)
                .filter(i -> pressure[samples[i]] > pressure[samples[i - 1]])
                .count();
        double direction = 2 * rises >= samples.length ? 1 : -1;
        int widest = 1;
        for (int i = 2; i < samples.length; i++) {
            if (direction * (pressure[samples[i]] - pressure[samples[i - 1]])
                    < direction * (pressure[samples[widest]] - pressure[samples[widest - 1]])) {
                widest = i;
            }
        }
        return widest;
    }

    /** Returns the sum of the sizes of the steps from value to value. */
    private static double travel(int[] samples, double[] values) {
        double sum = 0;
        double previous = Double.NaN;
        for (int sample : samples) {
            if (!Double.isNaN(values[sample])) {
                sum += Double.isNaN(previous) ? 0 : Math.abs(values[sample] - previous);
                previous = values[sample];
            }
        }
        return sum;
    }
}
