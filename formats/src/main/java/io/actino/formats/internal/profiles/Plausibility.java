package io.actino.formats.internal.profiles;

import io.actino.api.Constants;
import io.actino.api.InputException;
import io.actino.formats.internal.profiles.Findings.Change;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Catches the wrong unit that leaves every number possible: hPa called Pa, or ppb called ppm. A unit that the user has
 * stated under {@code input-format.units} is believed.
 */
final class Plausibility {
    /** No ground on Earth has a lower pressure, Pa. */
    private static final double HIGHEST_GROUND = 25_000;

    /** Only the highest summits have a lower pressure, Pa. */
    private static final double HIGH_GROUND = 45_000;

    /** Humidity that ends below this level, Pa, leaves out water that matters to the fluxes. */
    private static final double MID_TROPOSPHERE = 55_000;

    /** A specific humidity several times the stratosphere's. */
    private static final double MOIST = 2e-5;

    /** Five kelvin above the record, K. */
    private static final double HOTTEST_AIR = 335;

    /** No inversion makes a level so much warmer than both its neighbours, K. */
    private static final double WARM_SPIKE = 30;

    /** A fiftieth of today's carbon dioxide, by volume. */
    private static final double LEAST_CO2 = 8e-6;

    /** More water, kg kg⁻¹, than the heart of any storm holds. */
    private static final double WETTEST_CLOUD = 0.03;

    /** Kilograms of ozone on a square metre in one Dobson unit. */
    private static final double DOBSON_UNIT = 2.1415e-5;

    /** Some fifty times today's mole fractions. */
    private static final Map<Field, Double> CEILINGS =
            new TreeMap<>(Map.of(Field.CH4, 1e-4, Field.N2O, 2e-5, Field.CFC11, 2e-8, Field.CFC12, 2e-8));

    private Plausibility() {}

    /** Checks pressure, temperature, dew point and relative humidity, as soon as the samples are in order. */
    static void checkSamples(Layout layout, Profile profile, int[] order, Levels levels) {
        double[] pressure = levels.get(Field.PRESSURE);
        Reading reading = layout.vertical();
        int last = order.length - 1;
        if (last > 0 && pressure[last] < HIGHEST_GROUND && !reading.isConfirmed() && !levels.has(Field.HEIGHT)) {
            boolean hectopascals = pressure[last] > HIGHEST_GROUND / 100 && pressure[last] < 1200;
            throw new InputException(
                    reading.describe(profile.get(Field.PRESSURE)[order[last]], profile.place(order[last]))
                            + " and nowhere greater, "
                            + (hectopascals
                                    ? "which looks like hPa. If so, set " + Options.unit(Field.PRESSURE) + " = hPa"
                                    : "so the profile ends far above any ground. To correct or confirm the unit, set "
                                            + Options.unit(Field.PRESSURE)));
        }
        double[] temperature = levels.get(Field.TEMPERATURE);
        for (int i = last; i >= 0 && pressure[i] > 1; i--) {
            if (temperature[i] > 400) {
                Reading hot = layout.temperature();
                double raw = profile.get(hot.field())[order[i]];
                throw new InputException(
                        hot.describe(raw, profile.place(order[i])) + "; expected at most 400 K below the thermosphere. "
                                + (raw < 350 ? "It looks like K. " : "") + hot.remedy());
            }
        }
        if (!layout.temperature().isConfirmed()) {
            checkTroposphere(layout.temperature(), profile, order, levels);
        }
        if (levels.has(Field.DEW_POINT) && !layout.get(Field.DEW_POINT).isConfirmed()) {
            double[] dewPoint = levels.get(Field.DEW_POINT);
            for (int i = last; i >= 0 && pressure[i] > HIGHEST_GROUND; i--) {
                if (dewPoint[i] > temperature[i] + 5) {
                    throw doubt(
                            layout.get(Field.DEW_POINT),
                            "is far above the temperature " + profile.place(order[i])
                                    + ", as when the two are swapped");
                }
            }
        }
        if (levels.has(Field.RELATIVE_HUMIDITY)
                && !layout.get(Field.RELATIVE_HUMIDITY).isConfirmed()) {
            double[] humidity = levels.get(Field.RELATIVE_HUMIDITY);
            int most = largest(humidity);
            if (most >= 0 && humidity[most] > 1.5 && temperature[most] > 273) {
                throw doubt(
                        layout.get(Field.RELATIVE_HUMIDITY), "is far above saturation " + profile.place(order[most]));
            }
            if (most >= 0
                    && humidity[most] > 0
                    && humidity[most] <= Field.RELATIVE_HUMIDITY.range().max() / 100) {
                throw doubt(
                        layout.get(Field.RELATIVE_HUMIDITY),
                        "never exceeds " + Words.amount(100 * humidity[most], "%")
                                + ", which looks like a fraction (unit 1)");
            }
        }
    }

