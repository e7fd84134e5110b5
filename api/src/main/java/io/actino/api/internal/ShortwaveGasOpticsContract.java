package io.actino.api.internal;

import io.actino.api.Check;
import io.actino.api.Contract;
import io.actino.api.Layers;
import io.actino.api.ShortwaveGasOptics;
import io.actino.api.Trial;
import java.util.Arrays;
import java.util.List;

/** What holds of the sunlight and its scattering in any k-distribution. */
public final class ShortwaveGasOpticsContract implements Contract<ShortwaveGasOptics> {
    @Override
    public List<Check<ShortwaveGasOptics>> checks() {
        return List.of(
                new Check<>(
                        "all-sunlight",
                        "Each g-point has a share of the sunlight, and the shares sum to 1",
                        ShortwaveGasOpticsContract::allSunlight),
                new Check<>("rayleigh", "The air's scattering optical depth is zero or more", trial -> {
                    ShortwaveGasOptics gases = trial.part();
                    Layers layers = trial.layers(trial.columns(), 0);
                    double[][] depth =
                            trial.blank(layers.size(), gases.gPoints().size());
                    gases.rayleigh(layers, depth);
                    Samples.requireAmounts(trial, "a Rayleigh optical depth", layers, Samples.transposed(depth));
                }));
    }

    private static void allSunlight(Trial<ShortwaveGasOptics> trial) {
        ShortwaveGasOptics gases = trial.part();
        double[] shares = gases.solarShares();
        int count = gases.gPoints().size();
        trial.require(shares.length == count, "there are %s shares for %s g-points", shares.length, count);
        double least = Arrays.stream(shares).min().orElse(0);
        double sum = Arrays.stream(shares).sum();
        trial.require(least >= 0 && Math.abs(sum - 1) <= 1e-6, "the shares sum to %s, and the least is %s", sum, least);
    }
}
