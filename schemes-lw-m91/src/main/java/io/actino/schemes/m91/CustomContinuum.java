package io.actino.schemes.m91;

import io.actino.api.Constants;
import io.actino.api.Layers;
import io.actino.api.LongwaveBands.Band;
import io.actino.api.OpticsModel;
import io.actino.api.Range;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.api.Spectrum;
import io.actino.physics.MorcretteIntervals;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A continuum whose coefficients the user gives, or has derived from Roberts's formula as in equations 4 to 8 of
 * Giorgetta and Wild (1995).
 */
final class CustomContinuum implements Continuum {
    static final Setting<List<Double>> SELF = Setting.numbers(
            "custom.self",
            "cm2 g-1",
            new Range(0, 1e5),
            "Self coefficients at 296 K and 1013.25 hPa in intervals 2 to 5: 500-800, 800-970 with 1110-1250,"
                    + " 970-1110 and 350-500 cm-1");
    static final Setting<Double> WEIGHTING_TEMPERATURE = Setting.number(
            "custom.weighting-temperature",
            "K",
            SixBands.TEMPERATURES,
            "Temperature of the Planck function that weights Roberts's formula; 270 K unless custom.self is given");
    static final Setting<List<Double>> GAMMA = Setting.numbers(
                    "custom.gamma",
                    "1",
                    new Range(0, 1),
                    "Foreign coefficient divided by the self coefficient: one value, or one for each of intervals 2 to 5")
            .withDefault(List.of(0.002));

    private static final List<Band> ABSORBING = MorcretteIntervals.BANDS.subList(1, 5);
    private static final double USUAL_TEMPERATURE = 270;
    private static final int STEPS_PER_INTERVAL = 500;

    private final Continuum continuum;

    @Inject
    CustomContinuum(Settings settings) {
        continuum = new RobertsContinuum(setOf(settings));
    }

    @Override
    public OpticsModel<Layers> modelFor(Spectrum wanted) {
        return continuum.modelFor(wanted);
    }

    static ContinuumSet setOf(Settings settings) {
        List<Double> given = selfCoefficients(settings);
        List<Double> gamma = settings.get(GAMMA);
        if (gamma.size() != 1 && gamma.size() != ABSORBING.size()) {
            throw settings.refusal(
                    GAMMA, "expected one value, or four for intervals 2 to 5, but found " + gamma.size());
        }
        List<Double> self = new ArrayList<>(Collections.nCopies(MorcretteIntervals.BANDS.size(), 0.0));
        List<Double> foreign = new ArrayList<>(self);
        for (int i = 0; i < ABSORBING.size(); i++) {
            self.set(ABSORBING.get(i).index(), given.get(i));
            foreign.set(ABSORBING.get(i).index(), given.get(i) * gamma.get(gamma.size() == 1 ? 0 : i));
        }
        return new ContinuumSet(self, foreign);
    }

    private static List<Double> selfCoefficients(Settings settings) {
        Optional<List<Double>> given = settings.find(SELF);
        Optional<Double> temperature = settings.find(WEIGHTING_TEMPERATURE);
        if (given.isEmpty()) {
            return ABSORBING.stream()
                    .map(band -> planckMean(band, temperature.orElse(USUAL_TEMPERATURE)))
                    .toList();
        }
        if (temperature.isPresent()) {
            throw settings.refusal(
                    WEIGHTING_TEMPERATURE, "it derives the coefficients that " + SELF + " gives; set only one of them");
        }
        if (given.get().size() != ABSORBING.size()) {
            throw settings.refusal(
                    SELF,
                    "expected four values, for intervals 2 to 5, but found "
                            + given.get().size());
        }
        return given.get();
    }

    private static double planckMean(Band band, double temperature) {
        double absorbed = 0;
        double emitted = 0;
        for (Range interval : band.wavenumbers()) {
            double step = (interval.max() - interval.min()) / STEPS_PER_INTERVAL;
            for (int i = 0; i < STEPS_PER_INTERVAL; i++) {
                double wavenumber = interval.min() + (i + 0.5) * step;
                double planck = wavenumber
                        * wavenumber
                        * wavenumber
                        / Math.expm1(Constants.SECOND_RADIATION_CONSTANT * wavenumber / temperature);
                absorbed += step * planck * roberts(wavenumber);
                emitted += step * planck;
            }
        }
        return absorbed / emitted;
    }

    /** Returns Roberts's self coefficient at 296 K, cm² g⁻¹, at a wavenumber in cm⁻¹. */
    private static double roberts(double wavenumber) {
        return 4.18 + 5578 * Math.exp(-7.87e-3 * wavenumber);
    }
}
