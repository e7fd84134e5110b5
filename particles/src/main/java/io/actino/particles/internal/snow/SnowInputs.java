package io.actino.particles.internal.snow;

import io.actino.api.Columns;
import io.actino.api.InputException;
import io.actino.api.Notices;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.particles.internal.tables.ColumnValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The inputs that describe snow, and the settings that stand in for them. A setting is one value for all layers, or a
 * list of them from the top. In the input, the second layer's mass is {@code snow_mass_2}, and so on.
 */
final class SnowInputs {
    private static final Range RADII = new Range(30e-6, 2000e-6);
    private static final double DEEP = 1e5;
    private static final double THIN = 100;
    private static final int LAYERS = 5;

    static final Setting<List<Double>> RADIUS =
            Setting.numbers("snow.grain-radius", "m", RADII, "The grains' effective radius; 100 um by default");
    static final Setting<List<Double>> MASS = Setting.numbers(
            "snow.mass",
            "kg m-2",
            new Range(0, DEEP),
            "Density times depth, for each layer; by default the snow is deep");
    static final Setting<List<Double>> SOOT =
            Setting.numbers("snow.soot", "kg kg-1", new Range(0, 1e-4), "Soot per mass of ice, such as 100 ng/g");
    static final Setting<List<Double>> DUST =
            Setting.numbers("snow.dust", "kg kg-1", new Range(0, 1e-2), "Dust per mass of ice, such as 10 ug/g");
    static final Setting<List<Double>> INSIDE = Setting.numbers(
            "snow.inside", "1", new Range(0, 1), "The share of the soot and dust within the grains; none by default");
    static final Setting<Double> COVER =
            Setting.number("snow.cover", "1", new Range(0, 1), "The share of the ground under snow; all by default");
    static final Setting<String> SHAPE =
            Setting.choice("snow.shape", List.of("sphere", "crystal"), "The shape of the grains; sphere by default");

    // A model's file has any radius where it has no snow, so the input's is limited, not refused.
    private final List<Quantity> radius = byLayer(ColumnValue.inputOf(RADIUS).between(0, 0.01), 100e-6);
    private final List<Quantity> mass = byLayer(ColumnValue.inputOf(MASS), DEEP);
    private final List<Quantity> soot = byLayer(ColumnValue.inputOf(SOOT), 0);
    private final List<Quantity> dust = byLayer(ColumnValue.inputOf(DUST), 0);
    private final List<Quantity> inside = byLayer(ColumnValue.inputOf(INSIDE), 0);
    private final Quantity cover = ColumnValue.inputOf(COVER).withDefault(1);
    private final Quantity shape = Quantity.of("snow_shape", "1", Place.COLUMN, "0 for spheres, and 1 for crystals")
            .between(0, 1)
            .withDefault(0);

    private final Set<Quantity> inputs = new LinkedHashSet<>();
    private final Map<Quantity, Double> settled = new LinkedHashMap<>();
    private final Notices notices;

    SnowInputs(Settings settings, Notices notices) {
        this.notices = notices;
        int configured = settings.find(MASS).map(List::size).orElse(0);
        settle(RADIUS, radius, configured, settings);
        settle(MASS, mass, configured, settings);
        settle(SOOT, soot, configured, settings);
        settle(DUST, dust, configured, settings);
        settle(INSIDE, inside, configured, settings);
        inputs.addAll(List.of(cover, shape));
        ColumnValue.settle(COVER, cover, settings, settled);
        settings.find(SHAPE).ifPresent(name -> settled.put(shape, name.equals("crystal") ? 1.0 : 0.0));
        double total = settings.find(MASS).orElse(List.of()).stream()
                .mapToDouble(Double::doubleValue)
                .sum();
        if (total > 0 && total < 2) {
            notices.add(MASS.key() + " is under 2 kg/m2, so the ground shows through. If you meant a depth, multiply it"
                    + " by the density: 0.3 m of snow of 300 kg/m3 is 90 kg/m2");
        }
    }

