package io.actino.particles.internal.command;

import io.actino.api.Columns;
import io.actino.api.Exhibit;
import io.actino.api.Exhibit.Axis;
import io.actino.api.Exhibit.Curve;
import io.actino.api.Exhibit.Series;
import io.actino.api.Inputs;
import io.actino.api.Preparation;
import io.actino.api.Quantity;
import io.actino.particles.internal.snow.Snow;
import io.actino.particles.internal.tables.OwnIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The tables and figures of the albedo that some preparations give, side by side. */
final class SurfaceGallery {
    private static final String CONDITIONS =
            "The sun is 60° from the zenith, and the ground below has an albedo of 0.2.";
    private static final List<Double> SPECTRUM = Gallery.geometric(0.2e-6, 4e-6, 600);
    private static final List<Double> GRAINS = Gallery.geometric(30e-6, 2000e-6, 40);
    private static final Axis ALBEDO = new Axis("Albedo", false);

    private SurfaceGallery() {}

    /** Shows each by its name. A radius, if there is one, is that of the grains of {@code snow}. */
    static List<Exhibit> of(Map<String, Preparation> parts, List<Double> wavelengths, Optional<Double> radius) {
        List<Double> solar =
                wavelengths.stream().filter(length -> length <= 4e-6).toList();
        List<Series> columns = new ArrayList<>();
        List<Curve> curves = new ArrayList<>();
        List<Exhibit> bySize = new ArrayList<>();
        parts.forEach((name, part) -> {
            Columns.Builder air = Probe.air(List.of(part), 0.5);
            if (part instanceof Snow snow) {
                radius.ifPresent(value -> air.set(snow.grainRadius(), value));
            }
            Columns prepared = part.prepare(air.build());
            for (Quantity albedo : List.of(Inputs.DIRECT_ALBEDO, Inputs.ALBEDO)) {
                if (prepared.has(albedo)) {
                    String label = name + (albedo.equals(Inputs.ALBEDO) ? ", diffuse" : ", direct");
                    columns.add(new Series(label, "1", at(prepared, albedo, solar)));
                    curves.add(new Curve(label, Gallery.times(1e6, SPECTRUM), at(prepared, albedo, SPECTRUM)));
                }
            }
            if (part instanceof Snow snow && !solar.isEmpty()) {
                bySize.add(againstSize(snow, air, solar));
            }
        });
        String steps =
                CONDITIONS + " The albedo changes in steps, and each row shows the step that holds it or starts at it.";
        return Stream.concat(
                        Stream.of(
                                new Exhibit.Sheet("Albedo", steps, Gallery.labels(solar), columns),
                                new Exhibit.Plot(
                                        "Albedo against wavelength", CONDITIONS, Gallery.WAVELENGTH, ALBEDO, curves)),
                        bySize.stream())
                .toList();
    }

    private static Exhibit againstSize(Snow snow, Columns.Builder air, List<Double> wavelengths) {
        List<Columns> bySize = GRAINS.stream()
                .map(radius -> snow.prepare(air.set(snow.grainRadius(), radius).build()))
                .toList();
        return new Exhibit.Plot(
                "Snow: diffuse albedo against the size of the top layer's grains",
                "",
                new Axis("Effective radius (µm)", true),
                ALBEDO,
                wavelengths.stream()
                        .map(wavelength -> new Curve(
                                OwnIndex.micrometres(wavelength) + " µm",
                                Gallery.times(1e6, GRAINS),
                                bySize.stream()
                                        .map(prepared -> at(prepared, Inputs.ALBEDO, List.of(wavelength))
                                                .get(0))
                                        .toList()))
                        .toList());
    }

    private static List<Double> at(Columns prepared, Quantity albedo, List<Double> wavelengths) {
        double[] bounds = prepared.wavelengthBounds(albedo);
        return wavelengths.stream()
                .map(wavelength -> prepared.get(albedo)[0][
                        (int) DoubleStream.of(bounds)
                                .filter(bound -> bound <= wavelength * (1 + 1e-9))
                                .count()])
                .toList();
    }
}
