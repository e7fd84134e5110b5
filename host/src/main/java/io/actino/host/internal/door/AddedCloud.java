package io.actino.host.internal.door;

import io.actino.api.Columns;
import io.actino.api.ConfigurationException;
import io.actino.api.Constants;
import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Notices;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.formats.Units;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.config.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A uniform cloud that replaces whatever cloud the input has in the layers that it touches.
 *
 * @param top its top
 * @param base its base
 * @param fraction its cloud fraction
 * @param phases its liquid and its ice
 */
record AddedCloud(Level top, Level base, double fraction, List<Phase> phases) implements Change {
    static final String BLOCK = "atmosphere.cloud";
    static final List<String> KEYS =
            List.of("top", "base", "fraction", "liquid-water-path", "ice-water-path", "liquid-radius", "ice-radius");

    /**
     * A level in the air.
     *
     * @param value a pressure, Pa, or a height above the surface, m
     * @param isHeight which of them it is
     */
    record Level(double value, boolean isHeight) {}

    /**
     * One phase of the cloud.
     *
     * @param name {@code liquid} or {@code ice}
     * @param water its mixing ratio
     * @param radiusInput its effective radius
     * @param path its water path within the cloud, kg m⁻²
     * @param radius its effective radius, m, or 0 if that is to be diagnosed
     */
    record Phase(String name, Quantity water, Quantity radiusInput, double path, double radius) {}

    /** Reads the cloud from a configuration in which {@code any} is one of its entries. */
    static AddedCloud read(Configuration configuration, Entry any) {
        List<Phase> phases = List.of(
                phase(configuration, "liquid", Inputs.LIQUID_WATER, Inputs.LIQUID_RADIUS),
                phase(configuration, "ice", Inputs.ICE_WATER, Inputs.ICE_RADIUS));
        if (Stream.of("liquid", "ice")
                .allMatch(name ->
                        configuration.entry(BLOCK + "." + name + "-water-path").isEmpty())) {
            throw any.refusal("the cloud also needs a liquid-water-path or an ice-water-path, such as 100 g/m2");
        }
        double fraction = configuration
                .entry(BLOCK + ".fraction")
                .map(entry -> entry.number(entry.text(), "1", new Range(0, 1)))
                .orElse(1.0);
        return new AddedCloud(level(configuration, "top", any), level(configuration, "base", any), fraction, phases);
    }

    private static Level level(Configuration configuration, String key, Entry any) {
        Entry entry = configuration
                .entry(BLOCK + "." + key)
                .orElseThrow(() -> any.refusal("the cloud also needs a " + key + ", such as 850 hPa or 1.5 km"));
        String unit = unit(entry, "850 hPa or 1.5 km");
        return Units.converts(unit, "m")
                ? new Level(entry.number(entry.text(), "m", new Range(0, 1e5)), true)
                : new Level(entry.number(entry.text(), "Pa", Inputs.PRESSURE.range()), false);
    }

    private static Phase phase(Configuration configuration, String name, Quantity water, Quantity radiusInput) {
        double path = configuration
                .entry(BLOCK + "." + name + "-water-path")
                .map(entry -> {
                    unit(entry, "100 g/m2");
                    return entry.number(entry.text(), "kg m-2", new Range(0, 100));
                })
                .orElse(0.0);
        double radius = configuration
                .entry(BLOCK + "." + name + "-radius")
                .map(entry -> entry.number(entry.text(), "m", new Range(1e-8, 0.01)))
                .orElse(0.0);
        return new Phase(name, water, radiusInput, path, radius);
    }

    /** Returns the unit of a value whose bare number would be ambiguous. */
    private static String unit(Entry entry, String example) {
        String unit = AtmosphereKey.unitOf(entry);
        if (unit.isEmpty() && entry.number(entry.text(), "1", Range.FINITE) != 0) {
            throw entry.refusal("give a unit, as in " + example);
        }
        return unit.isEmpty() ? "Pa" : unit;
    }

