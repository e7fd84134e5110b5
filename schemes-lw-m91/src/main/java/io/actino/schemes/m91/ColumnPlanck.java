package io.actino.schemes.m91;

import io.actino.api.Columns;
import io.actino.api.Inputs;
import io.actino.api.LongwaveBands;
import io.actino.api.LongwaveBands.Band;
import java.util.List;

/** The temperatures of one column, with the black-body flux in each band at each of them, W m⁻². */
final class ColumnPlanck {
    /** The flux at the levels, {@code [band][level]}. */
    final double[][] atLevel;

    /** The flux at the layers' own temperatures, {@code [band][layer]}. */
    final double[][] inLayer;

    /** Its change from the top of each layer to the bottom, {@code [band][layer]}. */
    final double[][] change;

    /** The flux at the skin temperature, by band. */
    final double[] atSkin;

    double[] levelTemperature = {};
    double[] layerTemperature = {};

    private final LongwaveBands source;
    private final List<Band> bands;
    private final int layers;
    private final double[] one = new double[1];

    ColumnPlanck(LongwaveBands source, int layers) {
        this.source = source;
        this.layers = layers;
        bands = source.bands();
        atLevel = Rows.of(bands.size(), layers + 1);
        inLayer = Rows.of(bands.size(), layers);
        change = Rows.of(bands.size(), layers);
        atSkin = new double[bands.size()];
    }

    void select(Columns columns, int column) {
        levelTemperature = columns.get(Inputs.TEMPERATURE)[column];
        layerTemperature = columns.get(Inputs.LAYER_TEMPERATURE)[column];
        double[] skinTemperature = columns.get(Inputs.SKIN_TEMPERATURE)[column];
        for (int band = 0; band < atSkin.length; band++) {
            source.emission(bands.get(band), layers + 1, levelTemperature, atLevel[band]);
            source.emission(bands.get(band), layers, layerTemperature, inLayer[band]);
            source.emission(bands.get(band), 1, skinTemperature, one);
            atSkin[band] = one[0];
            Rows.LOOPS.differences(layers, atLevel[band], change[band]);
        }
    }
}
