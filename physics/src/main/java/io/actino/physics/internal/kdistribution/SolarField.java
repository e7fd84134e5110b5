package io.actino.physics.internal.kdistribution;

import static io.actino.physics.kdistribution.GPointGroup.WIDTH;
import static io.actino.physics.kdistribution.GPointGroup.start;

import io.actino.kernels.Kernels;
import io.actino.kernels.Lane;
import io.actino.physics.kdistribution.FluxSums;
import io.actino.physics.kdistribution.GPointGroup;
import io.actino.physics.kdistribution.Medium;

/** Sunlight in one region, with separate albedos for diffuse light and the beam (Shonk and Hogan 2008). */
class SolarField extends Field {
    private static final SolarLayers LAYERS = Kernels.create(SolarLayers.class);

    /** The share t₀ of the beam that passes a layer unscattered. */
    final double[] unscattered;

    /** The beam S. */
    final double[] beam;

    SolarField(GPointGroup group) {
        super(group);
        unscattered = group.newArray();
        beam = group.newArray();
    }

    @Override
    public void setLayers(Medium medium, int from, int to) {
        LAYERS.solve(start(from), start(to), medium, group.cosine(), this);
    }

    @Override
    void startAtSurface() {
        put(group.albedo(), albedo, layerCount);
        put(group.directAlbedo(), rising, layerCount);
    }

    /** A = R + T²A′d and Â = r + T(t₀Â′ + tA′)d. */
    @Override
    void ascend(int from, int to, double area) {
        for (@Lane int i = start(to) - 1; i >= start(from); i--) {
            double below = albedo[i + WIDTH];
            double r = reflectance[i];
            double t = transmittance[i];
            double d = 1 / (1 - r * below);
            double returned = unscattered[i] * rising[i + WIDTH] + sourceDown[i] * below;
            bounces[i] = d;
            albedo[i] = r + t * t * below * d;
            rising[i] = sourceUp[i] + t * returned * d;
        }
    }

    @Override
    void solveAbove(int level) {
        ascend(0, level, 1);
        put(group.incoming(), beam, 0);
        for (@Lane int i = start(0); i < start(1); i++) {
            down[i] = 0;
            up[i] = rising[i] * beam[i];
        }
        descend(0, level, 1);
    }

    /** S′ = t₀S, F↓′ = (TF↓ + tS + RÂ′S′)d and F↑′ = Â′S′ + A′F↓′. */
    @Override
    void descend(int from, int to, double area) {
        for (@Lane int i = start(from); i < start(to); i++) {
            double above = beam[i];
            double below = unscattered[i] * above;
            double returned = rising[i + WIDTH] * below;
            double diffuse =
                    (transmittance[i] * down[i] + (sourceDown[i] * above + reflectance[i] * returned)) * bounces[i];
            beam[i + WIDTH] = below;
            down[i + WIDTH] = diffuse;
            up[i + WIDTH] = returned + albedo[i + WIDTH] * diffuse;
        }
    }

    @Override
    void report(int from, int to, FluxSums sums) {
        super.report(from, to, sums);
        sums.addDirect(beam, from, to);
    }
}
