package io.actino.physics.internal.kdistribution;

import static io.actino.physics.kdistribution.GPointGroup.start;

import io.actino.api.Columns;
import io.actino.api.ConfigurationException;
import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Overlap;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Registration;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.physics.CloudColumn;
import io.actino.physics.kdistribution.FluxSums;
import io.actino.physics.kdistribution.GPointGroup;
import io.actino.physics.kdistribution.Transfer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The Monte Carlo independent column approximation (Pincus, Barker and Morcrette 2003): each g-point sees its own
 * random sub-column, in which every layer is clear or filled. All the sub-columns hold some cloud, so their fluxes
 * stand for the cloudy share of the sky alone.
 */
public final class SubColumns implements PartialCloud {
    private static final Setting<Double> SEED_OFFSET = Setting.number(
                    "mcica.seed-offset",
                    "1",
                    new Range(0, 1e15),
                    "A whole number; each gives another, independent draw of the random sub-columns")
            .withDefault(0.0);

    private final Sky sky;
    private final Group group;
    private final Transfer transfer;
    private final Distribution water;
    private final boolean maximumOverlap;
    private final Seeds seeds;
    private final int layers;
    private final int gPoints;

    /** The factor on the cloud as {@code [layer][g-point]}, which is 0 where a g-point sees none. */
    private final double[][] scaling;

    private final double[] scalingOfGroup;
    private final double[] uncovered;
    private final double[] jointCover;
    private final double[] halves;
    private final double[] jointHalves;
    private final double[] noCloud;

    /** For each g-point, the cover from the top at which its sub-column first meets cloud. */
    private final double[] trigger;

    /** For each g-point, the rank of its water in the latest layer, as a standard normal deviate. */
    private final double[] rank;

    private SubColumns(
            Sky sky, Group group, Transfer transfer, Distribution water, boolean maximumOverlap, Seeds seeds) {
        this.sky = sky;
        this.group = group;
        this.transfer = transfer;
        this.water = water;
        this.maximumOverlap = maximumOverlap;
        this.seeds = seeds;
        layers = group.layerCount();
        gPoints = group.gPointCount();
        scaling = new double[layers][gPoints + GPointGroup.WIDTH];
        scalingOfGroup = group.newArray();
        uncovered = new double[layers];
        jointCover = new double[layers];
        halves = new double[layers];
        Arrays.fill(halves, 0.5);
        jointHalves = new double[layers];
        noCloud = new double[gPoints];
        trigger = new double[gPoints];
        rank = new double[gPoints];
    }

    /** Returns the method for a named solver, or refuses an overlap rule from which it cannot draw. */
    public static CloudMethod method(
            String solver, Region region, Overlap rule, Settings settings, Function<GPointGroup, Transfer> transfer) {
        if (!rule.adjacentOnly() && !OverlapProbe.isMaximum(rule)) {
            throw new ConfigurationException("The " + solver + " solver can draw sub-columns only from an overlap that "
                    + "couples adjacent layers or from maximum overlap, and the chosen overlap is neither. Choose an "
                    + "overlap such as exponential-random");
        }
        double offset = settings.get(SEED_OFFSET);
        if (offset != Math.rint(offset)) {
            throw settings.refusal(SEED_OFFSET, "expected a whole number");
        }
        Seeds seeds = new Seeds(region, (long) offset);
        Distribution water = Distribution.of(settings);
        return new CloudMethod(
                List.of(Inputs.CONDENSATE_VARIABILITY, Inputs.SEED),
                (sky, group) -> new SubColumns(sky, group, transfer.apply(group), water, !rule.adjacentOnly(), seeds));
    }

    /** Declares the method's settings and limits. */
    public static Registration describe(Registration solver) {
        return Distribution.describe(solver)
                .reads(SEED_OFFSET)
                .limit("A partly cloudy column has random noise, which can reach tens of W m-2. "
                        + "It vanishes in the mean, and the same column always gets the same draw.")
                .limit("The overlap must couple only adjacent layers, or be maximum overlap.");
    }

    @Override
    public Transfer clearSky() {
        return transfer;
    }

