package io.actino.physics.internal.kdistribution;

import static io.actino.api.Constants.DIFFUSIVITY;

import io.actino.physics.RowMath;
import java.util.Arrays;

/** The two-stream coefficients for thermal radiation, with the Planck flux linear in optical depth. */
final class ThermalLayers implements TwoStreamLayers {
    /** Layers up to this optical depth emit as if they were isothermal, as in ecRad. */
    private static final double THIN = 1e-3;

    private final ColumnOptics optics;
    private final Emission emission;
    private final Batch batch = new Batch();
    private final Mixture mixture = new Mixture();
    private final ParticleRows particles = new ParticleRows();
    private final double[] thick = Batch.row();
    private final double[] emissivity = Batch.row();
    private final double[] gradient = Batch.row();

    // The Planck flux at the top and the bottom, and then what the layer emits there.
    private final double[] up = Batch.row();
    private final double[] down = Batch.row();

    ThermalLayers(ColumnOptics optics, Emission emission) {
        this.optics = optics;
        this.emission = emission;
    }

    @Override
    public void clear(int first, Field field) {
        for (optics.startAll(batch, first); batch.next(); ) {
            gatherAir();
            absorb(batch.size());
            scatterTo(field);
        }
        if (emission.cloudScatters) {
            Arrays.fill(field.reflectance, 0);
        }
    }

    @Override
    public void cloudy(int first, double[][] scaling, Field field) {
        for (optics.startCloudy(batch, first); batch.next(); ) {
            gatherAir();
            particles.gather(batch, optics.cloud, scaling);
            if (emission.cloudScatters) {
                absorbAndScatter(batch.size());
                batch.scatter(mixture.reflectance, field.reflectance);
            } else {
                particles.addAbsorption(batch.size(), mixture.depth);
                absorb(batch.size());
            }
            scatterTo(field);
        }
    }

    private void gatherAir() {
        batch.gather(optics.absorption, mixture.depth);
        if (optics.gatherAerosol(batch, particles)) {
            particles.addAbsorption(batch.size(), mixture.depth);
        }
        batch.gather(emission.planck(), 0, up);
        batch.gather(emission.planck(), 1, down);
    }

    private void scatterTo(Field field) {
        batch.scatter(mixture.transmittance, field.transmittance);
        batch.scatter(up, field.sourceUp);
        batch.scatter(down, field.sourceDown);
    }

    /** Solves layers that do not scatter: J↑ = εB(top) + cΔB and J↓ = εB(bottom) − cΔB. */
    private void absorb(int size) {
        double[] path = mixture.depth;
        for (int i = 0; i < size; i++) {
            // Exactly 1 for a thick layer and 0 for a thin one.
            thick[i] = Math.min(Select.positivePart(path[i] - THIN) * 1e300, 1);
            path[i] *= DIFFUSIVITY;
        }
        RowMath.absorptance(size, path, emissivity);
        weighPlanckFluxes(size, path, mixture.transmittance);
        for (int i = 0; i < size; i++) {
            double tilt = gradient[i] * (down[i] - up[i]);
            up[i] = emissivity[i] * up[i] + tilt;
            down[i] = emissivity[i] * down[i] - tilt;
        }
    }

    /** A thick layer has ε = 1 − T and c = ε/Dτ − T; a thin one has ε = Dτ and c = Dτ/2. */
    private void weighPlanckFluxes(int size, double[] path, double[] transmittance) {
        for (int i = 0; i < size; i++) {
            transmittance[i] = 1 - emissivity[i];
            gradient[i] = emissivity[i] / (path[i] + Double.MIN_NORMAL) - transmittance[i];
        }
        for (int i = 0; i < size; i++) {
            double thinPath = (1 - thick[i]) * path[i];
            emissivity[i] = thick[i] * emissivity[i] + thinPath;
            gradient[i] = thick[i] * gradient[i] + 0.5 * thinPath;
        }
    }

    private void absorbAndScatter(int size) {
        double[] omega = mixture.scattering;
        double[] omegaG = mixture.moment;
        double[] gamma1 = mixture.gamma1;
        double[] gamma2 = mixture.gamma2;
        Arrays.fill(omega, 0, size, 0);
        Arrays.fill(omegaG, 0, size, 0);
        mixture.add(size, particles);
        mixture.normalise(size);
        for (int i = 0; i < size; i++) {
            double back = 0.5 * DIFFUSIVITY * (omega[i] - omegaG[i]);
            gamma1[i] = DIFFUSIVITY * (1 - omega[i]) + back;
            gamma2[i] = back;
        }
        mixture.solveDiffuse(size);
        for (int i = 0; i < size; i++) {
            if (mixture.depth[i] > THIN) {
                emitThick(i);
            } else {
                emitThin(i);
            }
        }
    }

    private void emitThick(int i) {
        double r = mixture.reflectance[i];
        double t = mixture.transmittance[i];
        double top = up[i];
        double bottom = down[i];
        double slope = (bottom - top) / ((mixture.gamma1[i] + mixture.gamma2[i]) * mixture.depth[i]);
        up[i] = top + slope - r * (top - slope) - t * (bottom + slope);
        down[i] = bottom - slope - r * (bottom + slope) - t * (top - slope);
    }

    private void emitThin(int i) {
        double tau = mixture.depth[i];
        double absorbed = DIFFUSIVITY * tau;
        // Where a sub-column has no cloud, the layer keeps the form of clear air.
        if (particles.scaling[i] > 0) {
            double k = mixture.decay[i];
            mixture.reflectance[i] = mixture.gamma2[i] * tau;
            mixture.transmittance[i] = (1 - k * tau) / (1 + (mixture.gamma1[i] - k) * tau);
            absorbed = 1 - mixture.reflectance[i] - mixture.transmittance[i];
        }
        up[i] = 0.5 * absorbed * (up[i] + down[i]);
        down[i] = up[i];
    }
}
