package io.actino.particles.internal.snow;

import io.actino.api.Cache;
import io.actino.api.Catalog;
import io.actino.api.Columns;
import io.actino.api.Inputs;
import io.actino.api.Notices;
import io.actino.api.Preparation;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.api.Spectrum;
import io.actino.particles.Material;
import io.actino.particles.internal.aerosol.Species;
import io.actino.particles.internal.tables.OpticsTable;
import io.actino.particles.internal.tables.OwnIndex;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The preparation {@code snow}: it lays snow on the input's ground, and gives the direct and diffuse albedo. */
public final class Snow implements Preparation {
    private static final Setting<Path> INDEX = OwnIndex.setting("snow");

    private final SnowInputs snow;
    private final Optional<Material> ownIce;
    private final Cache cache;
    private final Notices notices;
    private final Map<Boolean, Snowpack> packs = new HashMap<>();
    private Steps steps = new Steps(new double[0], new double[0]);

    Snow(Settings settings, Cache cache, Notices notices) {
        this.cache = cache;
        this.notices = notices;
        snow = new SnowInputs(settings, notices);
        ownIce = OwnIndex.read(INDEX, settings, notices);
        ownIce.ifPresent(ice -> OwnIndex.checkCover(INDEX, ice, Spectrum.grey(Region.SHORTWAVE), notices));
    }

    public static void register(Catalog catalog) {
        catalog.add(Preparation.class, "snow", Snow.class, "The spectral albedo of layers of snow, with soot and dust")
                .source("Wiscombe and Warren (1980), in four streams; ice of Warren and Brandt (2008)")
                .validity("Dry, level snow of up to 5 layers, with grains from 30 to 2000 um")
                .limit("Under a clear winter sky the broadband albedo is 0.025 too low in a scheme with one solar band,"
                        + " and 0.018 with two. With four or more the error is 0.002 at most.")
                .limit("Soot absorbs 1.75 times as much inside the grains as outside. That is uncertain: Flanner et al."
                        + " (2012) find 1.8 to 2.1, and He et al. (2017) far less.")
                .limit("It has no liquid water, ageing or roughness, and leaves the emissivity as it is.")
                .reads(
                        SnowInputs.RADIUS,
                        SnowInputs.MASS,
                        SnowInputs.SOOT,
                        SnowInputs.DUST,
                        SnowInputs.INSIDE,
                        SnowInputs.SHAPE,
                        SnowInputs.COVER,
                        INDEX);
    }

    /** Returns the input that holds the radius of the top layer's grains. */
    public Quantity grainRadius() {
        return snow.topRadius();
    }

    @Override
    public Set<Quantity> inputs() {
        Set<Quantity> inputs = new LinkedHashSet<>(snow.inputs());
        inputs.addAll(List.of(Inputs.COS_SOLAR_ZENITH_ANGLE, Inputs.ALBEDO, Inputs.DIRECT_ALBEDO));
        return inputs;
    }

    @Override
    public Map<Quantity, Double> settledInputs() {
        return snow.settled();
    }

    @Override
    public Set<Quantity> provides() {
        return Set.of(Inputs.ALBEDO, Inputs.DIRECT_ALBEDO);
    }

    @Override
    public Columns prepare(Columns columns) {
        Quantity beamOnGround = columns.has(Inputs.DIRECT_ALBEDO) ? Inputs.DIRECT_ALBEDO : Inputs.ALBEDO;
        if (!steps.fit(columns.wavelengthBounds(Inputs.ALBEDO), columns.wavelengthBounds(beamOnGround))) {
            steps = new Steps(columns.wavelengthBounds(Inputs.ALBEDO), columns.wavelengthBounds(beamOnGround));
            packs.clear();
        }
        SnowInputs.Block block = snow.new Block(columns);
        if (block.showsGround()) {
            notices.add("The ground shows beside or through the snow. Its albedo is the input's or"
                    + " atmosphere.surface-albedo, or else 0.2");
        }
        double[][] diffuse = Steps.spread(columns.get(Inputs.ALBEDO), steps.ofDiffuse);
        double[][] direct = Steps.spread(columns.get(beamOnGround), steps.ofDirect);
        double[][] sun = columns.get(Inputs.COS_SOLAR_ZENITH_ANGLE);
        for (int column = 0; column < columns.size(); column++) {
            packs.computeIfAbsent(block.hasCrystals(column), this::pack)
                    .cover(block.layers(column), block.cover(column), sun[column][0], direct[column], diffuse[column]);
        }
        return columns.toBuilder()
                .set(Inputs.ALBEDO, steps.bounds, diffuse)
                .set(Inputs.DIRECT_ALBEDO, steps.bounds, direct)
                .build();
    }

    private Snowpack pack(boolean crystal) {
        SnowTables tables = ownIce.map(ice -> SnowTables.of(
                        crystal,
                        ice,
                        Species.SOOT.recipe(),
                        Species.DUST.recipe(),
                        recipe -> OpticsTable.of(recipe, cache, notices)))
                .orElseGet(() -> SnowTables.shipped(crystal, name -> OpticsTable.shipped(name, cache)));
        return new Snowpack(tables, steps.ofSnow);
    }
}
