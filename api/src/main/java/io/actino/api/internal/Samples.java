package io.actino.api.internal;

import io.actino.api.Columns;
import io.actino.api.Constants;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.Part;
import io.actino.api.Range;
import io.actino.api.Spectrum;
import io.actino.api.Trial;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What several contracts share. */
final class Samples {
    /** Allows for rounding in a share or a transmission. */
    static final double ROUNDING = 1e-9;

    private Samples() {}

    /** Returns the numbers of all the cases. */
    static int[] all() {
        return IntStream.range(0, Trial.CASES).toArray();
    }

    /** Returns a case's value, in equal steps from the first case's to the last's. */
    static double between(double first, double last, int sample) {
        return first + (last - first) * sample / (Trial.CASES - 1);
    }

    /** Returns a case's value, in equal ratios from the first case's to the last's. */
    static double geometric(double first, double last, int sample) {
        return first * Math.pow(last / first, between(0, 1, sample));
    }

    /** Returns rising temperatures that span a part's range, as far as the Earth's air does. */
    static double[] temperatures(Trial<?> trial, Part part, int[] cases) {
        Range valid = part.temperatureRange();
        return trial.row("the temperature", cases, i -> between(valid.limit(150), valid.limit(350), i));
    }

    static double blackBody(double temperature) {
        return Constants.STEFAN_BOLTZMANN * Math.pow(temperature, 4);
    }

    /** Requires that the emission of all bands together is Stefan and Boltzmann's, to a hundredth. */
    static void requireBlackBody(Trial<?> trial, double temperature, double emission) {
        trial.require(
                Math.abs(emission / blackBody(temperature) - 1) <= 0.01,
                "at %s K the bands emit %s W m-2 together, and a black body %s",
                temperature,
                emission,
                blackBody(temperature));
    }

    /** Requires that each row of emissions at rising temperatures starts from zero or more, and never falls. */
    static void requireRising(Trial<?> trial, String what, double[] temperature, double[][] emission) {
        for (int row = 0; row < emission.length; row++) {
            for (int i = 0; i < temperature.length; i++) {
                double least = i == 0 ? 0 : emission[row][i - 1];
                trial.require(
                        emission[row][i] >= least,
                        "%s %s emits %s W m-2 at %s K; expected at least %s",
                        what,
                        row + 1,
                        emission[row][i],
                        temperature[i],
                        least);
            }
        }
    }

    /** Requires that every value in some rows of layers is finite, and zero or more. */
    static void requireAmounts(Trial<?> trial, String what, Layers layers, double[]... rows) {
        for (double[] row : rows) {
            for (int i = 0; i < layers.size(); i++) {
                trial.require(
                        isAmount(row[i]),
                        "at %s hPa and %s K, %s is %s",
                        layers.pressure()[i] / 100,
                        layers.temperature()[i],
                        what,
                        row[i]);
            }
        }
    }

    static Columns cloudless(Columns columns) {
        return columns.toBuilder()
                .set(Inputs.CLOUD_FRACTION, 0)
                .set(Inputs.LIQUID_WATER, 0)
                .set(Inputs.ICE_WATER, 0)
                .build();
    }

    private static boolean isAmount(double value) {
        return value >= 0 && Double.isFinite(value);
    }

    /** Requires possible values in the rows of {@link Trial#optics}; each place in a row has a description. */
    static void requirePossibleOptics(Trial<?> trial, Spectrum spectrum, double[][] optics, String place, double[] at) {
        int bands = spectrum.size();
        for (int band = 0; band < bands; band++) {
            for (int i = 0; i < optics[band].length; i++) {
                double depth = optics[band][i];
                double albedo = optics[bands + band][i];
                double asymmetry = optics[2 * bands + band][i];
                trial.require(
                        isAmount(depth) && albedo >= 0 && albedo <= 1 && Math.abs(asymmetry) < 1,
                        "in band %s (near %s um), at " + place
                                + ", the optical depth is %s, the single-scattering albedo %s and the asymmetry %s",
                        band + 1,
                        1e6 * spectrum.wavelength(band),
                        at[i],
                        depth,
                        albedo,
                        asymmetry);
            }
        }
    }

    /** Requires that a row of transmissions along ever longer paths starts at or below 1, and falls no lower than 0. */
    static void requireFalling(Trial<?> trial, String what, double[] scale, double[] transmission) {
        for (int i = 0; i < transmission.length; i++) {
            double before = i == 0 ? 1 : transmission[i - 1];
            trial.require(
                    transmission[i] >= 0 && transmission[i] <= before + ROUNDING,
                    "the transmission of %s goes from %s to %s as the path grows to %s times a moist column's",
                    what,
                    before,
                    transmission[i],
                    scale[i]);
        }
    }

    /** Returns {@code [a][b]} as {@code [b][a]}. */
    static double[][] transposed(double[][] rows) {
        double[][] result = new double[rows[0].length][rows.length];
        for (int a = 0; a < rows.length; a++) {
            for (int b = 0; b < result.length; b++) {
                result[b][a] = rows[a][b];
            }
        }
        return result;
    }

    /** Returns the rows of several tables as one. */
    static double[][] joined(double[][]... tables) {
        return Stream.of(tables).flatMap(Stream::of).toArray(double[][]::new);
    }
}
