package io.actino.schemes.m91;

import io.actino.api.Setting;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the layers that lie close to a level without touching it, because only thin layers lie between.
 *
 * <p>The original takes Gauss's rule for a layer that touches a level and the trapezoid rule for all others. The two
 * differ by a few W m⁻² for a thick layer at no distance, and a thin layer beside it, whose one edge touches it and
 * whose other does not, gets that difference as heating. So here one rule fades into the other with distance.
 */
final class ThinLayers {
    /** Where the rules fade into each other. */
    enum Treatment {
        COMPATIBLE,
        MENDED,
        ORIGINAL
    }

    static final Setting<String> TREATMENT = Setting.choice(
                    "emissivity.thin-layers",
                    List.of("compatible", "mended", "original"),
                    "Whether to mend the original's false heating of a thin layer beside a thick one; compatible mends"
                            + " all but the layer next but one to the ground, where CKDMIP's grid has one")
            .withDefault("compatible");

    /** A layer is close to a level if it is so many times as thick as the air between them. */
    static final double CLOSE = 4;

    /** CKDMIP's grid has up to 35 times, for the third layer from the ground. */
    private static final double KEPT_AS_IN_THE_ORIGINAL = 40;

    /** The layer under it is at least 180 Pa thick there. */
    private static final double THINNEST_KEPT = 100;

    /**
     * A layer and a level close to it.
     *
     * @param upper the top of the path across that layer to the level
     * @param lower the bottom of that path
     * @param weight the share of Gauss's rule, from 0 to 1
     */
    record Pair(int upper, int lower, double weight) {}

    /** The pairs in which the layer is above the level. */
    final List<Pair> above = new ArrayList<>();

    /** The pairs in which it is below. */
    final List<Pair> below = new ArrayList<>();

    private final Treatment treatment;

    ThinLayers(Treatment treatment) {
        this.treatment = treatment;
    }

    void select(double[] pressure) {
        above.clear();
        below.clear();
        int layers = pressure.length - 1;
        for (int k = 0; k < layers; k++) {
            double reach = (pressure[k + 1] - pressure[k]) / CLOSE;
            for (int i = k + 2;
                    i <= layers && pressure[i] - pressure[k + 1] < reach && mends(treatment, pressure, k);
                    i++) {
                above.add(new Pair(k, i, weight((pressure[i] - pressure[k + 1]) / reach)));
            }
            for (int i = k - 1; i >= 0 && pressure[k] - pressure[i] < reach && treatment != Treatment.ORIGINAL; i--) {
                below.add(new Pair(i, k + 1, weight((pressure[k] - pressure[i]) / reach)));
            }
        }
    }

    /** Returns whether the levels just beneath a layer see it by Gauss's rule. */
    static boolean mends(Treatment treatment, double[] pressure, int layer) {
        return switch (treatment) {
            case MENDED -> true;
            case ORIGINAL -> false;
            case COMPATIBLE ->
                layer != pressure.length - 4
                        || pressure[layer + 2] - pressure[layer + 1] < THINNEST_KEPT
                        || pressure[layer + 1] - pressure[layer]
                                > KEPT_AS_IN_THE_ORIGINAL * (pressure[layer + 2] - pressure[layer + 1]);
        };
    }

    /** Falls from 1 to 0, and is level at both ends so that the change of rule heats no thin layer there. */
    private static double weight(double distance) {
        return 1 - distance * distance * (3 - 2 * distance);
    }
}
