package io.actino.particles.internal.command;

import io.actino.api.CloudOptics.Particles;
import io.actino.api.Exhibit;
import io.actino.api.Exhibit.Axis;
import io.actino.api.Exhibit.Curve;
import io.actino.api.Exhibit.Series;
import io.actino.particles.internal.tables.OwnIndex;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The tables and figures of some specimens of cloud, or of aerosol, side by side.
 *
 * @param family {@code Cloud} or {@code Aerosol}
 * @param conditions the state in which the spectra are shown, as a sentence
 */
record Gallery(String family, List<Specimen> specimens, String conditions) {
    static final Axis WAVELENGTH = new Axis("Wavelength (µm)", true);

    private static final List<Double> SPECTRUM = geometric(0.2e-6, 100e-6, 240);

    private enum Property {
        EXTINCTION("extinction", Particles::massExtinction),
        ALBEDO("single-scattering albedo", Particles::albedo),
        ASYMMETRY("asymmetry", Particles::asymmetry);

        final String words;

        @SuppressWarnings("ImmutableEnumChecker") // It is an accessor.
        final ToDoubleFunction<Particles> of;

        Property(String words, ToDoubleFunction<Particles> of) {
            this.words = words;
            this.of = of;
        }

        String unit(Specimen specimen) {
            return this == EXTINCTION ? specimen.unit() : "1";
        }
    }

    /** A specimen's optics along the rows of a table or the axis of a figure. */
    private record Trace(Specimen specimen, List<Particles> optics) {
        List<Double> values(ToDoubleFunction<Particles> property) {
            return optics.stream().map(property::applyAsDouble).toList();
        }
    }

