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

    /** Inputs may differ in their number of layers. Mean profiles are kept for this many of the finest grids. */
    private static final int MAX_GRIDS = 3;

    private final Layout.Variant variant;
    private final NavigableMap<Integer, Scores> experiments = new TreeMap<>();
    private final NavigableMap<Integer, MeanProfiles> grids = new TreeMap<>();
    private final NavigableMap<String, Distribution> distributions = new TreeMap<>();
    private final RowMoments topUpByBand;
    private final RowMoments surfaceDownByBand;

    VariantTally(Layout.Variant variant) {
        this.variant = variant;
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
                grid(results.layerCount()).add(column, results, reference);
                addBands(column, outputs, results);
                addFurtherOutputs(column, outputs, results, reference);
            }
        }
        dropCoarseGrids();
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
        other.grids.forEach((layers, profiles) -> grid(layers).merge(profiles));
        other.distributions.forEach((name, values) ->
                distribution(name, values.description(), values.unit()).merge(values));
        topUpByBand.merge(other.topUpByBand);
        surfaceDownByBand.merge(other.surfaceDownByBand);
        dropCoarseGrids();
    }

    private void dropCoarseGrids() {
        while (grids.size() > MAX_GRIDS) {
            grids.pollFirstEntry();
        }
    }

    private MeanProfiles grid(int layers) {
        return grids.computeIfAbsent(layers, unused -> new MeanProfiles(variant.region(), layers));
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

    /** Returns the mean profiles for each number of layers, the finest grid first. */
    public Map<Integer, MeanProfiles> grids() {
        return grids.descendingMap();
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
