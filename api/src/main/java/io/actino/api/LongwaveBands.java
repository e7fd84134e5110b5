package io.actino.api;

import io.actino.api.internal.LongwaveBandsContract;
import java.util.List;

/** The spectral intervals of a longwave band model, with the black-body flux in each. */
@Kind(value = "bands", regions = Region.LONGWAVE, contract = LongwaveBandsContract.class)
public interface LongwaveBands extends Part {
    /**
     * One band, which may join intervals that lie apart.
     *
     * @param index its place among the bands, from 0; they need not be in spectral order
     * @param wavenumbers its intervals, cm⁻¹
     * @param window whether it can stand for a satellite's channel in the infrared window
     */
    record Band(int index, List<Range> wavenumbers, boolean window) {
        /** Copies the intervals. */
        public Band {
            wavenumbers = List.copyOf(wavenumbers);
        }
    }

    /** Returns the bands. */
    List<Band> bands();

    /**
     * Gives a band's black-body flux for a row of temperatures.
     *
     * @param temperature K, within {@link #temperatureRange}
     * @param flux the result, W m⁻²
     */
    void emission(Band band, int size, double[] temperature, double[] flux);

    /** Returns the division of the spectrum into the given bands, each weighted by the Earth's radiation. */
    static Spectrum spectrumOf(List<Band> bands) {
        return Spectrum.ofIntervals(
                Region.LONGWAVE, bands.stream().map(Band::wavenumbers).toList());
    }

    /** The one-value form of longwave bands. */
    interface Simple extends LongwaveBands {
        /** Returns a band's black-body flux, W m⁻², at a temperature in K. */
        double emission(Band band, double temperature);

        @Override
        default void emission(Band band, int size, double[] temperature, double[] flux) {
            for (int i = 0; i < size; i++) {
                flux[i] = emission(band, temperature[i]);
            }
        }
    }
}
