package io.actino.physics.internal.kdistribution;

import static io.actino.physics.kdistribution.GPointGroup.WIDTH;
import static io.actino.physics.kdistribution.GPointGroup.start;

import io.actino.kernels.Kernels;
import io.actino.kernels.Lane;
import io.actino.physics.kdistribution.FluxSums;
import io.actino.physics.kdistribution.GPointGroup;
import io.actino.physics.kdistribution.Medium;
import java.util.Arrays;

/** Thermal radiation in one region. Fluxes are per unit area of the whole column. */
public class ThermalField extends Field {
    private static final ThermalLayers LAYERS = Kernels.create(ThermalLayers.class);

    /** Whether any layer reflects. */
    private boolean reflects;

    ThermalField(GPointGroup group) {
        super(group);
    }

    @Override
    public void setLayers(Medium medium, int from, int to) {
        if (medium.scatters()) {
            LAYERS.absorbAndScatter(start(from), start(to), medium, group.planck(), this);
            reflects = true;
        } else {
            LAYERS.absorb(start(from), start(to), medium.absorption(), group.planck(), this);
            // Only clear air, which is set in every layer at once, follows cloud that scatters.
            if (reflects) {
                Arrays.fill(reflectance, 0);
                reflects = false;
            }
        }
    }

    @Override
    public void solve(int highestChange, FluxSums sums) {
        if (reflects) {
            addLayers(highestChange);
        } else {
            transmitDown(highestChange);
            startAtSurface();
            solveAbove(layerCount);
        }
        report(0, layerCount + 1, sums);
    }

    /** Finds the fluxes, whichever layers reflect. */
    public void addLayers() {
        addLayers(0);
    }

    @Override
    void startAtSurface() {
        put(group.albedo(), albedo, layerCount);
        put(group.emission(), rising, layerCount);
    }

    /** A = R + T²A′d and G = fJ↑ + T(G′ + A′fJ↓)d, where f is the area. */
    @Override
    void ascend(int from, int to, double area) {
        for (@Lane int i = start(to) - 1; i >= start(from); i--) {
            double below = albedo[i + WIDTH];
            double r = reflectance[i];
            double t = transmittance[i];
            double d = 1 / (1 - r * below);
            double returned = rising[i + WIDTH] + below * (area * sourceDown[i]);
            bounces[i] = d;
            albedo[i] = r + t * t * below * d;
            rising[i] = area * sourceUp[i] + t * returned * d;
        }
    }

    /** Clear air reflects nothing, so the clear sky's F↓ still holds. */
    @Override
    void solveAbove(int level) {
        for (@Lane int i = start(level); i < start(level + 1); i++) {
            up[i] = rising[i] + albedo[i] * down[i];
        }
        transmitUp(level);
    }

    /** Where nothing reflects, F↑ = TF↑′ + J↑. */
    void transmitUp(int level) {
        for (@Lane int i = start(level) - 1; i >= start(0); i--) {
            up[i] = transmittance[i] * up[i + WIDTH] + sourceUp[i];
        }
    }

    /** F↓′ = (TF↓ + RG′ + fJ↓)d and F↑′ = G′ + A′F↓′. */
    @Override
    void descend(int from, int to, double area) {
        for (@Lane int i = start(from); i < start(to); i++) {
            double below = rising[i + WIDTH];
            double flux = (transmittance[i] * down[i] + (reflectance[i] * below + area * sourceDown[i])) * bounces[i];
            down[i + WIDTH] = flux;
            up[i + WIDTH] = below + albedo[i + WIDTH] * flux;
        }
    }

    /** Where nothing reflects, F↓′ = TF↓ + J↓. Nothing comes down through the top. */
    void transmitDown(int from) {
        for (@Lane int i = start(from); i < start(layerCount); i++) {
            down[i + WIDTH] = transmittance[i] * down[i] + sourceDown[i];
        }
    }
}
