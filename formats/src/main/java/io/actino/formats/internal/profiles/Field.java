package io.actino.formats.internal.profiles;

import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.api.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a column of a table, or a variable of a file, can mean. Each is a single object, so compare them with ==. */
public final class Field implements Comparable<Field> {
    private static final List<Field> KNOWN = new ArrayList<>();

    /** How the path treats a field. Those up to {@link #OWN_LEVELS} have a value on each level. */
    private enum Role {
        AIR,
        INTERFACE,
        HUMIDITY,
        GAS,
        CLOUD,
        OWN_LEVELS,
        SURFACE,
        PLACE,
        OWN_COLUMN,
        LABEL
    }

    public static final Field PRESSURE = known("pressure", Role.AIR, "Pa", Inputs.PRESSURE);
    public static final Field TEMPERATURE = known("temperature", Role.AIR, "K", Inputs.TEMPERATURE);
    public static final Field HEIGHT = known("height", Role.AIR, "m", -2000, 1e6);
    public static final Field POTENTIAL_TEMPERATURE = known("potential-temperature", Role.AIR, "K", 150, 1e6);

    // A model level has two interfaces, which are given in the file's order.
    public static final Field FIRST_PRESSURE = known("first-interface-pressure", Role.INTERFACE, "Pa", Inputs.PRESSURE);
    public static final Field SECOND_PRESSURE =
            known("second-interface-pressure", Role.INTERFACE, "Pa", Inputs.PRESSURE);
    public static final Field FIRST_TEMPERATURE =
            known("first-interface-temperature", Role.INTERFACE, "K", Inputs.TEMPERATURE);
    public static final Field SECOND_TEMPERATURE =
            known("second-interface-temperature", Role.INTERFACE, "K", Inputs.TEMPERATURE);

    // The measures of humidity stand in order of preference. Soundings round a mixing ratio to 0.01 g/kg, which is
    // nothing in cold air, so the dew point comes before it.
    public static final Field SPECIFIC_HUMIDITY = gas("specific-humidity", Gas.H2O);
    public static final Field WATER_VAPOUR = gas("water-vapour", Gas.H2O);
    public static final Field DEW_POINT = known("dew-point", Role.HUMIDITY, "K", 120, 330);
    public static final Field DEW_POINT_DEPRESSION = known("dew-point-depression", Role.HUMIDITY, "K", -5, 150);
    public static final Field FROST_POINT = known("frost-point", Role.HUMIDITY, "K", 120, 330);
    public static final Field MIXING_RATIO = gas("mixing-ratio", Gas.H2O);
    public static final Field RELATIVE_HUMIDITY = known("relative-humidity", Role.HUMIDITY, "1", 0, 2.5);
    public static final Field ICE_RELATIVE_HUMIDITY = known("ice-relative-humidity", Role.HUMIDITY, "1", 0, 2.5);
    public static final Field OZONE = gas("ozone", Gas.O3);
    public static final Field CO2 = gas("co2", Gas.CO2);
    public static final Field CH4 = gas("ch4", Gas.CH4);
    public static final Field N2O = gas("n2o", Gas.N2O);
    public static final Field CFC11 = gas("cfc11", Gas.CFC11);
    public static final Field CFC12 = gas("cfc12", Gas.CFC12);

    static {
        Stream.of("o2", "n2", "co", "no2", "so2", "hcfc22", "ccl4").forEach(name -> gas(name, Gas.named(name)));
    }

