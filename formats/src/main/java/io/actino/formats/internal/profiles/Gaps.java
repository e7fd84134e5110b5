package io.actino.formats.internal.profiles;

import java.util.Arrays;

/** Fills the gaps, marked NaN, in a profile whose pressures rise. */
final class Gaps {
    private Gaps() {}

    /** Returns the place of the first value, or the length if there is none. */
    static int first(double[] values) {
        int i = 0;
        while (i < values.length && Double.isNaN(values[i])) {
            i++;
        }
        return i;
    }

    /** Returns the place of the last value, or −1 if there is none. */
    static int last(double[] values) {
        int i = values.length - 1;
        while (i >= 0 && Double.isNaN(values[i])) {
            i--;
        }
        return i;
    }

    /**
     * Interpolates between values in the logarithm of pressure, and returns whether there was a gap.
     *
     * @param geometric whether to interpolate the logarithm of positive values, as suits water vapour
     */
    static boolean interpolate(double[] pressure, double[] values, boolean geometric) {
        boolean any = false;
        int above = first(values);
        for (int below = above + 1; below < values.length; below++) {
            if (!Double.isNaN(values[below])) {
                for (int i = above + 1; i < below; i++) {
                    double share = pressure[above] > 0
                            ? Math.log(pressure[i] / pressure[above]) / Math.log(pressure[below] / pressure[above])
                            : pressure[i] / pressure[below];
                    values[i] = geometric && values[above] > 0 && values[below] > 0
                            ? values[above] * Math.pow(values[below] / values[above], share)
                            : values[above] + share * (values[below] - values[above]);
                    any = true;
                }
                above = below;
            }
        }
        return any;
    }

    /** Returns the value at a place by linear interpolation, or the nearest beyond the ends. The places must rise. */
    static double at(double[] places, double[] values, double place) {
        int found = Arrays.binarySearch(places, place);
        int next = -found - 1;
        if (found >= 0 || next == 0 || next == places.length) {
            return values[found >= 0 ? found : Math.max(0, next - 1)];
        }
        double share = (place - places[next - 1]) / (places[next] - places[next - 1]);
        return values[next - 1] + (Double.isNaN(share) ? 1 : share) * (values[next] - values[next - 1]);
    }

    /** Returns values at other pressures, by {@link #at} in the logarithm of pressure. */
    static double[] resampled(double[] pressure, double[] values, double[] others) {
        double[] places = new double[pressure.length];
        Arrays.setAll(places, i -> Math.log(pressure[i]));
        double[] found = new double[others.length];
        Arrays.setAll(found, i -> at(places, values, Math.log(others[i])));
        return found;
    }

    /** Carries the last value down to the end, and returns whether it had any way to go. */
    static boolean holdDownward(double[] values) {
        int last = last(values);
        if (last >= 0) {
            Arrays.fill(values, last + 1, values.length, values[last]);
        }
        return last >= 0 && last + 1 < values.length;
    }

    /** Carries the first value up to the start. */
    static void holdUpward(double[] values) {
        int first = first(values);
        if (first < values.length) {
            Arrays.fill(values, 0, first, values[first]);
        }
    }

    /** Puts one value in every gap, and returns whether there was one. */
    static boolean replace(double[] values, double value) {
        boolean any = false;
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                values[i] = value;
                any = true;
            }
        }
        return any;
    }
}
