package io.actino.formats.internal.profiles;

import java.util.Arrays;

/** Brings a column to the number of layers that all the columns of an input share. */
final class Regridding {
    /** Added layers share this much of the highest air, in Pa: too little to change a flux. */
    private static final double PADDING = 0.5;

    private Regridding() {}

    /** Returns a column with fewer layers, which holds the same mass of every gas and of cloud water. */
    static Column thinned(Column column, int layers) {
        int[] edges = edges(column.pressure(), layers);
        Column thinned = new Column(at(column.pressure(), edges), at(column.temperature(), edges));
        column.layers().forEach((field, values) -> {
            double[] merged = new double[layers];
            Arrays.setAll(merged, i -> merge(column, field, edges[i], edges[i + 1]));
            thinned.layers().put(field, merged);
        });
        return thinned;
    }

    private static double[] at(double[] values, int[] places) {
        return Arrays.stream(places).mapToDouble(place -> values[place]).toArray();
    }

    /**
     * Chooses the interfaces to keep. They are spread evenly in a blend of pressure, its logarithm (for the
     * stratosphere) and the root of the height above the ground (for the air that the surface sees best).
     */
    private static int[] edges(double[] pressure, int layers) {
        int last = pressure.length - 1;
        double[] stretched = new double[pressure.length];
        for (int i = 0; i <= last; i++) {
            double share = (pressure[i] - pressure[0]) / (pressure[last] - pressure[0]);
            double logShare = Math.log((pressure[i] + 10) / (pressure[0] + 10))
                    / Math.log((pressure[last] + 10) / (pressure[0] + 10));
            stretched[i] = 0.4 * logShare + 0.35 * share + 0.25 * (1 - Math.sqrt(1 - share));
        }
        int[] edges = new int[layers + 1];
        for (int edge = 1; edge < layers; edge++) {
            int i = edges[edge - 1] + 1;
            double target = stretched[i - 1] + (1 - stretched[i - 1]) / (layers - edge + 1);
            while (i < last - (layers - edge) && stretched[i + 1] - target < target - stretched[i]) {
                i++;
            }
            edges[edge] = i;
        }
        edges[layers] = last;
        return edges;
    }

    private static double merge(Column column, Field field, int from, int to) {
        double[] p = column.pressure();
        double[] values = column.get(field);
        if (field == Field.CLOUD_FRACTION) {
            return Arrays.stream(values, from, to).max().orElse(0);
        }
        double sum = 0;
        if (field == Field.LIQUID_RADIUS || field == Field.ICE_RADIUS) {
            double[] water = column.get(field == Field.LIQUID_RADIUS ? Field.LIQUID_WATER : Field.ICE_WATER);
            double extinction = 0;
            for (int i = from; i < to; i++) {
                double path = water[i] * (p[i + 1] - p[i]);
                sum += path;
                extinction += path > 0 ? path / values[i] : 0;
            }
            return sum > 0 ? sum / extinction : 0;
        }
        for (int i = from; i < to; i++) {
            sum += values[i] * (p[i + 1] - p[i]);
        }
        return sum / (p[to] - p[from]);
    }

    /** Returns a column with more layers, cut from the very top of its highest one. */
    static Column padded(Column column, int layers) {
        int extra = layers - column.layerCount();
        double[] p = column.pressure();
        double[] t = column.temperature();
        Column padded = new Column(repeatFirst(p, extra), repeatFirst(t, extra));
        double step = Math.min(1, PADDING / (p[1] - p[0])) / (extra + 1);
        for (int i = 1; i <= extra; i++) {
            padded.pressure()[i] = p[0] + i * step * (p[1] - p[0]);
            padded.temperature()[i] = t[0] + i * step * (t[1] - t[0]);
        }
        column.layers().forEach((field, values) -> {
            double[] longer = repeatFirst(values, extra);
            if (field.isCloud()) {
                Arrays.fill(longer, 0, extra, 0);
            } else if (field == Field.TEMPERATURE) {
                for (int i = 0; i < extra; i++) {
                    longer[i] = padded.middleTemperature(i);
                }
            }
            padded.layers().put(field, longer);
        });
        return padded;
    }

    private static double[] repeatFirst(double[] values, int extra) {
        double[] longer = new double[extra + values.length];
        Arrays.fill(longer, 0, extra, values[0]);
        System.arraycopy(values, 0, longer, extra, values.length);
        return longer;
    }
}
