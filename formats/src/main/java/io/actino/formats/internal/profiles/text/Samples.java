package io.actino.formats.internal.profiles.text;

import io.actino.formats.internal.profiles.Field;
import io.actino.formats.internal.profiles.Layout;
import io.actino.formats.internal.profiles.Profile;
import io.actino.formats.internal.profiles.Reading;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** The numbers of a text file, by field, with the line from which each row came. */
final class Samples {
    private final Map<Field, double[]> values = new TreeMap<>();
    private int[] lines = new int[64];
    private int size;

    /** Starts a row, whose values are all missing. */
    void addRow(int line) {
        if (size == lines.length) {
            lines = Arrays.copyOf(lines, 2 * size);
        }
        lines[size++] = line;
    }

    /** Gives a value to a row. */
    void set(Field field, int row, double value) {
        double[] column = values.getOrDefault(field, new double[0]);
        if (column.length <= row) {
            int filled = column.length;
            column = Arrays.copyOf(column, lines.length);
            Arrays.fill(column, filled, column.length, Double.NaN);
            values.put(field, column);
        }
        column[row] = value;
    }

    double get(Field field, int row) {
        double[] column = values.get(field);
        return column == null || row >= column.length ? Double.NaN : column[row];
    }

    int size() {
        return size;
    }

    /** Returns some of the rows as a profile. */
    Profile profile(Layout layout, int[] rows) {
        Profile profile = new Profile(sample -> TextFile.place(lines[rows[sample]]));
        for (Reading reading : layout.readings()) {
            double[] samples = new double[rows.length];
            Arrays.setAll(samples, i -> get(reading.field(), rows[i]));
            profile.put(reading.field(), samples);
        }
        return profile;
    }
}
