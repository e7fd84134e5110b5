package io.actino.api;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** One profile as its file has it, which an {@link InputReader} collects for {@link InputFile#soundings}. */
public final class Sounding {
    private final String name;
    private final Map<String, double[]> samples = new LinkedHashMap<>();
    private Optional<Instant> time = Optional.empty();
    private int[] lines = {};

    /** Starts a sounding, whose name may be empty. */
    public Sounding(String name) {
        this.name = name;
    }

    /**
     * Adds a quantity, with one value for each level or one for them all. Levels may come in either order, and NaN
     * marks a gap.
     *
     * @param heading as in a table of levels, such as {@code pressure (hPa)} or {@code latitude (deg)}
     */
    public Sounding add(String heading, double... values) {
        if (samples.putIfAbsent(heading, values.clone()) != null) {
            throw new InputException("it gives '" + heading + "' twice");
        }
        return this;
    }

    /** Gives its time. */
    public Sounding at(Instant instant) {
        time = Optional.of(instant);
        return this;
    }

    /** Gives the line of each level, as an index of {@link InputFile#lines}, so that messages can name it. */
    public Sounding onLines(int... indices) {
        lines = indices.clone();
        return this;
    }

    /** Returns its name. */
    public String name() {
        return name;
    }

    /** Returns the values under each heading. They must not be changed. */
    public Map<String, double[]> samples() {
        return Collections.unmodifiableMap(samples);
    }

    /** Returns its time, if that was given. */
    public Optional<Instant> time() {
        return time;
    }

    /** Returns where one of its levels is in the file, as in "on line 7". */
    public String place(int level) {
        return level < lines.length ? "on line " + (lines[level] + 1) : "at level " + (level + 1);
    }
}
