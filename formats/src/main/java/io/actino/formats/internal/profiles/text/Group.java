package io.actino.formats.internal.profiles.text;

import java.util.Optional;

/** The rows of a text file that make one profile. */
final class Group {
    private final Optional<String> name;
    private final int[] rows;

    Group(Optional<String> name, int[] rows) {
        this.name = name;
        this.rows = rows;
    }

    Optional<String> name() {
        return name;
    }

    int[] rows() {
        return rows;
    }
}
