package io.actino.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A gas, known by its name. Its amount in each layer has two forms, by mass and by mole; {@link Columns} holds one and
 * gives either.
 *
 * <p>The forms differ by the ratio of the gas's molar mass to dry air's and by nothing else, as in ecRad. The mass
 * form of water vapour is the specific humidity.
 */
public final class Gas {
    static final String BY_MASS = "_mmr";
    static final String BY_MOLE = "_vmr";
    private static final Map<String, Gas> KNOWN = new LinkedHashMap<>();

    /** Water vapour. */
    public static final Gas H2O = known("h2o", 18.0152833, 0.2, 0);
    /** Ozone. */
    public static final Gas O3 = known("o3", 47.9982, 2e-4, 0);
    /** Carbon dioxide; 420 ppm by default. */
    public static final Gas CO2 = known("co2", 44.011, 1, 420e-6);
    /** Methane; 1900 ppb by default. */
    public static final Gas CH4 = known("ch4", 16.043, 1, 1900e-9);
    /** Nitrous oxide; 335 ppb by default. */
    public static final Gas N2O = known("n2o", 44.013, 1, 335e-9);
    /** CFC-11; 220 ppt by default. */
    public static final Gas CFC11 = known("cfc11", 137.3686, 1, 220e-12);
    /** CFC-12; 490 ppt by default. */
    public static final Gas CFC12 = known("cfc12", 120.914, 1, 490e-12);

    static {
        known("o2", 31.9988, 1, 0);
        known("n2", 28.0134, 1, 0);
        known("co", 28.0101, 1, 0);
        known("no2", 46.0055, 1, 0);
        known("so2", 64.066, 1, 0);
        known("hcfc22", 86.469, 1, 0);
        known("ccl4", 153.823, 1, 0);
    }

    private final String name;
    private final double molarMass;
    private final Quantity massRatio;
    private final Quantity moleFraction;

    private Gas(String name, double molarMass, double largestMassRatio, double usualMoleFraction) {
        this.name = name;
        this.molarMass = molarMass;
        this.massRatio = Quantity.of(name + BY_MASS, "kg kg-1", Place.LAYER, "Mass mixing ratio of " + name)
                .between(0, largestMassRatio);
        double largest = largestMassRatio < 1 ? largestMassRatio * Constants.DRY_AIR_MOLAR_MASS / molarMass : 1;
        Quantity byMole = Quantity.of(name + BY_MOLE, "mol mol-1", Place.LAYER, "Mole fraction of " + name)
                .between(0, largest);
        this.moleFraction = usualMoleFraction > 0 ? byMole.withDefault(usualMoleFraction) : byMole;
    }

    private static Gas known(String name, double gramsPerMole, double largestMassRatio, double usualMoleFraction) {
        Gas gas = new Gas(name, gramsPerMole * 1e-3, largestMassRatio, usualMoleFraction);
        KNOWN.put(name, gas);
        return gas;
    }

    /**
     * Returns the gas with a lower-case name such as {@code co2}. Any name will do, but only the gases of
     * {@link #withMolarMass} convert between their two forms.
     */
    public static Gas named(String name) {
        Gas gas = KNOWN.get(name);
        return gas != null ? gas : new Gas(name, Double.NaN, 1, 0);
    }

    /** Returns the gases whose molar mass Actino knows. */
    public static List<Gas> withMolarMass() {
        return List.copyOf(KNOWN.values());
    }

    /** Returns the gas of which a quantity is the amount, if it is one. */
    public static Optional<Gas> of(Quantity quantity) {
        String name = quantity.name();
        return quantity.group() == Quantity.Group.GAS
                ? Optional.of(named(name.substring(0, name.length() - BY_MASS.length())))
                : Optional.empty();
    }

    /** Returns its name. */
    public String name() {
        return name;
    }

    /** Returns its molar mass in kg mol⁻¹, or NaN if that is not known. */
    public double molarMass() {
        return molarMass;
    }

    /** Returns its amount by mass, kg kg⁻¹. */
    public Quantity massRatio() {
        return massRatio;
    }

    /** Returns its amount by mole (the volume mixing ratio), mol mol⁻¹. */
    public Quantity moleFraction() {
        return moleFraction;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Gas that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
