package io.actino.formats.internal.profiles;

import io.actino.api.Constants;
import io.actino.api.InputException;
import io.actino.api.Settings;
import io.actino.formats.internal.profiles.Findings.Change;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Turns a file's samples into {@link Levels}: units to SI, order, repeated pressures, and the ground. */
final class LevelMaker {
    /** Samples at one pressure that differ by more, in K, cannot be the same air. */
    private static final double WIDEST_REPEAT = 5;

    /** A level nearer to the ground, in Pa, would bound a sliver of a layer. */
    private static final double CLEARANCE = 50;

    /** The exponent of pressure in the temperature of air that cools by 6.5 K a kilometre. */
    private static final double LAPSE_EXPONENT = 0.0065 * Constants.DRY_AIR_GAS_CONSTANT / Constants.GRAVITY;

    private final Layout layout;
    private final Findings findings;
    private final Ordering ordering;
    private final double clearance;
    private final Optional<Double> lowestPressure;

    LevelMaker(ProfileReader reader, Settings settings, Findings findings) {
        this.layout = reader.layout();
        this.clearance = reader.isOnLayers() ? 0 : CLEARANCE;
        this.lowestPressure = settings.find(Options.LOWEST_PRESSURE);
        this.findings = findings;
        this.ordering = new Ordering(settings, findings);
    }

    /**
     * Returns a profile's levels above the ground, or throws an {@link InputException} that says why it has none. They
     * have a height only if their pressures come from it.
     *
     * @param humidity the specific humidity at any height, for such pressures
     */
    Levels levels(Profile profile, DoubleUnaryOperator humidity) {
        double[] temperature = toSi(profile, layout.temperature());
        double[] measured = layout.has(Field.PRESSURE) ? toSi(profile, layout.get(Field.PRESSURE)) : new double[0];
        boolean potential = !layout.has(Field.TEMPERATURE);
        boolean byHeight = layout.has(Field.HEIGHT)
                && Arrays.stream(measured)
                                .filter(Double::isFinite)
                                .distinct()
                                .limit(2)
                                .count()
                        < 2;
        double[] pressure = measured;
        if (byHeight) {
            findings.add(Change.FROM_HEIGHTS);
            double[] height = toSi(profile, layout.get(Field.HEIGHT));
            pressure = Hydrostatics.pressure(
                    height,
                    temperature,
                    potential,
                    lowestPressure(profile, measured, Hydrostatics.upward(height, temperature)),
                    humidity);
        }
        for (int i = 0; potential && i < temperature.length; i++) {
            temperature[i] = Hydrostatics.temperature(temperature[i], pressure[i]);
        }
        int[] order = ordering.topFirst(profile, pressure, temperature);
        Levels levels = new Levels();
        levels.put(Field.PRESSURE, inOrder(pressure, order));
        levels.put(Field.TEMPERATURE, inOrder(temperature, order));
        for (Reading reading : layout.readings()) {
            Field field = reading.field();
            if (levels.has(field) || field == Field.POTENTIAL_TEMPERATURE || (field == Field.HEIGHT && !byHeight)) {
                continue;
            }
            if (field.isOnLevels()) {
                levels.put(field, inOrder(toSi(profile, reading), order));
            } else if (field.hasUnit() || field == Field.TIME) {
                double[] samples = toSi(profile, reading);
                double lowest = lowest(samples, order);
                if (field.isOwn() && Arrays.stream(samples).anyMatch(value -> Math.abs(value - lowest) > 0)) {
                    findings.addVarying(reading.name());
                }
                levels.put(field, lowest);
            }
        }
        Plausibility.checkSamples(layout, profile, order, levels);
        mergeRepeats(levels, profile, order);
        keepAir(levels, pressure.length);
        if (order.length < pressure.length) {
            findings.add(Change.SAMPLES_DROPPED);
        }
        return levels;
    }

    private static double[] inOrder(double[] samples, int[] order) {
        double[] row = new double[order.length];
        for (int i = 0; i < row.length; i++) {
            row[i] = samples[order[i]];
        }
        return row;
    }

    private double lowestPressure(Profile profile, double[] measured, int[] upward) {
        double ground = layout.find(Field.SURFACE_PRESSURE)
                .map(reading -> lowest(toSi(profile, reading), upward))
                .orElse(Double.NaN);
        double lowest = lowestPressure.orElse(
                measured.length > 0 && upward.length > 0 && !Double.isNaN(measured[upward[0]])
                        ? measured[upward[0]]
                        : ground);
        if (!Field.SURFACE_PRESSURE.range().contains(lowest)) {
            throw new InputException("it has heights ('"
                    + layout.get(Field.HEIGHT).name() + "'), but "
                    + (Double.isNaN(lowest)
                            ? "no pressure at its lowest level"
                            : "only " + Words.hectopascals(lowest) + " at its lowest level")
                    + ". Give the pressure that was measured there, with its unit, as " + Options.LOWEST_PRESSURE
                    + "; or, if the levels have pressures under another name, set " + Options.name(Field.PRESSURE));
        }
        return lowest;
    }

    private static double[] toSi(Profile profile, Reading reading) {
        double[] raw = profile.get(reading.field());
        double[] values = new double[raw.length];
        for (int i = 0; i < raw.length; i++) {
            values[i] = reading.toSi(raw[i]);
            if (!reading.isPossible(values[i]) && !Double.isNaN(values[i])) {
                throw reading.impossible(raw[i], raw.length == 1 ? "" : profile.place(i));
            }
        }
        return values;
    }

