package io.actino.api;

/** The outputs that every scheme gives in one region, under ecRad's names. Fluxes are through a horizontal plane. */
public final class Outputs {
    /** The shortwave outputs. */
    public static final Outputs SHORTWAVE = new Outputs(Region.SHORTWAVE);

    /** The longwave outputs. */
    public static final Outputs LONGWAVE = new Outputs(Region.LONGWAVE);

    /** The direct solar beam at the interfaces, W m⁻². It is part of the downward shortwave flux. */
    public static final Quantity DIRECT =
            flux("flux_dn_direct_sw", Place.INTERFACE, "Direct shortwave flux").in(Region.SHORTWAVE);

    /** The direct solar beam without the column's cloud, W m⁻². */
    public static final Quantity DIRECT_CLEAR = flux(
                    "flux_dn_direct_sw_clear", Place.INTERFACE, "Clear-sky direct shortwave flux")
            .in(Region.SHORTWAVE);

    private final Quantity up;
    private final Quantity down;
    private final Quantity upClear;
    private final Quantity downClear;
    private final Quantity spectralUp;
    private final Quantity spectralDown;
    private final Quantity cloudCover;
    private final Quantity heatingRate;

    private Outputs(Region region) {
        String mark = region.abbreviation();
        String flux = region.key() + " flux";
        up = flux("flux_up_" + mark, Place.INTERFACE, "Upward " + flux).in(region);
        down = flux("flux_dn_" + mark, Place.INTERFACE, "Downward " + flux).in(region);
        upClear = flux("flux_up_" + mark + "_clear", Place.INTERFACE, "Clear-sky upward " + flux)
                .in(region);
        downClear = flux("flux_dn_" + mark + "_clear", Place.INTERFACE, "Clear-sky downward " + flux)
                .in(region);
        spectralUp = flux("spectral_flux_up_" + mark, Place.INTERFACE_BAND, "Upward " + flux + " by band")
                .in(region);
        spectralDown = flux("spectral_flux_dn_" + mark, Place.INTERFACE_BAND, "Downward " + flux + " by band")
                .in(region);
        cloudCover = Quantity.of("cloud_cover_" + mark, "1", Place.COLUMN, "Total cloud cover in the " + region.key())
                .in(region);
        heatingRate = Quantity.of("heating_rate_" + mark, "K d-1", Place.LAYER, "Heating rate in the " + region.key())
                .in(region);
    }

    private static Quantity flux(String name, Place place, String description) {
        return Quantity.of(name, "W m-2", place, description);
    }

    /** Returns the outputs of a region. */
    public static Outputs of(Region region) {
        return region == Region.SHORTWAVE ? SHORTWAVE : LONGWAVE;
    }

    /** Returns the upward flux at the interfaces, W m⁻². */
    public Quantity up() {
        return up;
    }

    /** Returns the downward flux at the interfaces, W m⁻²; in the shortwave it includes the direct beam. */
    public Quantity down() {
        return down;
    }

    /** Returns the upward flux without the column's cloud, W m⁻². */
    public Quantity upClear() {
        return upClear;
    }

    /** Returns the downward flux without the column's cloud, W m⁻². */
    public Quantity downClear() {
        return downClear;
    }

    /** Returns the all-sky upward flux in each band of {@link Solver#spectrum}, W m⁻². It is computed on request. */
    public Quantity spectralUp() {
        return spectralUp;
    }

    /** Returns the all-sky downward flux in each band of {@link Solver#spectrum}, W m⁻². It is computed on request. */
    public Quantity spectralDown() {
        return spectralDown;
    }

    /** Returns the share of the sky that cloud covers, by night as well as by day. */
    public Quantity cloudCover() {
        return cloudCover;
    }

    /** Returns the heating rate of the layers, K d⁻¹. The host derives it from the fluxes. */
    public Quantity heatingRate() {
        return heatingRate;
    }
}
