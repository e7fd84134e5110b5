package io.actino.schemes.m91;

import io.actino.api.LongwaveTransmission;
import io.actino.api.LongwaveTransmission.Factor;
import io.actino.api.LongwaveTransmission.LevelPairs;
import io.actino.api.LongwaveTransmission.Weighting;
import io.actino.kernels.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns the amounts of {@link GasAmounts} into the factors of the six intervals' transmissions. */
final class SixBandModel implements LongwaveTransmission.Model {
    /** The first eight are rational fits, each of the absorber that has the same place. */
    private static final List<Factor> FACTORS = List.of(
            waterLines(0),
            waterLines(1),
            waterLines(2),
            waterLines(3),
            waterLines(4),
            waterLines(5),
            new Factor("carbon dioxide at 15 um", List.of(1), true),
            new Factor("carbon dioxide in the window", List.of(2, 3), true),
            new Factor("ozone", List.of(3), false),
            new Factor("methane, nitrous oxide and CFCs", List.of(2), false),
            new Factor("methane and nitrous oxide", List.of(5), false));

    private static final int OZONE = 8;
    private static final int WINDOW_TRACE_GASES = 9;
    private static final int EDGE_TRACE_GASES = 10;

    private final List<PadeFits> fits = new ArrayList<>();
    private final double[] total = new double[GasAmounts.ABSORBERS.size()];
    private final MinorGases minorGases;
    private int capacity;
    private Sources planck;
    private Sources gradient;

    SixBandModel(GasTables tables) {
        tables.water().forEach(lines -> fits.add(lines.fits()));
        fits.add(tables.mainCo2());
        fits.add(tables.windowCo2());
        planck = new Sources(fits, Weighting.PLANCK, 0);
        gradient = new Sources(fits, Weighting.GRADIENT, 0);
        minorGases = Kernels.create(MinorGases.class, tables);
    }

    private static Factor waterLines(int band) {
        return new Factor("water-vapour lines", List.of(band), true);
    }

    @Override
    public List<Factor> factors() {
        return FACTORS;
    }

    @Override
    public void transmit(int size, double[][] amounts, Weighting weighting, double[] temperature, double[][] factors) {
        reserve(size);
        Sources sources = weighting == Weighting.PLANCK ? planck : gradient;
        sources.select(size, temperature);
        for (int factor = 0; factor < sources.rows.length; factor++) {
            sources.rows[factor].transmit(size, amounts[factor], factors[factor]);
        }
        Arrays.fill(total, 0);
        minorGases.thin = false;
        minorGases(size, amounts, factors);
    }

    @Override
    public LevelPairs levelPairs(int layers, double[][] above, double[] temperature) {
        reserve(layers);
        gradient.select(layers, temperature);
        findTotals(above, layers);
        minorGases.boundBy(total);
        int room = shortest(above);
        return (level, downward, upward) -> {
            int padded = Kernels.padded(level);
            boolean fits = padded <= Math.min(room, Math.min(shortest(downward), shortest(upward)));
            pathsTo(level, fits ? padded : level, above, downward, upward);
        };
    }

    private static int shortest(double[][] rows) {
        int shortest = Integer.MAX_VALUE;
        for (double[] row : rows) {
            shortest = Math.min(shortest, row.length);
        }
        return shortest;
    }

    private void pathsTo(int level, int size, double[][] above, double[][] downward, double[][] upward) {
        findTotals(above, level);
        int lowest = gradient.held[level - 1];
        PadeRow[] rows = gradient.rows;
        for (int factor = 0; factor < rows.length; factor++) {
            rows[factor].endAt(level, size, above[factor], lowest);
        }
        for (int f = 0; f < rows.length; f += 2) {
            rows[f].transmitBothWays(size, downward[f], upward[f], rows[f + 1], downward[f + 1], upward[f + 1]);
        }
        minorGases(size, above, downward);
    }

    private void findTotals(double[][] above, int level) {
        for (int absorber = 0; absorber < total.length; absorber++) {
            total[absorber] = above[absorber][level];
        }
    }

    private void minorGases(int size, double[][] outside, double[][] factors) {
        minorGases.ozone(size, total, outside, factors[OZONE]);
        minorGases.traceGases(size, total, outside, factors[WINDOW_TRACE_GASES], factors[EDGE_TRACE_GASES]);
    }

    private void reserve(int size) {
        if (capacity < size) {
            capacity = size;
            planck = new Sources(fits, Weighting.PLANCK, size);
            gradient = new Sources(fits, Weighting.GRADIENT, size);
        }
    }

    /** The fits for a row of sources. Successive rows are much alike, so only the sources that change are looked up. */
    private static final class Sources {
        private final PadeRow[] rows;
        private final int[] held;
        private final double[] temperatures;

        Sources(List<PadeFits> fits, Weighting weighting, int capacity) {
            rows = fits.stream()
                    .map(fit -> Kernels.create(PadeRow.class, fit, weighting, capacity))
                    .toArray(PadeRow[]::new);
            held = new int[capacity];
            Arrays.fill(held, -1);
            temperatures = Rows.filled(capacity, Double.NaN);
        }

        void select(int size, double[] temperature) {
            if (Arrays.equals(temperature, 0, size, temperatures, 0, size)) {
                return;
            }
            System.arraycopy(temperature, 0, temperatures, 0, size);
            int from = 0;
            while (from < size) {
                int source = PadeFits.sourceAt(temperature[from]);
                int to = from + 1;
                if (source != held[from]) {
                    while (to < size && PadeFits.sourceAt(temperature[to]) == source) {
                        to++;
                    }
                    Arrays.fill(held, from, to, source);
                    for (PadeRow row : rows) {
                        row.setSource(from, to, source);
                    }
                }
                from = to;
            }
        }
    }
}
