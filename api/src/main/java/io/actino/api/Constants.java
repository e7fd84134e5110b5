package io.actino.api;

/** The physical constants that all schemes share. */
public final class Constants {
    /** Standard gravity, m s⁻². */
    public static final double GRAVITY = 9.80665;

    /** Gas constant of dry air, J kg⁻¹ K⁻¹. */
    public static final double DRY_AIR_GAS_CONSTANT = 287.0596737;

    /** Specific heat of dry air at constant pressure, J kg⁻¹ K⁻¹. */
    public static final double DRY_AIR_HEAT_CAPACITY = 3.5 * DRY_AIR_GAS_CONSTANT;

    /** Molar mass of dry air, kg mol⁻¹. */
    public static final double DRY_AIR_MOLAR_MASS = 28.970e-3;

    /** The Stefan-Boltzmann constant, W m⁻² K⁻⁴. */
    public static final double STEFAN_BOLTZMANN = 5.670374419e-8;

    /** The second radiation constant hc/k, cm K. */
    public static final double SECOND_RADIATION_CONSTANT = 1.438777;

    /** The mean secant of diffuse radiation (Elsasser 1942). */
    public static final double DIFFUSIVITY = 1.66;

    private Constants() {}
}
