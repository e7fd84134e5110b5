package io.actino.particles.internal;

import io.actino.api.Catalog;
import io.actino.api.Plugin;
import io.actino.particles.internal.aerosol.MeasuredAerosol;
import io.actino.particles.internal.aerosol.SpeciesOptics;
import io.actino.particles.internal.cloud.CloudParticles;
import io.actino.particles.internal.command.OpticsCommand;
import io.actino.particles.internal.snow.Snow;
import io.actino.particles.internal.talk.LiouTalk;

/** The optics of cloud, aerosol and snow, from refractive indices. */
public final class ParticlesPlugin implements Plugin {
    @Override
    public void register(Catalog catalog) {
        CloudParticles.register(catalog);
        SpeciesOptics.register(catalog);
        MeasuredAerosol.register(catalog);
        Snow.register(catalog);
        OpticsCommand.register(catalog);
        LiouTalk.register(catalog);
    }
}
