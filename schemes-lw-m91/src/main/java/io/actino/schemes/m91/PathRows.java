package io.actino.schemes.m91;

import io.actino.api.LongwaveTransmission.Weighting;

/** A row of independent paths, with what lies on each and what gets through. */
final class PathRows {
    final int capacity;

    /** {@code [absorber][path]}, kg m⁻². */
    final double[][] amounts;

    /** The temperature of what emits into each path, K. */
    final double[] source;

    /** {@code [factor][path]}. */
    final double[][] factors;

    /** {@code [band][path]}: that of the continuum and the aerosol, until {@link #transmit} adds the gases. */
    final double[][] transmission;

    private final EmissivityParts parts;

    PathRows(EmissivityParts parts, int capacity) {
        this.parts = parts;
        this.capacity = capacity;
        amounts = Rows.of(parts.transmission().absorbers().size(), capacity);
        source = Rows.of(capacity);
        factors = Rows.of(parts.factors().count(), capacity);
        transmission = Rows.of(parts.factors().bands(), capacity);
    }

    void copy(int from, int to) {
        source[to] = source[from];
        for (double[] amount : amounts) {
            amount[to] = amount[from];
        }
        for (double[] band : transmission) {
            band[to] = band[from];
        }
    }

    /** Adds to one path all that lies between two levels. */
    void extend(int path, ColumnAbsorbers absorbers, int upper, int lower) {
        for (int absorber = 0; absorber < amounts.length; absorber++) {
            amounts[absorber][path] += absorbers.above[absorber][lower] - absorbers.above[absorber][upper];
        }
        for (int band = 0; band < transmission.length; band++) {
            for (int k = upper; k < lower; k++) {
                transmission[band][path] *= absorbers.greyTransmittance[band][k];
            }
        }
    }

    /** Finds the factors of the first so many paths, and multiplies each band's transmission by its own. */
    void transmit(int size, Weighting weighting) {
        parts.model().transmit(size, amounts, weighting, source, factors);
        for (int band = 0; band < transmission.length; band++) {
            parts.factors().multiply(band, size, factors, transmission[band]);
        }
    }
}
