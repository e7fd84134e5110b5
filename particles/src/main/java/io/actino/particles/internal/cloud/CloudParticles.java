package io.actino.particles.internal.cloud;

import io.actino.api.Cache;
import io.actino.api.Catalog;
import io.actino.api.CloudOptics;
import io.actino.api.Condensate;
import io.actino.api.IceOptics;
import io.actino.api.LiquidOptics;
import io.actino.api.Notices;
import io.actino.api.OpticsModel;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.api.Spectrum;
import io.actino.particles.Material;
import io.actino.particles.internal.tables.Nodes;
import io.actino.particles.internal.tables.OpticsTable;
import io.actino.particles.internal.tables.OwnIndex;
import java.nio.file.Path;
import java.util.Optional;

/** The parts {@code droplets} and {@code crystals}: a table of {@link CloudRecipe}, averaged over any bands. */
public final class CloudParticles implements LiquidOptics, IceOptics, CloudOptics.Simple {
    private record Phase(boolean frozen, String name, Setting<Path> index) {}

    private final OpticsTable table;
    private final Setting<Path> index;
    private final Optional<Material> own;
    private final Notices notices;

    CloudParticles(Phase phase, Settings settings, Cache cache, Notices notices) {
        this.notices = notices;
        index = phase.index();
        own = OwnIndex.read(index, settings, notices);
        table = own.map(material -> OpticsTable.of(new CloudRecipe(phase.frozen(), material), cache, notices))
                .orElseGet(() -> OpticsTable.shipped(phase.name(), cache));
    }

    public static void register(Catalog catalog) {
        Phase liquid = new Phase(false, CloudRecipe.DROPLETS, OwnIndex.setting(CloudRecipe.DROPLETS));
        catalog.add(
                        LiquidOptics.class,
                        liquid.name(),
                        CloudParticles.class,
                        "Droplets by Mie theory from the refractive index of water, for any bands")
                .source("Mie theory for a gamma distribution of effective variance 0.2; water of Segelstein (1981)")
                .validity("Effective radii from 1 to 50 um; wavelengths from 0.2 to 1000 um")
                .limit("The water is at 25 C. Beyond 4 um the extinction is 2% below that of ecRad's table.")
                .reads(liquid.index())
                .given(Phase.class, () -> liquid);
        Phase ice = new Phase(true, CloudRecipe.CRYSTALS, OwnIndex.setting(CloudRecipe.CRYSTALS));
        catalog.add(
                        IceOptics.class,
                        ice.name(),
                        CloudParticles.class,
                        "Rough columns of ice from its refractive index, for any bands")
                .source("Rays with the asymmetry of Fu (2007) below 4 um, and the spheres of Grenfell and Warren (1999)"
                        + " above; ice of Warren and Brandt (2008)")
                .validity("Effective radii from 3 to 370 um; wavelengths from 0.2 to 1000 um")
                .limit("Beyond 4 um the extinction is 9% above that of ecRad's Fu-Muskatel table.")
                .limit("Crystals below 10 um are too small for rays in the near infrared.")
                .reads(ice.index())
                .given(Phase.class, () -> ice);
    }

    @Override
    public OpticsModel<Condensate> modelFor(Spectrum wanted) {
        own.ifPresent(material -> OwnIndex.checkCover(index, material, wanted, notices));
        return CloudOptics.Simple.super.modelFor(wanted);
    }

    @Override
    public double[] wavelengths() {
        return table.wavelengths().clone();
    }

    @Override
    public double[] radii() {
        return table.parameters().clone();
    }

    @Override
    public Particles optics(double wavelength, double radius) {
        return table.get(Nodes.nearest(table.wavelengths(), wavelength), Nodes.nearest(table.parameters(), radius));
    }
}
