package io.actino.host.internal.scores.result;

import io.actino.api.Spectrum;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A solver's bands, reduced to what a figure needs: separate stretches of the spectrum, and each band's share in them.
 * A plain band is one stretch. Bands that overlap, as g-points do, are spread over many.
 *
 * @param stretches in order of rising wavenumber
 */
public record Bands(int size, List<Stretch> stretches) implements Serializable {
    /** Where bands overlap, a stretch ends at this multiple of its start, or this many cm⁻¹ after it, at the least. */
    private static final double LEAST_RATIO = 1.06;

    private static final double LEAST_WIDTH = 40;

    /** The wavenumbers {@code from} to {@code to}, cm⁻¹, and the share of each band's energy that lies there. */
    public record Stretch(double from, double to, List<Double> shares) implements Serializable {}

    /** Reduces a spectrum. */
    public static Bands of(Spectrum spectrum) {
        double[] edges = spectrum.cellEdges();
        double[][] shares = IntStream.range(0, spectrum.size())
                .mapToObj(spectrum::cellShares)
                .toArray(double[][]::new);
        List<Stretch> stretches = new ArrayList<>();
        int start = 0;
        for (int end = 1; end < edges.length; end++) {
            List<Integer> present = present(shares, start);
            boolean ends = present.size() > 1
                    ? edges[end] >= Math.max(edges[start] * LEAST_RATIO, edges[start] + LEAST_WIDTH)
                    : end < edges.length - 1 && !present.equals(present(shares, end));
            if (ends || end == edges.length - 1) {
                List<Double> inside = new ArrayList<>();
                for (double[] band : shares) {
                    inside.add(Arrays.stream(band, start, end).sum());
                }
                if (!present.isEmpty()) {
                    stretches.add(new Stretch(edges[start], edges[end], List.copyOf(inside)));
                }
                start = end;
            }
        }
        return new Bands(spectrum.size(), List.copyOf(stretches));
    }

    private static List<Integer> present(double[][] shares, int cell) {
        return IntStream.range(0, shares.length)
                .filter(band -> shares[band][cell] > 0)
                .boxed()
                .toList();
    }

    /** Returns whether any stretch belongs to several bands. */
    public boolean overlap() {
        return stretches.stream()
                .anyMatch(stretch ->
                        stretch.shares().stream().filter(share -> share > 0).count() > 1);
    }
}
