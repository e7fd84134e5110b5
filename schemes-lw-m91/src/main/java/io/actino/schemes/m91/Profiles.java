package io.actino.schemes.m91;

import java.util.Arrays;

/** The four fluxes at a column's levels, W m⁻², in one band or in all together. */
final class Profiles {
    final double[] up;
    final double[] down;
    final double[] upClear;
    final double[] downClear;

    Profiles(int layers) {
        up = Rows.of(layers + 1);
        down = Rows.of(layers + 1);
        upClear = Rows.of(layers + 1);
        downClear = Rows.of(layers + 1);
    }

    void clear() {
        Arrays.fill(up, 0);
        Arrays.fill(down, 0);
        Arrays.fill(upClear, 0);
        Arrays.fill(downClear, 0);
    }

    void add(Profiles other) {
        Rows.add(up.length, other.up, up);
        Rows.add(up.length, other.down, down);
        Rows.add(up.length, other.upClear, upClear);
        Rows.add(up.length, other.downClear, downClear);
    }

    /** Takes from one level's downward fluxes the terms of the first so many layers, each as far as it is open. */
    void subtractDownward(int level, int size, double[] terms, double[] open) {
        // Odd and even layers are summed apart, so that the additions need not wait for one another.
        int first = size % 2;
        double clearOdd = first == 1 ? terms[0] : 0;
        double cloudyOdd = first == 1 ? open[0] * terms[0] : 0;
        double clearEven = 0;
        double cloudyEven = 0;
        for (int k = first; k < size; k += 2) {
            clearEven += terms[k];
            clearOdd += terms[k + 1];
            cloudyEven += open[k] * terms[k];
            cloudyOdd += open[k + 1] * terms[k + 1];
        }
        downClear[level] -= clearEven + clearOdd;
        down[level] -= cloudyEven + cloudyOdd;
    }

    /** Adds one layer's terms to the upward fluxes of the first so many levels, each as far as it is open. */
    void addUpward(int size, double[] terms, double[] open) {
        double[] clear = upClear;
        double[] cloudy = up;
        for (int i = 0; i < size; i++) {
            double term = terms[i];
            double seen = open[i] * term;
            clear[i] += term;
            cloudy[i] += seen;
        }
    }
}
