package io.actino.physics.internal.kdistribution;

import io.actino.api.Columns;

/** What drives the radiation in one column, and the surface that it meets, at every g-point. */
sealed interface Source permits Sunlight, Emission {
    /** Moves to a column, and returns whether it has any radiation. */
    boolean select(Columns columns, int column);

    /** Returns the two-stream method for this source. */
    TwoStreams twoStreams(ColumnOptics optics, int regions);

    /** Returns the four-stream method for this source. */
    Streams fourStreams(ColumnOptics optics);
}
