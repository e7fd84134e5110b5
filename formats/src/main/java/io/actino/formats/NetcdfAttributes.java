package io.actino.formats;

import io.actino.formats.internal.netcdf.Attribute;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** The attributes of a {@link NetcdfFile} or of one of its variables. */
public final class NetcdfAttributes {
    private final Map<String, Attribute> values;

    NetcdfAttributes(Map<String, Attribute> values) {
        this.values = values;
    }

    /** Returns their names. */
    public Set<String> names() {
        return Collections.unmodifiableSet(values.keySet());
    }

    /** Returns an attribute as text; numbers are written out, separated by spaces. */
    public Optional<String> text(String name) {
        Attribute attribute = values.get(name);
        return attribute == null ? Optional.empty() : Optional.of(attribute.text());
    }

    /** Returns an attribute's numbers, or none if it is absent. Text counts if it is one number. */
    public double[] numbers(String name) {
        Attribute attribute = values.get(name);
        return attribute == null ? new double[0] : attribute.numbers();
    }

    /** Returns the first of an attribute's {@link #numbers}. */
    public OptionalDouble number(String name) {
        double[] numbers = numbers(name);
        return numbers.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(numbers[0]);
    }
}