    @Override
    public double select(Columns columns, int column, double cover) {
        CloudColumn clouds = sky.clouds();
        RandomNumbers random = seeds.numbersFor(columns, column);
        sky.overlap().uncovered(clouds.fraction(), uncovered);
        double reached = 1 - uncovered[clouds.layers()[clouds.count() - 1]];
        for (int g = 0; g < gPoints; g++) {
            trigger[g] = reached * (1 - random.uniform());
        }
        if (maximumOverlap) {
            stack(column, clouds);
        } else {
            chain(clouds, random);
        }
        if (sky.varies(columns, column)) {
            vary(clouds, columns.get(Inputs.CONDENSATE_VARIABILITY)[column], random);
        }
        return cover;
    }

    @Override
    public void solve(FluxSums sums) {
        CloudColumn clouds = sky.clouds();
        for (int row = 0; row < clouds.count(); row++) {
            System.arraycopy(
                    scaling[clouds.layers()[row]], group.first(), scalingOfGroup, start(row), GPointGroup.WIDTH);
        }
        group.setCloudyLayers(scalingOfGroup, transfer);
        transfer.solve(group.cloudTop(), sums);
    }

    /** Places the cloud with maximum overlap, for which one number decides the whole sub-column. */
    private void stack(int column, CloudColumn clouds) {
        if (!OverlapProbe.isMaximum(layers, clouds.fraction(), uncovered)) {
            throw new InputException(
                    column,
                    "the overlap rule looks beyond adjacent layers and is not maximum overlap here, "
                            + "so McICA cannot draw sub-columns from it");
        }
        for (int i = 0; i < clouds.count(); i++) {
            int layer = clouds.layers()[i];
            double uncoveredHere = 1 - clouds.fraction()[layer];
            for (int g = 0; g < gPoints; g++) {
                // Rounded as the triggers were, so that the largest fraction reaches them all.
                scaling[layer][g] = 1 - uncoveredHere >= trigger[g] ? 1 : 0;
            }
        }
    }

    /** Places the cloud layer by layer, each depending on the one above. */
    private void chain(CloudColumn clouds, RandomNumbers random) {
        double[] fraction = clouds.fraction();
        sky.overlap().jointCover(fraction, jointCover);
        double coverAbove = 0;
        for (int i = 0; i < clouds.count(); i++) {
            int layer = clouds.layers()[i];
            double upper = layer > 0 ? fraction[layer - 1] : 0;
            double onlyHere = upper > 0 ? jointCover[layer - 1] - upper : fraction[layer];
            double belowClear = upper < 1 ? onlyHere / (1 - upper) : 0;
            double belowCloud = upper > 0 ? (fraction[layer] - onlyHere) / upper : 0;
            double cover = 1 - uncovered[layer];
            double[] above = upper > 0 ? scaling[layer - 1] : noCloud;
            double[] here = scaling[layer];
            for (int g = 0; g < gPoints; g++) {
                double chance = belowClear + above[g] * (belowCloud - belowClear);
                double continues = step(chance - random.uniform());
                double begun = 1 - step(trigger[g] - coverAbove);
                double begins = 1 - step(trigger[g] - cover);
                here[g] = begun * continues + (1 - begun) * begins;
            }
            coverAbove = cover;
        }
    }

    /** Returns 1 for a positive number and otherwise 0, without a branch, which here would go either way at random. */
    private static double step(double x) {
        return (double) (Double.doubleToRawLongBits(0 - x) >>> 63);
    }

    /** Gives each cloudy cell its own amount of water, whose rank it may inherit from the cell above. */
    private void vary(CloudColumn clouds, double[] variability, RandomNumbers random) {
        sky.jointCoverWithinCloud(halves, jointHalves);
        for (int i = 0; i < clouds.count(); i++) {
            int layer = clouds.layers()[i];
            boolean adjoins = i > 0 && clouds.layers()[i - 1] == layer - 1;
            // Two halves cover 3/4 of the sky at random and 1/2 when fully correlated; the rule says where it stands.
            double inherits = adjoins ? 3 - 4 * jointHalves[layer - 1] : 0;
            double[] above = adjoins ? scaling[layer - 1] : noCloud;
            boolean alike = adjoins && variability[layer] == variability[layer - 1];
            double[] here = scaling[layer];
            for (int g = 0; g < gPoints; g++) {
                if (here[g] > 0) {
                    boolean inherited = above[g] > 0 && random.uniform() < inherits;
                    rank[g] = inherited ? rank[g] : random.normal();
                    // The floor keeps a cell with next to no water marked as cloudy.
                    here[g] = inherited && alike
                            ? above[g]
                            : Math.max(water.quantile(variability[layer], rank[g]), 1e-100);
                }
            }
        }
    }
}
