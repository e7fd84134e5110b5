package io.actino.schemes.m91;

import io.actino.api.Columns;
import io.actino.api.Constants;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.LongwaveBands.Band;
import io.actino.api.LongwaveTransmission;
import io.actino.api.LongwaveTransmission.Weighting;
import io.actino.api.Overlap;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * One band of the emissivity method for the {@link ToyParts}, term by term and path by path, with nothing shared or
 * accumulated. Layer k lies between levels k and k + 1.
 */
final class LiteralMethod {
    private final ToyParts.ManyFactors gases = new ToyParts.ManyFactors();
    private final Columns column;
    private final Band band;
    private final Overlap overlap;
    private final double continuum;
    private final boolean mended;
    private final int layers;
    private final double[] p;
    private final double[] edgeTemperature;
    private final double[] temperature;

    LiteralMethod(Columns column, Band band, Overlap overlap, double continuum, boolean mended) {
        this.mended = mended;
        this.column = column;
        this.band = band;
        this.overlap = overlap;
        this.continuum = continuum;
        layers = column.layerCount();
        p = column.get(Inputs.PRESSURE)[0];
        edgeTemperature = column.get(Inputs.TEMPERATURE)[0];
        temperature = column.get(Inputs.LAYER_TEMPERATURE)[0];
    }

    double down(int level, boolean cloudy) {
        double top = planck(edgeTemperature[0]) * whole(path(p[0], p[level], Weighting.PLANCK, edgeTemperature[0]));
        double flux = planck(edgeTemperature[level]) - (cloudy && level > 0 ? open(level, 0) : 1) * top;
        for (int k = 0; k < level; k++) {
            flux -= (cloudy ? open(level, k) : 1) * term(level, k);
        }
        return flux;
    }

    double up(int level, boolean cloudy) {
        if (level == layers) {
            double emissivity = column.value(Inputs.EMISSIVITY, 0);
            return emissivity * planck(column.value(Inputs.SKIN_TEMPERATURE, 0))
                    + (1 - emissivity) * down(layers, cloudy);
        }
        double surface = (up(layers, false) - planck(edgeTemperature[layers])) * fromSurface(level);
        double flux = planck(edgeTemperature[level]) + (cloudy ? open(level, layers - 1) : 1) * surface;
        for (int k = level; k < layers; k++) {
            flux += (cloudy ? open(level, k) : 1) * term(level, k);
        }
        return flux;
    }

    private double fromSurface(int level) {
        return whole(path(p[level], p[layers], Weighting.PLANCK, edgeTemperature[layers]));
    }

    private double planck(double kelvin) {
        return new ToyParts.ThreeBands().emission(band, kelvin);
    }

    private double term(int level, int k) {
        double top = planck(edgeTemperature[k]);
        double bottom = planck(edgeTemperature[k + 1]);
        double middle = (p[k] + p[k + 1]) / 2;
        double offset = 0.577350269 * (p[k + 1] - p[k]) / 2;
        double gauss = (planck(temperature[k]) - top) * whole(gradient(level, middle - offset, k))
                + (bottom - planck(temperature[k])) * whole(gradient(level, middle + offset, k));
        if (k == level || k == level - 1) {
            return gauss;
        }
        double[] far = gradient(level, k < level ? p[k] : p[k + 1], k);
        double[] near = k < level ? gradient(level, p[k + 1], k + 1) : gradient(level, p[k], k - 1);
        if (k > level) {
            double[] own = gradient(level, p[k], k);
            Arrays.setAll(near, i -> near[i] + closeness(level, k - 1) * (own[i] - near[i]));
        }
        double term = bottom - top;
        for (int i = 0; i < far.length; i++) {
            term *= (near[i] + far[i]) / 2;
        }
        return term + closeness(level, k) * (gauss - term);
    }

    /** Returns the share of Gauss's rule in a layer's term. */
    private double closeness(int level, int k) {
        double x = 4 * (k < level ? p[level] - p[k + 1] : p[k] - p[level]) / (p[k + 1] - p[k]);
        return x == 0 ? 1 : mended && x < 1 ? 1 - 3 * x * x + 2 * x * x * x : 0;
    }

    private double[] gradient(int level, double pressure, int source) {
        return path(
                Math.min(p[level], pressure), Math.max(p[level], pressure), Weighting.GRADIENT, temperature[source]);
    }

    /** Returns the band's factors that depend on the source, and last the product of everything else. */
    private double[] path(double from, double to, Weighting weighting, double source) {
        double[][] amounts = new double[2][1];
        double depth = 0;
        for (int k = 0; k < layers; k++) {
            double top = Math.max(from, p[k]);
            double bottom = Math.min(to, p[k + 1]);
            if (bottom > top) {
                double vapour = column.get(Gas.H2O.massRatio())[0][k] * (bottom - top) / Constants.GRAVITY;
                double haze = column.get(Inputs.AEROSOLS.get(0))[0][k] * (bottom - top) / (p[k + 1] - p[k]);
                amounts[0][0] += vapour;
                amounts[1][0] += vapour * ((top + bottom) / 2 + 500) / 101_325;
                depth += continuum * vapour * (top + bottom) / 2 + ToyParts.Haze.ABSORBED * haze;
            }
        }
        double[][] factors = new double[gases.factors().size()][1];
        gases.transmit(1, amounts, weighting, new double[] {source}, factors);
        DoubleStream.Builder result = DoubleStream.builder();
        double rest = Math.exp(-1.66 * depth);
        for (int i = 0; i < factors.length; i++) {
            LongwaveTransmission.Factor factor = gases.factors().get(i);
            if (factor.bands().contains(band.index()) && factor.dependsOnSource()) {
                result.add(factors[i][0]);
            } else if (factor.bands().contains(band.index())) {
                rest *= factors[i][0];
            }
        }
        return result.add(rest).build().toArray();
    }

    private static double whole(double[] factors) {
        return DoubleStream.of(factors).reduce(1, (a, b) -> a * b);
    }

    /** Returns the share of the sky that is open from a level out to and including a layer. */
    private double open(int level, int layer) {
        boolean lookingUp = layer < level;
        int size = lookingUp ? level - layer : layer - level + 1;
        double[] fraction = new double[size];
        Arrays.setAll(fraction, n -> lookingUp ? black(level - 1 - n, true) : black(level + n, false));
        double[] joint = new double[size];
        overlap.jointCover(size - 1, fraction, Arrays.copyOfRange(fraction, 1, size), new double[size], joint);
        double[] open = new double[size];
        overlap.uncovered(size, fraction, joint, open);
        return open[size - 1];
    }

    private double black(int k, boolean downward) {
        double fraction = column.get(Inputs.CLOUD_FRACTION)[0][k];
        double path = column.get(Inputs.LIQUID_WATER)[0][k] / fraction * (p[k + 1] - p[k]) / Constants.GRAVITY;
        double absorption =
                ToyParts.HalfScattering.MASS_ABSORPTION * (downward ? ToyParts.HalfScattering.ENHANCEMENT : 1);
        return fraction == 0 ? 0 : fraction * -Math.expm1(-1.66 * absorption * path);
    }
}
