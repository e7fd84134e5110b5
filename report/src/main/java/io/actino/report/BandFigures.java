package io.actino.report;

import io.actino.api.Region;
import io.actino.host.internal.compare.Bands;
import io.actino.host.internal.compare.Layout;
import io.actino.host.internal.compare.VariantTally;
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

    static Optional<Figure> of(Cast cast) {
        List<Layout.Run> runs =
                cast.runs().stream().filter(run -> bands(cast, run).isPresent()).toList();
        if (runs.isEmpty()) {
            return Optional.empty();
        }
        boolean overlap =
                runs.stream().anyMatch(run -> bands(cast, run).orElseThrow().overlap());
        return Optional.of(Figure.of(
                cast.heading() + " fluxes by band",
                "Each step is a band's mean flux divided by its width, so areas are fluxes."
                        + (cast.region() == Region.LONGWAVE
                                ? " A band of several intervals is divided among them by the Planck function."
                                : " A band that runs past 4 µm is drawn as if it ended there.")
                        + (overlap ? " The flux of a g-point is spread over the wavenumbers that it stands for." : ""),
                cast.legend(runs),
                Stream.concat(
                                panels(cast, runs, "Upward at the top", VariantTally::topUpByBand),
                                panels(cast, runs, "Downward at the surface", VariantTally::surfaceDownByBand))
                        .toList()));
    }

    private static Optional<Bands> bands(Cast cast, Layout.Run run) {
        return Optional.ofNullable(cast.outcome()
                .layout()
                .variants()
                .get(run.variant(cast.region()))
                .bands());
    }

    /** Returns the fluxes and, for the runs that have the reference's bands, their differences from it. */
    private static Stream<Figure.Plot> panels(
            Cast cast, List<Layout.Run> runs, String title, Function<VariantTally, double[]> fluxes) {
        Figure.Plot values = panel(cast, runs, title, fluxes);
        List<Layout.Run> alike = cast.others().stream()
                .filter(runs::contains)
                .filter(run -> bands(cast, run).equals(bands(cast, cast.reference())))
                .toList();
        if (alike.isEmpty()) {
            return Stream.of(values);
        }
        double[] reference = fluxes.apply(cast.tally(cast.reference()));
        return Stream.of(
                values, panel(cast, alike, "The same minus " + cast.reference().name(), tally -> {
                    double[] own = fluxes.apply(tally);
                    Arrays.setAll(own, band -> own[band] - reference[band]);
                    return own;
                }));
    }

    private static Figure.Plot panel(
            Cast cast, List<Layout.Run> runs, String title, Function<VariantTally, double[]> fluxes) {
        boolean solar = cast.region() == Region.SHORTWAVE;
        return new Figure.Plot(
                title,
                Figure.Axis.withZero(solar ? "Wavelength (µm)" : "Wavenumber (cm⁻¹)"),
                Figure.Axis.withZero(solar ? "Flux (W m⁻² µm⁻¹)" : "Flux (W m⁻² per cm⁻¹)"),
                runs.stream()
                        .map(run -> steps(
                                cast.style(run), bands(cast, run).orElseThrow(), fluxes.apply(cast.tally(run)), solar))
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