    @Override
    public Columns apply(Columns columns, Notices notices) {
        double[][] shares = new double[columns.size()][];
        Arrays.setAll(shares, column -> shares(columns, column));
        Columns.Builder builder = columns.toBuilder();
        builder.set(Inputs.CLOUD_FRACTION, replaced(columns, Inputs.CLOUD_FRACTION, shares, fraction));
        for (Phase phase : phases) {
            double[][] water = replaced(columns, phase.water(), shares, 0);
            addRadius(columns, phase, water, shares, builder);
            for (int column = 0; column < water.length; column++) {
                double[] p = columns.get(Inputs.PRESSURE)[column];
                for (int k = 0; k < water[column].length; k++) {
                    water[column][k] +=
                            fraction * phase.path() * shares[column][k] * Constants.GRAVITY / (p[k + 1] - p[k]);
                }
            }
            builder.set(phase.water(), water);
        }
        return builder.build();
    }

    /** A phase's radii come all from the input or all from a part, so the two cannot be mixed. */
    private static void addRadius(
            Columns columns, Phase phase, double[][] otherWater, double[][] shares, Columns.Builder builder) {
        String key = BLOCK + "." + phase.name() + "-radius";
        if (phase.radius() == 0) {
            if (phase.path() > 0
                    && columns.has(phase.radiusInput())
                    && !hasRadii(columns.get(phase.radiusInput()), shares)) {
                throw new ConfigurationException(
                        "The input gives its own radii, but none where the cloud is added; set " + key
                                + ", or atmosphere.diagnose-radii = true");
            }
            return;
        }
        if (!columns.has(phase.radiusInput())
                && Arrays.stream(otherWater).flatMapToDouble(Arrays::stream).anyMatch(water -> water > 0)) {
            throw new ConfigurationException(
                    key + " is set, but the input's own clouds have no radius; leave it out, or set atmosphere."
                            + phase.name() + "-radius or atmosphere.remove-clouds too");
        }
        builder.set(phase.radiusInput(), replaced(columns, phase.radiusInput(), shares, phase.radius()));
    }

    private static boolean hasRadii(double[][] radius, double[][] shares) {
        return IntStream.range(0, shares.length)
                .allMatch(column -> IntStream.range(0, shares[column].length)
                        .allMatch(k -> shares[column][k] == 0 || radius[column][k] > 0));
    }

    private static double[][] replaced(Columns columns, Quantity quantity, double[][] shares, double value) {
        double[][] rows = BlockValues.copyOrZero(columns, quantity);
        for (int column = 0; column < rows.length; column++) {
            for (int k = 0; k < rows[column].length; k++) {
                rows[column][k] = shares[column][k] > 0 ? value : rows[column][k];
            }
        }
        return rows;
    }

    /** Returns the share of the cloud's water that falls in each layer. */
    private double[] shares(Columns columns, int column) {
        double[] p = columns.get(Inputs.PRESSURE)[column];
        double[] temperature = columns.get(Inputs.LAYER_TEMPERATURE)[column];
        double from = pressureAt(top, p, temperature);
        double to = pressureAt(base, p, temperature);
        if (!(p[0] <= from && from < to && to <= p[p.length - 1])) {
            throw new InputException(
                    column,
                    BLOCK + " has its top at " + Numbers.withUnit(from / 100, "hPa") + " and its base at "
                            + Numbers.withUnit(to / 100, "hPa")
                            + "; expected the top above the base, and both within this column's "
                            + Numbers.range(new Range(p[0] / 100, p[p.length - 1] / 100), "hPa"));
        }
        double[] shares = new double[temperature.length];
        Arrays.setAll(shares, k -> Math.max(Math.min(to, p[k + 1]) - Math.max(from, p[k]), 0) / (to - from));
        return shares;
    }

    /** Climbs from the surface by the hypsometric equation for dry air. */
    private static double pressureAt(Level level, double[] p, double[] temperature) {
        if (!level.isHeight()) {
            return level.value();
        }
        double remaining = level.value();
        for (int k = temperature.length - 1; ; k--) {
            double scaleHeight = Constants.DRY_AIR_GAS_CONSTANT * temperature[k] / Constants.GRAVITY;
            double thickness = scaleHeight * Math.log(p[k + 1] / p[k]);
            if (remaining <= thickness || k == 0) {
                return p[k + 1] * Math.exp(-remaining / scaleHeight);
            }
            remaining -= thickness;
        }
    }
}
