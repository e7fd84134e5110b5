package io.actino.formats.internal.profiles;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** What had to be done to the profiles read so far, for {@link Assumptions} to tell. */
final class Findings {
    enum Change {
        SURFACE_FIRST,
        SORTED,
        DESCENT_DROPPED,
        REPEATS_MERGED,
        SAMPLES_DROPPED,
        GROUND_RAISED,
        GAPS_FILLED,
        HUMIDITY_HELD,
        HUMIDITY_COMPLETED,
        STRATOSPHERE_DISTRUSTED,
        OZONE_COMPLETED,
        GAS_ABSENT,
        CLOUD_GAPS,
        SURFACE_ABSENT,
        EXTENDED,
        THINNED,
        PADDED,
        FROM_HEIGHTS,
        INTERFACES_MIDWAY,
        HIGH_GROUND,
        FAR_FROM_GROUND,
        ZERO_HUMIDITY,
        HUMIDITY_ENDS_LOW
    }

    private final Set<Change> changes = EnumSet.noneOf(Change.class);
    private final Map<Change, Double> pressures = new EnumMap<>(Change.class);
    private final Set<String> climates = new HashSet<>();
    private final Set<String> varying = new TreeSet<>();
    private double firstTop = Double.NaN;
    private double lowestTop;
    private double highestTop = Double.POSITIVE_INFINITY;
    private int mostLevels;

    void add(Change change) {
        changes.add(change);
    }

    /** Adds something that was found at a pressure. The first such pressure is kept. */
    void add(Change change, double pressure) {
        changes.add(change);
        pressures.putIfAbsent(change, pressure);
    }

    /** Returns the level at which something was first found, in words. */
    String level(Change change) {
        return Words.hectopascals(pressures.getOrDefault(change, Double.NaN));
    }

    /** Adds the name of something that a profile has one of, but that differs among its levels. */
    void addVarying(String name) {
        varying.add(name);
    }

    List<String> varying() {
        return List.copyOf(varying);
    }

    double lowestTop() {
        return lowestTop;
    }

    double firstTop() {
        return firstTop;
    }

    boolean has(Change change) {
        return changes.contains(change);
    }

    void addProfile(Climate climate, double top, int levels) {
        climates.add(climate.name());
        firstTop = Double.isNaN(firstTop) ? top : firstTop;
        lowestTop = Math.max(lowestTop, top);
        highestTop = Math.min(highestTop, top);
        mostLevels = Math.max(mostLevels, levels);
    }

    /** Returns the standard atmosphere that all the profiles chose, if they agree. */
    Optional<String> climate() {
        return climates.size() == 1 ? climates.stream().findFirst() : Optional.empty();
    }

    /** Returns where the profiles end, in words. */
    String top() {
        return lowestTop == highestTop
                ? Words.hectopascals(lowestTop)
                : Words.number(highestTop / 100) + " to " + Words.hectopascals(lowestTop);
    }

    int mostLevels() {
        return mostLevels;
    }
}
