package io.actino.particles.internal;

import io.actino.api.Catalog;
import io.actino.api.Plugin;
import io.actino.particles.internal.cloud.CloudParticles;

/** The optics of cloud, aerosol and snow, from refractive indices. */
public final class ParticlesPlugin implements Plugin {
    @Override
    public void register(Catalog catalog) {
        CloudParticles.register(catalog);
    }
}
