package io.actino.physics.internal.kdistribution;

import io.actino.api.ConfigurationException;
import io.actino.api.Overlap;

/** The four solvers. Each pairs a number of streams with a treatment of partial cloud. */
enum Method {
    TWO_STREAM("two-stream"),
    TRIPLECLOUDS("tripleclouds"),
    MCICA("mcica"),
    FOUR_STREAM("four-stream");

    private final String key;

    Method(String key) {
        this.key = key;
    }

    /** Returns its name in configuration. */
    String key() {
        return key;
    }

    /** Returns whether it draws random sub-columns, instead of dividing layers into regions. */
    boolean isRandom() {
        return this == MCICA || this == FOUR_STREAM;
    }

    /** Returns whether it lets the water vary within a cloud. */
    boolean variesWater() {
        return this != TWO_STREAM;
    }

    /** Refuses an overlap rule that the method cannot represent. */
    void check(Overlap rule) {
        if (rule.adjacentOnly()) {
            return;
        }
        if (!isRandom()) {
            throw new ConfigurationException("The " + key + " solver couples only adjacent layers, but the chosen "
                    + "overlap depends on a whole run of layers. Choose an overlap such as maximum-random, or for "
                    + "maximum overlap the solver mcica");
        }
        if (!OverlapProbe.isMaximum(rule)) {
            throw new ConfigurationException("The " + key + " solver can draw sub-columns only from an overlap that "
                    + "couples adjacent layers or from maximum overlap, and the chosen overlap is neither. Choose an "
                    + "overlap such as exponential-random");
        }
    }
}
