package io.actino.physics.internal.photonpath;

/**
 * Where the five streams of light lie in one long row, so that each band needs one call for an absorber's transmission.
 * The direct beam comes first; each part of the sky then has its upward flux at every level, and its downward one.
 *
 * @param levels the number of levels
 */
record Streams(int levels) {
    int clear() {
        return levels;
    }

    int cloudy() {
        return 3 * levels;
    }

    /** Returns the length of the row, which stops before the cloudy sky if that is not wanted. */
    int size(boolean withCloudy) {
        return withCloudy ? 5 * levels : 3 * levels;
    }
}
