package io.actino.schemes.m91;

import io.actino.api.LongwaveBands;
import io.actino.api.LongwaveBands.Band;
import io.actino.api.Range;
import io.actino.api.Table;
import io.actino.physics.MorcretteIntervals;
import jakarta.inject.Inject;
import java.util.List;

/** The black-body fluxes of the {@link MorcretteIntervals}, as polynomials in the temperature. */
final class SixBands implements LongwaveBands {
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
        if (number != Math.rint(number) || number < 1 || number > MorcretteIntervals.BANDS.size()) {
            throw row.refusal("interval", "a whole number from 1 to " + MorcretteIntervals.BANDS.size());
        }
        return (int) number - 1;
    }

    @Override
    public List<Band> bands() {
        return MorcretteIntervals.BANDS;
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
