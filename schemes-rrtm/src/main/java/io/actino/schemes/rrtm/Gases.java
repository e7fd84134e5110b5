package io.actino.schemes.rrtm;

import io.actino.api.GPointRows;
import io.actino.api.GPoints;
import io.actino.api.GasOptics;
import io.actino.api.Layers;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.kernels.Kernels;
import java.util.Set;
import java.util.function.Consumer;

/** RRTMG's absorption, which is found in the same way in both regions. */
abstract class Gases implements GasOptics {
    final Coefficients coefficients;
    final Air air;
    final RowSums rows = Kernels.create(RowSums.class);
    final TermSums terms;

    Gases(Coefficients coefficients) {
        this.coefficients = coefficients;
        air = new Air(coefficients.region, coefficients.reference);
        terms = new TermSums(coefficients, air, rows);
    }

    @Override
    public Set<Quantity> inputs() {
        return air.inputs();
    }

    @Override
    public Range temperatureRange() {
        return new Range(100, 400);
    }

    @Override
    public GPoints gPoints() {
        return coefficients.gPoints;
    }

    @Override
    public void absorption(Layers layers, double[][] depth) {
        air.select(layers);
        fill(layers.size(), depth, this::absorb);
    }

    /** Sets the absorption optical depths of the air that was last selected. */
    void absorb(GPointRows depth) {
        terms.sum(coefficients.absorption, depth, 0);
        for (Correction correction : coefficients.corrections) {
            for (int i = air.from(correction.zone); i < air.to(correction.zone); i++) {
                rows.correct(depth.values(), depth.start(air.layer[i]), correction, air.pressure[i]);
            }
        }
    }

    /** Sets nested rows from a method that writes flat ones. */
    void fill(int size, double[][] nested, Consumer<GPointRows> writer) {
        GPointRows flat = new GPointRows(size, gPoints().size());
        writer.accept(flat);
        for (int row = 0; row < size; row++) {
            System.arraycopy(flat.values(), flat.start(row), nested[row], 0, flat.gPoints());
        }
    }
}
