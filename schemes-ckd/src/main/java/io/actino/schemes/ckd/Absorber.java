package io.actino.schemes.ckd;

import io.actino.api.Constants;
import io.actino.api.Gas;
import io.actino.api.Layers;
import io.actino.api.Quantity;
import io.actino.api.Range;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One gas of a definition file, or its fixed background: a table of molar absorption coefficients. */
final class Absorber {
    /** The mole fraction that scales the absorption; the background has none. */
    private final @Nullable Quantity amount;

    /** The mole fraction that the background already holds. */
    private final double reference;

    /** The logarithms of the mole fractions, if the coefficient itself depends on them. */
    private final @Nullable Axis logAmount;

    /** m² mol⁻¹ as {@code [node][g-point]}; nodes run through pressure fastest, then temperature, then amount. */
    private final double[][] coefficient;

    private final int pressures;
    private final int nodesPerAmount;

    private Absorber(
            @Nullable Quantity amount, double reference, @Nullable Axis logAmount, double[][] coefficient, Grid grid) {
        this.amount = amount;
        this.reference = reference;
        this.logAmount = logAmount;
        this.coefficient = coefficient;
        pressures = grid.pressures();
        nodesPerAmount = pressures * grid.temperatures();
    }

    static Absorber read(TableFile file, String name, Grid grid, int gPoints) {
        if (!name.matches("[A-Za-z][A-Za-z0-9_]*")) {
            throw file.refusal("constituent_id holds '" + name + "'; expected names of letters and digits");
        }
        int code = (int) file.values(name + "_conc_dependence_code", new Range(0, 3))[0];
        Quantity amount =
                code == 0 ? null : Gas.named(name.toLowerCase(Locale.ROOT)).moleFraction();
        double reference = code == 3 ? file.values(name + "_reference_mole_fraction")[0] : 0;
        Axis logAmount = code == 2 ? readAmounts(file, name + "_mole_fraction") : null;
        int[] shape = logAmount == null
                ? new int[] {grid.temperatures(), grid.pressures(), gPoints}
                : new int[] {logAmount.size(), grid.temperatures(), grid.pressures(), gPoints};
        double[] table = file.values(name + "_molar_absorption_coeff", shape);
        return new Absorber(amount, reference, logAmount, TableFile.rows(table, gPoints), grid);
    }

    /** Unlike the other axes, this one takes its step from its two ends. */
    private static Axis readAmounts(TableFile file, String variable) {
        double[] nodes = file.logarithms(variable);
        Axis axis = file.axis("the logarithm of " + variable, nodes);
        return new Axis(axis.first(), (nodes[nodes.length - 1] - nodes[0]) / (nodes.length - 1), nodes.length);
    }

    /** Returns the input that it reads. */
    Optional<Quantity> input() {
        return Optional.ofNullable(amount);
    }

    /** Adds its optical depth, which is negative for a gas that is scarcer than the background assumes. */
    void addDepth(Layers layers, Grid.Places places, double[][] depth) {
        double[] air = layers.mass();
        double[] fraction = amount == null ? null : layers.get(amount);
        for (int i = 0; i < layers.size(); i++) {
            double share = fraction == null ? 1 : fraction[i] - reference;
            if (share == 0) {
                continue;
            }
            double moles = share * air[i] * (1 / Constants.DRY_AIR_MOLAR_MASS);
            int node = places.node[i];
            if (logAmount != null) {
                double position = logAmount.position(Math.log(share));
                int below = (int) position;
                double richer = moles * (position - below);
                node += below * nodesPerAmount;
                add(richer, node + nodesPerAmount, places.denser[i], places.warmer[i], depth[i]);
                moles -= richer;
            }
            add(moles, node, places.denser[i], places.warmer[i], depth[i]);
        }
    }

    /** Adds some moles times the coefficient, interpolated between four nodes. */
    private void add(double moles, int node, double denser, double warmer, double[] depth) {
        double[] coldThin = coefficient[node];
        double[] coldDense = coefficient[node + 1];
        double[] warmThin = coefficient[node + pressures];
        double[] warmDense = coefficient[node + pressures + 1];
        double a = moles * (1 - warmer) * (1 - denser);
        double b = moles * (1 - warmer) * denser;
        double c = moles * warmer * (1 - denser);
        double d = moles * warmer * denser;
        for (int g = 0; g < coldThin.length; g++) {
            depth[g] += (a * coldThin[g] + b * coldDense[g]) + (c * warmThin[g] + d * warmDense[g]);
        }
    }
}
