package io.actino.api;

import io.actino.api.internal.ShortwaveBandsContract;
import java.util.List;

/** The wavelength intervals of a shortwave band model, with their sunlight and the air's scattering in them. */
@Kind(value = "bands", regions = Region.SHORTWAVE, contract = ShortwaveBandsContract.class)
public interface ShortwaveBands extends Part {
    /**
     * One interval.
     *
     * @param index its place among the bands, from 0
     * @param wavelengths its edges, m
     * @param solarShare its share of the solar irradiance
     * @param nearInfrared whether gases absorb so strongly here that the lengthening of paths within clouds matters
     */
    record Band(int index, Range wavelengths, double solarShare, boolean nearInfrared) {}

    /** Returns the bands, shortest wavelength first. Their shares of the sunlight sum to 1. */
    List<Band> bands();

    /**
     * Returns the vertical Rayleigh optical depth of the whole atmosphere in a band, positive. As a mean over the band
     * it may depend on the cosine of the solar zenith angle, which is given.
     */
    double rayleighDepth(Band band, double cosZenith);

    /** Returns the division of the spectrum into intervals of wavelength, m, each weighted by the sunlight. */
    static Spectrum spectrumOf(List<Range> wavelengths) {
        return Spectrum.ofIntervals(
                Region.SHORTWAVE,
                wavelengths.stream()
                        .map(band -> List.of(new Range(0.01 / band.max(), 0.01 / band.min())))
                        .toList());
    }
}
