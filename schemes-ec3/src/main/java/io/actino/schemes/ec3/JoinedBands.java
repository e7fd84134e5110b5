package io.actino.schemes.ec3;

import io.actino.api.LongwaveBands;
import io.actino.api.Range;
import io.actino.api.Table;
import io.actino.api.Tables;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Longwave intervals that are unions of EC3's, with the sums of their polynomials for the black-body flux. */
class JoinedBands implements LongwaveBands {
    static final String TABLE = "joined-intervals.csv";

    /** The range of EC3's polynomials, K. */
    static final Range TEMPERATURES = new Range(150, 350);

    private static final double CENTRAL_TEMPERATURE = 250;

    private final List<Band> bands;
    private final double[][] polynomials;

    @Inject
    JoinedBands(Reconstruction scheme) {
        this(Reconstruction.TABLES, scheme);
    }

    JoinedBands(Tables tables, Reconstruction scheme) {
        List<Table.Row> rows = tables.get(TABLE).where("scheme", scheme.key()).rows();
        bands = IntStream.range(0, rows.size())
                .mapToObj(i -> new Band(i, ranges(rows.get(i).text("wavenumbers")), false))
                .toList();
        polynomials = rows.stream().map(row -> row.series("c")).toArray(double[][]::new);
    }

    /** Reads a cell such as {@code 0-500 1450-1880}. */
    private static List<Range> ranges(String cell) {
        return Stream.of(cell.split(" ", -1))
                .map(range -> range.split("-", -1))
                .map(ends -> new Range(Double.parseDouble(ends[0]), Double.parseDouble(ends[1])))
                .toList();
    }

    /** Returns the variable of the polynomials. */
    static double departure(double temperature) {
        return (temperature - CENTRAL_TEMPERATURE) * (1 / CENTRAL_TEMPERATURE);
    }

    @Override
    public List<Band> bands() {
        return bands;
    }

    @Override
    public void emission(Band band, int size, double[] temperature, double[] flux) {
        for (int i = 0; i < size; i++) {
            flux[i] = emission(band.index(), temperature[i]);
        }
    }

    /** Returns a band's black-body flux, W m⁻². */
    double emission(int band, double temperature) {
        double[] c = polynomials[band];
        double x = departure(temperature);
        return c[0] + x * (c[1] + x * (c[2] + x * (c[3] + x * (c[4] + x * c[5]))));
    }

    @Override
    public Range temperatureRange() {
        return TEMPERATURES;
    }
}
