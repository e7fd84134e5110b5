package io.actino.schemes.m91;

import io.actino.api.Columns;
import io.actino.api.Constants;
import io.actino.api.Layers;
import io.actino.api.LongwaveTransmission.Absorber;
import io.actino.api.OpticalProperties;
import io.actino.kernels.KernelMath;
import io.actino.kernels.Lane;
import java.util.List;

/**
 * What absorbs in one column's clear air: the gases' amounts, and the continuum and aerosol. Those two are grey within
 * a band, so their transmittances multiply from layer to layer.
 */
class ColumnAbsorbers {
    /**
     * The same part of every layer.
     *
     * @param from its top, as a share of the layer's thickness in pressure, counted from the layer's top
     * @param to its bottom, likewise
     */
    record Slab(double from, double to) {
        static final Slab WHOLE = new Slab(0, 1);
    }

    /** The amounts in each layer, {@code [absorber][layer]}, kg m⁻². */
    final double[][] inLayer;

    /** The amounts between the top and each level, {@code [absorber][level]}, kg m⁻². */
    final double[][] above;

    /** The diffuse transmittance of each layer's continuum and aerosol, {@code [band][layer]}. */
    final double[][] greyTransmittance;

    /** The number of layers. */
    final int size;

    final Layers layers = new Layers();
    final double[] slabAir;
    final double[] slabPressure;
    final double[] continuumShare;

    private final EmissivityParts parts;
    private final List<Absorber> absorbers;
    private final double[][] concentration;
    private final OpticalProperties continuum;
    private final OpticalProperties aerosol;
    private boolean hasAerosol;
    private double lengthening = 1;

    ColumnAbsorbers(EmissivityParts parts, int size) {
        this.parts = parts;
        this.size = size;
        absorbers = parts.transmission().absorbers();
        int bands = parts.factors().bands();
        above = Rows.of(absorbers.size(), size + 1);
        inLayer = Rows.of(absorbers.size(), size);
        concentration = Rows.of(absorbers.size(), size);
        greyTransmittance = Rows.of(bands, size);
        slabAir = Rows.of(size);
        slabPressure = Rows.of(size);
        continuumShare = Rows.of(size);
        continuum = new OpticalProperties(bands, size);
        aerosol = new OpticalProperties(bands, size);
    }

    void select(Columns columns, int column, boolean withAerosol) {
        layers.select(columns, column);
        parts.transmission().concentrations(layers, concentration);
        parts.continuum().compute(size, layers, continuum);
        if (withAerosol) {
            parts.aerosol().compute(size, layers, aerosol);
        } else if (hasAerosol) {
            Rows.clear(size, aerosol);
        }
        hasAerosol = withAerosol;
    }

    /** Finds the amounts for paths that are so many times as long as those of diffuse radiation. */
    void lengthen(double factor) {
        lengthening = factor;
        cut(Slab.WHOLE, inLayer, greyTransmittance);
        for (int absorber = 0; absorber < above.length; absorber++) {
            double[] amount = inLayer[absorber];
            double[] sums = above[absorber];
            double sum = 0;
            for (int layer = 0; layer < size; layer++) {
                sum += amount[layer];
                sums[layer + 1] = sum;
            }
        }
    }

    /** Gives the gases' amounts and each band's grey transmittance in a slab of every layer. */
    void cut(Slab slab, double[][] amounts, double[][] grey) {
        double share = lengthening * (slab.to() - slab.from());
        measure(share, (slab.from() + slab.to()) / 2);
        for (int absorber = 0; absorber < amounts.length; absorber++) {
            weigh(absorbers.get(absorber), concentration[absorber], amounts[absorber]);
        }
        for (int band = 0; band < grey.length; band++) {
            attenuate(share, continuum.depth(band), aerosol.depth(band), aerosol.albedo(band), grey[band]);
        }
    }

    void measure(double share, double middle) {
        double[] top = layers.pressureTop();
        double[] bottom = layers.pressureBottom();
        double[] mean = layers.pressure();
        double[] air = layers.mass();
        for (@Lane int i = 0; i < size; i++) {
            slabAir[i] = share * air[i];
            slabPressure[i] = top[i] + middle * (bottom[i] - top[i]);
            continuumShare[i] = Constants.DIFFUSIVITY * share * slabPressure[i] / mean[i];
        }
    }

    void weigh(Absorber absorber, double[] ratio, double[] amount) {
        double constant = absorber.constant();
        double perPascal = absorber.perPascal();
        for (@Lane int i = 0; i < size; i++) {
            amount[i] = ratio[i] * slabAir[i] * (constant + perPascal * slabPressure[i]);
        }
    }

    void attenuate(double share, double[] continuumDepth, double[] extinction, double[] albedo, double[] result) {
        double aerosolShare = Constants.DIFFUSIVITY * share;
        for (@Lane int i = 0; i < size; i++) {
            double depth = continuumShare[i] * continuumDepth[i] + aerosolShare * extinction[i] * (1 - albedo[i]);
            result[i] = KernelMath.transmittance(depth);
        }
    }
}
