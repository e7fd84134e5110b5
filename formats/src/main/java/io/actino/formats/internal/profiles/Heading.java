package io.actino.formats.internal.profiles;

import io.actino.api.Settings;
import io.actino.formats.Units;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column or variable as its file describes it.
 *
 * @param name its name in the file
 * @param unit its unit, or an empty string if the file gives none
 * @param descriptions other names for it, such as CF's standard name, the most trusted first
 */
public record Heading(String name, String unit, List<String> descriptions) {
    private static final int LONGEST = 200;
    private static final Pattern BRACKETED =
            Pattern.compile("(.+?)\\s*(?:\\[([^\\[\\]]*)]|\\(((?:[^()]|\\([^()]*\\))*)\\))");
    private static final Pattern SIGNED = Pattern.compile("(.+?)(?:[ _]in)?[ _/,]*(%|°[CFKcfk])");
    private static final Pattern RUN_TOGETHER = Pattern.compile("(?i)^([kmu]?g|mol)_?(kg|mol|m3)$");

    /** Makes a heading that has no other names. */
    public Heading(String name, String unit) {
        this(name, unit, List.of());
    }

    /** Reads a table's heading, such as {@code P [Pa]}, {@code T (°C)}, {@code q_g_kg} or {@code pressure / hPa}. */
    public static Heading parse(String cell) {
        String text = cell.strip()
                .replace('（', '(')
                .replace('）', ')')
                .replace('［', '[')
                .replace('］', ']');
        if (text.length() > LONGEST) {
            return new Heading(text.substring(0, LONGEST), "");
        }
        Matcher bracketed = BRACKETED.matcher(text);
        if (bracketed.matches()) {
            String unit = Objects.requireNonNullElse(bracketed.group(2), bracketed.group(3));
            return new Heading(bracketed.group(1), unit.strip());
        }
        Matcher signed = SIGNED.matcher(text);
        if (signed.matches()) {
            return new Heading(signed.group(1), signed.group(2));
        }
        Heading whole = new Heading(text, "");
        if (whole.isKnown()) {
            return whole;
        }
        for (int cut = text.length() - 2; cut > 0; cut--) {
            if ("_ /,.-".indexOf(text.charAt(cut)) >= 0) {
                Heading split = new Heading(text.substring(0, cut).strip(), suffixUnit(text.substring(cut + 1)));
                if (split.fields().stream().anyMatch(split::isMeasuredAs)) {
                    return split;
                }
            }
        }
        return whole;
    }

    private static String suffixUnit(String suffix) {
        String unit = suffix.strip().replaceFirst("^in[ _]", "").replace("_per_", "/");
        return RUN_TOGETHER.matcher(unit).replaceFirst("$1/$2").replace('_', ' ');
    }

    /** A number is no unit here: T_1 and p_850 are other things than T and p. */
    private boolean isMeasuredAs(Field field) {
        return !unit.isEmpty()
                && !Character.isDigit(unit.charAt(0))
                && Measure.of(field, unit, Units.Basis.MASS).isPresent();
    }

    /** Returns the fields that its name may mean. */
    public List<Field> fields() {
        return meaning().fields();
    }

    /** Returns whether its name means any field. */
    public boolean isKnown() {
        return !fields().isEmpty();
    }

    /** Returns whether it is a field, by its own name or by the one that {@code input-format.names} gives. */
    public boolean is(Field field, Settings settings) {
        return settings.find(Options.name(field)).map(this::isCalled).orElseGet(() -> fields().contains(field));
    }

    /** Returns whether only a name of one or two letters suggests what it is, as w may be a wind or a mixing ratio. */
    boolean isTerse() {
        return FieldNames.squeezed(name).length() <= 2
                && descriptions.stream()
                        .allMatch(description ->
                                FieldNames.of(description).fields().isEmpty());
    }

    boolean isCalled(String other) {
        return name.equalsIgnoreCase(parse(other).name()) || name.equalsIgnoreCase(other.strip());
    }

    FieldNames.Meaning meaning() {
        for (String description : descriptions) {
            FieldNames.Meaning meaning = FieldNames.of(description);
            if (!meaning.fields().isEmpty()) {
                return meaning;
            }
        }
        return FieldNames.of(name);
    }
}