    private static void checkTroposphere(Reading reading, Profile profile, int[] order, Levels levels) {
        double[] pressure = levels.get(Field.PRESSURE);
        double[] temperature = levels.get(Field.TEMPERATURE);
        for (int i = order.length - 1; i > 0 && pressure[i] > 10_000; i--) {
            if (temperature[i] > HOTTEST_AIR) {
                throw doubt(
                        reading,
                        "is hotter than any air on Earth " + profile.place(order[i]) + ", as when °F are called °C");
            }
            if (i < order.length - 1
                    && temperature[i] - Math.max(temperature[i - 1], temperature[i + 1]) > WARM_SPIKE) {
                throw doubt(
                        reading,
                        "is far warmer " + profile.place(order[i])
                                + " than both above and below, as when a minus sign is lost");
            }
        }
    }

    /** Checks the amounts, once they are ratios. */
    static void checkAmounts(Layout layout, List<Reading> humidities, Levels levels) {
        if (!humidities.isEmpty()) {
            checkWater(humidities.get(0), levels);
        }
        if (levels.has(Field.OZONE) && !layout.get(Field.OZONE).isConfirmed()) {
            checkOzone(layout.get(Field.OZONE), levels);
        }
        for (Field field : List.of(Field.LIQUID_WATER, Field.ICE_WATER, Field.SNOW)) {
            int most = levels.has(field) && !layout.get(field).isConfirmed() ? largest(levels.get(field)) : -1;
            if (most >= 0 && levels.get(field)[most] > WETTEST_CLOUD) {
                throw doubt(layout.get(field), "looks a thousand times too large, as when g/kg are called kg/kg");
            }
        }
        int mostCo2 =
                levels.has(Field.CO2) && !layout.get(Field.CO2).isConfirmed() ? largest(levels.get(Field.CO2)) : -1;
        if (mostCo2 >= 0 && levels.get(Field.CO2)[mostCo2] > 0 && levels.get(Field.CO2)[mostCo2] < LEAST_CO2) {
            throw doubt(
                    layout.get(Field.CO2),
                    "never exceeds " + Words.amount(1e6 * levels.get(Field.CO2)[mostCo2], "ppmv")
                            + ", far less than the air holds, as when ppm are called ppb");
        }
        for (Map.Entry<Field, Double> ceiling : CEILINGS.entrySet()) {
            Field gas = ceiling.getKey();
            int most = levels.has(gas) && !layout.get(gas).isConfirmed() ? largest(levels.get(gas)) : -1;
            if (most >= 0 && levels.get(gas)[most] > ceiling.getValue()) {
                throw doubt(
                        layout.get(gas),
                        "reaches " + Words.amount(1e6 * levels.get(gas)[most], "ppmv")
                                + ", far more than the air holds, as when ppb are called ppm");
            }
        }
    }

