package io.actino.formats.internal.netcdf;

import java.util.StringJoiner;

/** The value of an attribute: text or numbers. */
public final class Attribute {
    private final NetcdfType type;
    private final String text;
    private final double[] numbers;

    private Attribute(NetcdfType type, String text, double[] numbers) {
        this.type = type;
        this.text = text;
        this.numbers = numbers;
    }

    static Attribute of(String text) {
        return new Attribute(NetcdfType.CHAR, text, new double[0]);
    }

    static Attribute of(NetcdfType type, double[] numbers) {
        return new Attribute(type, "", numbers);
    }

    NetcdfType type() {
        return type;
    }

    /** Returns its text, or its numbers separated by spaces. */
    public String text() {
        StringJoiner joined = new StringJoiner(" ").setEmptyValue(text);
        for (double number : numbers) {
            joined.add(number == (double) (long) number ? Long.toString((long) number) : Double.toString(number));
        }
        return joined.toString();
    }

    /** Returns its numbers. Text counts if it is one number, which is how some programs write a missing value. */
    public double[] numbers() {
        if (!type.isText()) {
            return numbers.clone();
        }
        try {
            return new double[] {Double.parseDouble(text)};
        } catch (NumberFormatException e) {
            return new double[0];
        }
    }
}
