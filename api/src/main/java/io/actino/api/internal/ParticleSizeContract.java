package io.actino.api.internal;

import io.actino.api.Check;
import io.actino.api.Contract;
import io.actino.api.Layers;
import io.actino.api.ParticleSize;
import io.actino.api.Range;
import io.actino.api.Trial;
import java.util.List;

/** What holds of the size of any cloud's particles. */
public final class ParticleSizeContract implements Contract<ParticleSize> {
    private static final Range POSSIBLE = new Range(1e-8, 1e-2);

    @Override
    public List<Check<ParticleSize>> checks() {
        return List.of(
                new Check<>(
                        "possible-radius",
                        "The effective radius is in metres, between 0.01 um and 1 cm",
                        ParticleSizeContract::possibleRadius),
                Check.independentRows(trial -> {
                    ParticleSize size = trial.part();
                    return cases -> {
                        double[] radius = trial.blank(cases.length);
                        size.radius(
                                trial.layers(trial.columns(), 0, cases),
                                trial.row("the water content", cases, i -> Samples.geometric(1e-6, 1e-3, i)),
                                radius);
                        return new double[][] {radius};
                    };
                }));
    }

    private static void possibleRadius(Trial<ParticleSize> trial) {
        ParticleSize size = trial.part();
        for (int column = 0; column < trial.columns().size(); column++) {
            Layers layers = trial.layers(trial.columns(), column);
            for (double content : new double[] {1e-8, 1e-5, 3e-4, 5e-3}) {
                double[] radius = trial.blank(layers.size());
                size.radius(layers, trial.row("the water content", Samples.all(), i -> content), radius);
                for (int i = 0; i < radius.length; i++) {
                    trial.require(
                            POSSIBLE.contains(radius[i]),
                            "at %s hPa and %s K, with %s g m-3 of water, the radius is %s m",
                            layers.pressure()[i] / 100,
                            layers.temperature()[i],
                            1000 * content,
                            radius[i]);
                }
            }
        }
    }
}
