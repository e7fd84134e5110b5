package io.actino.physics.internal.kdistribution;

/** The cloud or the aerosol of a batch, without δ-scaling. */
final class ParticleRows {
    final double[] depth = Batch.row();
    final double[] albedo = Batch.row();
    final double[] asymmetry = Batch.row();

    /** The factor η on the cloud: 0 in clear air and 1 in homogeneous cloud. */
    final double[] scaling = Batch.row();

    /** Takes a batch's particles as they are. */
    void gather(Batch batch, Particles particles) {
        batch.gather(particles.depth, depth);
        batch.gather(particles.albedo, albedo);
        batch.gather(particles.asymmetry, asymmetry);
    }

    /** Takes a batch's particles times a factor {@code [layer][g-point]}. */
    void gather(Batch batch, Particles particles, double[][] factor) {
        gather(batch, particles);
        batch.gather(factor, scaling);
        int size = batch.size();
        for (int i = 0; i < size; i++) {
            depth[i] *= scaling[i];
        }
    }

    /** Adds the particles' absorption optical depth to a row. */
    void addAbsorption(int size, double[] absorption) {
        for (int i = 0; i < size; i++) {
            absorption[i] += depth[i] * (1 - albedo[i]);
        }
    }
}
