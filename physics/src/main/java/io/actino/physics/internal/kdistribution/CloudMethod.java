package io.actino.physics.internal.kdistribution;

import io.actino.api.Quantity;
import java.util.List;
import java.util.function.BiFunction;

/** A solver's treatment of partial cloud, before the number of layers is known. */
public final class CloudMethod {
    final List<Quantity> inputs;
    final BiFunction<Sky, Group, PartialCloud> factory;

    /** Takes the further inputs that the method reads, and a way to make it for a sky and a group of g-points. */
    CloudMethod(List<Quantity> inputs, BiFunction<Sky, Group, PartialCloud> factory) {
        this.inputs = inputs;
        this.factory = factory;
    }
}
