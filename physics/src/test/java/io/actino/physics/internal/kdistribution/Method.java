package io.actino.physics.internal.kdistribution;

import java.util.Locale;

/** The four solvers, for tests that try them all. */
enum Method {
    TWO_STREAM,
    TRIPLECLOUDS,
    MCICA,
    FOUR_STREAM;

    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean isRandom() {
        return this == MCICA || this == FOUR_STREAM;
    }
}
