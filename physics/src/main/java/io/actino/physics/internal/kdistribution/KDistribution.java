package io.actino.physics.internal.kdistribution;

import io.actino.api.AerosolOptics;
import io.actino.api.Columns;
import io.actino.api.ConfigurationException;
import io.actino.api.Fluxes;
import io.actino.api.GPointRows;
import io.actino.api.GPoints;
import io.actino.api.GasOptics;
import io.actino.api.Layers;
import io.actino.api.OpticsModel;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.api.Registration;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.api.Spectrum;
import io.actino.physics.CloudColumn;
import io.actino.physics.kdistribution.GPointGroup;
import io.actino.physics.kdistribution.SolverParts;
import io.actino.physics.kdistribution.Transfer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes a block through a k-distribution, column by column: optics, the clear sky, then the cloudy sky. */
public final class KDistribution {
    private static final Setting<Boolean> CLOUD_SCATTERING = Setting.flag(
                    "cloud-scattering", "Whether cloud scatters longwave radiation as well as absorbing it")
            .withDefault(false);

    private static final Setting<String> DELTA_SCALING = Setting.choice(
                    "delta-scaling",
                    List.of("mixture", "each-phase"),
                    "Whether the forward peak of sunlight is taken from a cloud's mixture of liquid and ice, or from each apart")
            .withDefault("mixture");

    /** Everything whose size depends on the number of layers. */
    private record Workspace(
            ColumnOptics optics, Group group, PartialCloud partialCloud, SkySums clear, SkySums cloudy) {}

    private final Region region;
    private final GasOptics gases;
    private final GPoints gPoints;
    private final CloudMethod method;
    private final Particles.Scaling cloudScaling;
    private final Particles.Scaling aerosolScaling;
    private final Boundaries boundaries;
    private final AerosolOptics aerosol;
    private final OpticsModel.Kernel<Layers> aerosolKernel;
    private final Sky sky;
    private @Nullable Workspace workspace;

    public KDistribution(
            Region region, int streams, GasOptics gases, SolverParts parts, Settings settings, CloudMethod method) {
        if (streams != 2 && streams != 4) {
            throw new ConfigurationException("A solver asks for optics in " + streams + " streams; expected 2 or 4");
        }
        this.region = region;
        this.gases = gases;
        this.method = method;
        boolean solar = region == Region.SHORTWAVE;
        cloudScaling = new Particles.Scaling(
                solar || settings.get(CLOUD_SCATTERING) ? streams : 0,
                solar && streams == 2 && settings.get(DELTA_SCALING).equals("each-phase"));
        aerosolScaling = new Particles.Scaling(solar ? streams : 0, false);
        gPoints = gases.gPoints();
        Spectrum spectrum = gPoints.spanBands() ? gPoints.bands() : gPoints.spectrum();
        boundaries = new Boundaries(region, gases, gPoints, spectrum);
        aerosol = parts.aerosol();
        aerosolKernel = aerosol.modelFor(spectrum).in(spectrum);
        sky = new Sky(new CloudColumn(parts.cloud(), spectrum, settings, Sky.THRESHOLD), parts.overlap());
    }

    /** Declares what every such solver reads and cannot do. */
    public static Registration describe(Registration solver, Region region, int streams) {
        solver.reads(CloudColumn.INHOMOGENEITY);
        if (region == Region.LONGWAVE) {
            return solver.reads(CLOUD_SCATTERING)
                    .limit("Aerosol only absorbs, and so does cloud unless cloud-scattering = true.");
        }
        return (streams == 2 ? solver.reads(DELTA_SCALING) : solver)
                .limit("The atmosphere is flat, and the direct beam includes the particles' forward peak.");
    }

    public Set<Quantity> inputs() {
        Set<Quantity> inputs = new LinkedHashSet<>(CloudColumn.INPUTS);
        inputs.addAll(boundaries.inputs());
        inputs.addAll(method.inputs);
        return inputs;
    }

    public Spectrum spectrum() {
        return gPoints.bands();
    }

    public void solve(Columns columns, Fluxes fluxes) {
        if (workspace == null || workspace.group().layerCount() != columns.layerCount()) {
            workspace = newWorkspace(columns.layerCount());
        }
        Workspace work = workspace;
        FluxWriter writer = new FluxWriter(region, fluxes);
        boolean withAerosol = aerosol.isPresentIn(columns);
        for (int column = 0; column < columns.size(); column++) {
            double cover = sky.select(columns, column);
            writer.setCover(column, cover);
            if (boundaries.select(columns, column)) {
                work.optics().compute(columns, column, withAerosol ? aerosolKernel : null);
                double cloudyShare = cover > 0 ? work.partialCloud().select(columns, column, cover) : 0;
                solveColumn(work, cloudyShare > 0, writer.wantsBands());
                writer.write(column, work.clear(), work.cloudy(), cloudyShare);
            }
        }
    }

    private void solveColumn(Workspace work, boolean cloudy, boolean byBand) {
        Group group = work.group();
        Transfer clearSky = work.partialCloud().clearSky();
        work.clear().reset(byBand);
        if (cloudy) {
            work.cloudy().reset(byBand);
        }
        for (int first = 0; first < gPoints.size(); first += GPointGroup.WIDTH) {
            group.select(first);
            clearSky.setLayers(group.air(), 0, group.layerCount());
            clearSky.solve(0, work.clear());
            if (cloudy) {
                work.partialCloud().solve(work.cloudy());
            }
        }
    }

    private Workspace newWorkspace(int layers) {
        int bands = gPoints.spanBands() ? gPoints.bands().size() : gPoints.size();
        ColumnOptics optics = new ColumnOptics(
                region,
                gases,
                new GPointRows(layers, gPoints.size()),
                boundaries,
                sky.clouds(),
                new Particles(layers, bands, cloudScaling),
                new Particles(layers, bands, aerosolScaling));
        Group group = new Group(gPoints, optics);
        return new Workspace(
                optics,
                group,
                method.factory.apply(sky, group),
                new SkySums(gPoints, group),
                new SkySums(gPoints, group));
    }
}
