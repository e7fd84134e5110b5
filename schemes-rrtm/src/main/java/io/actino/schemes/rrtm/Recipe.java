package io.actino.schemes.rrtm;

import io.actino.api.Table;
import java.util.List;
import java.util.Locale;

/**
 * How a term's table is read in a layer. Terms with equal recipes differ only in their coefficients.
 *
 * @param mixtures the length of the table's axis of mixture: 1, 5 or 9
 * @param gas what the term is in proportion to, unless that is the mixture
 * @param first gas A of the mixture X = x_A + r x_B
 * @param second gas B
 * @param ratio r, or 0 if it is that of the reference atmosphere
 * @param node the node of the reference atmosphere that gives r or, for the sun, the layer; or −1
 * @param threshold the multiple of the reference amount above which the gas saturates, or infinity
 * @param base the multiple from which the excess is counted
 * @param power the power to which the excess is raised
 */
record Recipe(
        Kind kind,
        int mixtures,
        Amount gas,
        Amount first,
        Amount second,
        double ratio,
        int node,
        double threshold,
        double base,
        double power) {
    /** What a term stands for, and how many temperatures its table has. */
    enum Kind {
        /** The band's main absorbers, tabulated in pressure too. */
        KEY(5),
        MINOR(19),
        /** The continuum of water vapour, broadened by itself. */
        SELF(10),
        /** That broadened by other air, in a table for the lower zone alone or for both. */
        FOREIGN3(3),
        FOREIGN4(4),
        /** An absorber that depends on neither pressure nor temperature. */
        FLAT(0),
        RAYLEIGH(0),
        /** Each g-point's share of the band's emission. */
        PLANCK(0),
        /** Each g-point's sunlight. */
        SOLAR(0);

        final int temperatures;

        Kind(int temperatures) {
            this.temperatures = temperatures;
        }

        boolean isSource() {
            return this == PLANCK || this == SOLAR;
        }
    }

    static Recipe of(Table.Row row) {
        List<String> pair = Band.words(row.text("pair").isEmpty() ? "air air" : row.text("pair"));
        return new Recipe(
                Kind.valueOf(row.text("kind").toUpperCase(Locale.ROOT)),
                (int) row.number("mixtures"),
                Amount.named(row.text("gas").isEmpty() ? "air" : row.text("gas")),
                Amount.named(pair.get(0)),
                Amount.named(pair.get(1)),
                number(row, "ratio", 0),
                (int) number(row, "node", -1),
                number(row, "threshold", Double.POSITIVE_INFINITY),
                number(row, "base", 0),
                number(row, "power", 1));
    }

    /** Returns the number in a cell that may be empty. */
    static double number(Table.Row row, String column, double otherwise) {
        return row.text(column).isEmpty() ? otherwise : row.number(column);
    }

    /** Returns the rows of the table: pressures (slowest), temperatures and mixtures. */
    int rows(Zone zone) {
        return (kind == Kind.KEY ? zone.nodes : 1) * Math.max(kind.temperatures, 1) * mixtures;
    }
}
