package io.actino.physics.internal.solaroptics;

import io.actino.api.Table;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Optics whose extinction is linear in the reciprocal of the radius r, and whose co-albedo and asymmetry are
 * polynomials in r.
 */
record PolynomialFit(double extinction, double extinctionByRadius, List<Double> coalbedo, List<Double> g)
        implements BandFit {
    /** Reads the layout of Slingo (1989) and of Ebert and Curry (1992), which is in r throughout. */
    static PolynomialFit ofRadius(Table.Row row) {
        return of(row, 1, row.series("coalbedo_"), row.series("asymmetry_"));
    }

    /** Reads the layout of Fu (1996), which is in 2r throughout. */
    static PolynomialFit ofDiameter(Table.Row row) {
        return of(row, 2, inRadius(row.series("coalbedo_")), inRadius(row.series("asymmetry_")));
    }

    /** Reads the layout of Fu and Liou (1993): extinction in 2r, and g = forward + (1 − forward) moment / 3 in r. */
    static PolynomialFit ofForwardPeak(Table.Row row) {
        double[] forward = row.series("forward_");
        double[] moment = row.series("moment_");
        double[] g = Arrays.copyOf(forward, forward.length + moment.length - 1);
        for (int n = 0; n < moment.length; n++) {
            g[n] += moment[n] / 3;
            for (int m = 0; m < forward.length; m++) {
                g[n + m] -= forward[m] * moment[n] / 3;
            }
        }
        return of(row, 2, row.series("coalbedo_"), g);
    }

    private static PolynomialFit of(Table.Row row, int radiiPerSize, double[] coalbedo, double[] g) {
        return new PolynomialFit(
                row.number("extinction_0"),
                row.number("extinction_1") / radiiPerSize,
                Arrays.stream(coalbedo).boxed().toList(),
                Arrays.stream(g).boxed().toList());
    }

    private static double[] inRadius(double[] inDiameter) {
        return IntStream.range(0, inDiameter.length)
                .mapToDouble(n -> Math.scalb(inDiameter[n], n))
                .toArray();
    }

    @Override
    public void compute(int size, double[] path, double[] radius, double[] depth, double[] albedo, double[] asymmetry) {
        polynomial(size, coalbedo, radius, albedo);
        polynomial(size, g, radius, asymmetry);
        for (int i = 0; i < size; i++) {
            depth[i] = GRAMS * path[i] * (extinction + extinctionByRadius / (MICROMETRES * radius[i]));
            albedo[i] = 1 - albedo[i];
        }
    }

    private static void polynomial(int size, List<Double> coefficients, double[] radius, double[] result) {
        Arrays.fill(result, 0, size, coefficients.get(coefficients.size() - 1));
        for (int n = coefficients.size() - 2; n >= 0; n--) {
            double coefficient = coefficients.get(n);
            for (int i = 0; i < size; i++) {
                result[i] = result[i] * (MICROMETRES * radius[i]) + coefficient;
            }
        }
    }
}
