package io.actino.benchmarks;

import io.actino.api.Columns;
import io.actino.api.Gas;
import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.formats.ColumnSource;
import io.actino.formats.InputFiles;
import io.actino.formats.StandardAtmospheres;
import io.actino.formats.internal.netcdf.NetcdfWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the columns that are timed. */
final class Workloads {
    private Workloads() {}

    /** Returns the columns of a file, or without one the standard atmospheres with a low and a high cloud. */
    static Columns read(@Nullable Path file) {
        try (ColumnSource source =
                file == null ? StandardAtmospheres.open(StandardAtmospheres.names()) : InputFiles.open(file)) {
            Columns columns = source.read(0, (int) Math.min(source.columnCount(), 128));
            return file == null ? withClouds(columns) : columns;
        }
    }

    private static Columns withClouds(Columns columns) {
        return columns.toBuilder()
                .set(Inputs.CLOUD_FRACTION, inLayers(columns, 0.4, 42, 60))
                .set(Inputs.ICE_WATER, inLayers(columns, 4e-6, 42, 48))
                .set(Inputs.LIQUID_WATER, inLayers(columns, 2e-5, 55, 60))
                .build();
    }

    private static double[] inLayers(Columns columns, double value, int from, int to) {
        return IntStream.range(0, columns.layerCount())
                .mapToDouble(k -> k >= from && k < to ? value : 0)
                .toArray();
    }

    /** Repeats the columns in turn. */
    static Columns repeated(Columns columns, int count) {
        return columns.select(
                IntStream.range(0, count).map(i -> i % columns.size()).toArray());
    }

    /** Keeps the sunlit columns. */
    static Columns daytime(Columns columns) {
        return columns.has(Inputs.COS_SOLAR_ZENITH_ANGLE)
                ? columns.select(IntStream.range(0, columns.size())
                        .filter(column -> columns.value(Inputs.COS_SOLAR_ZENITH_ANGLE, column) > 0)
                        .toArray())
                : columns;
    }

    static Columns clear(Columns columns) {
        Columns.Builder builder = columns.toBuilder();
        Stream.of(Inputs.CLOUD_FRACTION, Inputs.LIQUID_WATER, Inputs.ICE_WATER, Inputs.LIQUID_RADIUS, Inputs.ICE_RADIUS)
                .forEach(builder::remove);
        return builder.build();
    }

    /** Resamples the columns evenly in layer number, which keeps the share of cloudy layers. */
    static Columns regridded(Columns columns, int layers) {
        if (layers == columns.layerCount()) {
            return columns;
        }
        double step = (double) columns.layerCount() / layers;
        Columns.Builder builder = Columns.builder(columns.size(), layers);
        for (Quantity quantity : columns.quantities()) {
            double[][] rows = Stream.of(columns.get(quantity))
                    .map(row -> resampled(quantity.place(), row, layers, step))
                    .toArray(double[][]::new);
            builder.set(quantity, columns.wavelengthBounds(quantity), rows);
        }
        return builder.build();
    }

    private static double[] resampled(Place place, double[] row, int layers, double step) {
        IntToDoubleFunction value = switch (place) {
            case INTERFACE -> i -> interpolated(row, i * step);
            case LAYER, INNER_INTERFACE -> k -> row[Math.min((int) ((k + 0.5) * step), row.length - 1)];
            default -> i -> row[i];
        };
        return IntStream.range(0, place.size(layers, row.length))
                .mapToDouble(value)
                .toArray();
    }

    private static double interpolated(double[] row, double position) {
        int below = Math.min((int) position, row.length - 2);
        return row[below] + (position - below) * (row[below + 1] - row[below]);
    }

    /** Writes the columns as ecRad's input, again and again up to a count that is a multiple of theirs. */
    static Path write(Columns columns, int count, Path path) {
        NetcdfWriter file = new NetcdfWriter()
                .dimension("column", count)
                .dimension("level", columns.layerCount())
                .dimension("half_level", columns.layerCount() + 1);
        for (Quantity quantity : columns.quantities()) {
            double[] values = Stream.of(columns.get(quantity))
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            String name = quantity.equals(Gas.H2O.massRatio()) ? "q" : quantity.name();
            if (quantity.equals(Inputs.SOLAR_IRRADIANCE)) {
                file.variable(name).values(values[0]);
            } else if (values.length == columns.size()) {
                file.variable(name, "column").values(values);
            } else if (quantity.place() == Place.LAYER || quantity.place() == Place.INTERFACE) {
                file.variable(name, "column", quantity.place() == Place.LAYER ? "level" : "half_level")
                        .values(values);
            } else {
                throw new InputException(
                        "The benchmark needs a grey surface and no overlap parameter, but the input has " + quantity
                                + " with " + values.length / columns.size() + " values in a column");
            }
        }
        return file.write(path);
    }
}
