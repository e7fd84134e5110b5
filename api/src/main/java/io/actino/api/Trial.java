package io.actino.api;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One {@link Check}'s view of the part on trial. The host supplies it, with the part in a scheme that suits it.
 *
 * @param <P> the kind of part
 */
public interface Trial<P extends Part> {
    /** The number of layers in the sample columns, and of cases in a row. */
    int CASES = 24;

    /** Returns a new instance of the part. */
    P part();

    /** Returns the region in which the part is on trial. */
    Region region();

    /** Returns a new instance of the scheme's part of another kind. */
    <Q extends Part> Q neighbour(Class<Q> kind);

    /** Returns the bands of the scheme's solver. */
    Spectrum spectrum();

    /**
     * Returns sample columns by day, as a solver would see them: moist and dry, bright and dark, with and without
     * aerosol, and clear, broken and overcast. The first is moist, with aerosol and broken cloud.
     */
    Columns columns();

    /** Returns the fluxes, by band too, that the whole scheme gives for some columns. */
    Fluxes solve(Columns columns);

    /**
     * Returns an array for the part to read. The host reports a part that changes it.
     *
     * @param what its name in that report
     */
    double[] lend(String what, double[] values);

    /**
     * Ends the check as a failure unless something holds.
     *
     * @param finding what was found, with {@code %s} for each value; numbers are rounded for the reader
     */
    void require(boolean holds, String finding, Object... values);

    /** Lends a row that holds a value for each of some cases. */
    default double[] row(String what, int[] cases, IntToDoubleFunction valueOfCase) {
        return lend(what, IntStream.of(cases).mapToDouble(valueOfCase).toArray());
    }

    /** Lends some layers of one column, in any order; with none named, all of them. */
    default Layers layers(Columns columns, int column, int... cases) {
        Layers layers = new Layers();
        int[] chosen = cases.length > 0
                ? cases
                : IntStream.range(0, columns.layerCount()).toArray();
        layers.select(columns, column, chosen, chosen.length);
        lend("the layers' pressure", layers.pressure());
        lend("the layers' top pressure", layers.pressureTop());
        lend("the layers' bottom pressure", layers.pressureBottom());
        lend("the layers' mass", layers.mass());
        for (Quantity quantity : columns.quantities()) {
            if (quantity.place() == Place.LAYER) {
                lend("the layers' " + quantity, layers.get(quantity));
            }
        }
        return layers;
    }

    /** Returns a row for a part's results. It holds NaN, so that a value that the part forgets to set is seen. */
    default double[] blank(int size) {
        double[] row = new double[size];
        Arrays.fill(row, Double.NaN);
        return row;
    }

    /** Returns so many {@linkplain #blank(int) blank rows}. */
    default double[][] blank(int rows, int size) {
        return Stream.generate(() -> blank(size)).limit(rows).toArray(double[][]::new);
    }

    /** Returns a kernel's optical depths, albedos and asymmetries, in that order, each as one row for each band. */
    default <M> double[][] optics(OpticsModel<M> model, int size, M matter) {
        int bands = model.spectrum().size();
        OpticalProperties result = new OpticalProperties(bands, size);
        double[][] rows = new double[3 * bands][];
        for (int band = 0; band < bands; band++) {
            rows[band] = result.depth(band);
            rows[bands + band] = result.albedo(band);
            rows[2 * bands + band] = result.asymmetry(band);
        }
        Stream.of(rows).forEach(row -> Arrays.fill(row, Double.NaN));
        model.kernel().compute(size, matter, result);
        return rows;
    }
}
