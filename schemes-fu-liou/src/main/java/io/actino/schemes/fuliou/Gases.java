package io.actino.schemes.fuliou;

import io.actino.api.GPoints;
import io.actino.api.Gas;
import io.actino.api.GasOptics;
import io.actino.api.Layers;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.kernels.Kernels;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The absorption of Fu and Liou (1992): the mean of its values at a layer's two interfaces, with the layer's gases. */
abstract class Gases implements GasOptics {
    /** The fits hold for these temperatures, K, and others are limited to them. */
    static final Range FITTED = new Range(180, 345);

    /** The wavenumbers, cm⁻¹, in whose bands water vapour has its continuum. */
    private static final Range CONTINUUM = new Range(280, 1250);

    private static final double HECTOPASCAL = 100;

    final GasTables tables;

    private final TermRows rows = Kernels.create(TermRows.class);
    private final List<Absorber> absorbers;
    private final double[] continuum;
    private Interface top;
    private Interface bottom;

    Gases(GasTables tables) {
        this.tables = tables;
        absorbers = tables.absorbers;
        continuum = new double[Kernels.padded(tables.gPoints.size())];
        for (int g = 0; g < tables.gPoints.size(); g++) {
            Range band = tables.bands.wavenumbers(tables.gPoints.band(g));
            double middle = 0.5 * (band.min() + band.max());
            continuum[g] = CONTINUUM.contains(middle) ? 1.019767 * (4.18 + 5577.8 * Math.exp(-0.00787 * middle)) : 0;
        }
        top = new Interface();
        bottom = new Interface();
    }

    @Override
    public Set<Quantity> inputs() {
        Set<Quantity> inputs = new LinkedHashSet<>(List.of(Gas.H2O.massRatio()));
        absorbers.forEach(absorber -> inputs.add(absorber.amount.input()));
        return inputs;
    }

    @Override
    public Range temperatureRange() {
        return new Range(100, 400);
    }

    @Override
    public GPoints gPoints() {
        return tables.gPoints;
    }

    @Override
    public void absorption(Layers layers, double[][] depth) {
        double[][] amounts = new double[absorbers.size()][];
        Arrays.setAll(amounts, a -> layers.get(absorbers.get(a).amount.input()));
        double[] humidity = layers.get(Gas.H2O.massRatio());
        for (int i = 0; i < layers.size(); i++) {
            // In a column, each layer's top is the last one's bottom, whose coefficients are known.
            Interface last = bottom;
            bottom = top;
            top = last;
            top.moveTo(layers.pressureTop()[i] / HECTOPASCAL, FITTED.limit(layers.temperatureTop()[i]));
            bottom.moveTo(layers.pressureBottom()[i] / HECTOPASCAL, FITTED.limit(layers.temperatureBottom()[i]));
            rows.integrate(
                    gPoints().size(),
                    bottom.pressure - top.pressure,
                    top.absorb(amounts, humidity, i),
                    bottom.absorb(amounts, humidity, i),
                    depth[i]);
        }
    }

    /** The absorption coefficients at one pressure (hPa) and temperature (K). */
    private final class Interface {
        private final double[][] coefficients = new double[absorbers.size()][];
        private final double[] sum = new double[continuum.length + Kernels.MOST_LANES];
        private double pressure = Double.NaN;
        private double temperature;

        Interface() {
            Arrays.setAll(coefficients, a -> new double[absorbers.get(a).scale.length]);
        }

        void moveTo(double newPressure, double newTemperature) {
            if (newPressure != pressure || newTemperature != temperature) {
                pressure = newPressure;
                temperature = newTemperature;
                for (int a = 0; a < coefficients.length; a++) {
                    interpolate(absorbers.get(a), coefficients[a]);
                }
            }
        }

        /** The coefficients are linear in pressure, beyond the last node too, and fall to zero above the first. */
        private void interpolate(Absorber absorber, double[] k) {
            Arrays.fill(k, 0);
            double[] nodes = absorber.pressures;
            double t = temperature - absorber.temperature;
            if (pressure < absorber.amount.leastPressure()) {
                return;
            }
            if (nodes.length == 1 || pressure < nodes[0]) {
                rows.addCoefficients(absorber, 0, t, nodes.length == 1 ? 1 : pressure / nodes[0], k);
                return;
            }
            int node = 0;
            while (node < nodes.length - 2 && pressure >= nodes[node + 1]) {
                node++;
            }
            double fraction = (pressure - nodes[node]) / (nodes[node + 1] - nodes[node]);
            rows.addCoefficients(absorber, node, t, 1 - fraction, k);
            rows.addCoefficients(absorber, node + 1, t, fraction, k);
        }

        /** Returns each g-point's optical depth per hPa, with the gases of layer i. */
        double[] absorb(double[][] amounts, double[] humidity, int i) {
            Arrays.fill(sum, 0);
            for (int a = 0; a < coefficients.length; a++) {
                rows.add(amounts[a][i], coefficients[a], sum, absorbers.get(a).first);
            }
            if (tables.bands == Bands.THERMAL) {
                // The continuum of Roberts et al. (1976).
                double q = humidity[i];
                double vapourPressure = pressure * q / (0.622 + 0.378 * q);
                double broadening = (vapourPressure + 0.002 * pressure) / 1013.25;
                rows.add(q * broadening * Math.exp(1800 / temperature - 6.08108), continuum, sum, 0);
            }
            return sum;
        }
    }
}
