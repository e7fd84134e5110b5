package io.actino.formats.internal.profiles;

import io.actino.api.InputException;
import io.actino.api.Settings;
import io.actino.formats.internal.profiles.Findings.Change;
import java.util.Arrays;
import java.util.Optional;

/** Makes a layer of each pair of adjacent levels, and takes what the profile lacks from a standard atmosphere. */
final class Completion {
    /** A profile that reaches this pressure, in Pa, leaves out too little air to matter. */
    private static final double SPACE = 1;

    private final Findings findings;
    private final boolean extend;
    private final Optional<Climate> chosen;
    private final CloudLayers clouds;

    Completion(Settings settings, Findings findings) {
        this.findings = findings;
        this.extend = settings.get(Options.EXTEND);
        this.chosen = settings.find(Options.STANDARD_ATMOSPHERE).map(Climate::named);
        this.clouds = new CloudLayers(settings, findings);
    }

    /** Returns the most layers that could be added above a profile's top. */
    int mostAdded(double top) {
        return Climate.all().stream()
                .mapToInt(climate -> added(climate, top))
                .max()
                .orElse(0);
    }

    private int added(Climate climate, double top) {
        return extend && top > SPACE ? climate.levelsAbove(top) : 0;
    }

    Column column(Levels levels) {
        double[] pressure = levels.interfacePressure();
        Climate climate =
                chosen.orElseGet(() -> Climate.nearest(levels.get(Field.PRESSURE), levels.get(Field.TEMPERATURE)));
        int added = added(climate, pressure[0]);
        if (added > 0 && pressure[0] > 0.95 * pressure[pressure.length - 1]) {
            throw new InputException("its levels span only " + Words.hectopascals(pressure[pressure.length - 1])
                    + " to " + Words.hectopascals(pressure[0])
                    + ", too little to extend into a profile. To run that slab alone, set " + Options.EXTEND
                    + " = false");
        }
        findings.addProfile(climate, pressure[0], pressure.length);
        Column column = extended(levels, climate, added);
        if (levels.span() == 0) {
            double[] own = levels.means(levels.get(Field.TEMPERATURE), added);
            for (int i = 0; i < added; i++) {
                own[i] = column.middleTemperature(i);
            }
            column.layers().put(Field.TEMPERATURE, own);
        }
        column.layers().put(Field.SPECIFIC_HUMIDITY, water(levels, column, climate));
        column.layers().put(Field.OZONE, ozone(levels, column, climate));
        for (Field field : levels.fields()) {
            if (field.isOtherGas() || (field.isOwn() && field.isOnLevels())) {
                double[] given = withoutGaps(field, levels);
                double[] layers = levels.means(given, added);
                Arrays.fill(layers, 0, added, given[0]);
                column.layers().put(field, layers);
            }
        }
        clouds.add(levels, column);
        return column;
    }

    /** The profile's departure from the standard temperature fades in proportion to pressure, so there is no step. */
    private Column extended(Levels levels, Climate climate, int added) {
        int size = levels.layerCount() + 1;
        double[] pressure = new double[added + size];
        double[] temperature = new double[added + size];
        System.arraycopy(levels.interfacePressure(), 0, pressure, added, size);
        System.arraycopy(levels.interfaceTemperature(), 0, temperature, added, size);
        double departure = temperature[added] - climate.temperatureAt(pressure[added]);
        for (int i = 0; i < added; i++) {
            pressure[i] = climate.pressure(i);
            temperature[i] = climate.temperature(i) + departure * pressure[i] / pressure[added];
        }
        if (added > 0) {
            findings.add(Change.EXTENDED);
        }
        return new Column(pressure, temperature);
    }

    private double[] water(Levels levels, Column column, Climate climate) {
        double[] given = levels.get(Field.SPECIFIC_HUMIDITY);
        interpolate(levels, given, true);
        if (Gaps.holdDownward(given)) {
            findings.add(Change.HUMIDITY_HELD);
        }
        if (Double.isNaN(given[0])) {
            findings.add(Change.HUMIDITY_COMPLETED);
        }
        double[] p = column.pressure();
        double[] water = levels.means(given, column.layerCount() - levels.layerCount());
        for (int i = 0; i < water.length && Double.isNaN(water[i]); i++) {
            water[i] = climate.water(p[i], p[i + 1]);
            // Only in the troposphere is the standard humidity near saturation.
            if (p[i + 1] > 5000) {
                water[i] =
                        Math.min(water[i], Moisture.saturation(column.middleTemperature(i), 0.5 * (p[i] + p[i + 1])));
            }
        }
        return water;
    }

    private double[] ozone(Levels levels, Column column, Climate climate) {
        double[] p = column.pressure();
        double[] ozone = new double[column.layerCount()];
        Arrays.fill(ozone, Double.NaN);
        if (levels.has(Field.OZONE)) {
            double[] given = levels.get(Field.OZONE);
            interpolate(levels, given, false);
            if (Double.isNaN(given[0] + given[given.length - 1])) {
                findings.add(Change.OZONE_COMPLETED);
            }
            ozone = levels.means(given, column.layerCount() - levels.layerCount());
        }
        for (int i = 0; i < ozone.length; i++) {
            if (Double.isNaN(ozone[i])) {
                ozone[i] = climate.ozone(p[i], p[i + 1]);
            }
        }
        return ozone;
    }

    /** A gas, or an input of a plugin's own, keeps its end values. */
    private double[] withoutGaps(Field field, Levels levels) {
        double[] given = levels.get(field);
        interpolate(levels, given, false);
        if (Gaps.last(given) < 0) {
            findings.add(Change.GAS_ABSENT);
            Arrays.fill(given, field.quantity().defaultValue().orElse(field.isOwn() ? Double.NaN : 0));
        }
        if (Gaps.holdDownward(given) || Double.isNaN(given[0])) {
            findings.add(Change.GAPS_FILLED);
        }
        Gaps.holdUpward(given);
        return given;
    }

    private void interpolate(Levels levels, double[] values, boolean geometric) {
        if (Gaps.interpolate(levels.get(Field.PRESSURE), values, geometric)) {
            findings.add(Change.GAPS_FILLED);
        }
    }
}
