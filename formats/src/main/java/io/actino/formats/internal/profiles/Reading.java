package io.actino.formats.internal.profiles;

import io.actino.api.InputException;
import io.actino.formats.Units;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** One of a file's columns or variables, understood: what it is, and how its numbers become SI. */
public final class Reading {
    private static final double[] NINES = {
        99, 99.9, 99.99, 888.8, 999, 999.9, 999.99, 999.999, 8888, 9999, 9999.9, 9999.99, 32767, 32768, 99999, 99999.9,
        999999, 9999999
    };
    private static final double ROUND_OFF = 1e-6;

    private final int index;
    private final Heading heading;
    private final Field field;
    private final Measure measure;
    private final boolean confirmed;
    private final DoubleUnaryOperator toSi;
    private final double[] markers;
    private final double lowest;
    private final double highest;

    Reading(int index, Heading heading, Field field, Measure measure, boolean confirmed, List<Double> markers) {
        this.index = index;
        this.heading = heading;
        this.field = field;
        this.measure = measure;
        this.confirmed = confirmed;
        DoubleUnaryOperator converter = field.bearing(heading.unit())
                .<DoubleUnaryOperator>map(bearing -> bearing::northOrEast)
                .orElseGet(() -> field.hasUnit() && !heading.unit().equals(measure.unit(field))
                        ? Units.converter(heading.unit(), measure.unit(field))
                        : DoubleUnaryOperator.identity());
        // A depression is a difference, so 5 °C of it are 5 K.
        double zero = field == Field.DEW_POINT_DEPRESSION ? converter.applyAsDouble(0) : 0;
        this.toSi = zero == 0 ? converter : value -> converter.applyAsDouble(value) - zero;
        this.markers = markers.stream().mapToDouble(Double::doubleValue).toArray();
        this.lowest = field.range().min();
        this.highest = switch (measure) {
            case PLAIN, MOLE_RATIO -> field.range().max();
            case MASS_RATIO ->
                field == Field.MIXING_RATIO
                        ? field.range().max() / (1 - field.range().max())
                        : field.range().max();
            case MASS_DENSITY -> 1.5 * field.range().max();
            case PARTIAL_PRESSURE ->
                Field.PRESSURE.range().max() * field.range().max();
            case NUMBER_DENSITY -> Field.AIR_DENSITY.range().max();
        };
    }

    /** Returns its place among the file's headings. */
    public int index() {
        return index;
    }

    /** Returns its name in the file. */
    public String name() {
        return heading.name();
    }

    /** Returns its unit in the file. */
    public String unit() {
        return heading.unit();
    }

    /** Returns what it is. */
    public Field field() {
        return field;
    }

    Measure measure() {
        return measure;
    }

    /** Returns whether the user stated its unit, so that unlikely values are meant. */
    boolean isConfirmed() {
        return confirmed;
    }

    /** Returns a number of the file in SI, or NaN if it marks a missing value. The result may be impossible. */
    public double toSi(double raw) {
        for (double marker : markers) {
            if (raw == marker || (float) raw == (float) marker) {
                return Double.NaN;
            }
        }
        double value = toSi.applyAsDouble(raw);
        boolean possible = isPossible(value);
        // 999.9 hPa is a pressure, but −99.9 °C and 999 K mark gaps.
        if ((!possible || (field.isTemperature() && (raw <= -99 || raw >= 888)))
                && isMarker(Math.abs(raw))
                && (raw < 0 || raw > 900)) {
            return Double.NaN;
        }
        if (!possible
                && Math.abs(raw) >= 1e20 * (1 - ROUND_OFF)
                && Double.isFinite(raw)
                && measure != Measure.NUMBER_DENSITY
                && field != Field.AIR_DENSITY) {
            return Double.NaN;
        }
        return possible ? value : withoutRoundOff(value);
    }

    private double withoutRoundOff(double value) {
        if (field.unit().equals("1") && value > highest && value < highest + ROUND_OFF) {
            return highest;
        }
        double tolerance = field.unit().equals("1") ? ROUND_OFF : 1e-10;
        return lowest == 0 && value < 0 && value > -tolerance ? 0 : value;
    }

    private static boolean isMarker(double size) {
        for (double nines : NINES) {
            if ((float) size == (float) nines) {
                return true;
            }
        }
        return false;
    }

    boolean isPossible(double value) {
        return value >= lowest && value <= highest;
    }

    /** Returns the refusal of a number that is impossible, with the likeliest mistake. */
    InputException impossible(double raw, String place) {
        double value = toSi.applyAsDouble(raw);
        String likely = "";
        if (field.isTemperature()) {
            likely = value < lowest && raw > -130 && raw < 60
                    ? "It looks like °C. "
                    : raw > 150 && raw < 350 ? "It looks like K. " : "";
        } else if (field == Field.PRESSURE && raw > 1200 && raw < 120_000) {
            likely = "It looks like Pa. ";
        } else if (field.unit().equals("1") && raw > 1 && raw <= 150) {
            likely = "It looks like a percentage. ";
        } else if (field == Field.OZONE && value > 0) {
            likely = "That is far too much ozone, as when ppb are called ppm. ";
        } else if (measure == Measure.MASS_RATIO && value > 0 && value < 1000 * highest) {
            likely = "It looks a thousand times too large, as when g/kg are called kg/kg. ";
        }
        String expected = value < 0 && lowest == 0
                ? "expected zero or more"
                : "expected " + Words.number(lowest) + " to " + Words.amount(highest, measure.unit(field));
        return new InputException(describe(raw, place) + "; " + expected + ". " + likely
                + (likely.isEmpty() ? "If that number marks a gap, add it to " + Options.MISSING_VALUES + ". " : "")
                + remedy());
    }

    String describe(double raw, String place) {
        return "'" + name() + "' is " + Words.amount(raw, unit()) + (place.isEmpty() ? "" : " " + place);
    }

    String remedy() {
        return field.hasUnit() && field.hasSettings()
                ? "If the unit is wrong, set " + Options.unit(field)
                : "Check the file";
    }
}
