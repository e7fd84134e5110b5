package io.actino.host.internal.door;

import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Quantity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The inputs that the chosen parts read, with each gas in both its forms. */
public final class Wanted {
    private final Set<Quantity> declared;
    private final Map<Quantity, Quantity> all = new HashMap<>();

    public Wanted(Set<Quantity> declared) {
        this.declared = declared;
        List.of(Inputs.PRESSURE, Inputs.TEMPERATURE, Inputs.LAYER_TEMPERATURE, Inputs.SKIN_TEMPERATURE)
                .forEach(this::add);
        declared.forEach(quantity -> Gas.of(quantity)
                .ifPresent(gas -> List.of(gas.massRatio(), gas.moleFraction()).forEach(this::add)));
        declared.forEach(this::add);
    }

    private void add(Quantity quantity) {
        all.put(quantity, quantity);
    }

    /** Returns the inputs as the parts declared them. */
    Set<Quantity> quantities() {
        return declared;
    }

    public boolean contains(Quantity quantity) {
        return all.containsKey(quantity);
    }

    /** Returns whether the parts themselves named a quantity, or a gas in either form. */
    boolean names(Quantity quantity) {
        return Gas.of(quantity).isPresent() ? contains(quantity) : declared.contains(quantity);
    }

    Quantity asDeclared(Quantity quantity) {
        return all.getOrDefault(quantity, quantity);
    }

    /** Returns the inputs of a group. */
    List<Quantity> in(Quantity.Group group) {
        return declared.stream().filter(quantity -> quantity.group() == group).toList();
    }
}
