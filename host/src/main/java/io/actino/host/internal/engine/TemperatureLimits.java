package io.actino.host.internal.engine;

import io.actino.api.Columns;
import io.actino.api.ConfigurationException;
import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Notices;
import io.actino.api.Part;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.host.internal.config.Numbers;
import io.actino.host.internal.door.BlockValues;
import io.actino.host.internal.wiring.RegionPlan;
import io.actino.host.internal.wiring.Wiring;
import java.util.List;

/** Holds temperatures to the range of a region's parts: by limiting them in thin air, and by refusal lower down. */
final class TemperatureLimits {
    /** Above this pressure level, Pa, lies a hundred-thousandth of the air. */
    private static final double THIN_AIR = 1;

    private final Range range;
    private final String owner;

    TemperatureLimits(RegionPlan plan, List<Part> parts) {
        double min = -Double.MAX_VALUE;
        double max = Double.MAX_VALUE;
        for (Part part : parts) {
            min = Math.max(min, part.temperatureRange().min());
            max = Math.min(max, part.temperatureRange().max());
        }
        if (min > max) {
            throw new ConfigurationException("No temperature suits all the parts. " + Wiring.suppliers(plan));
        }
        range = new Range(min, max);
        owner = "the " + plan.region().key() + " scheme " + plan.scheme().name();
    }

    Range range() {
        return range;
    }

    Columns apply(Columns columns, Notices notices) {
        if (range.equals(Range.FINITE)) {
            return columns;
        }
        Columns result = columns;
        for (Quantity quantity : List.of(Inputs.TEMPERATURE, Inputs.LAYER_TEMPERATURE, Inputs.SKIN_TEMPERATURE)) {
            double[][] given = columns.get(quantity);
            double[][] rows = given;
            for (int column = 0; column < given.length; column++) {
                if (BlockValues.firstOutside(given[column], range) >= 0) {
                    rows = rows == given ? given.clone() : rows;
                    rows[column] = limited(quantity, given[column], columns.get(Inputs.PRESSURE)[column], column);
                }
            }
            if (rows != given) {
                result = result.toBuilder().set(quantity, rows).build();
                notices.add("Temperatures above the 1 Pa level were limited to " + Numbers.range(range, "K")
                        + ", the range of " + owner);
            }
        }
        return result;
    }

    private double[] limited(Quantity quantity, double[] temperature, double[] pressure, int column) {
        double[] limited = temperature.clone();
        for (int k = 0; k < limited.length; k++) {
            double at = switch (quantity.place()) {
                case INTERFACE -> pressure[k];
                case LAYER -> 0.5 * (pressure[k] + pressure[k + 1]);
                default -> pressure[pressure.length - 1];
            };
            if (!range.contains(temperature[k]) && at >= THIN_AIR) {
                throw new InputException(
                        column,
                        quantity + " is " + Numbers.withUnit(temperature[k], "K") + " at "
                                + Numbers.withUnit(at / 100, "hPa") + "; " + owner + " holds for "
                                + Numbers.range(range, "K"));
            }
            limited[k] = range.limit(temperature[k]);
        }
        return limited;
    }
}
