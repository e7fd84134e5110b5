package io.actino.host.internal.check;

import io.actino.api.Columns;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Trial;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The columns on which parts are tried: smooth, Earth-like, and between them wide in range. */
final class SampleColumns {
    private static final int LAYERS = Trial.CASES;

    /** Inputs without a default that solvers can do without. */
    private static final Set<Quantity> OPTIONAL = Set.of(
            Inputs.DIRECT_ALBEDO,
            Inputs.LIQUID_RADIUS,
            Inputs.ICE_RADIUS,
            Inputs.OVERLAP_PARAMETER,
            Inputs.SEED,
            Inputs.LAYER_TEMPERATURE);

    private enum Sky {
        CLEAR,
        BROKEN,
        OVERCAST
    }

    /** The air's temperature and humidity are those at the surface. */
    private record Sample(
            double temperature,
            double humidity,
            double skinExcess,
            double cosZenith,
            double albedo,
            double emissivity,
            double aerosol,
            Sky sky) {}

    private static final List<Sample> SAMPLES = List.of(
            new Sample(300, 0.018, 2, 0.87, 0.07, 0.98, 0.3, Sky.BROKEN),
            new Sample(300, 0.018, 0, 1, 0.2, 1, 0, Sky.CLEAR),
            new Sample(285, 0.006, 0, 0.5, 0.15, 1, 0, Sky.OVERCAST),
            new Sample(310, 0.002, 12, 0.95, 0.35, 0.85, 1.5, Sky.CLEAR),
            new Sample(250, 0.0004, -5, 0.2, 0.85, 0.99, 0, Sky.BROKEN),
            new Sample(275, 0.004, 1, 0.02, 0, 0.95, 0.1, Sky.OVERCAST),
            new Sample(270, 0, 0, 0.6, 1, 1, 0, Sky.BROKEN));

    private SampleColumns() {}

    /**
     * Returns new columns.
     *
     * @param valid the temperatures that the parts accept
     * @param inputs what they read; any that is a plugin's own and has no default gets a value in its range
     */
    static Columns within(Range valid, Set<Quantity> inputs) {
        Columns.Builder builder = Columns.builder(SAMPLES.size(), LAYERS);
        for (Quantity input : inputs) {
            if (input.defaultValue().isEmpty() && Gas.of(input).isEmpty() && !OPTIONAL.contains(input)) {
                Range range = input.range();
                double middle = range.min() / 2 + range.max() / 2;
                builder.set(input, Math.abs(middle) > 0 && Math.abs(middle) < 1e100 ? middle : range.limit(1));
            }
        }
        set(builder, Inputs.PRESSURE, (sample, k) -> pressure(k));
        set(builder, Inputs.TEMPERATURE, (sample, k) -> valid.limit(temperature(sample, pressure(k))));
        set(builder, Inputs.SKIN_TEMPERATURE, (sample, k) -> valid.limit(sample.temperature() + sample.skinExcess()));
        set(builder, Gas.H2O.massRatio(), (sample, k) -> sample.humidity() * Math.max(2e-4, Math.pow(height(k), 3)));
        set(builder, Gas.O3.massRatio(), (sample, k) -> ozone(pressure(k + 0.5)));
        set(builder, Inputs.COS_SOLAR_ZENITH_ANGLE, (sample, k) -> sample.cosZenith());
        set(builder, Inputs.ALBEDO, (sample, k) -> sample.albedo());
        set(builder, Inputs.EMISSIVITY, (sample, k) -> sample.emissivity());
        set(builder, Inputs.LAND_FRACTION, (sample, k) -> sample.albedo() > 0.1 ? 1 : 0);
        set(builder, Inputs.CLOUD_FRACTION, SampleColumns::fraction);
        set(builder, Inputs.CONDENSATE_VARIABILITY, (sample, k) -> sample.sky() == Sky.BROKEN ? 0.75 : 0);
        set(builder, Inputs.LIQUID_WATER, (sample, k) -> k >= 17 ? 1.5e-4 * fraction(sample, k) : 0);
        set(builder, Inputs.ICE_WATER, (sample, k) -> k <= 18 ? 2e-5 * fraction(sample, k) : 0);
        // The middle of a plugin's range would be a wall of aerosol.
        inputs.stream()
                .filter(input ->
                        input.group() == Quantity.Group.AEROSOL && input.range().max() < 1e100)
                .forEach(input -> set(
                        builder,
                        input,
                        (sample, k) -> input.range()
                                .limit(1e-6 * sample.aerosol() * input.range().max())));
        for (Quantity type : Inputs.AEROSOLS) {
            set(builder, type, (sample, k) -> sample.aerosol() * Math.pow(height(k), 2) / 30);
        }
        return builder.build();
    }

    /** The levels crowd towards the top, which is at zero pressure. */
    private static double pressure(double level) {
        return 101_300 * Math.pow(level / LAYERS, 2);
    }

    /** Returns a layer's pressure as a share of the surface's. */
    private static double height(int layer) {
        return pressure(layer + 0.5) / pressure(LAYERS);
    }

    /** 6.5 K per km up to a tropopause at 205 K, and a stratosphere that warms above 50 hPa. */
    private static double temperature(Sample sample, double pressure) {
        double troposphere = sample.temperature() * Math.pow(pressure / pressure(LAYERS), 0.19);
        return Math.max(troposphere, 205 + 55 * Math.max(0, 1 - Math.sqrt(pressure / 5000)));
    }

    private static double ozone(double pressure) {
        return 5e-8 + 1.2e-5 * Math.exp(-0.5 * Math.pow(Math.log(pressure / 1000), 2));
    }

    private static double fraction(Sample sample, int layer) {
        return switch (sample.sky()) {
            case CLEAR -> 0;
            case OVERCAST -> layer == 20 || layer == 21 ? 1 : layer == 13 ? 0.5 : 0;
            case BROKEN ->
                switch (layer) {
                    case 12, 21 -> 0.3;
                    case 13 -> 0.1;
                    case 17, 19 -> 0.4;
                    case 18 -> 0.15;
                    default -> 0;
                };
        };
    }

    private static void set(Columns.Builder builder, Quantity quantity, BiFunction<Sample, Integer, Number> value) {
        builder.set(
                quantity,
                SAMPLES.stream()
                        .map(sample -> IntStream.range(0, quantity.place().size(LAYERS, 1))
                                .mapToDouble(k -> value.apply(sample, k).doubleValue())
                                .toArray())
                        .toArray(double[][]::new));
    }
}
