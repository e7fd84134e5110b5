package io.actino.formats.internal.profiles;

import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Quantity;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a column of a table, or a variable of a file, can mean. */
public enum Field {
    PRESSURE("pressure", "Pa", 0, 120_000),
    TEMPERATURE("temperature", "K", 90, 2500),
    // The measures of humidity stand in order of preference. Soundings round a mixing ratio to 0.01 g/kg, which is
    // nothing in cold air, so the dew point comes before it.
    SPECIFIC_HUMIDITY("specific-humidity", Gas.H2O, 0.2),
    WATER_VAPOUR("water-vapour", Gas.H2O, 0.2),
    DEW_POINT("dew-point", "K", 120, 330),
    FROST_POINT("frost-point", "K", 120, 330),
    MIXING_RATIO("mixing-ratio", Gas.H2O, 0.25),
    RELATIVE_HUMIDITY("relative-humidity", "1", 0, 2.5),
    ICE_RELATIVE_HUMIDITY("ice-relative-humidity", "1", 0, 2.5),
    OZONE("ozone", Gas.O3, 2e-4),
    CO2("co2", Gas.CO2, 1),
    CH4("ch4", Gas.CH4, 1),
    N2O("n2o", Gas.N2O, 1),
    CFC11("cfc11", Gas.CFC11, 1),
    CFC12("cfc12", Gas.CFC12, 1),
    O2("o2", Gas.named("o2"), 1),
    N2("n2", Gas.named("n2"), 1),
    CO("co", Gas.named("co"), 1),
    NO2("no2", Gas.named("no2"), 1),
    SO2("so2", Gas.named("so2"), 1),
    HCFC22("hcfc22", Gas.named("hcfc22"), 1),
    CCL4("ccl4", Gas.named("ccl4"), 1),
    AIR_DENSITY("air-number-density", "m-3", 1, 1e26),
    CLOUD_FRACTION("cloud-fraction", "1", 0, 1),
    LIQUID_WATER("liquid-water", "kg/kg", 0, 0.03),
    ICE_WATER("ice-water", "kg/kg", 0, 0.03),
    LIQUID_RADIUS("liquid-radius", "m", 0, 0.005),
    ICE_RADIUS("ice-radius", "m", 0, 0.005),
    SURFACE_PRESSURE("surface-pressure", "Pa", 25_000, 120_000),
    SURFACE_AIR_TEMPERATURE("surface-air-temperature", "K", 150, 350),
    SURFACE_DEW_POINT("surface-dew-point", "K", 120, 330),
    SKIN_TEMPERATURE("skin-temperature", "K", 100, 400),
    ALBEDO("surface-albedo", "1", 0, 1),
    EMISSIVITY("surface-emissivity", "1", 0, 1),
    LAND_FRACTION("land-fraction", "1", 0, 1),
    SOLAR_ZENITH_ANGLE("solar-zenith-angle", "deg", 0, 180),
    COS_SOLAR_ZENITH_ANGLE("cos-solar-zenith-angle", "1", -1, 1),
    LATITUDE("latitude", "deg", -90, 90),
    LONGITUDE("longitude", "deg", -360, 360),
    /** Readers give it in seconds since 1970 began in UTC. */
    TIME("time", "s", -1e12, 1e12),
    /** The day, where a table keeps it apart from the time of day. Its reader joins the two. */
    DATE("date", "s", -1e12, 1e12),
    /** What tells one profile of a table from the next. */
    PROFILE("profile", "1", 0, 0);

    private final String key;
    private final String unit;
    private final double min;
    private final double max;
    private final @Nullable String gas;

    Field(String key, String unit, double min, double max) {
        this(key, unit, min, max, null);
    }

    Field(String key, Gas gas, double max) {
        this(key, gas.equals(Gas.H2O) || gas.equals(Gas.O3) ? "kg/kg" : "mol/mol", 0, max, gas.name());
    }

    Field(String key, String unit, double min, double max, @Nullable String gas) {
        this.key = key;
        this.unit = unit;
        this.min = min;
        this.max = max;
        this.gas = gas;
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

    boolean allows(double value) {
        return value >= min && value <= max;
    }

    double min() {
        return min;
    }

    double max() {
        return max;
    }

    Gas gas() {
        return Gas.named(Objects.requireNonNull(gas));
    }

    /** Returns whether it is the amount of a gas, in any unit. */
    boolean isGas() {
        return gas != null;
    }

    /** Returns whether it is any measure of humidity on levels. */
    public boolean isHumidity() {
        return between(SPECIFIC_HUMIDITY, ICE_RELATIVE_HUMIDITY);
    }

    /** Returns whether it is a gas other than water vapour and ozone. */
    public boolean isOtherGas() {
        return between(CO2, CCL4);
    }

    boolean isCloud() {
        return between(CLOUD_FRACTION, ICE_RADIUS);
    }

    /** Returns whether it belongs to the ground or to the air just above. */
    public boolean isSurface() {
        return between(SURFACE_PRESSURE, LAND_FRACTION);
    }

    /** Returns whether it is cloud liquid or cloud ice. */
    public boolean isCondensate() {
        return this == LIQUID_WATER || this == ICE_WATER;
    }

    /** Returns whether it is a number in a unit of the file's choosing, unlike a time or a name. */
    public boolean hasUnit() {
        return between(PRESSURE, LONGITUDE);
    }

    boolean isTemperature() {
        return unit.equals("K");
    }

    /** Returns whether it has a value on each level, rather than one for the whole profile. */
    public boolean isOnLevels() {
        return between(PRESSURE, ICE_RADIUS);
    }

    private boolean between(Field first, Field last) {
        return compareTo(first) >= 0 && compareTo(last) <= 0;
    }

    /** Returns the quantity of a column that it becomes, if any. */
    Optional<Quantity> quantity() {
        if (isHumidity()) {
            return Optional.of(Gas.H2O.massRatio());
        }
        if (isGas()) {
            return Optional.of(this == OZONE ? gas().massRatio() : gas().moleFraction());
        }
        return Optional.ofNullable(
                switch (this) {
                    case PRESSURE -> Inputs.PRESSURE;
                    case TEMPERATURE -> Inputs.TEMPERATURE;
                    case CLOUD_FRACTION -> Inputs.CLOUD_FRACTION;
                    case LIQUID_WATER -> Inputs.LIQUID_WATER;
                    case ICE_WATER -> Inputs.ICE_WATER;
                    case LIQUID_RADIUS -> Inputs.LIQUID_RADIUS;
                    case ICE_RADIUS -> Inputs.ICE_RADIUS;
                    case SKIN_TEMPERATURE -> Inputs.SKIN_TEMPERATURE;
                    case ALBEDO -> Inputs.ALBEDO;
                    case EMISSIVITY -> Inputs.EMISSIVITY;
                    case LAND_FRACTION -> Inputs.LAND_FRACTION;
                    case SOLAR_ZENITH_ANGLE, COS_SOLAR_ZENITH_ANGLE -> Inputs.COS_SOLAR_ZENITH_ANGLE;
                    case LATITUDE -> Inputs.LATITUDE;
                    case LONGITUDE -> Inputs.LONGITUDE;
                    case TIME -> Inputs.TIME;
                    default -> null;
                });
    }
}
