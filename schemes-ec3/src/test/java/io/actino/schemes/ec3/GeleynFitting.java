package io.actino.schemes.ec3;

import io.actino.api.Gas;
import io.actino.api.Region;
import io.actino.api.ShortwaveBands;
import io.actino.schemes.ec3.Ec3.WithContinuum;
import io.actino.schemes.ec3.GeleynFit.Coefficient;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Fits Geleyn's formula to EC3: first a and b to a gas's lines, then c to what the foreign continuum adds. */
final class GeleynFitting {
    private static final String COLUMNS =
            "interval,gas,a_cold,a_warm,b_cold,b_warm,c_cold,c_warm,rms_error,largest_error";
    private static final String UNITS =
            "-ln T = a u / sqrt(1 + b u^2 / u_r) + c u_r, with a, b and c in m2 kg-1, linear"
                    + " in 1/T between 200 K (cold) and 320 K (warm). The errors are those of T on the fitted paths.";
    private static final String SOURCE = "Source: the formula of Geleyn (1977), fitted to EC3 (Morcrette 1991).";
    private static final double RESTRAINT = 1e-4;

    private final Gas gas;
    private final List<UniformPath> paths;
    private final double[] plain;
    private final double[] reduced;
    private final double[] warmth;

    private GeleynFitting(Gas gas, Region region) {
        this.gas = gas;
        paths = UniformPath.spanning(gas, region);
        boolean diffuse = region == Region.LONGWAVE;
        plain = UniformPath.map(paths, path -> path.amount() * (diffuse ? GeleynFit.PLAIN_DIFFUSIVITY : 1));
        reduced = UniformPath.map(
                paths,
                path -> path.amount()
                        * path.pressure()
                        / GeleynFit.STANDARD_PRESSURE
                        * (diffuse ? GeleynFit.REDUCED_DIFFUSIVITY : 1));
        warmth = UniformPath.map(paths, path -> GeleynFit.warmth(path.temperature()));
    }

    static TableText shortwave(Ec3 ec3) {
        TableText table = new TableText(GeleynShortwave.TABLE, COLUMNS, UNITS, SOURCE);
        for (Gas gas : GeleynFit.GASES) {
            GeleynFitting fitting = new GeleynFitting(gas, Region.SHORTWAVE);
            for (ShortwaveBands.Band band : ec3.solarBands.bands()) {
                double[] lines = UniformPath.map(fitting.paths, path -> ec3.shortwave(path, band));
                fitting.addRow(table, band.index(), lines, lines);
            }
        }
        return table;
    }

    static TableText longwave(Ec3 ec3) {
        TableText table = new TableText(GeleynLongwave.TABLE, COLUMNS, UNITS, SOURCE);
        for (Gas gas : GeleynFit.GASES) {
            GeleynFitting fitting = new GeleynFitting(gas, Region.LONGWAVE);
            WithContinuum continuum = gas.equals(Gas.H2O) ? WithContinuum.FOREIGN : WithContinuum.NONE;
            for (int i = 0; i < Ec3.EC1_INTERVALS.size(); i++) {
                List<Integer> union = Ec3.EC1_INTERVALS.get(i);
                fitting.addRow(
                        table,
                        i,
                        UniformPath.map(fitting.paths, path -> ec3.longwave(path, union, WithContinuum.NONE)),
                        UniformPath.map(fitting.paths, path -> ec3.longwave(path, union, continuum)));
            }
        }
        return table;
    }

    private void addRow(TableText table, int interval, double[] lines, double[] withContinuum) {
        if (Ec3.isTransparent(lines)) {
            return;
        }
        double scale = -Math.log(DoubleStream.of(plain).average().orElseThrow());
        LeastSquares fit = LeastSquares.fit(
                point -> errors(LeastSquares.exp(point), new double[2], lines),
                new double[] {scale, scale, scale + 4, scale + 4},
                RESTRAINT);
        double[] ab = fit.exponentials();
        double[] c = new double[2];
        if (!Arrays.equals(lines, withContinuum)) {
            // EC3's foreign continuum does not depend on temperature. Fitting what it adds to EC3's own lines keeps
            // the error of a and b out of c, so that the calibration can tell the two apart.
            double value = LeastSquares.fit(
                            point -> continuumErrors(Math.exp(point[0]), lines, withContinuum),
                            new double[] {scale - 4},
                            0)
                    .exponentials()[0];
            Arrays.fill(c, value);
        }
        table.row(interval + 1, gas, ab, c, LeastSquares.errorCells(errors(ab, c, withContinuum)));
    }

    private double[] continuumErrors(double c, double[] lines, double[] target) {
        return IntStream.range(0, target.length)
                .mapToDouble(i -> lines[i] * Math.exp(-c * reduced[i]) - target[i])
                .toArray();
    }

    private double[] errors(double[] ab, double[] c, double[] target) {
        double[] errors = new double[target.length];
        new GeleynFit(gas, 0, new Coefficient(ab[0], ab[1]), new Coefficient(ab[2], ab[3]), new Coefficient(c[0], c[1]))
                .addDepth(errors.length, plain, reduced, warmth, errors);
        Arrays.setAll(errors, i -> Math.exp(-errors[i]) - target[i]);
        return errors;
    }
}
