package io.actino.api;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The g-points of a k-distribution: sets of wavenumbers that absorb alike, each solved as if it had one colour. A
 * broadband flux is their plain sum, because their weights are part of their sources.
 */
public final class GPoints {
    private final Spectrum spectrum;
    private final Spectrum bands;
    private final int[] bandOf;
    private final boolean spanBands;

    private GPoints(Spectrum spectrum, Spectrum bands, int[] bandOf, boolean spanBands) {
        this.spanBands = spanBands;
        this.spectrum = spectrum;
        this.bands = bands;
        this.bandOf = bandOf;
    }

    /**
     * Makes g-points that each know where in the spectrum they lie.
     *
     * @param spectrum one "band" for each g-point, over which cloud, aerosol and the surface are averaged
     * @param bands the bands for output by band
     * @param bandOf each g-point's band, from 0
     */
    public static GPoints of(Spectrum spectrum, Spectrum bands, int[] bandOf) {
        if (bandOf.length != spectrum.size() || Arrays.stream(bandOf).anyMatch(b -> b < 0 || b >= bands.size())) {
            throw new ConfigurationException("Each of " + spectrum.size() + " g-points needs a band from 0 to "
                    + (bands.size() - 1) + ", but the bands given are " + Arrays.toString(bandOf));
        }
        return new GPoints(spectrum, bands, bandOf.clone(), false);
    }

    /**
     * Makes g-points that each spread over the whole of their band, as the terms of an exponential sum do.
     *
     * @param terms the number of g-points in each band; those of the first band come first
     */
    public static GPoints inBands(Spectrum bands, int... terms) {
        if (terms.length != bands.size() || Arrays.stream(terms).anyMatch(count -> count < 1)) {
            throw new ConfigurationException("Each of " + bands.size()
                    + " bands needs at least one g-point, but the numbers given are " + Arrays.toString(terms));
        }
        int[] bandOf = IntStream.range(0, terms.length)
                .flatMap(band -> IntStream.range(0, terms[band]).map(term -> band))
                .toArray();
        return new GPoints(bands.select(bandOf), bands, bandOf, true);
    }

    /** Returns the number of g-points. */
    public int size() {
        return bandOf.length;
    }

    /** Returns where each g-point lies in the spectrum. */
    public Spectrum spectrum() {
        return spectrum;
    }

    /** Returns the bands for output by band. */
    public Spectrum bands() {
        return bands;
    }

    /**
     * Returns whether each g-point spreads over the whole of its band, as those of {@link #inBands} do. Solvers then ask
     * for cloud, aerosol and the surface in the {@link #bands}, once for all the g-points of each.
     */
    public boolean spanBands() {
        return spanBands;
    }

    /** Returns the band, from 0, to which a g-point's flux is added. */
    public int band(int gPoint) {
        return bandOf[gPoint];
    }
}
