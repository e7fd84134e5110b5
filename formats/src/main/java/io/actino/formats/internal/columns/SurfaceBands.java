package io.actino.formats.internal.columns;

import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.formats.NetcdfVariable;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Where the bands of a banded albedo or emissivity lie, which an ecRad file does not say. */
final class SurfaceBands {
    static final SurfaceBands ALBEDO =
            new SurfaceBands("albedo", List.of(0.25, 0.44, 0.69, 1.19, 2.38), List.of(1.0, 2.0, 3.0, 4.0, 5.0, 6.0));
    static final SurfaceBands EMISSIVITY = new SurfaceBands("emissivity", List.of(8.0, 13.0), List.of(1.0, 2.0, 1.0));

    private static final double MICROMETRES_PER_METRE = 1e6;

    final Setting<List<Double>> bounds;
    final Setting<List<Double>> bands;
    private final String property;
    private final List<Double> forecastBounds;
    private final List<Double> forecastBands;

    private SurfaceBands(String property, List<Double> forecastBounds, List<Double> forecastBands) {
        this.property = property;
        this.forecastBounds = forecastBounds;
        this.forecastBands = forecastBands;
        bounds = Setting.numbers(
                "input-format." + property + "-bounds",
                "um",
                new Range(0.01, 1e4),
                "The rising wavelengths between the intervals of an ecRad file's banded " + property);
        bands = Setting.numbers(
                "input-format." + property + "-bands",
                "1",
                new Range(1, 1e4),
                "For each interval of the " + property + ", the file's band that it uses, from 1");
    }

    /** Takes a surface property, grey or banded, if the file has it. */
    void take(Quantity quantity, Fields fields, Settings settings) {
        ColumnFile file = fields.file();
        if (!file.netcdf().has(quantity.name())) {
            return;
        }
        NetcdfVariable variable = file.netcdf().variable(quantity.name());
        if (variable.shape().length != 2) {
            fields.take(quantity, variable);
            return;
        }
        int count = variable.shape()[1];
        Field field =
                fields.take(quantity, variable, List.of(file.columns(), new Axis(Axis.Role.VALUE, "bands", count)));
        if (count != 1) {
            fields.put(inIntervals(field, count, fields, settings));
        }
    }

    private Field inIntervals(Field field, int count, Fields fields, Settings settings) {
        Optional<List<Double>> given = settings.find(bounds);
        List<Double> edges = given.orElse(forecastBounds);
        if (given.isEmpty()) {
            if (count != Collections.max(forecastBands).intValue()) {
                throw fields.file()
                        .refusal(field.variable() + " has " + count
                                + " bands, and the file does not say where they lie. Give the " + Math.max(0, count - 1)
                                + " wavelengths between them, in µm, as " + bounds.key() + " = [...]");
            }
            fields.assume("The " + count + " bands of the " + property
                    + " are taken to be those of ECMWF's forecast model, divided at "
                    + edges.stream().map(String::valueOf).collect(Collectors.joining(", ")) + " µm (" + bounds.key()
                    + " gives others).");
        }
        for (int i = 1; i < edges.size(); i++) {
            if (edges.get(i) <= edges.get(i - 1)) {
                throw settings.refusal(bounds, "the wavelengths must rise");
            }
        }
        boolean asForecast = edges.size() == forecastBounds.size()
                && count == Collections.max(forecastBands).intValue();
        List<Double> inTurn = IntStream.rangeClosed(1, edges.size() + 1)
                .asDoubleStream()
                .boxed()
                .toList();
        Optional<List<Double>> chosen = settings.find(bands);
        List<Double> numbers = chosen.orElse(asForecast ? forecastBands : inTurn);
        if (numbers.size() != edges.size() + 1) {
            throw settings.refusal(
                    bands, "expected " + (edges.size() + 1) + " numbers, one for each interval of " + bounds.key());
        }
        if (Collections.max(numbers) != count || numbers.stream().anyMatch(number -> number != Math.rint(number))) {
            throw settings.refusal(
                    chosen.isPresent() ? bands : bounds,
                    field.variable() + " has " + count + " bands, so expected "
                            + (chosen.isPresent()
                                    ? "whole numbers from 1 to " + count
                                    : (count - 1) + " wavelengths, or else " + bands.key()));
        }
        return field.inIntervals(
                edges.stream().mapToDouble(edge -> edge / MICROMETRES_PER_METRE).toArray(),
                numbers.stream().mapToInt(number -> number.intValue() - 1).toArray());
    }
}
