package io.actino.schemes.m91;

import io.actino.api.ConfigurationException;
import io.actino.api.LongwaveTransmission.Factor;
import java.util.List;
import java.util.stream.IntStream;

/** Which of a transmission's factors make up each band. */
final class BandFactors {
    private final int count;
    private final boolean[] dependsOnSource;
    private final int[][] bySource;
    private final int[][] others;

    BandFactors(List<Factor> factors, int bands) {
        count = factors.size();
        dependsOnSource = new boolean[count];
        for (int i = 0; i < count; i++) {
            Factor factor = factors.get(i);
            dependsOnSource[i] = factor.dependsOnSource();
            if (factor.bands().stream().anyMatch(band -> band < 0 || band >= bands)) {
                throw new ConfigurationException("The transmission's factor '" + factor.name() + "' is for bands "
                        + factor.bands() + "; expected indices from 0 to " + (bands - 1));
            }
        }
        bySource = new int[bands][];
        others = new int[bands][];
        for (int band = 0; band < bands; band++) {
            bySource[band] = select(factors, band, true);
            others[band] = select(factors, band, false);
        }
    }

    private static int[] select(List<Factor> factors, int band, boolean dependsOnSource) {
        return IntStream.range(0, factors.size())
                .filter(i -> factors.get(i).dependsOnSource() == dependsOnSource
                        && factors.get(i).bands().contains(band))
                .toArray();
    }

    int count() {
        return count;
    }

    int bands() {
        return others.length;
    }

    boolean dependsOnSource(int factor) {
        return dependsOnSource[factor];
    }

    /** Returns a band's factors that depend on the source. */
    int[] bySource(int band) {
        return bySource[band];
    }

    /** Returns a band's factors that do not. */
    int[] others(int band) {
        return others[band];
    }

    /** Multiplies a row by all of a band's factors. */
    void multiply(int band, int size, double[][] factors, double[] product) {
        for (int factor : bySource[band]) {
            Rows.LOOPS.multiply(size, factors[factor], product, product);
        }
        for (int factor : others[band]) {
            Rows.LOOPS.multiply(size, factors[factor], product, product);
        }
    }
}
