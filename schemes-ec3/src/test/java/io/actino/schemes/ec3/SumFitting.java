package io.actino.schemes.ec3;

import io.actino.api.Constants;
import io.actino.api.Gas;
import io.actino.api.Region;
import io.actino.schemes.ec3.Ec3.WithContinuum;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Fits sums of exponentials to EC3's lines, with as few terms as reach the tolerance, and a grey continuum. */
final class SumFitting {
    /** The RMS error in transmission that a sum must reach. */
    static final double TOLERANCE = 0.01;

    /** The share of the error that a further term must remove. */
    private static final double LEAST_GAIN = 0.1;

    private static final double RESTRAINT = 1e-4;

    // The parameters are the logit of n, then m, the logarithms of the coefficients, and then those of the unnormalised
    // weights.
    private static final int EXPONENTS = 2;

    private final double[] amount;
    private final double[] logPressure;
    private final double[] logCold;
    private final double[] target;

    private SumFitting(List<UniformPath> paths, double[] target) {
        amount = UniformPath.map(paths, path -> Constants.DIFFUSIVITY * path.amount());
        logPressure = UniformPath.map(paths, path -> Math.log(path.pressure() / ExponentialSum.STANDARD_PRESSURE));
        logCold = UniformPath.map(paths, path -> Math.log(ExponentialSum.STANDARD_TEMPERATURE / path.temperature()));
        this.target = target;
    }

    static TableText sums(Ec3 ec3) {
        TableText table = new TableText(
                ExponentialSumOptics.SUMS,
                "interval,gas,pressure_exponent,temperature_exponent,weight,absorption,rms_error,largest_error",
                "T = sum of weight exp(-absorption u*), with absorption in m2 kg-1 and u* the integral of"
                        + " (p / 101325 Pa)^n (250 K / T)^m du. The errors are those of the whole sum on the fitted paths.",
                "Source: the method of Wiscombe and Evans (1977), fitted to EC3 (Morcrette 1991).");
        for (Gas gas : GeleynFit.GASES) {
            List<UniformPath> paths = UniformPath.spanning(gas, Region.LONGWAVE);
            for (int i = 0; i < Ec3.EC2_INTERVALS.size(); i++) {
                List<Integer> union = Ec3.EC2_INTERVALS.get(i);
                double[] lines = UniformPath.map(paths, path -> ec3.longwave(path, union, WithContinuum.NONE));
                if (!Ec3.isTransparent(lines)) {
                    addRows(table, i, gas, new SumFitting(paths, lines).shortest());
                }
            }
        }
        return table;
    }

    private static void addRows(TableText table, int interval, Gas gas, LeastSquares fit) {
        double[] point = fit.point();
        double[] k = coefficients(point);
        double[] weights = weights(point);
        IntStream.range(0, k.length)
                .boxed()
                .sorted(Comparator.comparingDouble(term -> k[term]))
                .forEach(term -> table.row(
                        interval + 1,
                        gas,
                        pressureExponent(point),
                        point[1],
                        weights[term],
                        k[term],
                        fit.errorCells()));
    }

    /** Adds terms until the tolerance is reached, or until what is left is the error of the scaling. */
    private LeastSquares shortest() {
        LeastSquares best = LeastSquares.fit(this::errors, start(1), RESTRAINT);
        for (int terms = 2; best.rms() >= TOLERANCE; terms++) {
            LeastSquares longer = LeastSquares.fit(this::errors, start(terms), RESTRAINT);
            if (longer.rms() >= TOLERANCE && longer.rms() > (1 - LEAST_GAIN) * best.rms()) {
                break;
            }
            best = longer;
        }
        return best;
    }

    /** Starts from equal weights, and coefficients in equal ratios from the one that the longest path just feels. */
    private double[] start(int terms) {
        double weakest = -Math.log(DoubleStream.of(amount).max().orElseThrow());
        double[] start = new double[EXPONENTS + 2 * terms];
        start[0] = 1;
        for (int term = 0; term < terms; term++) {
            start[EXPONENTS + term] = weakest + 2.5 * term;
        }
        return start;
    }

    private double[] errors(double[] point) {
        double[] k = coefficients(point);
        double[] weights = weights(point);
        double n = pressureExponent(point);
        double[] errors = new double[target.length];
        for (int i = 0; i < errors.length; i++) {
            double scaled = amount[i] * Math.exp(n * logPressure[i] + point[1] * logCold[i]);
            errors[i] = -target[i];
            for (int term = 0; term < k.length; term++) {
                errors[i] += weights[term] * Math.exp(-k[term] * scaled);
            }
        }
        return errors;
    }

    /** Returns an exponent between those of weak and of strong lines, 0 and 1. */
    private static double pressureExponent(double[] point) {
        return 1 / (1 + Math.exp(-point[0]));
    }

    private static double[] coefficients(double[] point) {
        return LeastSquares.exp(Arrays.copyOfRange(point, EXPONENTS, (point.length + EXPONENTS) / 2));
    }

    /** Returns weights that are positive and sum to 1, whatever the parameters. */
    private static double[] weights(double[] point) {
        double[] weights = LeastSquares.exp(Arrays.copyOfRange(point, (point.length + EXPONENTS) / 2, point.length));
        double total = DoubleStream.of(weights).sum();
        return DoubleStream.of(weights).map(weight -> weight / total).toArray();
    }

    /** Fits the grey continuum to what EC3's adds to its lines. Only where two intervals are joined is it not EC3's. */
    static TableText continuum(Ec3 ec3) {
        TableText table = new TableText(
                ExponentialSumOptics.CONTINUUM,
                "interval,self,foreign,rms_error,largest_error",
                "The water-vapour continuum in m2 kg-1 at 101325 Pa (self: at 296 K).",
                "Source: the form of Roberts, Selby and Biberman (1976), fitted to EC3 (Morcrette 1991).");
        List<UniformPath> paths = UniformPath.spanning(Gas.H2O, Region.LONGWAVE);
        double[] self = UniformPath.map(
                paths,
                path -> path.amount() * GreyContinuum.selfScaling(path.pressure(), path.temperature(), path.ratio()));
        double[] foreign = UniformPath.map(
                paths, path -> path.amount() * GreyContinuum.foreignScaling(path.pressure(), path.ratio()));
        for (int interval = 0; interval < Ec3.EC2_INTERVALS.size(); interval++) {
            List<Integer> union = Ec3.EC2_INTERVALS.get(interval);
            double[] lines = UniformPath.map(paths, path -> ec3.longwave(path, union, WithContinuum.NONE));
            double[] both = UniformPath.map(paths, path -> ec3.longwave(path, union, WithContinuum.BOTH));
            UnaryOperator<double[]> errors = k -> IntStream.range(0, both.length)
                    .mapToDouble(i -> lines[i] * Math.exp(-Constants.DIFFUSIVITY * (k[0] * self[i] + k[1] * foreign[i]))
                            - both[i])
                    .toArray();
            double[] best = Arrays.equals(lines, both)
                    ? new double[2]
                    : LeastSquares.fit(point -> errors.apply(LeastSquares.exp(point)), new double[] {0, -5}, 0)
                            .exponentials();
            table.row(interval + 1, best, LeastSquares.errorCells(errors.apply(best)));
        }
        return table;
    }
}
