package io.actino.schemes.rrtm;

import io.actino.api.Table;
import io.actino.kernels.Kernels;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * The coefficients of one recipe in one zone, for a run of g-points. Neighbouring bands with the same recipe share a
 * term, so that its weights are found once. It is immutable.
 */
final class Term {
    /** The quadrature weights of the 16 original points of a band. */
    private static final double[] WEIGHTS = {
        0.1527534276, 0.1491729617, 0.1420961469, 0.1316886544, 0.1181945205, 0.1019300893, 0.0832767040, 0.0626720116,
        0.0424925, 0.0046269894, 0.0038279891, 0.0030260086, 0.0022199750, 0.0014140010, 0.000533, 0.000075
    };

    /** To span more g-points than this with zeros would cost more than a term of their own. */
    private static final int WIDEST_GAP = 16;

    /** With the array's header, these unused values fill a cache line, so that each row starts on one. */
    private static final int LEAD = 6;

    /** One row of the table of terms. */
    private record Entry(Band band, Table.Row row) {}

    final Recipe recipe;
    final Zone zone;

    /** The first g-point, and the number of them, which is a whole number of vectors. The padding is zero. */
    final int first;

    final int width;

    /** A row's coefficients start at {@link #start}. */
    final double[] coefficients;

    /** The ratio r of a mixture at each node of the reference atmosphere. */
    final double[] ratios = new double[ReferenceAtmosphere.NODES];

    private Term(
            Recipe recipe,
            Zone zone,
            List<Entry> entries,
            int gPoints,
            ReferenceAtmosphere reference,
            ByteBuffer file) {
        this.recipe = recipe;
        this.zone = zone;
        int from = entries.get(0).band.first();
        int to = entries.get(entries.size() - 1).band.end();
        width = Kernels.padded(to - from);
        int aligned = from - from % Kernels.MOST_LANES;
        first = aligned + width >= to ? aligned : Math.min(from, Kernels.padded(gPoints) - width);
        coefficients = new double[LEAD + recipe.rows(zone) * width];
        for (int node = 0; node < ratios.length && recipe.mixtures() > 1; node++) {
            ratios[node] = recipe.ratio() > 0
                    ? recipe.ratio()
                    : reference.moleFraction(recipe.first(), node) / reference.moleFraction(recipe.second(), node);
        }
        entries.forEach(entry -> read(entry.band, entry.row, file));
    }

    /** Reads the terms of some bands in a zone, given the table of terms and the file of coefficients. */
    static List<Term> readAll(
            Table table, List<Band> bands, Zone zone, ReferenceAtmosphere reference, ByteBuffer file) {
        List<Recipe> recipes = new ArrayList<>();
        List<List<Entry>> runs = new ArrayList<>();
        for (Band band : bands) {
            for (Table.Row row : table.where("band", band.name()).rows()) {
                if (zone.isIn(row.text("zone"))) {
                    Recipe recipe = Recipe.of(row);
                    int run = recipes.lastIndexOf(recipe);
                    if (run < 0 || band.first() - last(runs.get(run)).end() > WIDEST_GAP) {
                        run = runs.size();
                        recipes.add(recipe);
                        runs.add(new ArrayList<>());
                    }
                    runs.get(run).add(new Entry(band, row));
                }
            }
        }
        List<Term> terms = new ArrayList<>();
        for (int run = 0; run < runs.size(); run++) {
            terms.add(new Term(
                    recipes.get(run),
                    zone,
                    runs.get(run),
                    bands.get(bands.size() - 1).end(),
                    reference,
                    file));
        }
        return terms;
    }

    private static Band last(List<Entry> run) {
        return run.get(run.size() - 1).band;
    }

    /** Merges a band's original points into its g-points. Sources add, and all else is a weighted mean. */
    private void read(Band band, Table.Row entry, ByteBuffer file) {
        int rows = recipe.rows(zone);
        int offset = (int) Recipe.number(entry, "offset", -1);
        double factor = Recipe.number(entry, "factor", 1);
        boolean source = recipe.kind().isSource();
        // In the file, the point varies slowest in tables that have temperatures, and fastest in the others.
        int pointStep = recipe.kind().temperatures > 0 ? rows : 1;
        int rowStep = recipe.kind().temperatures > 0 ? 1 : WEIGHTS.length;
        int from = 0;
        for (int g = band.first(); g < band.end(); g++) {
            int to = from + band.merge().get(g - band.first());
            double total = 0;
            for (int point = from; point < to; point++) {
                total += WEIGHTS[point];
            }
            for (int point = from; point < to; point++) {
                double weight = source ? factor : factor * WEIGHTS[point] / total;
                for (int row = 0; row < rows; row++) {
                    double value = offset < 0
                            ? 1
                            : file.getDouble(offset + Double.BYTES * (point * pointStep + row * rowStep));
                    coefficients[start(row) + g - first] += weight * value;
                }
            }
            from = to;
        }
    }

    int start(int row) {
        return LEAD + row * width;
    }
}
