package io.actino.api;

/** The two parts of the spectrum, which are computed apart. */
public enum Region {
    /** Sunlight. */
    SHORTWAVE("shortwave", "sw"),
    /** The thermal radiation of the Earth and its air. */
    LONGWAVE("longwave", "lw");

    private final String key;
    private final String abbreviation;

    Region(String key, String abbreviation) {
        this.key = key;
        this.abbreviation = abbreviation;
    }

    /** Returns the region's name in configuration: {@code shortwave} or {@code longwave}. */
    public String key() {
        return key;
    }

    /** Returns the region's mark in the names of variables: {@code sw} or {@code lw}. */
    public String abbreviation() {
        return abbreviation;
    }
}
