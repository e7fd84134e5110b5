package io.actino.api;

/** Finds the tropopause by the lapse-rate rule of the World Meteorological Organization (1957). */
public final class Tropopause {
    /** K m⁻¹. */
    private static final double LAPSE_RATE = 2e-3;

    /** m. */
    private static final double DEPTH = 2000;

    /** The search runs between these pressures, Pa, so that an inversion near the ground does not count. */
    private static final double BOTTOM = 50_000;

    private static final double TOP = 5_000;

    /** Where the rule finds none, the interface nearest to this pressure serves, Pa. */
    private static final double USUAL = 20_000;

    private Tropopause() {}

    /**
     * Returns the lowest interface from which the temperature falls by no more than 2 K km⁻¹, on average, to the next
     * interface and to every other within 2 km above.
     *
     * @param pressure at the interfaces, top first, Pa
     * @param temperature at the interfaces, K
     */
    public static int find(double[] pressure, double[] temperature) {
        for (int level = pressure.length - 1; level > 0 && pressure[level] >= TOP; level--) {
            if (pressure[level] <= BOTTOM && stableAbove(level, pressure, temperature)) {
                return level;
            }
        }
        int nearest = 0;
        for (int level = 1; level < pressure.length; level++) {
            if (Math.abs(pressure[level] - USUAL) < Math.abs(pressure[nearest] - USUAL)) {
                nearest = level;
            }
        }
        return nearest;
    }

    private static boolean stableAbove(int level, double[] pressure, double[] temperature) {
        double height = 0;
        for (int above = level - 1; above >= 0; above--) {
            double mean = 0.5 * (temperature[above] + temperature[above + 1]);
            height += Constants.DRY_AIR_GAS_CONSTANT
                    * mean
                    / Constants.GRAVITY
                    * StrictMath.log(pressure[above + 1] / pressure[above]);
            if (height > DEPTH && above < level - 1) {
                break;
            }
            if (temperature[level] - temperature[above] > LAPSE_RATE * height) {
                return false;
            }
        }
        return true;
    }
}
