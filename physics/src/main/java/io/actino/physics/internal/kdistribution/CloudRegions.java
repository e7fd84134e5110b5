package io.actino.physics.internal.kdistribution;

import static io.actino.physics.internal.kdistribution.Crossing.REGIONS;
import static io.actino.physics.kdistribution.GPointGroup.start;

import io.actino.api.Columns;
import io.actino.api.Inputs;
import io.actino.api.Region;
import io.actino.physics.CloudColumn;
import io.actino.physics.kdistribution.FluxSums;
import io.actino.physics.kdistribution.Transfer;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Divides each cloudy layer into a clear region and one cloudy region, or a thin and a thick one (Tripleclouds; Shonk
 * and Hogan 2008), and finds how those of adjacent layers overlap.
 */
final class CloudRegions implements PartialCloud {
    private static final double[] CLEAR = {1, 0, 0};

    private final Sky sky;
    private final RegionSweeps sweeps;
    private final @Nullable Distribution water;
    private final int layers;
    private final double[][] area;
    private final double[][] scaling;
    private final Crossing[] crossings;
    private final double[] thickShare;
    private final double[] jointCover;
    private final double[] jointThick;
    private final double[] overlap = new double[REGIONS * REGIONS];
    private double[] fraction = {};
    private int count;

    /** Makes the regions. The cloud is split in two only if there is a distribution of water. */
    CloudRegions(Sky sky, Group group, Region region, @Nullable Distribution water) {
        this.sky = sky;
        this.water = water;
        int cloudyRegions = water == null ? 1 : 2;
        sweeps = new RegionSweeps(this, group, region, 1 + cloudyRegions);
        layers = group.layerCount();
        area = new double[layers][REGIONS];
        scaling = new double[cloudyRegions][start(layers)];
        crossings = Stream.generate(Crossing::new).limit(layers + 1L).toArray(Crossing[]::new);
        thickShare = new double[layers];
        jointCover = new double[layers];
        jointThick = new double[layers];
    }

    @Override
    public double select(Columns columns, int column, double cover) {
        CloudColumn clouds = sky.clouds();
        fraction = clouds.fraction();
        sky.overlap().jointCover(fraction, jointCover);
        // Homogeneous cloud would give two regions that are alike.
        count = water != null && sky.varies(columns, column) ? 3 : 2;
        Arrays.fill(thickShare, 0);
        for (int i = 0; i < clouds.count(); i++) {
            int layer = clouds.layers()[i];
            divide(i, layer, count == 3 ? columns.get(Inputs.CONDENSATE_VARIABILITY)[column][layer] : 0);
        }
        if (count == 3) {
            sky.jointCoverWithinCloud(thickShare, jointThick);
        }
        for (int level = clouds.layers()[0]; level <= layers; level++) {
            if (isCloudy(level - 1) || isCloudy(level) || level == layers) {
                connect(level);
            }
        }
        return 1;
    }

    @Override
    public void solve(FluxSums sums) {
        sweeps.solve(sums);
    }

    @Override
    public Transfer clearSky() {
        return sweeps.clear();
    }

    private void divide(int row, int layer, double variability) {
        double thick = 0;
        double thinScaling = 1;
        if (water != null && count == 3) {
            thick = water.thickShare(variability);
            thinScaling = water.thinScaling(variability);
            Arrays.fill(scaling[1], start(row), start(row + 1), (1 - (1 - thick) * thinScaling) / thick);
        }
        Arrays.fill(scaling[0], start(row), start(row + 1), thinScaling);
        thickShare[layer] = thick;
        area[layer][0] = 1 - fraction[layer];
        area[layer][1] = (1 - thick) * fraction[layer];
        area[layer][2] = thick * fraction[layer];
    }

    /** Sets the crossing at an interface. Space and the ground count as clear layers. */
    private void connect(int level) {
        double[] above = isCloudy(level - 1) ? area[level - 1] : CLEAR;
        double[] below = isCloudy(level) ? area[level] : CLEAR;
        if (isCloudy(level - 1) && isCloudy(level)) {
            overlapClouds(level - 1);
        } else {
            for (int i = 0; i < overlap.length; i++) {
                overlap[i] = above[i / REGIONS] * below[i % REGIONS];
            }
        }
        crossings[level].set(countIn(level - 1), above, countIn(level), below, overlap, level == 0 || level == layers);
    }

    private void overlapClouds(int upper) {
        double joint = jointCover[upper];
        double onlyBelow = joint - fraction[upper];
        double onlyAbove = joint - fraction[upper + 1];
        double both = fraction[upper] - onlyAbove;
        double thickAbove = thickShare[upper];
        double thickBelow = thickShare[upper + 1];
        double eitherThick = count == 3 ? jointThick[upper] : 0;
        overlap[0] = 1 - joint;
        overlap[1] = onlyBelow * (1 - thickBelow);
        overlap[2] = onlyBelow * thickBelow;
        overlap[3] = onlyAbove * (1 - thickAbove);
        overlap[4] = both * (1 - eitherThick);
        overlap[5] = both * (eitherThick - thickAbove);
        overlap[6] = onlyAbove * thickAbove;
        overlap[7] = both * (eitherThick - thickBelow);
        overlap[8] = both * (thickAbove + thickBelow - eitherThick);
    }

    /** Returns the number of regions in a cloudy layer. */
    int count() {
        return count;
    }

    /** Returns the number of regions in a layer. */
    int countIn(int layer) {
        return isCloudy(layer) ? count : 1;
    }

    /** Returns whether a layer holds cloud; those beyond the column's ends do not. */
    boolean isCloudy(int layer) {
        return layer >= 0 && layer < layers && fraction[layer] > 0;
    }

    double area(int layer, int region) {
        return isCloudy(layer) ? area[layer][region] : 1;
    }

    /** Returns the factor on a cloudy region's cloud, with a row for each cloudy layer. */
    double[] scaling(int region) {
        return scaling[region - 1];
    }

    /** Returns the crossing at the surface, or at an interface that touches cloud. */
    Crossing crossing(int level) {
        return crossings[level];
    }
}
