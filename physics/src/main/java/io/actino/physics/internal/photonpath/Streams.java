package io.actino.physics.internal.photonpath;

/**
 * Where the five streams of light lie in one long row, so that each band needs one call for an absorber's transmission.
 * The direct beam comes first; each part of the sky then has its upward flux at every level, and its downward one.
 *
 * @param length the room for one stream: the number of levels, rounded up to whole vectors
 */
record Streams(int length) {
    int clear() {
        return length;
    }

    int cloudy() {
        return 3 * length;
    }

    /** Returns the length of the row, which stops before the cloudy sky if that is not wanted. */
    int size(boolean withCloudy) {
        return withCloudy ? 5 * length : 3 * length;
    }
}
