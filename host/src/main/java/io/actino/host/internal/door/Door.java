package io.actino.host.internal.door;

import io.actino.api.Columns;
import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Notices;
import io.actino.api.Quantity;
import io.actino.formats.Units;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where every block is checked, completed and changed as the configuration asks, once, before any part sees it. Equal
 * doors give equal columns.
 */
public final class Door {
    /** The most layers in a column. The emissivity method's cost grows as their square. */
    public static final int MAX_LAYERS = 5000;

    private final Wanted wanted;
    private final Set<Quantity> provided;
    private final Atmosphere atmosphere;
    private final Completion completion;

    /**
     * Makes a door for parts that read some inputs.
     *
     * @param provided the inputs that preparations will set
     */
    public Door(Set<Quantity> inputs, Set<Quantity> provided, Atmosphere atmosphere) {
        this.wanted = new Wanted(inputs);
        this.provided = provided;
        this.atmosphere = atmosphere;
        this.completion = new Completion(wanted, atmosphere, new Wanted(provided));
    }

    /** Returns what the parts read, besides pressure and temperature. */
    public Set<Quantity> inputs() {
        return Collections.unmodifiableSet(wanted.quantities());
    }

    public Atmosphere atmosphere() {
        return atmosphere;
    }

    /**
     * Returns the block as the parts should see it. Any number of threads may call this.
     *
     * @throws InputException if the block, or one of its columns, is impossible
     */
    public Columns admit(Columns given, Naming naming, Notices notices) {
        if (given.layerCount() > MAX_LAYERS) {
            throw new InputException("The input has " + given.layerCount() + " layers; the limit is " + MAX_LAYERS);
        }
        Checks checks = new Checks(naming, notices);
        checks.pressure(given);
        Columns columns = atmosphere.withoutDiscarded(given);
        Set<String> unused = new LinkedHashSet<>();
        for (Quantity quantity : columns.quantities()) {
            if (wanted.contains(quantity) || quantity.equals(Inputs.WEIGHT)) {
                columns = quantity.equals(Inputs.PRESSURE) ? columns : checks.checked(columns, declared(quantity));
            } else if (!Inputs.COORDINATES.contains(quantity) && !quantity.equals(Inputs.SOLAR_STRENGTH)) {
                unused.add(naming.variable().apply(quantity));
            }
        }
        if (!unused.isEmpty()) {
            notices.add("Not used by the chosen parts: " + String.join(", ", unused));
        }
        return withSunAtItsStrength(atmosphere.apply(completion.complete(columns, notices), notices));
    }

    /** A caller of the library makes its own quantities, which may share a name with the parts' and nothing else. */
    private Quantity declared(Quantity given) {
        Quantity declared = wanted.asDeclared(given);
        if (!isSameUnit(given, declared) || given.place() != declared.place()) {
            throw new InputException(given + " is given in " + given.unit() + " at the place " + given.place()
                    + "; expected " + declared.unit() + " at the place " + declared.place());
        }
        return declared;
    }

    /** Returns whether two quantities have the same unit, however it is spelt. */
    public static boolean isSameUnit(Quantity one, Quantity other) {
        return one.unit().equals(other.unit())
                || (Units.converts(one.unit(), other.unit())
                        && Math.abs(Units.parse("2 " + one.unit(), other.unit()) - 2) < 1e-12);
    }

    /** Checks what a preparation has changed, and renews what the door had derived from it. */
    public Columns readmit(Columns before, Columns prepared, String author, Notices notices) {
        Columns.Builder builder = prepared.toBuilder();
        if (Checks.changed(before, prepared, Inputs.TEMPERATURE)
                && !Checks.changed(before, prepared, Inputs.LAYER_TEMPERATURE)) {
            builder.remove(Inputs.LAYER_TEMPERATURE);
        }
        if (Checks.changed(before, prepared, Inputs.ALBEDO)
                && !Checks.changed(before, prepared, Inputs.DIRECT_ALBEDO)) {
            builder.remove(Inputs.DIRECT_ALBEDO);
        }
        return Checks.ofChanges(before, completion.complete(builder.build(), notice -> {}), author, notices);
    }

    private Columns withSunAtItsStrength(Columns columns) {
        if (!columns.has(Inputs.SOLAR_STRENGTH)) {
            return columns;
        }
        Columns.Builder builder = columns.toBuilder().remove(Inputs.SOLAR_STRENGTH);
        if (!atmosphere.replaces(Inputs.COS_SOLAR_ZENITH_ANGLE)) {
            double[] irradiance = new double[columns.size()];
            Arrays.setAll(
                    irradiance,
                    column -> columns.value(Inputs.SOLAR_IRRADIANCE, column)
                            * columns.value(Inputs.SOLAR_STRENGTH, column));
            builder.set(Inputs.SOLAR_IRRADIANCE, irradiance);
        }
        return builder.build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Door that
                && inputs().equals(that.inputs())
                && provided.equals(that.provided)
                && atmosphere.equals(that.atmosphere);
    }

    @Override
    public int hashCode() {
        return Objects.hash(wanted.quantities(), provided, atmosphere);
    }
}
