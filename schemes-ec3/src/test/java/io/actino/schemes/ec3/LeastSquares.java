package io.actino.schemes.ec3;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/**
 * The result of a fit by Levenberg and Marquardt's method.
 *
 * @param parameters the best parameters
 * @param errors the model minus the target there
 */
record LeastSquares(List<Double> parameters, List<Double> errors) {
    private static final double STEP = 1e-6;

    /**
     * Minimises the mean square of some errors.
     *
     * @param restraint the RMS error that a parameter's moving by 1 from its start is worth. A slight one keeps a
     *     parameter that the data leave free, such as the logarithm of a vanishing coefficient, from running away
     */
    static LeastSquares fit(UnaryOperator<double[]> errors, double[] start, double restraint) {
        UnaryOperator<double[]> restrained = point -> {
            double[] own = errors.apply(point);
            double[] all = Arrays.copyOf(own, own.length + point.length);
            for (int i = 0; i < point.length; i++) {
                all[own.length + i] = restraint * Math.sqrt(own.length) * (point[i] - start[i]);
            }
            return all;
        };
        double[] best = new LevenbergMarquardtOptimizer()
                .withInitialStepBoundFactor(0.1)
                .withCostRelativeTolerance(1e-8)
                .optimize(new LeastSquaresBuilder()
                        .start(start)
                        .model(point -> withJacobian(restrained, point.toArray()))
                        .target(new double[restrained.apply(start).length])
                        .maxIterations(1000)
                        .maxEvaluations(2000)
                        .build())
                .getPoint()
                .toArray();
        return new LeastSquares(
                DoubleStream.of(best).boxed().toList(),
                DoubleStream.of(errors.apply(best)).boxed().toList());
    }

    private static Pair<RealVector, RealMatrix> withJacobian(UnaryOperator<double[]> function, double[] point) {
        double[] value = function.apply(point);
        double[][] jacobian = new double[value.length][point.length];
        for (int parameter = 0; parameter < point.length; parameter++) {
            double[] moved = point.clone();
            moved[parameter] += STEP;
            double[] changed = function.apply(moved);
            for (int i = 0; i < value.length; i++) {
                jacobian[i][parameter] = (changed[i] - value[i]) / STEP;
            }
        }
        return new Pair<>(new ArrayRealVector(value, false), new Array2DRowRealMatrix(jacobian, false));
    }

    double[] point() {
        return parameters.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Returns the values of parameters that were fitted as logarithms, to keep them positive. */
    double[] exponentials() {
        return exp(point());
    }

    static double[] exp(double[] logarithms) {
        return DoubleStream.of(logarithms).map(Math::exp).toArray();
    }

    double rms() {
        return rms(errorArray());
    }

    String errorCells() {
        return errorCells(errorArray());
    }

    /** Returns the RMS and the largest of some errors, as two cells of a table. */
    static String errorCells(double[] errors) {
        double largest = DoubleStream.of(errors).map(Math::abs).max().orElseThrow();
        return String.format(Locale.ROOT, "%.4f,%.4f", rms(errors), largest);
    }

    private static double rms(double[] errors) {
        return Math.sqrt(
                DoubleStream.of(errors).map(error -> error * error).average().orElseThrow());
    }

    private double[] errorArray() {
        return errors.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
