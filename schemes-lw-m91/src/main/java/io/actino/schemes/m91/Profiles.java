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
}
