package io.actino.schemes.ec3;

import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Spectrum;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;

/** Joins EC3's longwave intervals, and recovers the quintic of each union's black-body flux from six temperatures. */
final class IntervalFitting {
    private static final double[] TEMPERATURES = {150, 190, 230, 270, 310, 350};

    private IntervalFitting() {}

    static TableText table(Ec3 ec3) {
        TableText table = new TableText(
                JoinedBands.TABLE,
                "scheme,interval,wavenumbers,c0,c1,c2,c3,c4,c5",
                "Longwave intervals (cm-1), each a union of EC3's. The black-body flux, W m-2, is the sum of"
                        + " c_j ((T - 250 K) / 250 K)^j.",
                "Source: sums of the polynomials of Morcrette (1991).");
        add(table, ec3, Reconstruction.EC1, Ec3.EC1_INTERVALS);
        add(table, ec3, Reconstruction.EC2, Ec3.EC2_INTERVALS);
        return table;
    }

    private static void add(TableText table, Ec3 ec3, Reconstruction scheme, List<List<Integer>> unions) {
        for (int i = 0; i < unions.size(); i++) {
            table.row(scheme.key(), i + 1, wavenumbers(ec3, unions.get(i)), polynomial(ec3, unions.get(i)));
        }
    }

    private static String wavenumbers(Ec3 ec3, List<Integer> union) {
        List<Range> ranges = union.stream()
                .flatMap(interval -> ec3.thermalBands.bands().get(interval).wavenumbers().stream())
                .toList();
        return Spectrum.ofIntervals(Region.LONGWAVE, List.of(ranges)).intervals(0).stream()
                .map(range -> Math.round(range.min()) + "-" + Math.round(range.max()))
                .collect(Collectors.joining(" "));
    }

    private static String polynomial(Ec3 ec3, List<Integer> union) {
        int size = TEMPERATURES.length;
        double[][] powers = new double[size][size];
        double[] flux = new double[size];
        for (int i = 0; i < size; i++) {
            double x = JoinedBands.departure(TEMPERATURES[i]);
            Arrays.setAll(powers[i], power -> Math.pow(x, power));
            flux[i] = ec3.emission(union, TEMPERATURES[i]);
        }
        return DoubleStream.of(new QRDecomposition(MatrixUtils.createRealMatrix(powers))
                        .getSolver()
                        .solve(new ArrayRealVector(flux))
                        .toArray())
                .mapToObj(coefficient -> TableText.digits(coefficient, 9))
                .collect(Collectors.joining(","));
    }
}
