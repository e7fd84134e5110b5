package io.actino.physics.internal.kdistribution;

import io.actino.api.Columns;
import io.actino.api.Inputs;
import io.actino.api.Overlap;
import io.actino.physics.CloudColumn;
import io.actino.physics.ColumnOverlap;

/** The arrangement of one column's cloud: its fractions and their overlap. */
final class Sky {
    /** The least cloud that ecRad counts. */
    static final CloudColumn.Threshold THRESHOLD = new CloudColumn.Threshold(1e-6, 1e-9);

    private final CloudColumn clouds;
    private final Overlap rule;
    private final ColumnOverlap overlap;
    private double[] lower = {};
    private double[] squared = {};

    Sky(CloudColumn clouds, Overlap rule) {
        this.clouds = clouds;
        this.rule = rule;
        overlap = new ColumnOverlap(rule);
    }

    /** Moves to a column, and returns its total cloud cover. */
    double select(Columns columns, int column) {
        clouds.select(columns, column);
        if (clouds.count() == 0) {
            return 0;
        }
        overlap.select(columns, column);
        return overlap.totalCover(clouds.fraction());
    }

    CloudColumn clouds() {
        return clouds;
    }

    ColumnOverlap overlap() {
        return overlap;
    }

    /** Returns whether the water varies within any of the column's cloud. */
    boolean varies(Columns columns, int column) {
        double[] variability = columns.get(Inputs.CONDENSATE_VARIABILITY)[column];
        for (int i = 0; i < clouds.count(); i++) {
            if (variability[clouds.layers()[i]] > 0) {
                return true;
            }
        }
        return false;
    }

    /**
     * Gives the joint cover of some share of the cloud in layers k and k + 1, at index k. Structure within cloud loses
     * its correlation in half the distance that the cloud's edges do, so the rule's parameter is squared.
     */
    void jointCoverWithinCloud(double[] share, double[] cover) {
        int pairs = share.length - 1;
        if (lower.length < pairs) {
            lower = new double[pairs];
            squared = new double[pairs];
        }
        double[] parameter = overlap.parameter();
        for (int k = 0; k < pairs; k++) {
            lower[k] = share[k + 1];
            squared[k] = parameter[k] < 0 ? parameter[k] : parameter[k] * parameter[k];
        }
        rule.jointCover(pairs, share, lower, squared, cover);
    }
}
