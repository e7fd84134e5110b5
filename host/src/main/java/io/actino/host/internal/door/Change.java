package io.actino.host.internal.door;

import io.actino.api.Columns;
import io.actino.api.Inputs;
import io.actino.api.Notices;
import io.actino.api.Quantity;
import java.util.Arrays;
import java.util.List;

/** One change that the {@code atmosphere} block makes to every column. Equal changes do the same thing. */
sealed interface Change
        permits Change.Replace, Change.InSteps, Change.Scale, Change.Warm, Change.SpreadOverColumn, AddedCloud {
    Columns apply(Columns columns, Notices notices);

    /** Returns the quantities whose values in the input no longer matter. */
    default List<Quantity> replaced() {
        return List.of();
    }

    /** Gives quantities one value everywhere. */
    record Replace(List<Quantity> replaced, double value) implements Change {
        @Override
        public Columns apply(Columns columns, Notices notices) {
            Columns.Builder builder = columns.toBuilder();
            for (Quantity quantity : replaced) {
                // Without a direct albedo the diffuse one serves, which is the same thing.
                if (!quantity.equals(Inputs.DIRECT_ALBEDO)) {
                    builder.set(quantity, value);
                }
            }
            return builder.build();
        }
    }

    /** Gives a surface property, the first of those replaced, as a step function of wavelength, m. */
    record InSteps(List<Quantity> replaced, List<Double> bounds, List<Double> values) implements Change {
        @Override
        public Columns apply(Columns columns, Notices notices) {
            double[][] rows = new double[columns.size()][];
            Arrays.fill(rows, values.stream().mapToDouble(Double::doubleValue).toArray());
            return columns.toBuilder()
                    .set(
                            replaced.get(0),
                            bounds.stream().mapToDouble(Double::doubleValue).toArray(),
                            rows)
                    .build();
        }
    }

    /** Multiplies quantities by a factor. */
    record Scale(List<Quantity> quantities, double factor) implements Change {
        @Override
        public Columns apply(Columns columns, Notices notices) {
            Columns result = columns;
            for (Quantity quantity : quantities) {
                // A gas is scaled in the form in which it is held.
                if (columns.quantities().contains(quantity)) {
                    result = BlockValues.map(result, quantity, value -> factor * value);
                }
            }
            if (result == columns && factor != 0) {
                notices.add("The input has no "
                        + (quantities.size() > 1 && quantities.get(0).group() == Quantity.Group.AEROSOL
                                ? "aerosol"
                                : quantities.get(0))
                        + ", so scaling it changes nothing");
            }
            return result;
        }
    }

    /** Adds to the temperature of the air and the surface. */
    record Warm(double kelvin) implements Change {
        @Override
        public Columns apply(Columns columns, Notices notices) {
            Columns result = columns;
            for (Quantity quantity : List.of(Inputs.TEMPERATURE, Inputs.LAYER_TEMPERATURE, Inputs.SKIN_TEMPERATURE)) {
                result = BlockValues.map(result, quantity, value -> value + kelvin);
            }
            return result;
        }
    }

    /** Shares a column's total among its layers in proportion to their air. */
    record SpreadOverColumn(Quantity quantity, double total) implements Change {
        @Override
        public List<Quantity> replaced() {
            return List.of(quantity);
        }

        @Override
        public Columns apply(Columns columns, Notices notices) {
            int layers = columns.layerCount();
            double[][] rows = new double[columns.size()][layers];
            for (int column = 0; column < rows.length; column++) {
                double[] p = columns.get(Inputs.PRESSURE)[column];
                Arrays.setAll(rows[column], k -> total * (p[k + 1] - p[k]) / (p[layers] - p[0]));
            }
            return columns.toBuilder().set(quantity, rows).build();
        }
    }
}
