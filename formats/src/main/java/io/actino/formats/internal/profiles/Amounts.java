package io.actino.formats.internal.profiles;

import io.actino.api.Constants;
import io.actino.api.Gas;
import io.actino.api.InputException;
import io.actino.api.Saturation;
import io.actino.api.Settings;
import io.actino.formats.internal.profiles.Findings.Change;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Turns every measure of an amount into the one ratio that columns hold: specific humidity, ozone and condensate by
 * mass, and the other gases by mole.
 */
final class Amounts {
    private static final double BOLTZMANN = 1.380649e-23;
    private static final double GAS_CONSTANT = 8.31446261815324;

    /** Above this level, in Pa, a sonde's hygrometer often reads its own wetness. */
    private static final double STRATOSPHERE = 10_000;

    private final Layout layout;
    private final Findings findings;
    private final List<Reading> humidities;
    private final DoubleUnaryOperator saturationPressure;
    private final boolean volumeRatioIsToDryAir;
    private final double stratosphericLimit;

    Amounts(ProfileReader reader, Settings settings, Findings findings) {
        this.layout = reader.layout();
        this.findings = findings;
        this.humidities = layout.humidities();
        this.saturationPressure = switch (saturation(reader, settings)) {
            case "ice" -> Saturation::overIce;
            case "mixed" -> Saturation::overMixedPhase;
            default -> Saturation::overWater;
        };
        this.volumeRatioIsToDryAir = waterVolumeRatio(reader, settings).equals("dry-air");
        this.stratosphericLimit = settings.get(Options.STRATOSPHERIC_HUMIDITY_LIMIT);
    }

    /** Returns what the file's relative humidity refers to. */
    static String saturation(ProfileReader reader, Settings settings) {
        return settings.find(Options.SATURATION)
                .or(() -> reader.usual(Options.SATURATION))
                .orElse("water");
    }

    /** Returns the air of which the file's water by volume is a share. */
    static String waterVolumeRatio(ProfileReader reader, Settings settings) {
        return settings.find(Options.WATER_VOLUME_RATIO)
                .or(() -> reader.usual(Options.WATER_VOLUME_RATIO))
                .orElse("moist-air");
    }

    /** Converts in place. Afterwards {@link Field#SPECIFIC_HUMIDITY} is the only humidity, and always present. */
    void convert(Levels levels) {
        double[] water = specificHumidity(levels);
        for (Reading reading : layout.readings()) {
            Field field = reading.field();
            if (field.isHumidity()) {
                levels.remove(field);
            } else if (reading.measure() != Measure.PLAIN
                    && !reading.measure().unit(field).equals(field.unit())) {
                toRatio(reading, levels, water);
            }
        }
        levels.put(Field.SPECIFIC_HUMIDITY, water);
        levels.remove(Field.AIR_DENSITY);
        Plausibility.checkAmounts(layout, humidities, levels);
    }

    private void toRatio(Reading reading, Levels levels, double[] water) {
        Field field = reading.field();
        double[] values = levels.get(field);
        double[] pressure = levels.get(Field.PRESSURE);
        double[] temperature = levels.get(Field.TEMPERATURE);
        double factor = field == Field.OZONE ? Gas.O3.molarMass() / Constants.DRY_AIR_MOLAR_MASS : 1;
        for (int i = 0; i < values.length; i++) {
            if (values[i] != 0) {
                values[i] = field.isCondensate()
                        ? values[i]
                                / Moisture.airDensity(
                                        pressure[i], temperature[i], Double.isNaN(water[i]) ? 0 : water[i])
                        : factor * moleFraction(reading, values[i], levels, i);
            }
            requirePossible(reading, field, values[i], pressure[i]);
        }
    }

    private static void requirePossible(Reading reading, Field field, double ratio, double pressure) {
        if (!field.range().contains(ratio) && !Double.isNaN(ratio)) {
            throw new InputException("'" + reading.name() + "', in " + reading.unit() + ", comes to "
                    + Words.amount(ratio, field.unit()) + " at " + Words.hectopascals(pressure) + "; expected at most "
                    + Words.number(field.range().max()) + ". " + reading.remedy());
        }
    }

