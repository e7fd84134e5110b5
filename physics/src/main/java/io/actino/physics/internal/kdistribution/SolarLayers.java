package io.actino.physics.internal.kdistribution;

import io.actino.physics.RowMath;

/** The two-stream coefficients for sunlight, by the practical improved flux method of Zdunkowski et al. (1980). */
final class SolarLayers implements TwoStreamLayers {
    /** A layer resonates with the beam when |1 − k²μ₀²| is less than this. */
    static final double RESONANCE = 1e-8;

    /** The factor on μ₀ that takes a layer out of resonance. */
    static final double DETUNING = 1 - 1e-7;

    private final ColumnOptics optics;
    private final Sunlight sun;
    private final Batch batch = new Batch();
    private final Mixture mixture = new Mixture();
    private final ParticleRows particles = new ParticleRows();
    private final double[] unscattered = Batch.row();
    private final double[] gap = Batch.row();
    private final double[] up = Batch.row();
    private final double[] down = Batch.row();

    SolarLayers(ColumnOptics optics, Sunlight sun) {
        this.optics = optics;
        this.sun = sun;
    }

    @Override
    public void clear(int first, Field field) {
        for (optics.startAll(batch, first); batch.next(); ) {
            gatherAir();
            solve(field);
        }
    }

    @Override
    public void cloudy(int first, double[][] scaling, Field field) {
        for (optics.startCloudy(batch, first); batch.next(); ) {
            gatherAir();
            particles.gather(batch, optics.cloud, scaling);
            mixture.add(batch.size(), particles);
            solve(field);
        }
    }

    private void gatherAir() {
        int size = batch.size();
        double[] depth = mixture.depth;
        double[] scattering = mixture.scattering;
        double[] moment = mixture.moment;
        batch.gather(optics.absorption, depth);
        batch.gather(optics.rayleigh, scattering);
        for (int i = 0; i < size; i++) {
            depth[i] += scattering[i];
            moment[i] = 0;
        }
        if (optics.gatherAerosol(batch, particles)) {
            mixture.add(size, particles);
        }
    }

    private void solve(Field field) {
        int size = batch.size();
        double cosine = sun.cosine();
        mixture.normalise(size);
        findGammas(size);
        mixture.solveDiffuse(size);
        findUnscattered(size, cosine);
        findParticularSolution(0, size, cosine);
        scatterBeam(0, size);
        for (int i = 0; i < size; i++) {
            if (Math.abs(gap[i]) < RESONANCE) {
                detune(i, cosine * DETUNING);
            }
        }
        limit(size);
        batch.scatter(mixture.reflectance, field.reflectance);
        batch.scatter(mixture.transmittance, field.transmittance);
        batch.scatter(unscattered, field.unscattered);
        batch.scatter(up, field.sourceUp);
        batch.scatter(down, field.sourceDown);
    }

    private void findGammas(int size) {
        double[] omega = mixture.scattering;
        double[] omegaG = mixture.moment;
        double[] gamma1 = mixture.gamma1;
        double[] gamma2 = mixture.gamma2;
        for (int i = 0; i < size; i++) {
            double back = 0.75 * (omega[i] - omegaG[i]);
            gamma1[i] = 2 * (1 - omega[i]) + back;
            gamma2[i] = back;
        }
    }

    private void findUnscattered(int size, double cosine) {
        double[] depth = mixture.depth;
        double secant = 1 / cosine;
        for (int i = 0; i < size; i++) {
            unscattered[i] = depth[i] * secant;
        }
        RowMath.absorptance(size, unscattered, unscattered);
        for (int i = 0; i < size; i++) {
            unscattered[i] = 1 - unscattered[i];
        }
    }

    /**
     * Finds the diffuse fluxes a (up) and b (down) that would accompany a unit beam in an endless layer. Their sum and
     * difference have the simpler equations, since γ₃ + γ₄ = 1.
     */
    private void findParticularSolution(int from, int to, double cosine) {
        double[] omega = mixture.scattering;
        double[] omegaG = mixture.moment;
        double[] gamma1 = mixture.gamma1;
        double[] gamma2 = mixture.gamma2;
        double[] decay = mixture.decay;
        double square = cosine * cosine;
        for (int i = from; i < to; i++) {
            gap[i] = 1 - square * decay[i] * decay[i];
            down[i] = 0.5 / gap[i];
        }
        for (int i = from; i < to; i++) {
            double forward = 1.5 * cosine * omegaG[i];
            double sum = forward + cosine * (gamma1[i] + gamma2[i]) * omega[i];
            double difference = omega[i] + cosine * (gamma1[i] - gamma2[i]) * forward;
            up[i] = (difference - sum) * down[i];
            down[i] *= -(difference + sum);
        }
    }

    /** Turns a and b into r = a − Rb − t₀Ta and t = t₀b − Tb − t₀Ra, which let no diffuse light enter the layer. */
    private void scatterBeam(int from, int to) {
        double[] reflectance = mixture.reflectance;
        double[] transmittance = mixture.transmittance;
        for (int i = from; i < to; i++) {
            double a = up[i];
            double b = down[i];
            double below = unscattered[i] * a;
            up[i] = a - reflectance[i] * b - transmittance[i] * below;
            down[i] = (unscattered[i] - transmittance[i]) * b - reflectance[i] * below;
        }
    }

    /** Finds r and t of one value again, for a slightly lower sun. The beam keeps the true one. */
    private void detune(int i, double cosine) {
        double beam = unscattered[i];
        unscattered[i] = Math.exp(-mixture.depth[i] / cosine);
        findParticularSolution(i, i + 1, cosine);
        scatterBeam(i, i + 1);
        unscattered[i] = beam;
    }

    /** Lets no more light leave than the beam lost. */
    private void limit(int size) {
        for (int i = 0; i < size; i++) {
            up[i] = Select.upTo(up[i], 1 - unscattered[i]);
        }
        for (int i = 0; i < size; i++) {
            down[i] = Select.upTo(down[i], 1 - unscattered[i] - up[i]);
        }
    }
}