    static List<Double> geometric(double from, double to, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> from * Math.pow(to / from, (double) i / steps))
                .toList();
    }

    static List<String> labels(List<Double> lengths) {
        return lengths.stream()
                .map(length -> OwnIndex.micrometres(length) + " µm")
                .toList();
    }

    static List<Double> times(double factor, List<Double> values) {
        return values.stream().map(value -> factor * value).toList();
    }

    /** Returns tables at some wavelengths, and figures of the whole spectrum. */
    List<Exhibit> spectra(List<Double> wavelengths) {
        List<Exhibit> exhibits = new ArrayList<>();
        List<Trace> listed = trace(specimen -> specimen.optics().at(wavelengths, specimen.state()));
        if (specimens.size() == 1) {
            exhibits.add(wholeSheet(specimens.get(0).name(), conditions, labels(wavelengths), listed.get(0)));
        } else {
            for (Property property : Property.values()) {
                exhibits.addAll(sheets(
                        family + ": " + property.words,
                        property == Property.EXTINCTION ? conditions : "",
                        labels(wavelengths),
                        listed,
                        property));
            }
        }
        List<Trace> drawn = trace(specimen -> specimen.optics().at(SPECTRUM, specimen.state()));
        List<Double> x = times(1e6, SPECTRUM);
        exhibits.addAll(extinctions("wavelength", conditions, WAVELENGTH, x, drawn));
        exhibits.add(plot(
                "absorption against wavelength",
                "The share of the extinction that is absorbed: 1 minus the single-scattering albedo.",
                WAVELENGTH,
                new Axis("Co-albedo", true),
                x,
                drawn,
                optics -> 1 - optics.albedo()));
        exhibits.add(plot(
                "asymmetry against wavelength",
                "",
                WAVELENGTH,
                new Axis("Asymmetry", false),
                x,
                drawn,
                Particles::asymmetry));
        return exhibits;
    }

    /**
     * Returns a table and figures against the specimens' state, at one wavelength.
     *
     * @param scale what turns a state into the axis's unit
     */
    List<Exhibit> against(
            String state,
            Axis axis,
            double scale,
            double wavelength,
            List<Double> listed,
            List<String> labels,
            List<Double> drawn) {
        String caption = "At " + OwnIndex.micrometres(wavelength) + " µm.";
        List<Exhibit> exhibits = new ArrayList<>();
        List<Trace> rows = trace(specimen -> at(specimen, wavelength, listed));
        exhibits.addAll(
                specimens.size() == 1
                        ? List.of(wholeSheet(specimens.get(0).name() + " by " + state, caption, labels, rows.get(0)))
                        : sheets(family + ": extinction by " + state, caption, labels, rows, Property.EXTINCTION));
        List<Trace> curves = trace(specimen -> at(specimen, wavelength, drawn));
        List<Double> x = times(scale, drawn);
        exhibits.addAll(extinctions(state, caption, axis, x, curves));
        exhibits.add(plot(
                "asymmetry against " + state,
                caption,
                axis,
                new Axis("Asymmetry", false),
                x,
                curves,
                Particles::asymmetry));
        return exhibits;
    }

    /** Returns whether two states give any specimen different optics at a wavelength. */
    boolean varies(double wavelength, double one, double other) {
        return specimens.stream()
                .map(specimen -> at(specimen, wavelength, List.of(one, other)))
                .anyMatch(pair -> !pair.get(0).equals(pair.get(1)));
    }

    private static List<Particles> at(Specimen specimen, double wavelength, List<Double> states) {
        return states.stream()
                .map(state -> specimen.optics().at(List.of(wavelength), state).get(0))
                .toList();
    }

    private List<Trace> trace(Function<Specimen, List<Particles>> optics) {
        return specimens.stream()
                .map(specimen -> new Trace(specimen, optics.apply(specimen)))
                .toList();
    }

    private static Exhibit wholeSheet(String title, String caption, List<String> labels, Trace trace) {
        List<Series> columns = new ArrayList<>();
        for (Property property : Property.values()) {
            columns.add(new Series(property.words, property.unit(trace.specimen()), trace.values(property.of)));
        }
        return new Exhibit.Sheet(title, caption, labels, columns);
    }

    /** Returns a table for each unit, with a row for each specimen. */
    private static List<Exhibit> sheets(
            String title, String caption, List<String> labels, List<Trace> traces, Property property) {
        Map<String, List<Trace>> byUnit = traces.stream()
                .collect(Collectors.groupingBy(
                        trace -> property.unit(trace.specimen()), LinkedHashMap::new, Collectors.toList()));
        List<Exhibit> sheets = new ArrayList<>();
        byUnit.forEach((unit, rows) -> sheets.add(new Exhibit.Sheet(
                unit.equals("1") ? title.replace("extinction", "optical depth") : title,
                caption,
                rows.stream().map(trace -> trace.specimen().name()).toList(),
                IntStream.range(0, labels.size())
                        .mapToObj(i -> new Series(
                                labels.get(i),
                                unit,
                                rows.stream()
                                        .map(trace -> trace.values(property.of).get(i))
                                        .toList()))
                        .toList())));
        return sheets;
    }

    /** Extinctions per mass and optical depths cannot share an axis. */
    private List<Exhibit> extinctions(String against, String caption, Axis axis, List<Double> x, List<Trace> traces) {
        return specimens.stream()
                .map(Specimen::unit)
                .distinct()
                .map(unit -> plot(
                        (unit.equals("1") ? "optical depth" : "extinction") + " against " + against,
                        caption,
                        axis,
                        new Axis(unit.equals("1") ? "Optical depth" : "Extinction (m² kg⁻¹)", true),
                        x,
                        traces.stream()
                                .filter(trace -> trace.specimen().unit().equals(unit))
                                .toList(),
                        Particles::massExtinction))
                .toList();
    }

    private Exhibit plot(
            String title,
            String caption,
            Axis xAxis,
            Axis yAxis,
            List<Double> x,
            List<Trace> traces,
            ToDoubleFunction<Particles> y) {
        return new Exhibit.Plot(
                family + ": " + title,
                caption,
                xAxis,
                yAxis,
                traces.stream()
                        .map(trace -> new Curve(trace.specimen().name(), x, trace.values(y)))
                        .toList());
    }
}
