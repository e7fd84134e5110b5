package io.actino.formats.internal.profiles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A row of numbers for each of some fields. A grid makes millions, so it is no more than an array. */
final class FieldRows {
    private final List<Field> fields = new ArrayList<>();
    private double[] @Nullable [] rows = new double[Field.values().size()][];

    boolean has(Field field) {
        return field.rank() < rows.length && rows[field.rank()] != null;
    }

    double[] get(Field field) {
        return Objects.requireNonNull(rows[field.rank()]);
    }

    void put(Field field, double[] row) {
        if (!has(field)) {
            fields.add(field);
            rows = field.rank() < rows.length ? rows : Arrays.copyOf(rows, field.rank() + 1);
        }
        rows[field.rank()] = row;
    }

    void remove(Field field) {
        if (fields.remove(field)) {
            rows[field.rank()] = null;
        }
    }

    /** Returns the fields that have a row, in the order in which they got it. */
    List<Field> fields() {
        return fields;
    }

    void forEach(BiConsumer<Field, double[]> action) {
        fields.forEach(field -> action.accept(field, get(field)));
    }
}
