package io.actino.physics.internal.kdistribution;

import static io.actino.physics.internal.kdistribution.Lanes.WIDTH;

/** Sunlight in one region, with separate albedos for diffuse light and the beam (Shonk and Hogan 2008). */
final class SolarField extends Field {
    private final Sunlight sun;

    SolarField(int layerCount, Sunlight sun) {
        super(layerCount);
        this.sun = sun;
    }

    @Override
    boolean hasBeam() {
        return true;
    }

    @Override
    void startAtSurface(int first) {
        Lanes.put(sun.albedo, first, albedo, layerCount);
        Lanes.put(sun.directAlbedo, first, rising, layerCount);
    }

    @Override
    void ascend(int from, int to, double area) {
        ascendAlbedo(from * WIDTH, to * WIDTH);
        ascendBeamAlbedo(from * WIDTH, to * WIDTH);
    }

    @Override
    void solveAbove(int level, int first, FluxSums sums) {
        ascend(0, level, 1);
        Lanes.put(sun.beam, first, beam, 0);
        Lanes.clear(down, 0);
        report(0, 1, first, sums);
        descend(0, level, 1, first, sums);
    }

    @Override
    void descend(int from, int to, double area, int first, FluxSums sums) {
        descendBeam(from * WIDTH, to * WIDTH);
        descendDiffuse(from * WIDTH, to * WIDTH);
        report(from + 1, to + 1, first, sums);
    }

    private void report(int from, int to, int first, FluxSums sums) {
        reflect(from * WIDTH, to * WIDTH);
        sums.up().add(up, first, from, to);
        sums.diffuse().add(down, first, from, to);
        sums.direct().add(beam, first, from, to);
    }

    /** Â = r + T (t₀Â′ + tA′) d. */
    private void ascendBeamAlbedo(int start, int end) {
        for (int i = end - 1; i >= start; i--) {
            double returned = unscattered[i] * rising[i + WIDTH] + sourceDown[i] * albedo[i + WIDTH];
            rising[i] = sourceUp[i] + transmittance[i] * bounces[i] * returned;
        }
    }

    /** S′ = t₀S. It leaves the diffuse light that the beam yields, tS + RÂ′S′, in the place of F↓′. */
    private void descendBeam(int start, int end) {
        for (int i = start; i < end; i++) {
            double above = beam[i];
            double below = unscattered[i] * above;
            beam[i + WIDTH] = below;
            down[i + WIDTH] = sourceDown[i] * above + reflectance[i] * rising[i + WIDTH] * below;
        }
    }

    /** F↓′ = (T F↓ + tS + RÂ′S′) d. */
    private void descendDiffuse(int start, int end) {
        for (int i = start; i < end; i++) {
            down[i + WIDTH] = (transmittance[i] * down[i] + down[i + WIDTH]) * bounces[i];
        }
    }

    /** F↑ = ÂS + A F↓. */
    private void reflect(int start, int end) {
        for (int i = start; i < end; i++) {
            up[i] = rising[i] * beam[i] + albedo[i] * down[i];
        }
    }
}
