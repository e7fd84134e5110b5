package io.actino.report;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes records as JSON that is safe inside a script element. Arrays of numbers are rounded to what a chart needs. */
final class Json {
    private static final MathContext CHART_DIGITS = new MathContext(5);

    private final StringBuilder text = new StringBuilder();

    private Json() {}

    static String of(Object value) {
        Json json = new Json();
        json.write(value);
        return json.text.toString();
    }

    private void write(@Nullable Object value) {
        if (value instanceof String string) {
            writeString(string);
        } else if (value instanceof Double number) {
            text.append(Double.isFinite(number) ? number.toString() : "null");
        } else if (value instanceof double[] numbers) {
            text.append(Arrays.stream(numbers).mapToObj(Json::rounded).collect(Collectors.joining(",", "[", "]")));
        } else if (value instanceof List<?> items) {
            text.append('[');
            for (int i = 0; i < items.size(); i++) {
                text.append(i == 0 ? "" : ",");
                write(items.get(i));
            }
            text.append(']');
        } else if (value instanceof Record fields) {
            writeRecord(fields);
        } else {
            text.append(value);
        }
    }

    private static String rounded(double number) {
        if (!Double.isFinite(number)) {
            return "null";
        }
        BigDecimal rounded = new BigDecimal(number, CHART_DIGITS).stripTrailingZeros();
        return Math.abs(rounded.scale()) < 8 ? rounded.toPlainString() : rounded.toString();
    }

    private void writeRecord(Record fields) {
        text.append("{\"type\":\"").append(fields.getClass().getSimpleName()).append('"');
        for (RecordComponent component : fields.getClass().getRecordComponents()) {
            text.append(",\"").append(component.getName()).append("\":");
            try {
                write(component.getAccessor().invoke(fields));
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("Cannot read " + component, e);
            }
        }
        text.append('}');
    }

    private void writeString(String string) {
        text.append('"');
        for (int i = 0; i < string.length(); i++) {
            char c = string.charAt(i);
            if (c < ' ' || "\"\\<>&".indexOf(c) >= 0) {
                text.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                text.append(c);
            }
        }
        text.append('"');
    }
}
