package io.actino.schemes.ec3;

import io.actino.api.GPoints;
import io.actino.api.Gas;
import io.actino.api.Layers;
import io.actino.api.LongwaveBands;
import io.actino.api.LongwaveGasOptics;
import io.actino.api.Notices;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.api.Table;
import io.actino.api.Tables;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * EC2's longwave gases as a k-distribution. The gases of an interval overlap at random, so each combination of their
 * terms is a g-point, whose weight is the product of theirs.
 */
class ExponentialSumOptics implements LongwaveGasOptics {
    static final String SUMS = "exponential-sums.csv";
    static final String CONTINUUM = "grey-continuum.csv";

    static final Setting<Boolean> SELF_CONTINUUM = Setting.flag(
                    "ec2.self-continuum", "Restore the self (e-type) continuum, which was switched off in operations")
            .withDefault(false);

    private final JoinedBands bands;
    private final List<Interval> intervals = new ArrayList<>();
    private final int[] counts;

    @Inject
    ExponentialSumOptics(Reconstruction scheme, Settings settings, Notices notices) {
        this(Reconstruction.TABLES, LongwaveFactors.of(scheme, settings), settings.get(SELF_CONTINUUM));
        if (settings.get(SELF_CONTINUUM) && settings.get(scheme.calibrated())) {
            notices.add("EC2 was calibrated without its self continuum, which now adds to that absorption; "
                    + scheme.calibrated() + " = false gives the method with EC3's absorption");
        }
    }

    ExponentialSumOptics(Tables tables, LongwaveFactors factors, boolean withSelfContinuum) {
        bands = new JoinedBands(tables, Reconstruction.EC2);
        Table sums = tables.get(SUMS);
        int first = 0;
        for (Table.Row row : tables.get(CONTINUUM).rows()) {
            GreyContinuum continuum = new GreyContinuum(
                    withSelfContinuum ? row.number("self") : 0, factors.foreignContinuum() * row.number("foreign"));
            Interval interval = new Interval(
                    first, ExponentialSum.all(sums.where("interval", row.text("interval"))), continuum, factors);
            intervals.add(interval);
            first += interval.weights.length;
        }
        counts =
                intervals.stream().mapToInt(interval -> interval.weights.length).toArray();
    }

    @Override
    public Set<Quantity> inputs() {
        return intervals.stream()
                .flatMap(interval -> interval.sums.stream())
                .map(sum -> sum.gas().massRatio())
                .collect(Collectors.toSet());
    }

    @Override
    public Range temperatureRange() {
        return bands.temperatureRange();
    }

    @Override
    public GPoints gPoints() {
        return GPoints.inBands(LongwaveBands.spectrumOf(bands.bands()), counts);
    }

    @Override
    public void absorption(Layers layers, double[][] depth) {
        double[] pressure = layers.pressure();
        double[] temperature = layers.temperature();
        double[] air = layers.mass();
        double[] humidity = layers.get(Gas.H2O.massRatio());
        for (Interval interval : intervals) {
            interval.select(layers);
        }
        for (int i = 0; i < layers.size(); i++) {
            double vapour = humidity[i] * air[i];
            double self = vapour * GreyContinuum.selfScaling(pressure[i], temperature[i], humidity[i]);
            double foreign = vapour * GreyContinuum.foreignScaling(pressure[i], humidity[i]);
            double logPressure = Math.log(pressure[i] / ExponentialSum.STANDARD_PRESSURE);
            double logCold = Math.log(ExponentialSum.STANDARD_TEMPERATURE / temperature[i]);
            for (Interval interval : intervals) {
                interval.setContinuum(self, foreign, depth[i]);
                interval.addLines(i, air[i], logPressure, logCold, depth[i]);
            }
        }
    }

    @Override
    public void planck(int size, double[] temperature, double[][] flux) {
        for (int band = 0; band < intervals.size(); band++) {
            int first = intervals.get(band).first;
            double[] weights = intervals.get(band).weights;
            for (int i = 0; i < size; i++) {
                // The polynomial of the shortest waves dips just below zero near 150 K.
                double inBand = Math.max(bands.emission(band, temperature[i]), 0);
                for (int g = 0; g < weights.length; g++) {
                    flux[i][first + g] = weights[g] * inBand;
                }
            }
        }
    }

    /** The g-points of one interval. */
    private static final class Interval {
        private final int first;
        private final List<ExponentialSum> sums;
        private final GreyContinuum continuum;
        private final double[] weights;

        /** {@code [gas][g-point]}, m² kg⁻¹. */
        private final double[][] absorption;

        /** {@code [gas][layer]}, kg kg⁻¹. */
        private final double[][] ratios;

        Interval(int first, List<ExponentialSum> sums, GreyContinuum continuum, LongwaveFactors factors) {
            this.first = first;
            this.sums = sums;
            this.continuum = continuum;
            int count = sums.stream().mapToInt(sum -> sum.terms().size()).reduce(1, Math::multiplyExact);
            weights = new double[count];
            absorption = new double[sums.size()][count];
            ratios = new double[sums.size()][];
            for (int g = 0; g < count; g++) {
                weights[g] = 1;
                // The digits of g, in a mixed base, choose one term of each gas.
                int rest = g;
                for (int gas = 0; gas < sums.size(); gas++) {
                    ExponentialSum sum = sums.get(gas);
                    ExponentialSum.Term term =
                            sum.terms().get(rest % sum.terms().size());
                    rest /= sum.terms().size();
                    weights[g] *= term.weight();
                    absorption[gas][g] = factors.on(sum.gas()) * term.absorption();
                }
            }
        }

        void select(Layers layers) {
            for (int gas = 0; gas < ratios.length; gas++) {
                ratios[gas] = layers.get(sums.get(gas).gas().massRatio());
            }
        }

        void setContinuum(double selfAmount, double foreignAmount, double[] depth) {
            Arrays.fill(
                    depth,
                    first,
                    first + weights.length,
                    continuum.self() * selfAmount + continuum.foreign() * foreignAmount);
        }

        void addLines(int layer, double air, double logPressure, double logCold, double[] depth) {
            for (int gas = 0; gas < ratios.length; gas++) {
                ExponentialSum sum = sums.get(gas);
                double scaled = air
                        * ratios[gas][layer]
                        * Math.exp(sum.pressureExponent() * logPressure + sum.temperatureExponent() * logCold);
                double[] k = absorption[gas];
                for (int g = 0; g < k.length; g++) {
                    depth[first + g] += k[g] * scaled;
                }
            }
        }
    }
}
