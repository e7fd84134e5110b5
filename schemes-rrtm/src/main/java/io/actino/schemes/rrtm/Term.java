package io.actino.schemes.rrtm;

import io.actino.api.Table;
import io.actino.kernels.Kernels;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The coefficients of one recipe in one zone. All the bands with that recipe share a term, so that its weights are found
 * once. The g-points lie in blocks of one vector, in which those of other bands are zero. It is immutable.
 */
final class Term {
    /** The g-points in a block. */
    static final int WIDTH = Kernels.MOST_LANES;

    /** The quadrature weights of the 16 original points of a band. */
    private static final double[] WEIGHTS = {
        0.1527534276, 0.1491729617, 0.1420961469, 0.1316886544, 0.1181945205, 0.1019300893, 0.0832767040, 0.0626720116,
        0.0424925, 0.0046269894, 0.0038279891, 0.0030260086, 0.0022199750, 0.0014140010, 0.000533, 0.000075
    };

    /** With the array's header, these unused values fill a cache line, so that each row starts on one. */
    private static final int LEAD = 6;

    /** One row of the table of terms. */
    private record Entry(Band band, Table.Row row) {}

    final Recipe recipe;
    final Zone zone;

    /** The first g-point of each block. */
    final int[] blocks;

    /** As {@code [block][row][g-point]}, from {@link #start} on. */
    final double[] coefficients;

    /** The ratio r of a mixture at each node of the reference atmosphere. */
    final double[] ratios = new double[ReferenceAtmosphere.NODES];

    private final int rows;

    private Term(
            Recipe recipe,
            Zone zone,
            List<Entry> entries,
            int gPoints,
            ReferenceAtmosphere reference,
            ByteBuffer file) {
        this.recipe = recipe;
        this.zone = zone;
        rows = recipe.rows(zone);
        blocks = cover(entries, gPoints);
        coefficients = new double[LEAD + blocks.length * rows * WIDTH];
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
        Map<Recipe, List<Entry>> byRecipe = new LinkedHashMap<>();
        for (Band band : bands) {
            for (Table.Row row : table.where("band", band.name()).rows()) {
                if (zone.isIn(row.text("zone"))) {
                    byRecipe.computeIfAbsent(Recipe.of(row), unused -> new ArrayList<>())
                            .add(new Entry(band, row));
                }
            }
        }
        int gPoints = bands.get(bands.size() - 1).end();
        List<Term> terms = new ArrayList<>();
        byRecipe.forEach((recipe, entries) -> terms.add(new Term(recipe, zone, entries, gPoints, reference, file)));
        return terms;
    }

    /** Covers each run of the bands' g-points with the fewest blocks, which start on whole vectors if that takes no more. */
    private static int[] cover(List<Entry> entries, int gPoints) {
        BitSet wanted = new BitSet();
        entries.forEach(entry -> wanted.set(entry.band.first(), entry.band.end()));
        IntStream.Builder blocks = IntStream.builder();
        for (int from = wanted.nextSetBit(0); from >= 0; ) {
            int to = wanted.nextClearBit(from);
            int width = Kernels.padded(to - from);
            int aligned = from - from % WIDTH;
            int first = aligned + width >= to ? aligned : Math.min(from, Kernels.padded(gPoints) - width);
            IntStream.range(0, width / WIDTH).forEach(block -> blocks.add(first + block * WIDTH));
            from = wanted.nextSetBit(first + width);
        }
        return blocks.build().toArray();
    }

    /** Merges a band's original points into its g-points. Sources add, and all else is a weighted mean. */
    private void read(Band band, Table.Row entry, ByteBuffer file) {
        int offset = (int) Recipe.number(entry, "offset", -1);
        double factor = Recipe.number(entry, "factor", 1);
        boolean source = recipe.kind().isSource();
        // In the file, the point varies slowest in tables that have temperatures, and fastest in the others.
        int pointStep = recipe.kind().temperatures > 0 ? rows : 1;
        int rowStep = recipe.kind().temperatures > 0 ? 1 : WEIGHTS.length;
        int from = 0;
        for (int g = band.first(); g < band.end(); g++) {
            int to = from + band.merge().get(g - band.first());
            int block = 0;
            while (g >= blocks[block] + WIDTH) {
                block++;
            }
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
                    coefficients[start(block) + row * WIDTH + g - blocks[block]] += weight * value;
                }
            }
            from = to;
        }
    }

    /** Returns the index of a block's first row. */
    int start(int block) {
        return LEAD + block * rows * WIDTH;
    }
}
