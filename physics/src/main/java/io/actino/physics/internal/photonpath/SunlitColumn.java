package io.actino.physics.internal.photonpath;

import io.actino.physics.CloudColumn;

/**
 * What the bands share in one sunlit column. The sky is split into a clear part and a cloudy part, whose area is the
 * total cover and which holds all the cloud.
 */
final class SunlitColumn {
    /** The one small number of the method, used for every floor. */
    static final double TINY = 1e-12;

    final int layers;
    final int levels;

    /** Each layer's share of the surface pressure. */
    final double[] airShare;

    /** The numbers of the cloudy layers, top first. */
    final int[] cloudLayer;

    /** The cloud fraction of each cloudy layer within the cloudy part of the sky. */
    final double[] cloudShare;

    int cloudCount;
    double cover;

    /** The cosine of the sun's zenith angle, allowing for the Earth's curvature; at least 1/35. */
    double cosine;

    /** The reciprocal of {@link #cosine}. */
    double secant;

    SunlitColumn(int layers) {
        this.layers = layers;
        levels = layers + 1;
        airShare = Rows.of(layers);
        cloudLayer = new int[layers];
        cloudShare = new double[layers];
    }

    void set(double[] pressure, double cosZenith, CloudColumn cloud, double totalCover) {
        cosine = Math.sqrt(1224 * cosZenith * cosZenith + 1) / 35;
        secant = 1 / cosine;
        double perPascal = 1 / pressure[layers];
        for (int k = 0; k < layers; k++) {
            airShare[k] = (pressure[k + 1] - pressure[k]) * perPascal;
        }
        cover = totalCover;
        cloudCount = cover > 0 ? cloud.count() : 0;
        for (int c = 0; c < cloudCount; c++) {
            cloudLayer[c] = cloud.layers()[c];
            cloudShare[c] = Math.min(cloud.fraction()[cloudLayer[c]] / cover, 1);
        }
    }

    boolean isCloudy() {
        return cloudCount > 0;
    }
}
