package io.actino.physics.internal.kdistribution;

/**
 * The tails of the gamma distribution of one shape a and unit scale. It works in logarithms throughout, because the
 * lower quantiles of a small shape are far below the smallest double.
 */
final class IncompleteGamma {
    private static final double PRECISION = 1e-15;

    private final double shape;
    private final double logGamma;

    IncompleteGamma(double shape) {
        this.shape = shape;
        // Stirling's series, after Γ(a) = Γ(a + 1)/a has made the argument large.
        double a = shape;
        double product = 1;
        while (a < 15) {
            product *= a++;
        }
        double inverse = 1 / (a * a);
        double series = (1.0 / 12 - inverse * (1.0 / 360 - inverse * (1.0 / 1260 - inverse / 1680))) / a;
        logGamma = (a - 0.5) * Math.log(a) - a + 0.5 * Math.log(2 * Math.PI) + series - Math.log(product);
    }

    /** Returns the logarithm of the probability above, or below, the value whose logarithm is given. */
    double logTail(double logX, boolean upper) {
        double x = Math.exp(logX);
        boolean upperConverges = x > shape + 1;
        double log = logDensity(logX) + Math.log(upperConverges ? continuedFraction(x) : series(x));
        return upper == upperConverges ? log : Math.log(-Math.expm1(log));
    }

    /**
     * Returns the logarithm of the value that has a given tail. The logarithm of either tail is concave in that of the
     * value, so Newton's method converges from any nearby guess.
     */
    double logQuantile(double logTail, boolean upper, double guess) {
        double logX = guess;
        for (int iteration = 0; iteration < 100; iteration++) {
            double tail = logTail(logX, upper);
            double step = (logTail - tail) * Math.exp(tail - logDensity(logX));
            logX += upper ? -step : step;
            if (Math.abs(step) < 1e-7) {
                return logX;
            }
        }
        throw new IllegalStateException("No gamma quantile was found for the shape " + shape);
    }

    /** Returns the logarithm of the density of ln x. */
    private double logDensity(double logX) {
        return shape * logX - Math.exp(logX) - logGamma;
    }

    /** Returns Σ xⁿ / (a (a + 1) … (a + n)). */
    private double series(double x) {
        double term = 1 / shape;
        double sum = term;
        for (int n = 1; term > PRECISION * sum; n++) {
            term *= x / (shape + n);
            sum += term;
        }
        return sum;
    }

    /** Returns Legendre's 1/(x + 1 − a + 1(a − 1)/(x + 3 − a + 2(a − 2)/…)), summed as differences of convergents. */
    private double continuedFraction(double x) {
        double ratio = 1 / (x + 1 - shape);
        double term = ratio;
        double sum = term;
        for (int n = 1; Math.abs(term) > PRECISION * sum; n++) {
            double denominator = x + 2.0 * n + 1 - shape;
            ratio = 1 / (denominator + n * (shape - n) * ratio);
            term *= denominator * ratio - 1;
            sum += term;
        }
        return sum;
    }
}
