package io.actino.schemes.m91;

import io.actino.api.Table;
import io.actino.physics.MorcretteIntervals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The continuum's coefficients in each of the {@link SixBands}, cm² g⁻¹ at 101325 Pa.
 *
 * @param self for broadening by water vapour, at 296 K
 * @param foreign for broadening by dry air
 */
record ContinuumSet(List<Double> self, List<Double> foreign) {
    ContinuumSet {
        self = List.copyOf(self);
        foreign = List.copyOf(foreign);
    }

    /** Reads the rows of one set. Intervals 1 and 6 may lack a row, and then have no continuum. */
    static ContinuumSet of(Table rows) {
        List<Double> self = new ArrayList<>(Collections.nCopies(MorcretteIntervals.BANDS.size(), 0.0));
        List<Double> foreign = new ArrayList<>(self);
        Set<Integer> seen = new HashSet<>();
        for (Table.Row row : rows.rows()) {
            int band = SixBands.bandOf(row);
            if (!seen.add(band)) {
                throw row.refusal("interval", "each interval once in the set " + row.text("set"));
            }
            self.set(band, coefficient(row, "self"));
            foreign.set(band, coefficient(row, "foreign"));
        }
        if (!seen.containsAll(Set.of(1, 2, 3, 4))) {
            throw rows.rows()
                    .get(0)
                    .refusal("set", "a row for each of its intervals 2 to 5, with zeros where it has no continuum");
        }
        return new ContinuumSet(self, foreign);
    }

    private static double coefficient(Table.Row row, String column) {
        if (row.number(column) < 0) {
            throw row.refusal(column, "zero or more");
        }
        return row.number(column);
    }
}
