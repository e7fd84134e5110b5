package io.actino.report;

import io.actino.api.Region;
import io.actino.host.internal.scores.result.Bands;
import io.actino.host.internal.scores.result.Layout;
import io.actino.host.internal.scores.result.VariantResult;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The mean fluxes at the boundaries by band, drawn so that schemes with different bands can be compared. */
final class BandFigures {
    /** Wavelength in µm times wavenumber in cm⁻¹. */
    private static final double MICROMETRES_PER_CENTIMETRE = 1e4;

    /** A solar band is drawn only up to this wavelength, µm, since 99% of sunlight lies below it. */
    private static final double LONGEST = 4;

    private BandFigures() {}

    static Optional<Figure> of(RegionRuns regionRuns) {
        List<Layout.Run> runs = regionRuns.runs().stream()
                .filter(run -> bands(regionRuns, run).isPresent())
                .toList();
        if (runs.isEmpty()) {
            return Optional.empty();
        }
        boolean overlap = runs.stream()
                .anyMatch(run -> bands(regionRuns, run).orElseThrow().overlap());
        return Optional.of(Figure.of(
                regionRuns.heading() + " fluxes by band",
                "Each step is a band's mean flux divided by its width, so areas are fluxes."
                        + (regionRuns.region() == Region.LONGWAVE
                                ? " A band of several intervals is divided among them by the Planck function."
                                : " A band that runs past 4 µm is drawn as if it ended there.")
                        + (overlap ? " The flux of a g-point is spread over the wavenumbers that it stands for." : ""),
                regionRuns.legend(runs),
                Stream.concat(
                                panels(regionRuns, runs, "Upward at the top", VariantResult::topUpByBand),
                                panels(regionRuns, runs, "Downward at the surface", VariantResult::surfaceDownByBand))
                        .toList()));
    }

    private static Optional<Bands> bands(RegionRuns regionRuns, Layout.Run run) {
        return Optional.ofNullable(regionRuns
                .outcome()
                .layout()
                .variants()
                .get(run.variant(regionRuns.region()))
                .bands());
    }

    /** Returns the fluxes and, for the runs that have the reference's bands, their differences from it. */
    private static Stream<Figure.Plot> panels(
            RegionRuns regionRuns, List<Layout.Run> runs, String title, Function<VariantResult, double[]> fluxes) {
        Figure.Plot values = panel(regionRuns, runs, title, fluxes);
        List<Layout.Run> alike = regionRuns.others().stream()
                .filter(runs::contains)
                .filter(run -> bands(regionRuns, run).equals(bands(regionRuns, regionRuns.reference())))
                .toList();
        if (alike.isEmpty()) {
            return Stream.of(values);
        }
        double[] reference = fluxes.apply(regionRuns.result(regionRuns.reference()));
        return Stream.of(
                values,
                panel(
                        regionRuns,
                        alike,
                        "The same minus " + regionRuns.reference().name(),
                        result -> {
                            double[] own = fluxes.apply(result).clone();
                            Arrays.setAll(own, band -> own[band] - reference[band]);
                            return own;
                        }));
    }

    private static Figure.Plot panel(
            RegionRuns regionRuns, List<Layout.Run> runs, String title, Function<VariantResult, double[]> fluxes) {
        boolean solar = regionRuns.region() == Region.SHORTWAVE;
        return new Figure.Plot(
                title,
                Figure.Axis.withZero(solar ? "Wavelength (µm)" : "Wavenumber (cm⁻¹)"),
                Figure.Axis.withZero(solar ? "Flux (W m⁻² µm⁻¹)" : "Flux (W m⁻² per cm⁻¹)"),
                runs.stream()
                        .map(run -> steps(
                                regionRuns.style(run),
                                bands(regionRuns, run).orElseThrow(),
                                fluxes.apply(regionRuns.result(run)),
                                solar))
                        .toList());
    }

    private static Figure.Series steps(int style, Bands bands, double[] fluxes, boolean solar) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        double previous = Double.NaN;
        for (Bands.Stretch stretch : bands.stretches()) {
            double from = solar ? Math.min(LONGEST, MICROMETRES_PER_CENTIMETRE / stretch.from()) : stretch.from();
            double to = solar ? MICROMETRES_PER_CENTIMETRE / stretch.to() : stretch.to();
            if (solar && to >= LONGEST) {
                continue;
            }
            double flux = IntStream.range(0, fluxes.length)
                    .mapToDouble(band -> fluxes[band] * stretch.shares().get(band))
                    .sum();
            double density = flux / Math.abs(to - from);
            if (stretch.from() > previous) {
                x.add(Double.NaN);
                y.add(Double.NaN);
            }
            x.add(from).add(to);
            y.add(density).add(density);
            previous = stretch.to();
        }
        return new Figure.Series(style, false, x.build().toArray(), y.build().toArray());
    }
}
