package io.actino.report;

import io.actino.api.Region;
import io.actino.host.internal.scores.result.Layout;
import io.actino.host.internal.scores.result.Measure;
import io.actino.host.internal.scores.result.Outcome;
import io.actino.host.internal.scores.result.Scores;
import io.actino.host.internal.scores.result.VariantResult;
import io.actino.report.internal.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The runs that appear for one region. Of runs with the same fluxes there, one stands for all.
 *
 * @param runs the reference first
 */
record RegionRuns(Outcome outcome, Region region, List<Layout.Run> runs) {
    /** Returns the runs of each region in which the runs differ; or of all, if they differ nowhere. */
    static List<RegionRuns> of(Outcome outcome) {
        List<RegionRuns> all = all(outcome);
        List<RegionRuns> differing = all.stream().filter(RegionRuns::differs).toList();
        return differing.isEmpty() ? all : differing;
    }

    /** Returns the runs of every region that some run has. */
    static List<RegionRuns> all(Outcome outcome) {
        Layout layout = outcome.layout();
        List<RegionRuns> regions = new ArrayList<>();
        for (Region region : layout.regions()) {
            Set<Integer> seen = new HashSet<>(Set.of(-1));
            List<Layout.Run> runs = Stream.concat(Stream.of(layout.reference(region)), layout.runs().stream())
                    .filter(run -> seen.add(run.variant(region)))
                    .toList();
            regions.add(new RegionRuns(outcome, region, runs));
        }
        return regions;
    }

    /** Returns the style that a run has in every figure: black for the reference, then in the experiment's order. */
    static int style(Layout layout, Layout.Run run) {
        int reference = layout.runs().indexOf(layout.reference(layout.regions().get(0)));
        int place = layout.runs().indexOf(run);
        return place == reference ? 0 : place < reference ? place + 1 : place;
    }

    int style(Layout.Run run) {
        return style(outcome.layout(), run);
    }

    Layout.Run reference() {
        return runs.get(0);
    }

    List<Layout.Run> others() {
        return runs.subList(1, runs.size());
    }

    /** Returns the others, with the least error in the fluxes at the top and the surface first. */
    List<Layout.Run> ranked() {
        return others().stream()
                .sorted(Comparator.comparingDouble(run -> Math.hypot(
                        scores(run).of(Measure.TOP_UP).rmse(),
                        scores(run).of(Measure.SURFACE_DOWN).rmse())))
                .toList();
    }

    /** Returns the runs for the main table. Against another code's results they are ranked, unless they are a sweep. */
    List<Layout.Run> inTableOrder() {
        boolean ranks = reference().schemes().isEmpty()
                && runs.stream().allMatch(run -> run.sweepPoint().isEmpty());
        return ranks ? Stream.concat(Stream.of(reference()), ranked().stream()).toList() : runs;
    }

    boolean differs() {
        return runs.size() > 1;
    }

    /** Returns "Shortwave" or "Longwave". */
    String heading() {
        return Words.capital(region.key());
    }

    Scores scores(Layout.Run run) {
        return result(run).scores();
    }

    VariantResult result(Layout.Run run) {
        return outcome.of(run, region);
    }

    double cost(Layout.Run run) {
        return result(run).cost();
    }

    boolean reconstruction(Layout.Run run) {
        return run.schemes().stream().anyMatch(scheme -> scheme.region() == region && scheme.reconstruction());
    }

    /** Returns a run's name for a table or a legend. */
    String label(Layout.Run run) {
        return run.name() + (reconstruction(run) ? " (reconstruction)" : "");
    }

    List<Figure.Key> legend(List<Layout.Run> shown) {
        return shown.stream().map(run -> new Figure.Key(label(run), style(run))).toList();
    }

    /** Returns whether cloud changes any run's fluxes. */
    boolean cloudy() {
        return runs.stream()
                .anyMatch(
                        run -> Math.abs(scores(run).of(Measure.TOP_CLOUD_EFFECT).mean()) > 1e-6);
    }

    /** Returns a sentence for each run that stands for others. */
    List<String> twins() {
        List<String> sentences = new ArrayList<>();
        for (Layout.Run run : runs) {
            List<String> twins = outcome.layout().runs().stream()
                    .filter(other -> !other.equals(run) && other.variant(region) == run.variant(region))
                    .map(Layout.Run::name)
                    .toList();
            if (!twins.isEmpty()) {
                sentences.add("In the " + region.key() + ", " + run.name() + " also stands for " + Words.list(twins)
                        + ", whose fluxes are the same.");
            }
        }
        return sentences;
    }
}
