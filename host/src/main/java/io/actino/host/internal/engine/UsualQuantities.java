package io.actino.host.internal.engine;

import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.api.Region;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The inputs and outputs that the API itself names. */
public final class UsualQuantities {
    private static final List<Quantity> INPUTS = Stream.of(
                    Inputs.ALL.stream(),
                    Gas.withMolarMass().stream().flatMap(gas -> Stream.of(gas.massRatio(), gas.moleFraction())))
            .flatMap(Function.identity())
            .toList();

    private UsualQuantities() {}

    /** Returns all of them, the inputs first. */
    public static Stream<Quantity> all() {
        return Stream.concat(INPUTS.stream(), outputs());
    }

    private static Stream<Quantity> outputs() {
        return Stream.of(Region.values()).flatMap(region -> outputs(region, true).stream());
    }

    /** Returns a region's standard outputs, in the order of a result file. */
    static List<Quantity> outputs(Region region, boolean byBand) {
        Outputs standard = Outputs.of(region);
        List<Quantity> outputs =
                new ArrayList<>(List.of(standard.up(), standard.down(), standard.upClear(), standard.downClear()));
        if (region == Region.SHORTWAVE) {
            Collections.addAll(outputs, Outputs.DIRECT, Outputs.DIRECT_CLEAR);
        }
        Collections.addAll(outputs, standard.cloudCover(), standard.heatingRate());
        if (byBand) {
            Collections.addAll(outputs, standard.spectralUp(), standard.spectralDown());
        }
        return outputs;
    }

    static Optional<Quantity> input(String name) {
        return INPUTS.stream().filter(input -> input.name().equals(name)).findFirst();
    }

    /** Returns whether results hold a quantity whatever the parts. */
    static boolean isWritten(Quantity quantity) {
        return quantity.equals(Inputs.PRESSURE)
                || Inputs.COORDINATES.contains(quantity)
                || outputs().anyMatch(quantity::equals);
    }
}
