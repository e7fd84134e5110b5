package io.actino.physics;

import io.actino.api.Columns;
import io.actino.api.Overlap;

/** Applies an overlap rule along one column. It keeps scratch arrays, so it is for one thread. */
public final class ColumnOverlap {
    private final Overlap rule;
    private int layers;
    private double[] parameter = {};
    private double[] lower = {};
    private double[] joint = {};
    private double[] uncovered = {};

    /** Wraps a rule. */
    public ColumnOverlap(Overlap rule) {
        this.rule = rule;
    }

    /** Moves to a column. */
    public void select(Columns columns, int column) {
        layers = columns.layerCount();
        if (parameter.length < layers) {
            parameter = new double[layers];
            lower = new double[layers];
            joint = new double[layers];
            uncovered = new double[layers];
        }
        rule.parameter(columns, column, parameter);
    }

    /** Returns the rule's {@link Overlap#parameter}; index k is for layers k and k + 1. */
    public double[] parameter() {
        return parameter;
    }

    /** Gives the joint cover of layers k and k + 1 at index k, from a fraction in each layer. */
    public void jointCover(double[] fraction, double[] cover) {
        System.arraycopy(fraction, 1, lower, 0, layers - 1);
        rule.jointCover(layers - 1, fraction, lower, parameter, cover);
    }

    /** Gives the share of the sky that layers 0 to k leave uncovered at index k, from a fraction in each layer. */
    public void uncovered(double[] fraction, double[] result) {
        jointCover(fraction, joint);
        rule.uncovered(layers, fraction, joint, result);
    }

    /** Returns the share of the sky that all the layers cover together. */
    public double totalCover(double[] fraction) {
        uncovered(fraction, uncovered);
        return 1 - uncovered[layers - 1];
    }
}
