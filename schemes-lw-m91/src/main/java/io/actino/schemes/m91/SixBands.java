package io.actino.schemes.m91;

import io.actino.api.LongwaveBands;
import io.actino.api.LongwaveBands.Band;
import io.actino.api.Range;
import io.actino.api.Table;
import jakarta.inject.Inject;
import java.util.List;

/** Morcrette's (1991) six intervals, whose black-body fluxes are polynomials in the temperature. */
final class SixBands implements LongwaveBands {
    static final List<Band> BANDS = List.of(
            new Band(0, List.of(new Range(0, 350), new Range(1450, 1880)), false),
            new Band(1, List.of(new Range(500, 800)), false),
            new Band(2, List.of(new Range(800, 970), new Range(1110, 1250)), true),
            new Band(3, List.of(new Range(970, 1110)), false),
            new Band(4, List.of(new Range(350, 500)), false),
            new Band(5, List.of(new Range(1250, 1450), new Range(1880, 2820)), false));

    /** Beyond these the polynomials and the gases' temperature factors cannot be trusted, K. */
    static final Range TEMPERATURES = new Range(150, 350);

    /** The temperature about which every fit is expanded, K. */
    static final double CENTRAL_TEMPERATURE = 250;

    private final double[][] polynomials;

    @Inject
    SixBands(Table planck) {
        polynomials = planck.rows().stream().map(row -> row.series("c")).toArray(double[][]::new);
    }

    /** Returns the index of the band that a table's row names by its number, from 1. */
    static int bandOf(Table.Row row) {
        double number = row.number("interval");
        if (number != Math.rint(number) || number < 1 || number > BANDS.size()) {
            throw row.refusal("interval", "a whole number from 1 to " + BANDS.size());
        }
        return (int) number - 1;
    }

    @Override
    public List<Band> bands() {
        return BANDS;
    }

    @Override
    public void emission(Band band, int size, double[] temperature, double[] flux) {
        double[] c = polynomials[band.index()];
        double c0 = c[0];
        double c1 = c[1];
        double c2 = c[2];
        double c3 = c[3];
        double c4 = c[4];
        double c5 = c[5];
        for (int i = 0; i < size; i++) {
            double x = (temperature[i] - CENTRAL_TEMPERATURE) * (1 / CENTRAL_TEMPERATURE);
            flux[i] = c0 + x * (c1 + x * (c2 + x * (c3 + x * (c4 + x * c5))));
        }
    }

    @Override
    public Range temperatureRange() {
        return TEMPERATURES;
    }
}
