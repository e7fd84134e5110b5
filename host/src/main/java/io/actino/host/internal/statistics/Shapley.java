package io.actino.host.internal.statistics;

/** Shares a change among its causes (Shapley 1953): each gets its effect, averaged over all orders of making them. */
public final class Shapley {
    private Shapley() {}

    /**
     * Returns the share of each of n causes. They add up to the last outcome minus the first.
     *
     * @param outcomes the 2ⁿ outcomes; bit i of the index says whether cause i acts
     */
    public static double[] shares(double[] outcomes) {
        if (Integer.bitCount(outcomes.length) != 1) {
            throw new IllegalArgumentException(outcomes.length + " outcomes are not a power of two");
        }
        int causes = Integer.numberOfTrailingZeros(outcomes.length);
        // The share of all orders in which exactly some given k others come first: k! (n - k - 1)! / n!
        double[] chance = new double[causes];
        for (int k = 0; k < causes; k++) {
            chance[k] = k == 0 ? 1.0 / causes : chance[k - 1] * k / (causes - k);
        }
        double[] shares = new double[causes];
        for (int cause = 0; cause < causes; cause++) {
            int bit = 1 << cause;
            for (int others = 0; others < outcomes.length; others++) {
                if ((others & bit) == 0) {
                    shares[cause] += chance[Integer.bitCount(others)] * (outcomes[others | bit] - outcomes[others]);
                }
            }
        }
        return shares;
    }
}