    /** A sonde drifts, so its time and place are those of its lowest sample that has them. */
    private static double lowest(double[] samples, int[] order) {
        for (int i = order.length - 1; i >= 0 && samples.length > 1; i--) {
            if (!Double.isNaN(samples[order[i]])) {
                return samples[order[i]];
            }
        }
        return samples.length == 1 ? samples[0] : Double.NaN;
    }

    private void mergeRepeats(Levels levels, Profile profile, int[] order) {
        double[] pressure = levels.get(Field.PRESSURE);
        int count = 0;
        for (int from = 0, to; from < order.length; from = to, count++) {
            to = from + 1;
            while (to < order.length && pressure[to] <= pressure[from] * (1 + 1e-9)) {
                requireSameAir(levels, from, to++, profile, order);
            }
            if (to > count + 1) {
                findings.add(Change.REPEATS_MERGED);
                for (Field field : levels.fields()) {
                    if (field.isOnLevels()) {
                        levels.get(field)[count] = mean(levels.get(field), from, to);
                    }
                }
            }
        }
        if (count < order.length) {
            levels.keep(0, count);
        }
    }

    /** In thin air a rounded pressure may stand for heights far apart. */
    private static void requireSameAir(Levels levels, int one, int other, Profile profile, int[] order) {
        double pressure = levels.get(Field.PRESSURE)[one];
        double[] temperature = levels.get(Field.TEMPERATURE);
        if (pressure > 100 && Math.abs(temperature[one] - temperature[other]) > WIDEST_REPEAT) {
            throw new InputException("at " + Words.hectopascals(pressure) + " the temperature is "
                    + Words.amount(temperature[one], "K") + " "
                    + profile.place(order[one]) + " but " + Words.amount(temperature[other], "K") + " "
                    + profile.place(order[other])
                    + ". If these are separate profiles, name them in a column called 'profile', or set "
                    + Options.name(Field.PROFILE));
        }
    }

    private static double mean(double[] values, int from, int to) {
        double sum = 0;
        int count = 0;
        for (int i = from; i < to; i++) {
            if (!Double.isNaN(values[i])) {
                sum += values[i];
                count++;
            }
        }
        return count == 0 ? Double.NaN : sum / count;
    }

    /** Drops what is below the ground or beyond the temperatures. */
    private void keepAir(Levels levels, int samples) {
        double[] pressure = levels.get(Field.PRESSURE);
        double[] temperature = levels.get(Field.TEMPERATURE);
        double ground = levels.single(Field.SURFACE_PRESSURE);
        int from = Gaps.first(temperature);
        int to = Gaps.last(temperature) + 1;
        if (from > 0) {
            findings.add(Change.SAMPLES_DROPPED);
        }
        if (to < pressure.length && Double.isNaN(ground)) {
            findings.add(Change.GROUND_RAISED);
        }
        if (Gaps.interpolate(pressure, temperature, false)) {
            findings.add(Change.GAPS_FILLED);
        }
        if (to - from < 2) {
            throw new InputException("only " + Math.max(0, to - from) + " of its " + samples + " levels "
                    + (to - from == 1 ? "has" : "have") + " both a pressure and a temperature ('"
                    + layout.temperature().name() + "'); a profile needs two or more, at different pressures");
        }
        if (levels.has(Field.SURFACE_PRESSURE) && Double.isNaN(ground)) {
            throw new InputException("its surface pressure ('"
                    + layout.get(Field.SURFACE_PRESSURE).name() + "') is missing");
        }
        // A level that is itself the ground stays.
        while (to > from && pressure[to - 1] > ground - clearance && pressure[to - 1] != ground) {
            to--;
        }
        if (to == from) {
            throw new InputException("all its levels lie below the ground, which is at " + Words.hectopascals(ground));
        }
        if (from > 0 || to < pressure.length) {
            levels.keep(from, to);
        }
    }

    /** Adds a level at the surface pressure, if the file gives one. Amounts must be ratios by now: they carry down. */
    static void addGround(Levels levels) {
        int last = levels.size() - 1;
        double ground = levels.single(Field.SURFACE_PRESSURE);
        if (!(ground > levels.get(Field.PRESSURE)[last])) {
            return;
        }
        levels.keep(0, last + 2);
        for (Field field : levels.fields()) {
            if (field.isOnLevels()) {
                levels.get(field)[last + 1] = levels.get(field)[last];
            }
        }
        levels.get(Field.TEMPERATURE)[last + 1] = airAtGround(levels, ground);
        levels.get(Field.PRESSURE)[last + 1] = ground;
        double dewPoint = levels.single(Field.SURFACE_DEW_POINT);
        if (!Double.isNaN(dewPoint) && !Double.isNaN(levels.get(Field.SPECIFIC_HUMIDITY)[last])) {
            levels.get(Field.SPECIFIC_HUMIDITY)[last + 1] = Moisture.saturation(dewPoint, ground);
        }
    }

    /** Returns the temperature of the air at the ground: the file's, or else one carried down from the lowest level. */
    static double airAtGround(Levels levels, double ground) {
        int last = levels.size() - 1;
        double screen = levels.single(Field.SURFACE_AIR_TEMPERATURE);
        return Double.isNaN(screen)
                ? levels.get(Field.TEMPERATURE)[last]
                        * Math.pow(ground / levels.get(Field.PRESSURE)[last], LAPSE_EXPONENT)
                : screen;
    }
}
