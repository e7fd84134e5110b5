package io.actino.host.internal.door;

import io.actino.api.Columns;
import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Notices;
import io.actino.api.Quantity;
import io.actino.formats.internal.profiles.Sun;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Where every block is checked, completed and changed as the configuration asks, once, before any part sees it. */
public final class Door {
    /** The most layers in a column. The emissivity method's cost grows as their square. */
    public static final int MAX_LAYERS = 5000;

    private final Wanted wanted;
    private final Atmosphere atmosphere;
    private final Completion completion;

    /** Makes a door for parts that read some inputs. */
    public Door(Set<Quantity> inputs, Atmosphere atmosphere) {
        this.wanted = new Wanted(inputs);
        this.atmosphere = atmosphere;
        this.completion = new Completion(wanted, atmosphere);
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
        List<String> unused = new ArrayList<>();
        for (Quantity quantity : columns.quantities()) {
            if (wanted.contains(quantity) || quantity.equals(Inputs.WEIGHT)) {
                columns = quantity.equals(Inputs.PRESSURE) ? columns : checks.checked(columns, quantity);
            } else if (!Inputs.COORDINATES.contains(quantity) && !quantity.equals(Sun.STRENGTH)) {
                unused.add(naming.variable().apply(quantity));
            }
        }
        if (!unused.isEmpty()) {
            notices.add("Not used by the chosen parts: " + String.join(", ", new LinkedHashSet<>(unused)));
        }
        return withSunAtItsStrength(atmosphere.apply(completion.complete(columns, notices), notices));
    }

    private Columns withSunAtItsStrength(Columns columns) {
        if (!columns.has(Sun.STRENGTH) || atmosphere.replaces(Inputs.COS_SOLAR_ZENITH_ANGLE)) {
            return columns;
        }
        double[] irradiance = new double[columns.size()];
        Arrays.setAll(
                irradiance,
                column -> columns.value(Inputs.SOLAR_IRRADIANCE, column) * columns.value(Sun.STRENGTH, column));
        return columns.toBuilder()
                .set(Inputs.SOLAR_IRRADIANCE, irradiance)
                .remove(Sun.STRENGTH)
                .build();
    }
}
