package io.actino.physics.internal.kdistribution;

/**
 * The SplitMix64 generator (Steele, Lea and Flood 2014). It is written out because the JDK does not promise the same
 * sequence from one release to the next, and a run must be repeatable on all of them.
 */
final class RandomNumbers {
    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    private long state;

    RandomNumbers(long seed) {
        state = seed;
    }

    /** Returns a hash of an earlier hash and one more value. */
    static long hash(long hash, long value) {
        return scramble((hash + GOLDEN_RATIO) ^ value);
    }

    private static long scramble(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    /** Returns a number from 0 up to, but without, 1. */
    double uniform() {
        state += GOLDEN_RATIO;
        return (double) (scramble(state) >>> 11) * 0x1p-53;
    }

    /** Returns a standard normal deviate, by Marsaglia's polar method. */
    double normal() {
        while (true) {
            double x = 2 * uniform() - 1;
            double y = 2 * uniform() - 1;
            double square = x * x + y * y;
            if (square > 0 && square < 1) {
                return x * Math.sqrt(-2 * Math.log(square) / square);
            }
        }
    }
}
