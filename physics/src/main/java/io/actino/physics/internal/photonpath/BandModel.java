package io.actino.physics.internal.photonpath;

import io.actino.api.ConfigurationException;
import io.actino.api.Range;
import io.actino.api.ShortwaveBands;
import io.actino.api.ShortwaveBands.Band;
import io.actino.api.ShortwaveTransmission;
import io.actino.api.ShortwaveTransmission.Curve;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Bands that have been checked, and the gases' transmission in them.
 *
 * @param curves by band and then by absorber; empty where the absorber is transparent
 */
record BandModel(ShortwaveBands bands, ShortwaveTransmission transmission, List<List<Optional<Curve>>> curves) {
    static BandModel of(ShortwaveBands bands, ShortwaveTransmission transmission) {
        List<List<Optional<Curve>>> curves = checked(bands.bands()).stream()
                .map(band -> IntStream.range(0, transmission.absorbers().size())
                        .mapToObj(absorber -> transmission.curve(absorber, band))
                        .toList())
                .toList();
        return new BandModel(bands, transmission, curves);
    }

    private static List<Band> checked(List<Band> bands) {
        double sunlight = 0;
        double edge = Double.MIN_NORMAL;
        for (int i = 0; i < bands.size(); i++) {
            Band band = bands.get(i);
            Range wavelengths = band.wavelengths();
            if (band.index() != i
                    || wavelengths.min() < edge
                    || wavelengths.max() == wavelengths.min()
                    || !(band.solarShare() >= 0)) {
                throw new ConfigurationException("The shortwave bands hold " + band + " at index " + i
                        + "; expected bands numbered from 0, shortest first, that do not overlap and have no negative"
                        + " share of the sunlight");
            }
            edge = wavelengths.max() * (1 - 1e-12);
            sunlight += band.solarShare();
        }
        if (Math.abs(sunlight - 1) > 1e-4) {
            throw new ConfigurationException(
                    "The shortwave bands' shares of the sunlight sum to " + sunlight + "; expected 1");
        }
        return bands;
    }
}
