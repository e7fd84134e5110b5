package io.actino.report;

import io.actino.api.Range;
import io.actino.host.internal.scores.result.KeptColumn;
import io.actino.host.internal.scores.result.Layout;
import io.actino.host.internal.scores.result.Outcome;
import io.actino.host.internal.scores.result.Profile;
import io.actino.host.internal.scores.result.VariantResult;
import io.actino.report.internal.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Heating rates and fluxes against pressure, with their differences: the mean, and single columns to choose from. */
final class ProfileFigures {
    /** Heating above and below this pressure has its own panel, hPa. */
    private static final double SPLIT = 4;

    /** hPa. */
    private static final double TOP = 0.02;

    /** Thin layers at the ground, beyond this share of its pressure, can heat fast enough to hide all the rest. */
    private static final double SKIN = 0.99;

    /** The page's room for one region's single columns, in characters. */
    private static final int COLUMN_BUDGET = 900_000;

    /** Mean profiles are thinned to so many levels, all runs together. */
    private static final int LEVEL_BUDGET = 5_000;

    /** Where a view's numbers come from. */
    private interface Source {
        /** Returns the curve of a run's profile, or of its difference from the reference's. */
        Figure.Curve curve(Layout.Run run, Profile profile, boolean difference);
    }

    private final RegionRuns regionRuns;
    private final int maxLevels;
    private final List<Figure.View> heating = new ArrayList<>();
    private final List<Figure.View> fluxes = new ArrayList<>();

    private ProfileFigures(RegionRuns regionRuns) {
        this.regionRuns = regionRuns;
        maxLevels = LEVEL_BUDGET / regionRuns.runs().size();
    }

    static List<Figure> of(RegionRuns regionRuns) {
        ProfileFigures figures = new ProfileFigures(regionRuns);
        figures.addMeans();
        figures.addColumns();
        String caption = "Means are taken level by level and drawn at the level's mean pressure."
                + (regionRuns.differs()
                        ? " Shading spans one standard deviation of the difference among the columns."
                        : "")
                + (regionRuns.outcome().keptColumns().size()
                                < regionRuns.outcome().columnCount()
                        ? " The chooser has the columns that differ most, and some spaced evenly through the input."
                        : "");
        List<Figure.Key> legend = regionRuns.legend(regionRuns.runs());
        return List.of(
                new Figure(
                        regionRuns.heading() + " heating rates",
                        caption + " The lowest hundredth of the air may run off the axis.",
                        legend,
                        figures.heating),
                new Figure(regionRuns.heading() + " fluxes", caption, legend, figures.fluxes));
    }

    private void addMeans() {
        String label = "Mean of " + Words.count(regionRuns.outcome().columnCount(), "column");
        addView(label, regionRuns.result(regionRuns.reference()).pressure(), (run, profile, difference) -> {
            VariantResult.Spread own = spread(run, profile);
            double[] mean = own.mean().clone();
            if (!difference && !run.equals(regionRuns.reference())) {
                double[] reference = spread(regionRuns.reference(), profile).mean();
                Arrays.setAll(mean, i -> reference[i] + mean[i]);
            }
            boolean shaded = difference || !regionRuns.differs();
            return new Figure.Curve(regionRuns.style(run), mean, shaded ? own.deviation() : null, null);
        });
    }

    private VariantResult.Spread spread(Layout.Run run, Profile profile) {
        return Objects.requireNonNull(regionRuns.result(run).profiles().get(profile));
    }

    private void addColumns() {
        Outcome outcome = regionRuns.outcome();
        List<Long> worst = outcome.worstColumns();
        Set<Long> byPriority = new LinkedHashSet<>(worst);
        byPriority.addAll(outcome.keptColumns().keySet());
        int perColumn = Json.of(List.of(heating.get(0), fluxes.get(0))).length();
        byPriority.stream()
                .limit(Math.max(1, COLUMN_BUDGET / perColumn))
                .sorted()
                .forEach(number -> {
                    KeptColumn column =
                            Objects.requireNonNull(outcome.keptColumns().get(number));
                    String label = "Column " + number + (column.name().isEmpty() ? "" : ": " + column.name())
                            + (worst.contains(number) ? " (has a largest difference)" : "");
                    addView(label, column.pressure(), (run, profile, difference) -> {
                        double[] values = column.profile(run.variant(regionRuns.region()), profile)
                                .clone();
                        if (difference) {
                            double[] reference =
                                    column.profile(regionRuns.reference().variant(regionRuns.region()), profile);
                            Arrays.setAll(values, i -> values[i] - reference[i]);
                        }
                        return new Figure.Curve(regionRuns.style(run), values, null, null);
                    });
                });
    }

    private void addView(String label, double[] pascals, Source source) {
        double[] interfaces =
                Arrays.stream(pascals).map(pressure -> pressure / 100).toArray();
        double[] layers = new double[interfaces.length - 1];
        Arrays.setAll(layers, i -> 0.5 * (interfaces[i] + interfaces[i + 1]));
        double surface = interfaces[layers.length];
        double top = Math.max(TOP, interfaces[0]);

        List<Figure.Panel> rates = new ArrayList<>();
        Range lower = new Range(Math.min(surface, Math.max(SPLIT, top)), surface);
        addPanels(rates, "Below 4 hPa", Profile.HEATING_RATE, lower, layers, source);
        if (top < SPLIT) {
            addPanels(rates, "Above 4 hPa", Profile.HEATING_RATE, new Range(top, SPLIT), layers, source);
        }
        heating.add(new Figure.View(label, rates));

        List<Figure.Panel> panels = new ArrayList<>();
        Range whole = new Range(Math.min(surface / 2, Math.max(1, top)), surface);
        addPanels(panels, "Upward", Profile.UP, whole, interfaces, source);
        addPanels(panels, "Downward", Profile.DOWN, whole, interfaces, source);
        fluxes.add(new Figure.View(label, panels));
    }

    private void addPanels(
            List<Figure.Panel> panels, String title, Profile profile, Range range, double[] pressure, Source source) {
        int[] inside = IntStream.range(0, pressure.length)
                .filter(i -> range.contains(pressure[i]))
                .toArray();
        if (inside.length == 0) {
            return;
        }
        int count = Math.min(inside.length, maxLevels);
        int[] levels = new int[count];
        Arrays.setAll(levels, i -> inside[count == 1 ? 0 : i * (inside.length - 1) / (count - 1)]);
        boolean rate = profile == Profile.HEATING_RATE;
        String unit = rate ? Words.HEATING : Words.FLUX;
        for (boolean difference : regionRuns.differs() ? List.of(false, true) : List.of(false)) {
            List<Figure.Curve> curves = (difference ? regionRuns.others() : regionRuns.runs())
                    .stream()
                            .map(run -> at(levels, source.curve(run, profile, difference)))
                            .toList();
            panels.add(new Figure.Profiles(
                    title + (difference ? ": minus " + regionRuns.reference().name() : ""),
                    Words.label(difference ? "Difference" : rate ? "Heating rate" : "Flux", unit),
                    difference,
                    range.min(),
                    range.max(),
                    rate && range.max() > SPLIT ? Math.max(pressure[levels[0]], SKIN * range.max()) : range.max(),
                    at(levels, pressure),
                    curves));
        }
    }

    private static Figure.Curve at(int[] levels, Figure.Curve curve) {
        double[] spread = curve.spread();
        return new Figure.Curve(
                curve.style(), at(levels, curve.values()), spread == null ? null : at(levels, spread), null);
    }

    private static double[] at(int[] levels, double[] row) {
        return Arrays.stream(levels).mapToDouble(level -> row[level]).toArray();
    }
}
