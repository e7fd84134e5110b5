package io.actino.physics.internal.kdistribution;

import io.actino.api.AerosolOptics;
import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.GPoints;
import io.actino.api.GasOptics;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.OpticsModel;
import io.actino.api.Overlap;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.api.Solver;
import io.actino.api.Spectrum;
import io.actino.physics.CloudColumn;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes a block through a k-distribution, column by column: optics, the clear sky, then the cloudy sky. */
abstract class KDistributionSolver implements Solver {
    static final Setting<Boolean> CLOUD_SCATTERING = Setting.flag(
                    "cloud-scattering", "Whether cloud scatters longwave radiation as well as absorbing it")
            .withDefault(false);

    static final Setting<String> DISTRIBUTION = Setting.choice(
                    "condensate-distribution",
                    List.of("gamma", "lognormal"),
                    "How water is spread within a cloud whose fractional_std is above zero")
            .withDefault("gamma");

    static final Setting<Double> SEED_OFFSET = Setting.number(
                    "mcica.seed-offset",
                    "1",
                    new Range(0, 1e15),
                    "A whole number; each gives another, independent draw of the random sub-columns")
            .withDefault(0.0);

    /** The parts that all these solvers need besides their gas optics. */
    record Parts(CloudColumn.Parts cloud, AerosolOptics aerosol, Overlap overlap) {}

    /** Everything whose size depends on the number of layers. */
    private record Workspace(
            ColumnOptics optics, Streams streams, PartialCloud partialCloud, FluxSums clear, FluxSums cloudy) {}

    private final Region region;
    private final Method method;
    private final GasOptics gases;
    private final GPoints gPoints;
    private final Source source;
    private final AerosolOptics aerosol;
    private final OpticsModel.Kernel<Layers> aerosolKernel;
    private final boolean maximumOverlap;
    private final Sky sky;
    private final Seeds seeds;
    private @Nullable Workspace workspace;

    KDistributionSolver(
            Region region,
            Method method,
            GasOptics gases,
            Function<Spectrum, Source> newSource,
            Parts parts,
            Settings settings) {
        method.check(parts.overlap());
        this.region = region;
        this.method = method;
        this.gases = gases;
        gPoints = gases.gPoints();
        Spectrum spectrum = gPoints.spectrum();
        source = newSource.apply(spectrum);
        aerosol = parts.aerosol();
        aerosolKernel = aerosol.modelFor(spectrum).in(spectrum);
        maximumOverlap = !parts.overlap().adjacentOnly();
        boolean lognormal = method.variesWater() && settings.get(DISTRIBUTION).equals("lognormal");
        sky = new Sky(
                new CloudColumn(parts.cloud(), spectrum, settings, Sky.THRESHOLD),
                parts.overlap(),
                lognormal ? Distribution.LOGNORMAL : Distribution.GAMMA);
        double offset = method.isRandom() ? settings.get(SEED_OFFSET) : 0;
        if (offset != Math.rint(offset)) {
            throw settings.refusal(SEED_OFFSET, "expected a whole number");
        }
        seeds = new Seeds(region, (long) offset);
    }

    @Override
    public Set<Quantity> inputs() {
        Set<Quantity> inputs = new LinkedHashSet<>(CloudColumn.INPUTS);
        inputs.addAll(
                region == Region.SHORTWAVE
                        ? List.of(
                                Inputs.SOLAR_IRRADIANCE,
                                Inputs.COS_SOLAR_ZENITH_ANGLE,
                                Inputs.ALBEDO,
                                Inputs.DIRECT_ALBEDO)
                        : List.of(Inputs.EMISSIVITY));
        if (method.variesWater()) {
            inputs.add(Inputs.CONDENSATE_VARIABILITY);
        }
        if (method.isRandom()) {
            inputs.add(Inputs.SEED);
        }
        return inputs;
    }

    @Override
    public Spectrum spectrum() {
        return gPoints.bands();
    }

    @Override
    public void solve(Columns columns, Fluxes fluxes) {
        if (workspace == null || workspace.optics().layerCount() != columns.layerCount()) {
            workspace = newWorkspace(columns.layerCount());
        }
        Workspace work = workspace;
        FluxWriter writer = new FluxWriter(region, fluxes);
        boolean withAerosol = aerosol.isPresentIn(columns);
        for (int column = 0; column < columns.size(); column++) {
            double cover = sky.select(columns, column);
            writer.setCover(column, cover);
            if (source.select(columns, column)) {
                work.optics().compute(columns, column, region, withAerosol);
                double cloudyShare = cover > 0 ? work.partialCloud().select(columns, column, cover) : 0;
                solveColumn(work, cloudyShare > 0, writer.wantsBands());
                writer.write(column, work.clear(), work.cloudy(), cloudyShare);
            }
        }
    }

    private void solveColumn(Workspace work, boolean cloudy, boolean byBand) {
        work.clear().reset(byBand);
        work.cloudy().reset(byBand);
        for (int first = 0; first < gPoints.size(); first += Lanes.WIDTH) {
            work.streams().clearSky(first, work.clear());
            if (cloudy) {
                work.partialCloud().solve(first, work.cloudy());
            }
        }
    }

    private Workspace newWorkspace(int layers) {
        int size = gPoints.size();
        ColumnOptics optics = new ColumnOptics(layers, size, gases, aerosolKernel, sky.clouds());
        Streams streams;
        PartialCloud partialCloud;
        if (method.isRandom()) {
            streams = method == Method.FOUR_STREAM ? source.fourStreams(optics) : source.twoStreams(optics, 1);
            partialCloud = new SubColumns(sky, streams, maximumOverlap, seeds, layers, size);
        } else {
            TwoStreams twoStreams = source.twoStreams(optics, method.variesWater() ? 3 : 2);
            streams = twoStreams;
            partialCloud = new CloudRegions(sky, twoStreams, method.variesWater(), layers, size);
        }
        return new Workspace(
                optics, streams, partialCloud, new FluxSums(gPoints, layers), new FluxSums(gPoints, layers));
    }
}
