package io.actino.host.internal.scores.result;

import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.api.Region;
import java.util.List;

/** A quantity that the report draws against pressure. */
public enum Profile {
    HEATING_RATE,
    UP,
    DOWN;

    /** All the profiles, in order. */
    public static final List<Profile> ALL = List.of(values());

    /** Returns its quantity in a region. */
    public Quantity in(Region region) {
        Outputs outputs = Outputs.of(region);
        return switch (this) {
            case HEATING_RATE -> outputs.heatingRate();
            case UP -> outputs.up();
            case DOWN -> outputs.down();
        };
    }
}
