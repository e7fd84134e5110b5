package io.actino.host.internal.engine;

import io.actino.api.Columns;
import io.actino.api.Constants;
import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Place;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.host.internal.door.BlockValues;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What no atmosphere can give, whatever its gases and clouds. The margins leave room for the approximations of any
 * sound scheme, so a result beyond them is wrong and not merely rough.
 */
final class PhysicalBounds {
    /** W m⁻². */
    private static final double FLUX_MARGIN = 0.1;

    /** The share by which a scheme's Planck function or sunlight may be off. */
    private static final double SOURCE_MARGIN = 0.02;

    /** K d⁻¹. */
    private static final double SOLAR_COOLING_MARGIN = 0.5;

    private static final double THERMAL_HEATING_MARGIN = 5;

    /**
     * A thick white cloud over a white surface traps 3(1 + 2μ₀)/7 times the incoming flux, which is 1.29 under an
     * overhead sun (the escape function; van de Hulst 1980). Nothing traps more.
     */
    private static final double MOST_TRAPPED = 1.35;

    /** Air above this level, Pa, is too thin for its heat to reach the layers that are checked. */
    private static final double THIN_AIR = 1;

    /** The thermal heating of layers below this level is checked, Pa. */
    private static final double STRATOPAUSE = 100;

    /**
     * A value beyond a bound.
     *
     * @param index of the layer or interface, from 0 at the top
     * @param law the bound, in the same words for every column
     */
    record Breach(Place place, int index, String finding, String law) {}

    private PhysicalBounds() {}

    /** Returns the first bound that a column breaks, at the level where it does so most. */
    static Optional<Breach> breach(Region region, Columns columns, Fluxes fluxes, int column) {
        Outputs outputs = Outputs.of(region);
        double[] up = fluxes.get(outputs.up())[column];
        double[] down = fluxes.get(outputs.down())[column];
        double[] heating = fluxes.get(outputs.heatingRate())[column];
        return region == Region.SHORTWAVE
                ? ofSunlight(columns, column, up, down, heating)
                : ofHeat(columns, column, up, down, heating);
    }

    private static Optional<Breach> ofSunlight(
            Columns columns, int column, double[] up, double[] down, double[] heating) {
        double incoming = columns.value(Inputs.SOLAR_IRRADIANCE, column)
                * Math.max(0, columns.value(Inputs.COS_SOLAR_ZENITH_ANGLE, column));
        int surface = heating.length;
        int coldest = 0;
        for (int k = 1; k < heating.length; k++) {
            coldest = heating[k] < heating[coldest] ? k : coldest;
        }
        if (heating[coldest] < -SOLAR_COOLING_MARGIN) {
            return heating(coldest, heating, "sunlight cannot cool the air");
        }
        if (up[surface] > down[surface] + FLUX_MARGIN) {
            return flux("upward", surface, up, "the surface cannot reflect more than reaches it");
        }
        if (Math.max(up[0], down[0]) > (1 + SOURCE_MARGIN) * incoming + FLUX_MARGIN) {
            return flux(
                    up[0] > down[0] ? "upward" : "downward",
                    0,
                    up[0] > down[0] ? up : down,
                    "that is more than the sun sends");
        }
        return ofSize(up, down, MOST_TRAPPED * incoming, "no sky can trap that much of the incoming sunlight");
    }

    /** A layer gains at most what two black bodies as hot as anything in the column would give it. */
    private static Optional<Breach> ofHeat(Columns columns, int column, double[] up, double[] down, double[] heating) {
        double[] p = columns.get(Inputs.PRESSURE)[column];
        double[] interfaces = columns.get(Inputs.TEMPERATURE)[column];
        double[] layers = columns.get(Inputs.LAYER_TEMPERATURE)[column];
        double hottest = columns.value(Inputs.SKIN_TEMPERATURE, column);
        for (int k = layers.length - 1; k >= 0 && p[k + 1] >= THIN_AIR; k--) {
            hottest = Math.max(Math.max(hottest, layers[k]), Math.max(interfaces[k], interfaces[k + 1]));
        }
        int worst = -1;
        double worstExcess = THERMAL_HEATING_MARGIN;
        for (int k = layers.length - 1; k >= 0 && p[k] >= STRATOPAUSE; k--) {
            if (heating[k] > worstExcess) {
                double own = Math.min(layers[k], Math.min(interfaces[k], interfaces[k + 1]));
                double excess = heating[k]
                        - RegionEngine.HEATING_PER_FLUX * 2 * (blackBody(hottest) - blackBody(own)) / (p[k + 1] - p[k]);
                worst = excess > worstExcess ? k : worst;
                worstExcess = Math.max(worstExcess, excess);
            }
        }
        return worst >= 0
                ? heating(worst, heating, "nothing in the column is hot enough to heat this layer so fast")
                : ofSize(
                        up,
                        down,
                        (1 + SOURCE_MARGIN) * blackBody(hottest),
                        "nothing in the column is hot enough to emit that much");
    }

    private static double blackBody(double temperature) {
        return Constants.STEFAN_BOLTZMANN * (temperature * temperature) * (temperature * temperature);
    }

    private static Optional<Breach> ofSize(double[] up, double[] down, double most, String law) {
        Range possible = new Range(-FLUX_MARGIN, most + FLUX_MARGIN);
        for (double[] flux : List.of(down, up)) {
            if (BlockValues.firstOutside(flux, possible) >= 0) {
                int worst = IntStream.range(0, flux.length)
                        .boxed()
                        .max(Comparator.comparingDouble(i -> Math.abs(flux[i] - possible.limit(flux[i]))))
                        .orElseThrow();
                return flux(
                        flux == up ? "upward" : "downward",
                        worst,
                        flux,
                        flux[worst] < 0 ? "a flux cannot be negative" : law);
            }
        }
        return Optional.empty();
    }

    private static Optional<Breach> flux(String direction, int level, double[] flux, String law) {
        String finding = String.format(Locale.ROOT, "%.1f W m-2 %s", flux[level], direction);
        return Optional.of(new Breach(Place.INTERFACE, level, finding, law));
    }

    private static Optional<Breach> heating(int layer, double[] heating, String law) {
        String finding = String.format(Locale.ROOT, "a heating rate of %+.1f K/day", heating[layer]);
        return Optional.of(new Breach(Place.LAYER, layer, finding, law));
    }
}