    /** Only the top layer has defaults. */
    private static List<Quantity> byLayer(Quantity top, double usual) {
        List<Quantity> layers = new ArrayList<>(List.of(top.withDefault(usual)));
        for (int layer = 2; layer <= LAYERS; layer++) {
            layers.add(
                    Quantity.of(top.name() + "_" + layer, top.unit(), Place.COLUMN, "As " + top + ", in layer " + layer)
                            .between(top.range().min(), top.range().max()));
        }
        return layers;
    }

    /** Reads only as many layers of the input as the setting has values, so that the last value holds below them. */
    private void settle(Setting<List<Double>> setting, List<Quantity> layers, int masses, Settings settings) {
        List<Double> values = settings.find(setting).orElse(null);
        if (values == null) {
            inputs.addAll(layers);
            return;
        }
        if (values.isEmpty() || values.size() > LAYERS) {
            throw settings.refusal(setting, "expected from 1 to " + LAYERS + " layers");
        }
        if (values.size() > 1 && masses > 0 && values.size() != masses) {
            throw settings.refusal(
                    setting, "it has " + values.size() + " layers, but " + MASS.key() + " has " + masses);
        }
        for (int layer = 0; layer < values.size(); layer++) {
            inputs.add(layers.get(layer));
            settled.put(layers.get(layer), values.get(layer));
        }
    }

    Quantity topRadius() {
        return radius.get(0);
    }

    Set<Quantity> inputs() {
        return inputs;
    }

    Map<Quantity, Double> settled() {
        return settled;
    }

    /** The snow in one block of columns. */
    final class Block {
        private final List<List<double[][]>> layers = new ArrayList<>();
        private final double[][] covers;
        private final double[][] shapes;

        /** A layer exists if it has a mass. Whatever else it lacks is as in the layer above. */
        Block(Columns columns) {
            covers = columns.get(cover);
            shapes = columns.get(shape);
            List<List<Quantity>> properties = List.of(radius, mass, soot, dust, inside);
            for (int layer = 0; layer < LAYERS; layer++) {
                boolean exists = layers.size() == layer && isGiven(columns, mass.get(layer));
                List<double[][]> values = new ArrayList<>();
                for (List<Quantity> property : properties) {
                    Quantity input = property.get(layer);
                    if (exists) {
                        values.add(
                                isGiven(columns, input)
                                        ? columns.get(input)
                                        : layers.get(layer - 1).get(values.size()));
                    } else if (isGiven(columns, input)
                            && (settled.containsKey(input) || !settled.containsKey(mass.get(0)))) {
                        throw new InputException("Layer " + (layer + 1) + " of the snow has " + input
                                + ", but there is no " + mass.get(layers.size()) + ". Give each layer its mass, as in "
                                + MASS.key() + " = [5 kg/m2, 100 kg/m2]");
                    }
                }
                if (exists) {
                    layers.add(values);
                }
            }
        }

        /** Returns whether the ground is bare anywhere, or under snow so thin that it may show. */
        boolean showsGround() {
            for (int column = 0; column < covers.length; column++) {
                double total = 0;
                for (List<double[][]> layer : layers) {
                    total += layer.get(1)[column][0];
                }
                if (cover(column) < 1 || total < THIN) {
                    return true;
                }
            }
            return false;
        }

        private boolean isGiven(Columns columns, Quantity input) {
            return inputs.contains(input) && columns.has(input);
        }

        double cover(int column) {
            return covers[column][0];
        }

        boolean hasCrystals(int column) {
            return shapes[column][0] >= 0.5;
        }

        /** Returns the layers of a column that hold any snow, top first. */
        List<SnowLayer> layers(int column) {
            List<SnowLayer> pack = new ArrayList<>(layers.size());
            for (List<double[][]> layer : layers) {
                double given = layer.get(0)[column][0];
                double held = layer.get(1)[column][0];
                if (held > 0 && cover(column) > 0) {
                    if (Math.abs(RADII.limit(given) - given) > 1e-9) {
                        notices.add("Some grains of snow were limited to radii from 30 to 2000 um");
                    }
                    pack.add(new SnowLayer(
                            RADII.limit(given),
                            held,
                            layer.get(2)[column][0],
                            layer.get(3)[column][0],
                            layer.get(4)[column][0]));
                }
            }
            return pack;
        }
    }
}
