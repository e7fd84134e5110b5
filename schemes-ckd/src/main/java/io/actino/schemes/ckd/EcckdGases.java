package io.actino.schemes.ckd;

import io.actino.api.GPoints;
import io.actino.api.GasOptics;
import io.actino.api.Layers;
import io.actino.api.Quantity;
import io.actino.api.Range;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** The absorption of the gases in an ecCKD definition file. */
abstract class EcckdGases implements GasOptics {
    private final Definition definition;
    private Grid.Places places = new Grid.Places(0);

    EcckdGases(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Set<Quantity> inputs() {
        return definition.absorbers().stream()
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
        int size = layers.size();
        int gPoints = definition.gPoints().size();
        if (places.node.length < size) {
            places = new Grid.Places(size);
        }
        definition.grid().locate(layers, places);
        for (int i = 0; i < size; i++) {
            Arrays.fill(depth[i], 0, gPoints, 0);
        }
        for (Absorber absorber : definition.absorbers()) {
            absorber.addDepth(layers, places, depth);
        }
        for (int i = 0; i < size; i++) {
            raiseToZero(gPoints, depth[i]);
        }
    }

    private static void raiseToZero(int size, double[] row) {
        for (int g = 0; g < size; g++) {
            row[g] = 0.5 * (row[g] + Math.abs(row[g]));
        }
    }
}
