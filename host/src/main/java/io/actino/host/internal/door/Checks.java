package io.actino.host.internal.door;

import io.actino.api.Columns;
import io.actino.api.Gas;
import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Notices;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.host.internal.config.Numbers;
import java.util.Arrays;
import java.util.Set;

/** Repairs round-off in an input, and refuses what is impossible. */
final class Checks {
    /** A surface pressure below this, Pa, is almost surely in hPa. */
    private static final double LOWEST_SURFACE_PRESSURE = 1200;

    /** Round-off is at most this share of the largest value in the column... */
    private static final double RELATIVE_ROUND_OFF = 1e-4;

    /** ...or this much where the whole column is zero, for all but trace gases. */
    private static final double ROUND_OFF = 1e-9;

    private static final double TRACE_GAS_ROUND_OFF = 1e-12;

    private final Naming naming;
    private final Notices notices;

    Checks(Naming naming, Notices notices) {
        this.naming = naming;
        this.notices = notices;
    }

    /** Returns changed columns with whatever was touched in its range. The author of the change is named in messages. */
    static Columns ofChanges(Columns before, Columns after, String author, Notices notices) {
        Checks checks = new Checks(
                new Naming(quantity -> quantity + ", as " + author + " leaves it,", false, Set.of()), notices);
        checks.pressure(after);
        Columns columns = after;
        for (Quantity quantity : after.quantities()) {
            if (changed(before, after, quantity)) {
                columns = checks.checked(columns, quantity);
            }
        }
        return columns;
    }

    static boolean changed(Columns before, Columns after, Quantity quantity) {
        return after.has(quantity)
                && (!before.quantities().contains(quantity) || before.get(quantity) != after.get(quantity));
    }

    /** Checks the pressures, by which all other messages find their place. */
    void pressure(Columns columns) {
        double[][] rows = columns.get(Inputs.PRESSURE);
        for (int column = 0; column < rows.length; column++) {
            double[] pressure = rows[column];
            for (int i = 0; i < pressure.length; i++) {
                if (!Inputs.PRESSURE.range().contains(pressure[i])) {
                    throw outOfRange(Inputs.PRESSURE, pressure, i, pressure, column);
                }
                if (i > 0 && pressure[i] <= pressure[i - 1]) {
                    throw new InputException(
                            column,
                            value(Inputs.PRESSURE, pressure, i, pressure) + ", and "
                                    + Numbers.withUnit(pressure[i - 1], "Pa")
                                    + " at the one above it; expected pressure to rise strictly from the top to the surface");
                }
            }
            if (pressure[pressure.length - 1] < LOWEST_SURFACE_PRESSURE) {
                throw new InputException(
                        column,
                        value(Inputs.PRESSURE, pressure, pressure.length - 1, pressure)
                                + ", the surface, which looks like hPa; expected Pa");
            }
        }
    }

    /** Returns the block with one quantity in its range. */
    Columns checked(Columns columns, Quantity quantity) {
        double[][] given = columns.get(quantity);
        double[][] rows = given;
        for (int column = 0; column < given.length; column++) {
            if (column > 0 && given[column] == given[column - 1]) {
                if (rows != given) {
                    rows[column] = rows[column - 1];
                }
            } else if (BlockValues.firstOutside(given[column], quantity.range()) >= 0) {
                rows = rows == given ? given.clone() : rows;
                rows[column] = repaired(columns, quantity, column);
            }
        }
        return rows == given
                ? columns
                : columns.toBuilder()
                        .set(quantity, columns.wavelengthBounds(quantity), rows)
                        .build();
    }

    private double[] repaired(Columns columns, Quantity quantity, int column) {
        double[] row = columns.get(quantity)[column].clone();
        Range range = quantity.range();
        double largest = Arrays.stream(row)
                .filter(Double::isFinite)
                .map(range::limit)
                .map(Math::abs)
                .max()
                .orElse(0);
        boolean trace = Gas.of(quantity).filter(gas -> !gas.equals(Gas.H2O)).isPresent();
        double tolerance = Math.max(RELATIVE_ROUND_OFF * largest, trace ? TRACE_GAS_ROUND_OFF : ROUND_OFF);
        boolean roundedOff = false;
        for (int i = 0; i < row.length; i++) {
            if (range.contains(row[i])) {
                continue;
            }
            if (Double.isNaN(row[i]) && isRadiusWithoutCloud(columns, quantity, column, i)) {
                row[i] = 0;
            } else if (Math.abs(row[i] - range.limit(row[i])) <= tolerance && Double.isFinite(row[i])) {
                row[i] = range.limit(row[i]);
                roundedOff = true;
            } else {
                throw outOfRange(quantity, row, i, columns.get(Inputs.PRESSURE)[column], column);
            }
        }
        if (roundedOff) {
            notices.add("Round-off repaired: " + naming.variable().apply(quantity) + " had values just outside "
                    + Numbers.range(range, quantity.unit()) + ", which were set to the limit");
        }
        return row;
    }

    /** Files often mark the radius as missing where there is nothing to have one. */
    private static boolean isRadiusWithoutCloud(Columns columns, Quantity quantity, int column, int layer) {
        if (!quantity.equals(Inputs.LIQUID_RADIUS) && !quantity.equals(Inputs.ICE_RADIUS)) {
            return false;
        }
        Quantity water = quantity.equals(Inputs.LIQUID_RADIUS) ? Inputs.LIQUID_WATER : Inputs.ICE_WATER;
        return !columns.has(water)
                || columns.get(water)[column][layer] <= 0
                || (columns.has(Inputs.CLOUD_FRACTION) && columns.get(Inputs.CLOUD_FRACTION)[column][layer] <= 0);
    }

    private InputException outOfRange(Quantity quantity, double[] row, int index, double[] pressure, int column) {
        String hint = row[index] > 2 * quantity.range().max() ? ". Is it in another unit?" : "";
        return new InputException(
                column,
                value(quantity, row, index, pressure) + "; expected " + Numbers.range(quantity.range(), quantity.unit())
                        + hint);
    }

    private String value(Quantity quantity, double[] row, int index, double[] pressure) {
        String value = Double.isNaN(row[index])
                ? "missing (NaN or a fill value)"
                : Numbers.withUnit(row[index], quantity.unit());
        return naming.variable().apply(quantity) + " is " + value + naming.place(quantity.place(), index, pressure);
    }
}