    public static final Field AIR_DENSITY = known("air-number-density", Role.AIR, "m-3", 1, 1e26);
    public static final Field CLOUD_FRACTION = known("cloud-fraction", Role.CLOUD, "1", Inputs.CLOUD_FRACTION);
    public static final Field LIQUID_WATER = known("liquid-water", Role.CLOUD, "kg/kg", Inputs.LIQUID_WATER);
    public static final Field ICE_WATER = known("ice-water", Role.CLOUD, "kg/kg", Inputs.ICE_WATER);
    public static final Field SNOW = known("snow-water", Role.CLOUD, "kg/kg", Inputs.ICE_WATER);
    public static final Field LIQUID_RADIUS = known("liquid-radius", Role.CLOUD, "m", Inputs.LIQUID_RADIUS);
    public static final Field ICE_RADIUS = known("ice-radius", Role.CLOUD, "m", Inputs.ICE_RADIUS);
    public static final Field SURFACE_PRESSURE = known(
            "surface-pressure",
            Role.SURFACE,
            "Pa",
            25_000,
            Inputs.PRESSURE.range().max());
    public static final Field SURFACE_AIR_TEMPERATURE = known("surface-air-temperature", Role.SURFACE, "K", 150, 350);
    public static final Field SURFACE_DEW_POINT = known("surface-dew-point", Role.SURFACE, "K", 120, 330);
    public static final Field SKIN_TEMPERATURE = known("skin-temperature", Role.SURFACE, "K", Inputs.SKIN_TEMPERATURE);
    public static final Field ALBEDO = known("surface-albedo", Role.SURFACE, "1", Inputs.ALBEDO);
    public static final Field EMISSIVITY = known("surface-emissivity", Role.SURFACE, "1", Inputs.EMISSIVITY);
    public static final Field LAND_FRACTION = known("land-fraction", Role.SURFACE, "1", Inputs.LAND_FRACTION);
    public static final Field SOLAR_ZENITH_ANGLE = known("solar-zenith-angle", Role.PLACE, "deg", 0, 180);
    public static final Field COS_SOLAR_ZENITH_ANGLE =
            known("cos-solar-zenith-angle", Role.PLACE, "1", Inputs.COS_SOLAR_ZENITH_ANGLE);
    public static final Field SOLAR_CONSTANT = known("solar-constant", Role.PLACE, "W m-2", Inputs.SOLAR_IRRADIANCE);
    public static final Field LATITUDE = known("latitude", Role.PLACE, "deg", Inputs.LATITUDE);
    public static final Field LONGITUDE = known("longitude", Role.PLACE, "deg", Inputs.LONGITUDE);

    /** Readers give it in seconds since 1970 began in UTC. */
    public static final Field TIME = known("time", Role.LABEL, "s", new Range(-1e13, 1e13), Inputs.TIME);

    /** The day, where a table keeps it apart from the time of day. Its reader joins the two. */
    public static final Field DATE = known("date", Role.LABEL, "s", -1e13, 1e13);

    /** What tells one profile of a table from the next. */
    public static final Field PROFILE = known("profile", Role.LABEL, "1", 0, 0);

    private final int rank;
    private final String key;
    private final Role role;
    private final String unit;
    private final Range range;
    private final Optional<Quantity> quantity;
    private final Optional<Gas> gas;

    private Field(int rank, String key, Role role, String unit, Range range, @Nullable Quantity quantity) {
        this.rank = rank;
        this.key = key;
        this.role = role;
        this.unit = unit;
        this.range = range;
        this.quantity = Optional.ofNullable(quantity);
        this.gas = this.quantity.filter(unused -> !isOwn()).flatMap(Gas::of);
    }

    private static Field known(String key, Role role, String unit, Range range, @Nullable Quantity quantity) {
        KNOWN.add(new Field(KNOWN.size(), key, role, unit, range, quantity));
        return KNOWN.get(KNOWN.size() - 1);
    }

    private static Field known(String key, Role role, String unit, Quantity quantity) {
        return known(key, role, unit, quantity.range(), quantity);
    }

    private static Field known(String key, Role role, String unit, double min, double max) {
        return known(key, role, unit, new Range(min, max), null);
    }

    private static Field gas(String key, Gas gas) {
        Role role = gas.equals(Gas.H2O) ? Role.HUMIDITY : Role.GAS;
        return gas.equals(Gas.H2O) || gas.equals(Gas.O3)
                ? known(key, role, "kg/kg", gas.massRatio())
                : known(key, role, "mol/mol", gas.moleFraction());
    }

    /** Returns the fields that every reader knows, in order. */
    public static List<Field> values() {
        return Collections.unmodifiableList(KNOWN);
    }

