package io.actino.host.internal.config;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import io.actino.api.ConfigurationException;
import io.actino.api.InputException;
import io.actino.api.Range;
import io.actino.api.Setting;
import io.actino.formats.Units;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * One value as somebody wrote it.
 *
 * @param key its whole key, as written
 * @param value the value, which knows its file and line
 * @param folder where a relative path in it starts
 */
public record Entry(String key, ConfigValue value, Path folder) {
    /** Returns the file and line, or the flag, that gave the value. */
    public String place() {
        return place(value.origin());
    }

    static String place(ConfigOrigin origin) {
        String source = source(origin);
        if (source.startsWith("merge of ")) {
            return source.replaceFirst("^merge of (.*?): (\\d+).*", "$1, line $2");
        }
        return origin.lineNumber() < 0 || source.startsWith("--") ? source : source + ", line " + origin.lineNumber();
    }

    /** Returns the file or the flag that gave the value. */
    public String source() {
        return source(value.origin());
    }

    static String source(ConfigOrigin origin) {
        return origin.withLineNumber(-1).description();
    }

    /** Returns whether this is a key, or lies in the block of that name. */
    public boolean isUnder(String block) {
        return key.equals(block) || key.startsWith(block + ".");
    }

    /** Returns an exception to throw, which puts the place, key and value before the reason. */
    public ConfigurationException refusal(String reason) {
        return new ConfigurationException(this + ": " + reason);
    }

    /** Returns a single value as text. */
    public String text() {
        return text(value);
    }

    /** Returns a list's members as text; a single value counts as a list of one. */
    public List<String> texts() {
        return value instanceof ConfigList list ? list.stream().map(this::text).toList() : List.of(text());
    }

    private String text(ConfigValue member) {
        if (member instanceof ConfigList
                || member instanceof ConfigObject
                || member.valueType() == ConfigValueType.NULL) {
            throw refusal("expected a single word or number here");
        }
        // Asking the library keeps a number's own spelling.
        return member.atKey("value").getString("value").strip();
    }

    /** Returns a path that is written in this entry. */
    public Path path(String text) {
        try {
            return text.startsWith("~/")
                    ? Path.of(System.getProperty("user.home"), text.substring(2))
                    : folder.resolve(text);
        } catch (InvalidPathException e) {
            throw refusal("this is not a path: " + e.getReason());
        }
    }

    /** Returns the value in the form, unit and range of a setting. */
    public <T> T as(Setting<T> setting) {
        return setting.cast(
                switch (setting.form()) {
                    case NUMBER -> number(text(), setting.unit(), setting.range());
                    case NUMBERS ->
                        texts().stream()
                                .map(text -> number(text, setting.unit(), setting.range()))
                                .toList();
                    case FLAG -> flag();
                    case CHOICE -> choice(setting.choices());
                    case TEXT -> text();
                    case TEXTS -> texts();
                    case PATH -> path(text());
                });
    }

    /** Returns text of this entry as a number in a unit and a range. */
    public double number(String text, String unit, Range range) {
        double number;
        try {
            number = Units.parse(text, unit);
        } catch (InputException e) {
            throw refusal(String.valueOf(e.getMessage()));
        }
        if (!range.contains(number)) {
            throw refusal("expected " + Numbers.range(range, unit) + ", but this is " + Numbers.withUnit(number, unit));
        }
        return number;
    }

    /** Returns the value as true or false. */
    public boolean flag() {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw refusal("expected true or false");
        };
    }

    /** Returns the value, which must be one of some words. */
    public String choice(List<String> choices) {
        if (!choices.contains(text())) {
            throw refusal(Spelling.advice(text(), choices));
        }
        return text();
    }

    @Override
    public String toString() {
        String shown = value.valueType() == ConfigValueType.STRING
                ? value.unwrapped().toString()
                : value.render(ConfigRenderOptions.concise());
        return place() + ": " + key + " = " + shown;
    }
}
