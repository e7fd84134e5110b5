package io.actino.schemes.ckd;

import io.actino.api.Gas;
import io.actino.api.Layers;
import io.actino.api.Quantity;
import io.actino.api.Range;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One gas of a definition file, or its fixed background. */
final class Absorber {
    private final String name;

    /** The mole fraction that scales the absorption; the background has none. */
    private final @Nullable Quantity amount;

    /** The mole fraction that the background already holds. */
    private final double reference;

    /** The logarithms of the mole fractions, if the coefficient itself depends on them. */
    private final @Nullable Axis logAmounts;

    private Absorber(String name, @Nullable Quantity amount, double reference, @Nullable Axis logAmounts) {
        this.name = name;
        this.amount = amount;
        this.reference = reference;
        this.logAmounts = logAmounts;
    }

    static Absorber read(TableFile file, String name) {
        if (!name.matches("[A-Za-z][A-Za-z0-9_]*")) {
            throw file.refusal("constituent_id holds '" + name + "'; expected names of letters and digits");
        }
        int code = (int) file.values(name + "_conc_dependence_code", new Range(0, 3))[0];
        return new Absorber(
                name,
                code == 0 ? null : Gas.named(name.toLowerCase(Locale.ROOT)).moleFraction(),
                code == 3 ? file.values(name + "_reference_mole_fraction")[0] : 0,
                code == 2 ? readAmounts(file, name + "_mole_fraction") : null);
    }

    /** Unlike the other axes, this one takes its step from its two ends. */
    private static Axis readAmounts(TableFile file, String variable) {
        double[] nodes = file.logarithms(variable);
        Axis axis = file.axis("the logarithm of " + variable, nodes);
        return new Axis(axis.first(), (nodes[nodes.length - 1] - nodes[0]) / (nodes.length - 1), nodes.length);
    }

    /** Reads its molar absorption, m² mol⁻¹: g-points vary fastest, then pressure, temperature and any amount. */
    double[] readCoefficients(TableFile file, Grid grid, int gPoints) {
        int[] shape = logAmounts == null
                ? new int[] {grid.temperatures(), grid.pressures(), gPoints}
                : new int[] {logAmounts.size(), grid.temperatures(), grid.pressures(), gPoints};
        return file.values(name + "_molar_absorption_coeff", shape);
    }

    /** Returns the input that it reads. */
    Optional<Quantity> input() {
        return Optional.ofNullable(amount);
    }

    /** Returns the logarithms of the mole fractions at which it is tabulated, unless it absorbs in proportion. */
    Optional<Axis> logAmounts() {
        return Optional.ofNullable(logAmounts);
    }

    /** Gives its moles per mole of air, which are negative for a gas that is scarcer than the background assumes. */
    void shares(Layers layers, double[] result) {
        int size = layers.size();
        if (amount == null) {
            Arrays.fill(result, 0, size, 1);
            return;
        }
        double[] fraction = layers.get(amount);
        for (int i = 0; i < size; i++) {
            result[i] = fraction[i] - reference;
        }
    }
}