    private static double moleFraction(Reading reading, double value, Levels levels, int level) {
        double pressure = levels.get(Field.PRESSURE)[level];
        double temperature = levels.get(Field.TEMPERATURE)[level];
        return switch (reading.measure()) {
            case PLAIN, MOLE_RATIO -> value;
            case MASS_RATIO ->
                value * Constants.DRY_AIR_MOLAR_MASS / reading.field().gas().molarMass();
            case PARTIAL_PRESSURE -> value / pressure;
            case MASS_DENSITY -> value / reading.field().gas().molarMass() * GAS_CONSTANT * temperature / pressure;
            case NUMBER_DENSITY -> {
                // The file's own count of the air is better than a pressure rounded to one figure.
                double air = levels.has(Field.AIR_DENSITY) ? levels.get(Field.AIR_DENSITY)[level] : Double.NaN;
                yield value / (Double.isNaN(air) ? pressure / (BOLTZMANN * temperature) : air);
            }
        };
    }

    /** Takes each level's humidity from the most preferred measure that has a value there. */
    private double[] specificHumidity(Levels levels) {
        double[] pressure = levels.get(Field.PRESSURE);
        double[] water = new double[pressure.length];
        Arrays.fill(water, Double.NaN);
        for (Reading reading : humidities) {
            double[] values = levels.get(reading.field());
            boolean sensed = reading.field().compareTo(Field.DEW_POINT) >= 0;
            boolean distrusted = false;
            for (int i = 0; i < water.length; i++) {
                if (Double.isNaN(water[i]) && !Double.isNaN(values[i])) {
                    water[i] = values[i] == 0 && reading.field() != Field.DEW_POINT_DEPRESSION
                            ? 0
                            : specificHumidity(reading, values[i], levels, i);
                    if (sensed && pressure[i] < STRATOSPHERE && water[i] > stratosphericLimit) {
                        distrusted = true;
                    } else {
                        requirePossible(reading, Field.SPECIFIC_HUMIDITY, water[i], pressure[i]);
                    }
                }
            }
            if (distrusted) {
                dropStratosphere(levels, water);
            }
        }
        return water;
    }

    private void dropStratosphere(Levels levels, double[] water) {
        findings.add(Change.STRATOSPHERE_DISTRUSTED);
        double[] pressure = levels.get(Field.PRESSURE);
        for (int i = 0; i < water.length && pressure[i] < STRATOSPHERE; i++) {
            water[i] = Double.NaN;
            for (Reading reading : humidities) {
                levels.get(reading.field())[i] = Double.NaN;
            }
        }
    }

    private double specificHumidity(Reading reading, double value, Levels levels, int level) {
        if (reading.measure() == Measure.MASS_RATIO) {
            return reading.field() == Field.MIXING_RATIO ? value / (1 + value) : value;
        }
        if (reading.measure() == Measure.MOLE_RATIO && volumeRatioIsToDryAir) {
            return Moisture.specificHumidity(value / (1 + value));
        }
        double pressure = levels.get(Field.PRESSURE)[level];
        double temperature = levels.get(Field.TEMPERATURE)[level];
        Field field = reading.field();
        if (field.isGas()) {
            return Moisture.specificHumidity(moleFraction(reading, value, levels, level));
        }
        double vapourPressure;
        if (field == Field.RELATIVE_HUMIDITY) {
            vapourPressure = value * saturationPressure.applyAsDouble(temperature);
        } else if (field == Field.ICE_RELATIVE_HUMIDITY) {
            vapourPressure = value * Saturation.overIce(temperature);
        } else if (field == Field.FROST_POINT) {
            vapourPressure = Saturation.overIce(value);
        } else {
            vapourPressure = Saturation.overWater(field == Field.DEW_POINT ? value : temperature - value);
        }
        return Saturation.specificHumidity(vapourPressure, pressure);
    }
}
