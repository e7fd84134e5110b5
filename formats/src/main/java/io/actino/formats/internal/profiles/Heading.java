package io.actino.formats.internal.profiles;

import io.actino.api.Settings;
import io.actino.formats.Units;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column or variable as its file describes it.
 *
 * @param name its name in the file
 * @param unit its unit, or an empty string if the file gives none
 * @param descriptions other names for it, such as CF's standard name, the most trusted first
 * @param group the NetCDF group that it is in, or an empty string
 */
public record Heading(String name, String unit, List<String> descriptions, String group) {
    private static final int LONGEST = 200;
    private static final Pattern BRACKETED =
            Pattern.compile("(.+?)\\s*(?:\\[([^\\[\\]]*)]|\\(((?:[^()]|\\([^()]*\\))*)\\))");
    private static final Pattern LABELLED = Pattern.compile("(?i)^units? ?[=:] ?\"?([^\"]*)\"?$");
    private static final Pattern SIGNED = Pattern.compile("(.+?)(?:[ _]in)?[ _/,]*(%|°[CFKcfk])");
    private static final Pattern RUN_TOGETHER = Pattern.compile("(?i)^([kmu]?g|mol)_?(kg|mol|m3)$");

    /** Makes a heading that has no other names. */
    public Heading(String name, String unit) {
        this(name, unit, List.of());
    }

    /** Makes a heading that is in no group. */
    public Heading(String name, String unit, List<String> descriptions) {
        this(name, unit, descriptions, "");
    }

    /** Returns its name with that of its group. */
    public String path() {
        return group.isEmpty() ? name : group + "/" + name;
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
            return new Heading(
                    bracketed.group(1), LABELLED.matcher(unit.strip()).replaceFirst("$1"));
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

    /** Returns this heading with its unit split off, if it is a given name followed by one, as in snow_depth_cm. */
    Heading withUnitAfter(String start) {
        boolean joined = unit.isEmpty() && name.regionMatches(true, 0, start + "_", 0, start.length() + 1);
        String suffix = joined ? suffixUnit(name.substring(start.length() + 1)) : "";
        return !suffix.isEmpty() && !Character.isDigit(suffix.charAt(0)) && Units.converts(suffix, suffix + " 1")
                ? new Heading(start, suffix)
                : this;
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
    public boolean isTerse() {
        return FieldNames.squeezed(name).length() <= 2
                && descriptions.stream()
                        .allMatch(description ->
                                FieldNames.of(description).fields().isEmpty());
    }

    /** Returns whether it is a pressure or a height, one of which a table needs to place its rows. */
    public boolean isVertical(Settings settings) {
        return is(Field.PRESSURE, settings) || is(Field.HEIGHT, settings);
    }

    /** Returns whether its own name, and not only a description, says what it is. */
    public boolean isPlainlyNamed() {
        return !Collections.disjoint(fields(), FieldNames.of(name).fields());
    }

    /** Returns whether its name or a description holds a pattern, when only the letters and digits are kept. */
    boolean mentions(Pattern pattern) {
        return Stream.concat(Stream.of(name), descriptions.stream())
                .anyMatch(text -> pattern.matcher(FieldNames.squeezed(text)).find());
    }

    /** Returns whether its name suggests a time, or a part of one such as the hour. */
    public boolean looksLikeTime() {
        return FieldNames.TIMELY.matcher(FieldNames.squeezed(name)).find()
                || fields().contains(Field.TIME)
                || fields().contains(Field.DATE);
    }

    /** Returns whether it is called by a name that the user gave. */
    public boolean isCalled(String other) {
        return name.equalsIgnoreCase(parse(other).name()) || path().equalsIgnoreCase(other.strip());
    }

    FieldNames.Meaning meaning() {
        FieldNames.Meaning meaning = Stream.concat(
                        descriptions.stream(),
                        Stream.of(name).filter(unused -> descriptions.isEmpty() || !mentions(FieldNames.ALTERED)))
                .map(FieldNames::of)
                .filter(found -> !found.fields().isEmpty())
                .findFirst()
                .orElseGet(() ->
                        new FieldNames.Meaning(List.of(), FieldNames.of(name).basis()));
        Units.Basis basis = Stream.concat(
                        Stream.of(meaning), descriptions.stream().map(FieldNames::of))
                .map(FieldNames.Meaning::basis)
                .filter(found -> found != Units.Basis.NEITHER)
                .findFirst()
                .orElse(Units.Basis.NEITHER);
        // Some servers call every vertical coordinate an altitude.
        boolean pressure = meaning.fields().contains(Field.HEIGHT) && !unit.equals("m") && Units.converts(unit, "Pa");
        return pressure ? FieldNames.of("pressure") : new FieldNames.Meaning(meaning.fields(), basis);
    }
}
