package io.actino.schemes.rrtm;

import static io.actino.schemes.rrtm.Stencil.below;

import io.actino.api.GPointRows;
import io.actino.api.Region;
import java.util.Arrays;
import java.util.List;

/** Adds up terms in the layers of some {@link Air}. It is for one thread. */
final class TermSums {
    /** The share η of a mixture's first gas stays this far below 1. */
    private static final double LEAST_SECOND_SHARE = 1e-6;

    private final Air air;
    private final ReferenceAtmosphere reference;
    private final boolean longwave;
    private final RowSums rows;

    // The layers to which a term is being added, and where their values lie.
    private int from;
    private int to;
    private int[] starts = {};
    private double[] out = {};

    private double[] weight = {};
    private double[] position = {};
    private Stencil first = new Stencil(0);
    private Stencil second = first;

    TermSums(Coefficients coefficients, Air air, RowSums rows) {
        this.air = air;
        this.rows = rows;
        reference = coefficients.reference;
        longwave = coefficients.region == Region.LONGWAVE;
    }

    /** Sets the rows from {@code firstRow} on to each layer's sum of the terms of its zone. */
    void sum(List<Term> terms, GPointRows result, int firstRow) {
        aim(result.values());
        for (int i = 0; i < air.size; i++) {
            starts[i] = result.start(firstRow + air.layer[i]);
        }
        Arrays.fill(out, result.start(firstRow), result.start(firstRow + air.size), 0);
        for (Term term : terms) {
            from = air.from(term.zone);
            to = air.to(term.zone);
            add(term);
        }
    }

    /** Adds a term's values in one layer to an array of g-points. */
    void add(Term term, int i, double[] gPoints) {
        aim(gPoints);
        starts[i] = 0;
        from = i;
        to = i + 1;
        add(term);
    }

    private void aim(double[] values) {
        out = values;
        if (starts.length < air.size) {
            starts = new int[air.size];
            weight = new double[air.size];
            position = new double[air.size];
            first = new Stencil(air.size);
            second = new Stencil(air.size);
        }
    }

    private void add(Term term) {
        Recipe recipe = term.recipe;
        switch (recipe.kind()) {
            case KEY -> {
                if (recipe.mixtures() == 1) {
                    addKey(term);
                } else {
                    addMixedKey(term, 0);
                    addMixedKey(term, 1);
                }
            }
            case MINOR -> {
                weighGas(recipe);
                addAtTemperature(term, air.minor);
            }
            case SELF -> rows.add(term, air.self, from, to, starts, out);
            case FOREIGN3, FOREIGN4 -> rows.add(term, air.foreign, from, to, starts, out);
            case FLAT, RAYLEIGH -> {
                weighGas(recipe);
                addAtMixture(term);
            }
            case PLANCK, SOLAR -> {
                Arrays.fill(weight, from, to, 1);
                addAtMixture(term);
            }
        }
    }

    private void addKey(Term term) {
        double[] amount = air.amount(term.recipe.gas());
        scale(air.key[0], amount, first);
        scale(air.key[1], amount, second);
        rows.add(term, first, second, from, to, starts, out);
    }

    private void scale(Stencil stencil, double[] factor, Stencil result) {
        for (int i = from; i < to; i++) {
            result.row[i] = stencil.row[i];
            result.low[i] = stencil.low[i] * factor[i];
            result.high[i] = stencil.high[i] * factor[i];
        }
    }

    /** Adds the part of the pressure node j + side, where the longwave takes the ratio of the two gases too. */
    private void addMixedKey(Term term, int side) {
        Recipe recipe = term.recipe;
        double[] a = air.amount(recipe.first());
        double[] b = air.amount(recipe.second());
        double[] ratios = term.ratios;
        for (int i = from; i < to; i++) {
            weight[i] = a[i] + ratios[air.node[i] + side] * b[i];
            position[i] = position(recipe, a[i] / weight[i]);
        }
        Stencil temperatures = air.key[side];
        addAtBoth(term, temperatures);
        if (longwave && recipe.mixtures() == 9) {
            bendEnds(term, temperatures);
        }
    }

    /**
     * In the two outer intervals of a longwave key, at a distance t from their inner node, the three outer nodes have the
     * weights t⁴, 1 + t − 2t⁴ and t⁴ − t. That is the straight line, plus t⁴ − t times the second difference.
     */
    private void bendEnds(Term term, Stencil temperatures) {
        for (int i = from; i < to; i++) {
            double t = Math.max(1 - position[i], position[i] - 7);
            if (t > 0) {
                double bend = weight[i] * (t * t * t * t - t);
                int row = 9 * temperatures.row[i] + (position[i] < 1 ? 0 : 6);
                rows.addSecondDifference(
                        term, row, bend * temperatures.low[i], row + 9, bend * temperatures.high[i], starts[i], out);
            }
        }
    }

    private void addAtTemperature(Term term, Stencil temperatures) {
        if (term.recipe.mixtures() == 1) {
            scale(temperatures, weight, first);
            rows.add(term, first, from, to, starts, out);
        } else {
            placeMixture(term);
            addAtBoth(term, temperatures);
        }
    }

    /** Adds a term at some temperatures and at the mixtures' positions, times the weights. */
    private void addAtBoth(Term term, Stencil temperatures) {
        int mixtures = term.recipe.mixtures();
        for (int i = from; i < to; i++) {
            int node = below(position[i], mixtures);
            int row = temperatures.row[i] * mixtures + node;
            first.set(i, row, position[i] - node, weight[i] * temperatures.low[i]);
            second.set(i, row + mixtures, position[i] - node, weight[i] * temperatures.high[i]);
        }
        rows.add(term, first, second, from, to, starts, out);
    }

    private void addAtMixture(Term term) {
        if (term.recipe.mixtures() == 1) {
            rows.add(term, weight, from, to, starts, out);
            return;
        }
        placeMixture(term);
        for (int i = from; i < to; i++) {
            first.setAt(i, position[i], term.recipe.mixtures(), weight[i]);
        }
        rows.add(term, first, from, to, starts, out);
    }

    private void placeMixture(Term term) {
        Recipe recipe = term.recipe;
        double[] a = air.amount(recipe.first());
        double[] b = air.amount(recipe.second());
        double ratio = term.ratios[Math.max(recipe.node(), 0)];
        for (int i = from; i < to; i++) {
            position[i] = position(recipe, a[i] / (a[i] + ratio * b[i]));
        }
    }

    /** Returns the place on the axis of mixtures of η = x_A/X, where X = x_A + r x_B. */
    private static double position(Recipe recipe, double share) {
        return (recipe.mixtures() - 1) * (share < 1 - LEAST_SECOND_SHARE ? share : 1 - LEAST_SECOND_SHARE);
    }

    /** Sets the weights to u x. Far above its reference amount, a minor gas absorbs less than in proportion. */
    private void weighGas(Recipe recipe) {
        double[] amount = air.amount(recipe.gas());
        for (int i = from; i < to; i++) {
            weight[i] = air.molecules[i] * amount[i];
        }
        for (int i = from; i < to && recipe.threshold() < Double.POSITIVE_INFINITY; i++) {
            double usual = reference.moleFraction(recipe.gas(), air.node[i] + 1);
            if (amount[i] > recipe.threshold() * usual) {
                weight[i] = air.molecules[i]
                        * usual
                        * (recipe.base() + Math.pow(amount[i] / usual - recipe.base(), recipe.power()));
            }
        }
    }
}
