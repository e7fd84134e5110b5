package io.actino.api;

import static io.actino.api.Place.COLUMN;
import static io.actino.api.Place.INNER_INTERFACE;
import static io.actino.api.Place.INTERFACE;
import static io.actino.api.Place.LAYER;
import static io.actino.api.Place.SURFACE_BAND;

import java.util.List;
import java.util.stream.Stream;

/**
 * The usual inputs, under ecRad's names. Gases are in {@link Gas}.
 *
 * <p>A solver always finds the pressure and the three temperatures, and every quantity with a default that one of its
 * parts lists in {@link Part#inputs}. For the others it asks {@link Columns#has}.
 */
public final class Inputs {
    /** Pressure at the interfaces, Pa; it rises strictly downward, from zero or more. */
    public static final Quantity PRESSURE =
            Quantity.of("pressure_hl", "Pa", INTERFACE, "Pressure").between(0, 120_000);

    /** Temperature at the interfaces, K. */
    public static final Quantity TEMPERATURE =
            Quantity.of("temperature_hl", "K", INTERFACE, "Temperature").between(50, 2500);

    /** Temperature of the layers, K; by default the pressure-weighted mean of the two interfaces. */
    public static final Quantity LAYER_TEMPERATURE =
            Quantity.of("temperature_fl", "K", LAYER, "Layer temperature").between(50, 2500);

    /** Temperature of the surface, K; by default that of the lowest interface. */
    public static final Quantity SKIN_TEMPERATURE =
            Quantity.of("skin_temperature", "K", COLUMN, "Skin temperature").between(100, 400);

    /** Sunlight on a plane normal to the beam at the top, W m⁻². */
    public static final Quantity SOLAR_IRRADIANCE = Quantity.of("solar_irradiance", "W m-2", COLUMN, "Solar irradiance")
            .between(0, 10_000)
            .withDefault(1361);

    /** Cosine of the solar zenith angle; zero or negative at night. */
    public static final Quantity COS_SOLAR_ZENITH_ANGLE = Quantity.of(
                    "cos_solar_zenith_angle", "1", COLUMN, "Cosine of the solar zenith angle")
            .between(-1, 1)
            .withDefault(0.5);

    /**
     * A factor on {@link #SOLAR_IRRADIANCE}: the effect of the Earth's distance, and in a mean over time the share of
     * daylight. The host multiplies it in, so parts never see it, and drops it when the configuration sets the sun.
     */
    public static final Quantity SOLAR_STRENGTH =
            Quantity.of("solar_strength", "1", COLUMN, "Factor on the solar irradiance");

    /** Albedo of the surface for diffuse sunlight. */
    public static final Quantity ALBEDO = Quantity.of("sw_albedo", "1", SURFACE_BAND, "Surface albedo")
            .between(0, 1)
            .withDefault(0.2);

    /** Albedo of the surface for the direct beam; where absent, {@link #ALBEDO} serves. */
    public static final Quantity DIRECT_ALBEDO = Quantity.of(
                    "sw_albedo_direct", "1", SURFACE_BAND, "Surface albedo for the direct beam")
            .between(0, 1);

    /** Longwave emissivity of the surface. */
    public static final Quantity EMISSIVITY = Quantity.of("lw_emissivity", "1", SURFACE_BAND, "Surface emissivity")
            .between(0, 1)
            .withDefault(1);

    /** The share of the surface that is land; a column counts as land from one half. */
    public static final Quantity LAND_FRACTION = Quantity.of("land_fraction", "1", COLUMN, "Land fraction")
            .between(0, 1)
            .withDefault(0);

    /** The share of each layer that cloud fills; where absent, the sky is clear. */
    public static final Quantity CLOUD_FRACTION =
            Quantity.of("cloud_fraction", "1", LAYER, "Cloud fraction").between(0, 1);

    /** Cloud liquid water as a mean over the whole layer, not over its cloud, kg kg⁻¹. */
    public static final Quantity LIQUID_WATER =
            Quantity.of("q_liquid", "kg kg-1", LAYER, "Cloud liquid water").between(0, 0.1);

