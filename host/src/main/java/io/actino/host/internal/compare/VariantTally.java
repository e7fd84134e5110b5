package io.actino.host.internal.compare;

import io.actino.api.Fluxes;
import io.actino.api.Outputs;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.host.internal.statistics.RowMoments;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** All that is kept of one variant's fluxes. Several threads may add to it; read it when they have finished. */
public final class VariantTally implements Serializable {
    private static final long serialVersionUID = 1;

    private final Layout.Variant variant;
    private final NavigableMap<Integer, Scores> experiments = new TreeMap<>();
    private final MeanProfiles profiles;
    private final NavigableMap<String, Distribution> distributions = new TreeMap<>();
    private final RowMoments topUpByBand;
    private final RowMoments surfaceDownByBand;

    VariantTally(Layout.Variant variant, int layers) {
        this.variant = variant;
        profiles = new MeanProfiles(variant.region(), variant.mixture() ? 0 : layers);
        Bands bands = variant.bands();
        topUpByBand = new RowMoments(bands == null ? 0 : bands.size());
        surfaceDownByBand = new RowMoments(bands == null ? 0 : bands.size());
    }

    synchronized void add(Scene scene, Fluxes results, Fluxes reference) {
        Outputs outputs = Outputs.of(variant.region());
        for (Scene.Column column : scene.columns()) {
            Scores scores = scores(column.experiment());
            scores.addFluxes(column, outputs, results, reference);
            if (!variant.mixture()) {
                Quantity heating = outputs.heatingRate();
                scores.addHeating(
                        column, results.get(heating)[column.row()], reference.get(heating)[column.row()]);
                profiles.add(column, results, reference);
                addBands(column, outputs, results);
                addFurtherOutputs(column, outputs, results, reference);
            }
        }
    }

    private void addBands(Scene.Column column, Outputs outputs, Fluxes results) {
        Bands bands = variant.bands();
        if (bands != null) {
            double[] down = results.get(outputs.spectralDown())[column.row()];
            topUpByBand.add(
                    Arrays.copyOf(results.get(outputs.spectralUp())[column.row()], bands.size()), column.weight());
            surfaceDownByBand.add(Arrays.copyOfRange(down, down.length - bands.size(), down.length), column.weight());
        }
    }

    private void addFurtherOutputs(Scene.Column column, Outputs outputs, Fluxes results, Fluxes reference) {
        for (Quantity quantity : results.quantities()) {
            if (quantity.place() == Place.COLUMN && !quantity.equals(outputs.cloudCover())) {
                distribution(quantity.name(), quantity.description(), quantity.unit())
                        .add(
                                column,
                                results.top(quantity, column.row()),
                                reference.has(quantity) ? reference.top(quantity, column.row()) : Double.NaN);
            }
        }
    }

    synchronized void merge(VariantTally other) {
        other.experiments.forEach((experiment, scores) -> scores(experiment).merge(scores));
        profiles.merge(other.profiles);
        other.distributions.forEach((name, values) ->
                distribution(name, values.description(), values.unit()).merge(values));
        topUpByBand.merge(other.topUpByBand);
        surfaceDownByBand.merge(other.surfaceDownByBand);
    }

    synchronized void renumber(long shift) {
        experiments.values().forEach(scores -> scores.renumber(shift));
        distributions.values().forEach(values -> values.errors().renumber(shift));
    }

    private Distribution distribution(String name, String description, String unit) {
        return distributions.computeIfAbsent(name, unused -> new Distribution(description, unit));
    }

    /** Returns the scores over the columns of one of the input's experiments. */
    public synchronized Scores scores(int experiment) {
        return experiments.computeIfAbsent(experiment, unused -> new Scores());
    }

    /** Returns the scores over all columns. */
    public synchronized Scores scores() {
        Scores all = new Scores();
        experiments.values().forEach(all::merge);
        return all;
    }

    /** Returns the mean profiles. */
    public MeanProfiles profiles() {
        return profiles;
    }

    /** Returns the distributions of the solver's further outputs, by name. */
    public Map<String, Distribution> distributions() {
        return distributions;
    }

    /** Returns the mean upward flux at the top in each band, W m⁻². */
    public double[] topUpByBand() {
        return topUpByBand.mean();
    }

    /** Returns the mean downward flux at the surface in each band, W m⁻². */
    public double[] surfaceDownByBand() {
        return surfaceDownByBand.mean();
    }
}
