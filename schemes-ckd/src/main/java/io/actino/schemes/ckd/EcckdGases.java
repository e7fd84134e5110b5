package io.actino.schemes.ckd;

import static io.actino.schemes.ckd.AbsorptionTable.GROUP;

import io.actino.api.Constants;
import io.actino.api.GPoints;
import io.actino.api.GasOptics;
import io.actino.api.Layers;
import io.actino.api.Quantity;
import io.actino.api.Range;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** The absorption of the gases in an ecCKD definition file. */
abstract class EcckdGases implements GasOptics {
    private static final double[] ZEROS = new double[GROUP];

    private final Definition definition;
    private final double[][] sums = new double[TableLookup.LAYERS][GROUP];
    private Grid.Places places = new Grid.Places(0);
    private TableLookup[] lookups = {};

    EcckdGases(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Set<Quantity> inputs() {
        return definition.tables().stream()
                .flatMap(table -> table.absorbers().stream())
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
        select(layers);
        double[] air = layers.mass();
        int gPoints = definition.gPoints().size();
        for (int first = 0; first < gPoints; first += GROUP) {
            for (int from = 0; from < size; from += TableLookup.LAYERS) {
                int count = Math.min(TableLookup.LAYERS, size - from);
                for (TableLookup lookup : lookups) {
                    lookup.add(from, count, first / GROUP, sums);
                }
                for (int i = 0; i < count; i++) {
                    toDepth(air[from + i] / Constants.DRY_AIR_MOLAR_MASS, sums[i]);
                }
                for (int i = 0; i < count; i++) {
                    System.arraycopy(sums[i], 0, depth[from + i], first, Math.min(GROUP, gPoints - first));
                    System.arraycopy(ZEROS, 0, sums[i], 0, GROUP);
                }
            }
        }
    }

    private void select(Layers layers) {
        if (places.node.length < layers.size()) {
            places = new Grid.Places(layers.size());
            lookups = definition.tables().stream()
                    .map(table -> new TableLookup(table, definition.grid(), places))
                    .toArray(TableLookup[]::new);
        }
        definition.grid().locate(layers, places);
        for (TableLookup lookup : lookups) {
            lookup.select(layers);
        }
    }

    /** Turns a sum into an optical depth. Single absorbers may be negative, but not their sum. */
    private static void toDepth(double moles, double[] sum) {
        double half = 0.5 * moles;
        for (int g = 0; g < sum.length; g++) {
            sum[g] = half * (sum[g] + Math.abs(sum[g]));
        }
    }
}
