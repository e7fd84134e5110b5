package io.actino.schemes.m91;

import io.actino.api.Gas;
import io.actino.api.Layers;
import io.actino.api.OpticalProperties;
import io.actino.api.OpticsModel;
import io.actino.api.Range;
import io.actino.api.Spectrum;
import java.util.ArrayList;
import java.util.List;

/** Averages a one-value continuum over bands, from a few wavenumbers in each of their intervals. */
final class SampledContinuum implements OpticsModel.Kernel<Layers> {
    private static final int SAMPLES_PER_INTERVAL = 16;

    private record Sample(int band, double wavenumber, double weight) {}

    private final Continuum.Simple continuum;
    private final List<Sample> samples = new ArrayList<>();

    SampledContinuum(Continuum.Simple continuum, Spectrum spectrum) {
        this.continuum = continuum;
        for (int band = 0; band < spectrum.size(); band++) {
            for (Range interval : spectrum.intervals(band)) {
                double width = (interval.max() - interval.min()) / SAMPLES_PER_INTERVAL;
                for (int i = 0; i < SAMPLES_PER_INTERVAL; i++) {
                    double from = interval.min() + i * width;
                    samples.add(new Sample(band, from + width / 2, spectrum.share(band, from, from + width)));
                }
            }
        }
    }

    @Override
    public void compute(int size, Layers layers, OpticalProperties result) {
        double[] pressure = layers.pressure();
        double[] temperature = layers.temperature();
        double[] humidity = layers.get(Gas.H2O.massRatio());
        double[] air = layers.mass();
        Rows.clear(size, result);
        for (Sample sample : samples) {
            double[] depth = result.depth(sample.band());
            for (int i = 0; i < size; i++) {
                depth[i] += sample.weight()
                        * humidity[i]
                        * air[i]
                        * continuum.massAbsorption(sample.wavenumber(), pressure[i], temperature[i], humidity[i]);
            }
        }
    }
}