    private static void checkWater(Reading reading, Levels levels) {
        double[] water = levels.get(Field.SPECIFIC_HUMIDITY);
        double[] pressure = levels.get(Field.PRESSURE);
        int most = largest(water);
        if (most < 0) {
            throw new InputException("its humidity ('" + reading.name()
                    + "') is missing at every level. To use a standard atmosphere's instead, set " + Options.HUMIDITY
                    + " = standard");
        }
        if (reading.isConfirmed() || water[most] == 0) {
            return;
        }
        double[] temperature = levels.get(Field.TEMPERATURE);
        double saturation = Moisture.saturation(temperature[most], pressure[most]);
        if (water[most] > 3 * saturation + 0.01 * Math.min(1, 100 * saturation) + 1e-3) {
            throw doubt(
                    reading,
                    "gives " + Words.amount(1e3 * water[most], "g/kg") + " at " + Words.hectopascals(pressure[most])
                            + ", where saturated air holds " + Words.amount(1e3 * saturation, "g/kg"));
        }
        if (pressure[most] < 5000 && water[most] > 1e-3 && water[most] > 10 * water[Gaps.last(water)]) {
            throw doubt(
                    reading,
                    "is greatest at " + Words.hectopascals(pressure[most]) + ", as when the levels are upside down");
        }
        // The wettest level of a true profile is near the ground and well above 0.15% relative humidity.
        if (reading.field().isGas()
                && pressure[most] > 50_000
                && water[most] < 1.5e-3 * saturation
                && water[Gaps.first(water)] < 1e-7) {
            throw doubt(
                    reading,
                    "never exceeds " + Words.amount(1e3 * water[most], "g/kg")
                            + ", which looks a thousand times too small, as when kg/kg are called g/kg");
        }
    }

    private static void checkOzone(Reading reading, Levels levels) {
        double[] ozone = levels.get(Field.OZONE);
        double[] pressure = levels.get(Field.PRESSURE);
        double column = 0;
        boolean seesOzoneLayer = false;
        for (int i = 1; i < ozone.length; i++) {
            double mean = 0.5 * (ozone[i - 1] + ozone[i]);
            if (!Double.isNaN(mean)) {
                column += mean * (pressure[i] - pressure[i - 1]) / Constants.GRAVITY / DOBSON_UNIT;
                seesOzoneLayer |= pressure[i - 1] < 3000 && pressure[i] > 2000;
            }
        }
        if (column > 5000 || (seesOzoneLayer && column > 0 && column < 1)) {
            throw doubt(
                    reading,
                    "adds up to " + Words.number(column > 1 ? Math.rint(column) : column)
                            + " Dobson units of ozone, where 100 to 600 are usual: "
                            + (column > 1
                                    ? "far too much, as when ppb are called ppm"
                                    : "far too little, as when ppm are called ppb"));
        }
    }

    /** Notes what is possible, but suggests that levels or values are lacking. The humidity must be specific by now. */
    static void noteDoubts(Levels levels, boolean hasHumidity, Findings findings) {
        double[] pressure = levels.get(Field.PRESSURE);
        double[] water = levels.get(Field.SPECIFIC_HUMIDITY);
        double lowest = pressure[pressure.length - 1];
        double ground = levels.single(Field.SURFACE_PRESSURE);
        if ((Double.isNaN(ground) ? lowest : ground) < HIGH_GROUND) {
            findings.add(Change.HIGH_GROUND, Double.isNaN(ground) ? lowest : ground);
        } else if (lowest < 0.8 * ground) {
            findings.add(Change.FAR_FROM_GROUND, lowest);
        }
        int first = Gaps.first(water);
        if (hasHumidity && first < water.length && pressure[first] > MID_TROPOSPHERE) {
            findings.add(Change.HUMIDITY_ENDS_LOW, pressure[first]);
        }
        double above = 0;
        double zero = Double.NaN;
        for (int i = first; i < water.length; i++) {
            if (water[i] == 0) {
                zero = pressure[i];
            } else if (water[i] > 0) {
                if (!Double.isNaN(zero) && Math.min(above, water[i]) > MOIST) {
                    findings.add(Change.ZERO_HUMIDITY, zero);
                }
                above = water[i];
                zero = Double.NaN;
            }
        }
    }

    private static int largest(double[] values) {
        int most = -1;
        for (int i = 0; i < values.length; i++) {
            if (most < 0 ? !Double.isNaN(values[i]) : values[i] >= values[most]) {
                most = i;
            }
        }
        return most;
    }

    private static InputException doubt(Reading reading, String finding) {
        return new InputException("'" + reading.name() + "', in " + reading.unit() + ", " + finding
                + ". Correct the file; or, to correct the unit or confirm the values, set "
                + Options.unit(reading.field()));
    }
}
