package io.actino.schemes.ckd;

import io.actino.api.GPointRows;
import io.actino.api.GPoints;
import io.actino.api.GasOptics;
import io.actino.api.Layers;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.kernels.Kernels;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The absorption of the gases in an ecCKD definition file. */
abstract class EcckdGases implements GasOptics {
    static final RowBlend BLEND = Kernels.create(RowBlend.class);

    private final Definition definition;
    private @Nullable TableLookup lookup;

    EcckdGases(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Set<Quantity> inputs() {
        return definition.table().absorbers.stream()
                .flatMap(absorber -> absorber.input().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    @Override
    public Range temperatureRange() {
        return new Range(100, 400);
    }

    @Override
    public GPoints gPoints() {
        return definition.gPoints();
    }

    @Override
    public void absorption(Layers layers, double[][] depth) {
        GPointRows rows = newRows(layers.size());
        absorption(layers, rows);
        RowBlend.copy(layers.size(), rows, depth);
    }

    void absorption(Layers layers, GPointRows depth) {
        if (lookup == null || lookup.capacity() < layers.size()) {
            lookup = Kernels.create(TableLookup.class, definition, layers.size());
        }
        lookup.absorption(layers, depth);
    }

    GPointRows newRows(int count) {
        return new GPointRows(count, definition.gPoints().size());
    }
}
