package io.actino.physics.internal.kdistribution;

import static io.actino.physics.internal.kdistribution.Lanes.WIDTH;

/** Thermal radiation in one region. Fluxes are per unit area of the whole column. */
final class ThermalField extends Field {
    private final Emission emission;

    ThermalField(int layerCount, Emission emission) {
        super(layerCount);
        this.emission = emission;
    }

    @Override
    boolean hasBeam() {
        return false;
    }

    @Override
    void startAtSurface(int first) {
        Lanes.put(emission.albedo, first, albedo, layerCount);
        Lanes.put(emission.surface, first, rising, layerCount);
    }

    @Override
    void ascend(int from, int to, double area) {
        ascendAlbedo(from * WIDTH, to * WIDTH);
        ascendEmission(from * WIDTH, to * WIDTH, area);
    }

    @Override
    void solveAbove(int level, int first, FluxSums sums) {
        // Clear air reflects nothing, so the clear sky's downward flux still holds.
        reflect(level * WIDTH, (level + 1) * WIDTH);
        transmitUp(0, level * WIDTH);
        report(0, level + 1, first, sums);
    }

    @Override
    void descend(int from, int to, double area, int first, FluxSums sums) {
        descendFlux(from * WIDTH, to * WIDTH, area);
        reflect((from + 1) * WIDTH, (to + 1) * WIDTH);
        report(from + 1, to + 1, first, sums);
    }

    @Override
    void solveClear(int first, FluxSums sums) {
        Lanes.clear(down, 0);
        solveWithoutScattering(0, first, sums);
    }

    @Override
    void solveFilled(int cloudTop, int first, FluxSums sums) {
        if (emission.cloudScatters) {
            super.solveFilled(cloudTop, first, sums);
        } else {
            solveWithoutScattering(cloudTop, first, sums);
        }
    }

    private void solveWithoutScattering(int from, int first, FluxSums sums) {
        int surface = layerCount * WIDTH;
        transmitDown(from * WIDTH, surface);
        startAtSurface(first);
        reflect(surface, surface + WIDTH);
        transmitUp(0, surface);
        report(0, layerCount + 1, first, sums);
    }

    private void report(int from, int to, int first, FluxSums sums) {
        sums.up().add(up, first, from, to);
        sums.diffuse().add(down, first, from, to);
    }

    /** G = f J↑ + T (G′ + A′f J↓) d. */
    private void ascendEmission(int start, int end, double area) {
        for (int i = end - 1; i >= start; i--) {
            double below = rising[i + WIDTH] + albedo[i + WIDTH] * area * sourceDown[i];
            rising[i] = area * sourceUp[i] + transmittance[i] * bounces[i] * below;
        }
    }

    /** F↓′ = (T F↓ + RG′ + f J↓) d. */
    private void descendFlux(int start, int end, double area) {
        for (int i = start; i < end; i++) {
            double added = reflectance[i] * rising[i + WIDTH] + area * sourceDown[i];
            down[i + WIDTH] = (transmittance[i] * down[i] + added) * bounces[i];
        }
    }

    /** F↑ = G + A F↓. */
    private void reflect(int start, int end) {
        for (int i = start; i < end; i++) {
            up[i] = rising[i] + albedo[i] * down[i];
        }
    }

    /** F↓′ = T F↓ + J↓. */
    private void transmitDown(int start, int end) {
        for (int i = start; i < end; i++) {
            down[i + WIDTH] = transmittance[i] * down[i] + sourceDown[i];
        }
    }

    /** F↑ = T F↑′ + J↑. */
    private void transmitUp(int start, int end) {
        for (int i = end - 1; i >= start; i--) {
            up[i] = transmittance[i] * up[i + WIDTH] + sourceUp[i];
        }
    }
}
