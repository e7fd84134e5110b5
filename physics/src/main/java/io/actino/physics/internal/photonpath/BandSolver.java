package io.actino.physics.internal.photonpath;

import io.actino.api.OpticalProperties;
import io.actino.api.ShortwaveBands.Band;
import io.actino.kernels.Kernels;
import io.actino.physics.ColumnOverlap;
import java.util.List;

/** Solves one band of a column. The bands take turns with the working rows that they are given. */
final class BandSolver {
    /**
     * What the bands of a column share.
     *
     * @param relative the result: each stream's flux per unit of incoming flux
     * @param transmission a working row as long as the streams
     */
    @SuppressWarnings("ArrayRecordComponent") // Working rows, shared on purpose.
    record Shared(
            SunlitColumn sunlit,
            Streams streams,
            CloudLayers clouds,
            Adding adding,
            PhotonPaths photonPaths,
            double[] relative,
            double[] transmission) {}

    final Band band;
    final Medium medium;

    private final Shared shared;
    private final BandAbsorber[] absorbers;
    private int cloudPlace;

    BandSolver(Band band, List<BandAbsorber> absorbers, ColumnOverlap overlap, Shared shared) {
        this.band = band;
        this.absorbers = absorbers.toArray(BandAbsorber[]::new);
        this.shared = shared;
        medium = Kernels.create(Medium.class, shared.sunlit(), overlap);
    }

    /** Queues the clouds of the band's scattering problems, once its cloudy sky is lit. */
    void queueClouds(OpticalProperties cloud) {
        cloudPlace = shared.clouds().add(cloud, band.index(), medium);
        for (BandAbsorber absorber : absorbers) {
            if (absorber.followsPhotons) {
                absorber.findCoefficient();
                absorber.cloudPlace =
                        shared.clouds().addAbsorbing(cloudPlace, absorber.coefficient, absorber.gas.inCloud);
            }
        }
    }

    /** Fills the shared row of relative fluxes, once the clouds are solved. */
    void solve(double directAlbedo, double diffuseAlbedo) {
        scatter(directAlbedo, diffuseAlbedo);
        for (BandAbsorber absorber : absorbers) {
            absorbAlongGeometricPaths(absorber);
        }
    }

    private void scatter(double directAlbedo, double diffuseAlbedo) {
        Adding adding = shared.adding();
        Streams streams = shared.streams();
        double[] relative = shared.relative();
        System.arraycopy(medium.beam, 0, relative, 0, streams.length());
        adding.solveClear(medium.clear.layers, medium.background, directAlbedo);
        if (band.nearInfrared()) {
            adding.writeFirstPass(relative, streams.clear());
        } else {
            adding.writeFull(relative, streams.clear());
        }
        if (shared.sunlit().isCloudy()) {
            adding.solveCloudy(medium.cloudy.layers, medium.background, cloudPlace, diffuseAlbedo);
            if (band.nearInfrared()) {
                shared.photonPaths().absorb(absorbers, medium, diffuseAlbedo, relative);
            } else {
                adding.writeFull(relative, streams.cloudy());
            }
        }
    }

    private void absorbAlongGeometricPaths(BandAbsorber absorber) {
        Streams streams = shared.streams();
        double[] transmission = shared.transmission();
        boolean withCloudy = shared.sunlit().isCloudy() && !absorber.followsPhotons;
        absorber.gas.trace(medium.clear, streams.clear());
        if (withCloudy) {
            absorber.gas.trace(medium.cloudy, streams.cloudy());
        }
        int size = streams.size(withCloudy);
        absorber.curve.transmission(size, absorber.gas.paths, transmission);
        // All the sunlight enters, even if a fit is not quite 1 for an empty path.
        for (int top = 0; top < size; top += 2 * streams.length()) {
            transmission[top] = 1;
        }
        Rows.LOOPS.multiply(size, transmission, shared.relative());
    }
}
