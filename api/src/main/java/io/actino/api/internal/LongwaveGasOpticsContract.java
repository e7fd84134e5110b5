package io.actino.api.internal;

import io.actino.api.Check;
import io.actino.api.Contract;
import io.actino.api.LongwaveGasOptics;
import io.actino.api.Trial;
import java.util.Arrays;
import java.util.List;

/** What holds of the emission in any k-distribution. */
public final class LongwaveGasOpticsContract implements Contract<LongwaveGasOptics> {
    @Override
    public List<Check<LongwaveGasOptics>> checks() {
        return List.of(
                new Check<>(
                        "black-body",
                        "Together the g-points emit what Stefan and Boltzmann's law gives, to a hundredth",
                        trial -> {
                            LongwaveGasOptics gases = trial.part();
                            double[] temperature = Samples.temperatures(trial, gases, Samples.all());
                            double[][] flux = planck(trial, gases, temperature);
                            for (int i = 0; i < temperature.length; i++) {
                                Samples.requireBlackBody(
                                        trial,
                                        temperature[i],
                                        Arrays.stream(flux[i]).sum());
                            }
                        }),
                new Check<>(
                        "rising-emission",
                        "In each g-point the emission is zero or more, and never falls as the temperature rises",
                        trial -> {
                            LongwaveGasOptics gases = trial.part();
                            double[] temperature = Samples.temperatures(trial, gases, Samples.all());
                            Samples.requireRising(
                                    trial,
                                    "g-point",
                                    temperature,
                                    Samples.transposed(planck(trial, gases, temperature)));
                        }));
    }

    private static double[][] planck(Trial<?> trial, LongwaveGasOptics gases, double[] temperature) {
        double[][] flux = trial.blank(temperature.length, gases.gPoints().size());
        gases.planck(temperature.length, temperature, flux);
        return flux;
    }
}
