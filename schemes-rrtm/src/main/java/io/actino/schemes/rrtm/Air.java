package io.actino.schemes.rrtm;

import io.actino.api.Gas;
import io.actino.api.Layers;
import io.actino.api.Quantity;
import io.actino.api.Region;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** The state of a row of layers, and where it lies in RRTMG's tables. It is for one thread. */
@SuppressWarnings("EnumOrdinal") // The amounts index an array, for speed.
final class Air {
    private static final double PASCALS_BETWEEN_ZONES = 100 * Math.exp(4.56);
    private static final double OXYGEN = 0.209488;

    // Molar masses, g.
    private static final double DRY_AIR = 28.970;
    private static final double WATER = 18.0154;

    /** Avogadro's number, in units that turn Pa over (m s⁻² × g) into 10²⁰ molecules cm⁻². */
    private static final double AVOGADRO = 602.214;

    // These least amounts keep every mixture's share defined.
    private static final double LEAST_HUMIDITY = 1e-15;
    private static final double LEAST_GAS = 1e-12;

    private final Map<Amount, Quantity> gases = new EnumMap<>(Amount.class);
    private final ReferenceAtmosphere reference;
    private final double mostFraction;

    int size;

    /** The place in the row of each layer here. The layers of the upper zone come first, as they do in a column. */
    int[] layer = {};

    /** hPa. */
    double[] pressure = {};

    /** The dry air u, in 10²⁰ molecules cm⁻². */
    double[] molecules = {};

    /** The node j of the reference atmosphere below each layer. */
    int[] node = {};

    /** For the pressure nodes j and j + 1: the rows of a key at the layer's temperature, weighted by the node's share of u. */
    final Stencil[] key = new Stencil[2];

    /** The rows of a minor gas at the layer's temperature. */
    Stencil minor = new Stencil(0);

    /** The rows of the two continua, with their whole weights. */
    Stencil self = minor;

    Stencil foreign = minor;

    private double[][] amounts = {};
    private int upperCount;

    Air(Region region, ReferenceAtmosphere reference) {
        this.reference = reference;
        mostFraction = region == Region.LONGWAVE ? 1 : Double.POSITIVE_INFINITY;
        Amount last = region == Region.LONGWAVE ? Amount.CCL4 : Amount.CH4;
        for (Amount gas : EnumSet.range(Amount.CO2, last)) {
            if (region == Region.LONGWAVE || gas != Amount.N2O) {
                gases.put(gas, Gas.named(gas.key()).moleFraction());
            }
        }
    }

    /** Returns the gases that are read. */
    Set<Quantity> inputs() {
        Set<Quantity> inputs = new LinkedHashSet<>();
        inputs.add(Gas.H2O.massRatio());
        inputs.addAll(gases.values());
        return inputs;
    }

    double[] amount(Amount amount) {
        return amounts[amount.ordinal()];
    }

    /** Returns the first layer of a zone. */
    int from(Zone zone) {
        return zone == Zone.UPPER ? 0 : upperCount;
    }

    /** Returns the layer after a zone's last. */
    int to(Zone zone) {
        return zone == Zone.UPPER ? upperCount : size;
    }

    void select(Layers layers) {
        size = layers.size();
        if (pressure.length < size) {
            grow();
        }
        sort(layers.pressure());
        gases.forEach((gas, input) -> gather(layers.get(input), amount(gas)));
        double[] humidity = layers.get(Gas.H2O.massRatio());
        double[] mass = layers.mass();
        double[] top = layers.temperatureTop();
        double[] bottom = layers.temperatureBottom();
        for (int i = 0; i < size; i++) {
            double temperature = 0.5 * (top[layer[i]] + bottom[layer[i]]);
            findAmounts(i, temperature, humidity[layer[i]], mass[layer[i]]);
            placeKeys(i, temperature);
            placeOthers(i, temperature);
        }
    }

    private void grow() {
        layer = new int[size];
        pressure = new double[size];
        molecules = new double[size];
        node = new int[size];
        Arrays.setAll(key, side -> new Stencil(size));
        minor = new Stencil(size);
        self = new Stencil(size);
        foreign = new Stencil(size);
        amounts = new double[Amount.values().length][size];
        Arrays.fill(amount(Amount.O2), OXYGEN);
    }

    private void sort(double[] pascals) {
        upperCount = 0;
        for (int i = 0; i < size; i++) {
            upperCount += pascals[i] > PASCALS_BETWEEN_ZONES ? 0 : 1;
        }
        int upper = 0;
        int lower = upperCount;
        for (int i = 0; i < size; i++) {
            int place = pascals[i] > PASCALS_BETWEEN_ZONES ? lower++ : upper++;
            layer[place] = i;
            pressure[place] = pascals[i] / 100;
        }
    }

    private void gather(double[] given, double[] sorted) {
        for (int i = 0; i < size; i++) {
            sorted[i] = given[layer[i]];
        }
    }

    private void findAmounts(int i, double temperature, double humidity, double mass) {
        double water = Math.max(humidity, LEAST_HUMIDITY) * (DRY_AIR / WATER);
        double nitrogen = Math.max(
                0,
                1 - floor(Amount.CO2, i) - amount(Amount.O3)[i] - floor(Amount.N2O, i) - floor(Amount.CH4, i) - OXYGEN);
        double density = pressure[i] / temperature;
        amount(Amount.H2O)[i] = water;
        amount(Amount.AIR)[i] = 1 + water;
        amount(Amount.O2_AIR)[i] = OXYGEN * density;
        amount(Amount.N2_AIR)[i] = nitrogen * density;
        amount(Amount.N2_N2)[i] = nitrogen * nitrogen * density / (1 + water);
        molecules[i] = AVOGADRO * mass / ((1 + water) * (DRY_AIR * (1 - water) + WATER * water));
    }

    private double floor(Amount gas, int i) {
        amount(gas)[i] = Math.max(amount(gas)[i], LEAST_GAS);
        return amount(gas)[i];
    }

    /** Each pressure node has five temperatures of its own, 15 K apart about the reference atmosphere's. */
    private void placeKeys(int i, double temperature) {
        Zone zone = i < upperCount ? Zone.UPPER : Zone.LOWER;
        double position = ReferenceAtmosphere.NODES_PER_LOG_PRESSURE
                * (ReferenceAtmosphere.FIRST_LOG_PRESSURE - Math.log(pressure[i]));
        int inZone = Stencil.below(position - zone.firstNode, zone.nodes);
        node[i] = zone.firstNode + inZone;
        double fraction = Math.max(-mostFraction, Math.min(position - node[i], mostFraction));
        for (int side = 0; side < 2; side++) {
            double warmth = 2 + (temperature - reference.temperature(node[i] + side)) / 15;
            key[side].setAt(i, warmth, 5, molecules[i] * (side == 0 ? 1 - fraction : fraction));
            key[side].row[i] += 5 * (inZone + side);
        }
    }

    private void placeOthers(int i, double temperature) {
        double water = amount(Amount.H2O)[i];
        // u x_w d, where d is the density of the dry air relative to that at 1013 hPa and 296 K.
        double path = molecules[i] * water * pressure[i] * (296.0 / 1013) / (temperature * (1 + water));
        minor.setAt(i, (temperature - 188) / 7.2, 19, 1);
        self.setAt(i, (temperature - 245.6) / 7.2, 10, path * water);
        if (i < upperCount) {
            foreign.set(i, 2, (temperature - 224) / 36, path);
        } else {
            foreign.setAt(i, (296 - temperature) / 36, 3, path);
        }
    }
}
