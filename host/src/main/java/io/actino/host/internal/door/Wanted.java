package io.actino.host.internal.door;

import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Quantity;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The inputs that the chosen parts read, with each gas in both its forms. */
final class Wanted {
    private final Set<Quantity> declared;
    private final Set<Quantity> all = new HashSet<>(
            List.of(Inputs.PRESSURE, Inputs.TEMPERATURE, Inputs.LAYER_TEMPERATURE, Inputs.SKIN_TEMPERATURE));

    Wanted(Set<Quantity> declared) {
        this.declared = declared;
        for (Quantity quantity : declared) {
            all.add(quantity);
            Gas.of(quantity).ifPresent(gas -> Collections.addAll(all, gas.massRatio(), gas.moleFraction()));
        }
    }

    /** Returns the inputs as the parts declared them. */
    Set<Quantity> quantities() {
        return declared;
    }

    boolean contains(Quantity quantity) {
        return all.contains(quantity);
    }
}
