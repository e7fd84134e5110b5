package io.actino.formats.internal.profiles;

import io.actino.api.InputException;
import io.actino.api.Settings;
import io.actino.formats.internal.profiles.Findings.Change;
import java.util.Arrays;

/** Puts cloud that is given on levels into layers, keeping both its water path and its cover. */
final class CloudLayers {
    private final Findings findings;
    private final boolean interpolate;

    CloudLayers(Settings settings, Findings findings) {
        this.findings = findings;
        this.interpolate = settings.get(Options.MISSING_CLOUD).equals("interpolate");
    }

    /** Adds whatever cloud the profile has. The host has the rule for condensate that comes without a fraction. */
    void add(Levels levels, Column column) {
        int added = column.layerCount() - levels.layerCount();
        if (levels.has(Field.SNOW)) {
            addSnowToIce(levels);
        }
        addPhase(levels, column, Field.LIQUID_WATER, Field.LIQUID_RADIUS, added);
        addPhase(levels, column, Field.ICE_WATER, Field.ICE_RADIUS, added);
        if (levels.has(Field.CLOUD_FRACTION)) {
            // The mean would turn one overcast level into a half-covered sky.
            double[] given = filled(levels, Field.CLOUD_FRACTION);
            double[] fraction = new double[column.layerCount()];
            for (int i = 0; added + i < fraction.length; i++) {
                fraction[added + i] = Math.max(given[i], given[i + levels.span()]);
            }
            column.layers().put(Field.CLOUD_FRACTION, fraction);
        }
    }

    /** Turns water that is a mean over the cloud into a mean over clear and cloudy air. */
    static void spreadOverGridBox(Levels levels, Field field) {
        if (levels.has(Field.CLOUD_FRACTION)) {
            double[] water = levels.get(field);
            double[] fraction = levels.get(Field.CLOUD_FRACTION);
            // Where there is no cloud, a model may leave the water within it undefined.
            Arrays.setAll(water, i -> fraction[i] == 0 ? 0 : water[i] * fraction[i]);
        }
    }

    private void addSnowToIce(Levels levels) {
        double[] snow = filled(levels, Field.SNOW);
        double[] ice = levels.has(Field.ICE_WATER) ? filled(levels, Field.ICE_WATER) : new double[snow.length];
        Arrays.setAll(ice, i -> ice[i] + snow[i]);
        levels.put(Field.ICE_WATER, ice);
    }

    private void addPhase(Levels levels, Column column, Field water, Field radius, int added) {
        if (!levels.has(water)) {
            return;
        }
        double[] given = filled(levels, water);
        double[] layers = levels.means(given, added);
        Arrays.fill(layers, 0, added, 0);
        column.layers().put(water, layers);
        if (levels.has(radius)) {
            column.layers().put(radius, radii(levels, radius, given, added));
        }
    }

    private double[] filled(Levels levels, Field field) {
        double[] values = levels.get(field);
        boolean interpolated = interpolate && Gaps.interpolate(levels.get(Field.PRESSURE), values, false);
        if (Gaps.replace(values, 0) || interpolated) {
            findings.add(Change.CLOUD_GAPS);
        }
        return values;
    }

    /** A radius of zero says only that the level has no cloud, so it counts as a gap. */
    private static double[] radii(Levels levels, Field field, double[] water, int added) {
        double[] given = levels.get(field);
        Arrays.setAll(given, i -> given[i] > 0 ? given[i] : Double.NaN);
        if (Gaps.last(given) < 0 && Arrays.stream(water).anyMatch(value -> value > 0)) {
            throw new InputException("it has cloud water, but its " + field.label()
                    + " is zero or missing at every level. Give the radius, or remove that column");
        }
        Gaps.interpolate(levels.get(Field.PRESSURE), given, false);
        Gaps.holdDownward(given);
        Gaps.holdUpward(given);
        double[] layers = new double[added + levels.layerCount()];
        for (int i = 0; added + i < layers.length; i++) {
            int lower = i + levels.span();
            double sum = water[i] + water[lower];
            // Extinction goes as water over radius, and this mean keeps it.
            layers[added + i] = sum > 0 ? sum / (water[i] / given[i] + water[lower] / given[lower]) : 0;
        }
        return layers;
    }
}
