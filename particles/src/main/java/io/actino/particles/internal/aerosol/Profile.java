package io.actino.particles.internal.aerosol;

import io.actino.api.Columns;
import io.actino.api.Layers;
import io.actino.api.Notices;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Setting;
import io.actino.particles.internal.tables.ColumnValue;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** How an amount of aerosol is spread over the layers. */
final class Profile {
    /** The scale height of the air, m. */
    private static final double AIR = 8000;

    private final Quantity scaleHeight;

    Profile(Setting<Double> scaleHeight) {
        this.scaleHeight = ColumnValue.inputOf(scaleHeight).withDefault(2000);
    }

    static Setting<Double> scaleHeight(String part) {
        return Setting.number(
                part + ".scale-height",
                "m",
                new Range(50, AIR),
                "The height over which a column's aerosol falls by a factor e; 2 km by default");
    }

    Quantity scaleHeight() {
        return scaleHeight;
    }

    /** Returns whether a block gives an amount in any of its forms, and warns if it gives it in two. */
    static boolean isGiven(List<Quantity> forms, Columns columns, Notices notices) {
        List<Quantity> given = forms.stream().filter(columns::has).toList();
        if (given.size() > 1) {
            notices.warn("The same aerosol is given as " + given.get(0) + " and as " + given.get(1)
                    + ". They are added, so if both describe all of it, it counts twice");
        }
        return !given.isEmpty();
    }

    /** Returns what gives an amount in each layer of a row, whether it belongs to the layers or to the column. */
    Function<Quantity, double[]> across(int size, Layers layers) {
        return new Function<>() {
            private double[] shares = {};

            @Override
            public double[] apply(Quantity amount) {
                double[] amounts = Arrays.copyOf(layers.get(amount), size);
                if (amount.place() == Place.COLUMN) {
                    shares = shares.length == size ? shares : shares(size, layers);
                    Arrays.setAll(amounts, i -> amounts[i] * shares[i]);
                }
                return amounts;
            }
        };
    }

    /** The share of a column's total that lies above the pressure p is (p/pₛ)^(8 km/H). */
    private double[] shares(int size, Layers layers) {
        double[] shares = new double[size];
        double[] height = layers.get(scaleHeight);
        double[] top = layers.pressureTop();
        double[] bottom = layers.pressureBottom();
        double surface = layers.surfacePressure();
        double aboveBottom = 0;
        for (int i = 0; i < size; i++) {
            double power = AIR / height[i];
            double aboveTop = i > 0 && top[i] == bottom[i - 1] ? aboveBottom : Math.pow(top[i] / surface, power);
            aboveBottom = Math.pow(bottom[i] / surface, power);
            shares[i] = aboveBottom - aboveTop;
        }
        return shares;
    }
}