    /**
     * Returns a field for each input of a part's own. The optical depth of a layer means nothing on a level. */
    static List<Field> ownAmong(Set<Quantity> wanted) {
        List<Field> own = new ArrayList<>();
        for (Quantity input : wanted) {
            boolean usual =
                    input.equals(Inputs.LAYER_TEMPERATURE) || KNOWN.stream().anyMatch(field -> field.gives(input));
            boolean depth =
                    input.group() == Quantity.Group.AEROSOL && input.unit().equals("1") && input.place() == Place.LAYER;
            if (!usual && !depth && input.place() != Place.INTERFACE_BAND) {
                Role role = input.place() == Place.COLUMN || input.place() == Place.SURFACE_BAND
                        ? Role.OWN_COLUMN
                        : Role.OWN_LEVELS;
                String key = input.name().toLowerCase(Locale.ROOT).replace('_', '-');
                own.add(new Field(KNOWN.size() + own.size(), key, role, input.unit(), input.range(), input));
            }
        }
        return own;
    }

    /** Returns its name in settings. */
    public String key() {
        return key;
    }

    /** Returns its name in sentences. */
    public String label() {
        return key.replace('-', ' ');
    }

    /** Returns the unit in which the path holds it. */
    public String unit() {
        return unit;
    }

    /** Returns the direction in which a unit counts it, if it is a latitude or a longitude. */
    public Optional<Bearing> bearing(String written) {
        return Bearing.of(written).filter(bearing -> bearing.field() == this);
    }

    int rank() {
        return rank;
    }

    Range range() {
        return range;
    }

    Gas gas() {
        return gas.orElseThrow();
    }

    /** Returns whether it is the amount of a known gas, in any unit. */
    public boolean isGas() {
        return gas.isPresent();
    }

    /** Returns whether it is any measure of humidity on levels. */
    public boolean isHumidity() {
        return role == Role.HUMIDITY;
    }

    /** Returns whether it is a gas other than water vapour and ozone. */
    public boolean isOtherGas() {
        return role == Role.GAS && this != OZONE;
    }

    /** Returns whether it is the cover, the water or the size of cloud. */
    public boolean isCloud() {
        return role == Role.CLOUD;
    }

    /** Returns whether it belongs to the ground or to the air just above. */
    public boolean isSurface() {
        return role == Role.SURFACE;
    }

    /** Returns whether it is cloud liquid, cloud ice or snow. */
    public boolean isCondensate() {
        return this == LIQUID_WATER || this == ICE_WATER || this == SNOW;
    }

    /** Returns whether it is an input that only a plugin knows. */
    boolean isOwn() {
        return role == Role.OWN_LEVELS || role == Role.OWN_COLUMN;
    }

    /** Returns whether the user can give its name and unit under {@code input-format}. */
    boolean hasSettings() {
        return role != Role.INTERFACE && !isOwn();
    }

    /** Returns whether it is a number in a unit of the file's choosing, unlike a time or a name. */
    public boolean hasUnit() {
        return role != Role.LABEL;
    }

    boolean isTemperature() {
        return unit.equals("K") && this != DEW_POINT_DEPRESSION && !isOwn();
    }

    /** Returns whether it has a value on each level, rather than one for the whole profile. */
    public boolean isOnLevels() {
        return role.compareTo(Role.OWN_LEVELS) <= 0;
    }

    /** Returns the quantity of a column that it becomes, which it must have. */
    Quantity quantity() {
        return quantity.orElseThrow();
    }

    /** Returns whether a quantity of a column comes from it. */
    boolean gives(Quantity other) {
        if (isHumidity() || isGas()) {
            return Gas.of(other).equals(Optional.of(gas.orElse(Gas.H2O)));
        }
        return other.equals(
                this == SOLAR_ZENITH_ANGLE
                        ? Inputs.COS_SOLAR_ZENITH_ANGLE
                        : this == POTENTIAL_TEMPERATURE ? Inputs.TEMPERATURE : quantity.orElse(null));
    }

    @Override
    public int compareTo(Field other) {
        return Integer.compare(rank, other.rank);
    }

    @Override
    public String toString() {
        return key;
    }
}
