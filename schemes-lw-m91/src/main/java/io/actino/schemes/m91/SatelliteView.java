package io.actino.schemes.m91;

import io.actino.api.Constants;
import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.LongwaveBands;
import io.actino.api.LongwaveBands.Band;
import io.actino.api.Notices;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Setting;
import io.actino.api.Settings;
import java.util.Optional;

/** The brightness temperature that a satellite would measure in the infrared window. */
final class SatelliteView {
    static final Setting<Boolean> WANTED = Setting.flag(
                    "output.brightness-temperature", "Also give the brightness temperature in the infrared window")
            .withDefault(false);
    static final Setting<Double> ANGLE = Setting.number(
                    "output.viewing-angle",
                    "degree",
                    new Range(0, 85),
                    "Zenith angle from which the brightness temperature is seen")
            .withDefault(0.0);

    static final Quantity CLOUDY = Quantity.of(
            "brightness_temperature", "K", Place.COLUMN, "Brightness temperature in the infrared window at the top");
    static final Quantity CLEAR = Quantity.of(
            "brightness_temperature_clear",
            "K",
            Place.COLUMN,
            "Clear-sky brightness temperature in the infrared window at the top");

    private static final SurfaceTerm SPECTRAL = new SurfaceTerms.Spectral();
    private static final int HALVINGS = 44;

    private final LongwaveBands bands;
    private final Band window;
    private final Range temperatures;
    private final double lengthening;
    private final Notices notices;
    private final double[] trial = new double[1];
    private final double[] emitted = new double[1];

    private SatelliteView(LongwaveBands bands, Band window, double degrees, Notices notices) {
        this.bands = bands;
        this.window = window;
        this.notices = notices;
        Range possible = Inputs.TEMPERATURE.range();
        temperatures = new Range(
                possible.limit(bands.temperatureRange().min()),
                possible.limit(bands.temperatureRange().max()));
        lengthening = 1 / (Constants.DIFFUSIVITY * Math.cos(Math.toRadians(degrees)));
    }

    /** Returns the view, if the settings ask for it. */
    static Optional<SatelliteView> of(LongwaveBands bands, Settings settings, Notices notices) {
        double degrees = settings.get(ANGLE);
        if (!settings.get(WANTED)) {
            if (degrees != 0) {
                notices.add(ANGLE + " has no effect without " + WANTED + " = true");
            }
            return Optional.empty();
        }
        Band window = bands.bands().stream()
                .filter(Band::window)
                .findFirst()
                .orElseThrow(() -> settings.refusal(
                        WANTED,
                        "the chosen bands have no interval that can stand for a window channel; those of g00, m91"
                                + " and ec3 have"));
        return Optional.of(new SatelliteView(bands, window, degrees, notices));
    }

    /** Solves the selected column again along the line of sight, and gives its two temperatures. */
    void look(EmissivityIntegral air, Fluxes fluxes, int column) {
        air.solve(lengthening, SPECTRAL, true);
        Profiles seen = air.byBand[window.index()];
        fluxes.get(CLOUDY)[column][0] = temperatureOf(seen.up[0]);
        fluxes.get(CLEAR)[column][0] = temperatureOf(seen.upClear[0]);
    }

    private double temperatureOf(double flux) {
        double colder = temperatures.min();
        double warmer = temperatures.max();
        if (flux < emission(colder) || flux > emission(warmer)) {
            notices.add("Some brightness temperatures were limited to the range of the bands, " + colder + " to "
                    + warmer + " K");
        }
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (colder + warmer) / 2;
            if (emission(middle) < flux) {
                colder = middle;
            } else {
                warmer = middle;
            }
        }
        return (colder + warmer) / 2;
    }

    private double emission(double temperature) {
        trial[0] = temperature;
        bands.emission(window, 1, trial, emitted);
        return emitted[0];
    }
}