    /** Cloud ice as a mean over the whole layer, not over its cloud, kg kg⁻¹. */
    public static final Quantity ICE_WATER =
            Quantity.of("q_ice", "kg kg-1", LAYER, "Cloud ice").between(0, 0.1);

    /** Effective radius of the droplets, m; where absent, the {@link LiquidRadius} part gives it. */
    public static final Quantity LIQUID_RADIUS =
            Quantity.of("re_liquid", "m", LAYER, "Effective radius of droplets").between(0, 0.1);

    /** Effective radius of the ice, m; where absent, the {@link IceRadius} part gives it. */
    public static final Quantity ICE_RADIUS =
            Quantity.of("re_ice", "m", LAYER, "Effective radius of ice").between(0, 0.1);

    /** Overlap parameter of each pair of adjacent layers: 1 is maximum overlap and 0 is random. */
    public static final Quantity OVERLAP_PARAMETER = Quantity.of(
                    "overlap_param", "1", INNER_INTERFACE, "Cloud overlap parameter")
            .between(-0.5, 1);

    /** Standard deviation of the in-cloud condensate divided by its mean. */
    public static final Quantity CONDENSATE_VARIABILITY = Quantity.of(
                    "fractional_std", "1", LAYER, "Fractional standard deviation of condensate")
            .between(0, 10)
            .withDefault(0);

    /** A whole number that seeds the column's random numbers. */
    public static final Quantity SEED = Quantity.of("iseed", "1", COLUMN, "Random seed");

    /**
     * Optical depth of each layer at 550 nm for ECMWF's six aerosol types: continental, maritime, desert, urban,
     * volcanic and stratospheric background. A type that is absent has none.
     */
    public static final List<Quantity> AEROSOLS = Stream.of(
                    "continental", "maritime", "desert", "urban", "volcanic", "stratospheric")
            .map(type -> Quantity.of("aerosol_" + type, "1", LAYER, "Optical depth at 550 nm of " + type + " aerosol")
                    .between(0, 100)
                    .in(Quantity.Group.AEROSOL))
            .toList();

    /** The column's time, in seconds since 1970 began in UTC. */
    public static final Quantity TIME = Quantity.of("time", "seconds since 1970-01-01 00:00:00", COLUMN, "Time");

    /** The column's latitude, degrees north. */
    public static final Quantity LATITUDE =
            Quantity.of("latitude", "degrees_north", COLUMN, "Latitude").between(-90, 90);

    /** The column's longitude, degrees east. */
    public static final Quantity LONGITUDE =
            Quantity.of("longitude", "degrees_east", COLUMN, "Longitude").between(-360, 360);

    /** The column's weight in means over columns; where absent, all weigh the same. */
    public static final Quantity WEIGHT = Quantity.of("column_weight", "1", COLUMN, "Weight of the column in means")
            .between(0, Double.MAX_VALUE);

    /** The number, from 0, of the input's own experiment to which the column belongs, as in RFMIP. */
    public static final Quantity EXPERIMENT =
            Quantity.of("experiment", "1", COLUMN, "Experiment of the input").between(0, Integer.MAX_VALUE);

    /** The quantities that label a column and pass unchanged to the output. */
    public static final List<Quantity> COORDINATES = List.of(TIME, LATITUDE, LONGITUDE, WEIGHT, EXPERIMENT);

    /** All the usual inputs but the gases. */
    public static final List<Quantity> ALL = Stream.of(
                    List.of(PRESSURE, TEMPERATURE, LAYER_TEMPERATURE, SKIN_TEMPERATURE),
                    List.of(SOLAR_IRRADIANCE, COS_SOLAR_ZENITH_ANGLE, SOLAR_STRENGTH),
                    List.of(ALBEDO, DIRECT_ALBEDO, EMISSIVITY, LAND_FRACTION),
                    List.of(CLOUD_FRACTION, LIQUID_WATER, ICE_WATER, LIQUID_RADIUS, ICE_RADIUS),
                    List.of(OVERLAP_PARAMETER, CONDENSATE_VARIABILITY, SEED),
                    AEROSOLS,
                    COORDINATES)
            .flatMap(List::stream)
            .toList();

    private Inputs() {}
}
