package io.actino.physics.internal.photonpath;

import io.actino.api.OpticalProperties;
import io.actino.api.ShortwaveBands.Band;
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
            Scene scene,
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
        medium = new Medium(shared.scene(), overlap);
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
        int levels = streams.levels();
        System.arraycopy(medium.beam, 0, relative, 0, levels);
        adding.solveClear(medium.clear.layers, medium.background, directAlbedo);
        double[] clear = band.nearInfrared() ? adding.firstPass : adding.full;
        System.arraycopy(clear, 0, relative, streams.clear(), 2 * levels);
        if (shared.scene().isCloudy()) {
            adding.solveCloudy(medium.cloudy.layers, medium.background, cloudPlace, diffuseAlbedo);
            double[] cloudy =
                    band.nearInfrared() ? shared.photonPaths().absorb(absorbers, medium, diffuseAlbedo) : adding.full;
            System.arraycopy(cloudy, 0, relative, streams.cloudy(), 2 * levels);
        }
    }

    private void absorbAlongGeometricPaths(BandAbsorber absorber) {
        Streams streams = shared.streams();
        double[] transmission = shared.transmission();
        boolean withCloudy = shared.scene().isCloudy() && !absorber.followsPhotons;
        int shortening = withCloudy ? shared.scene().cloudTop() : 0;
        absorber.gas.traceClear(medium.clear);
        if (withCloudy) {
            absorber.gas.traceCloudy(medium.cloudy, shortening);
        }
        int size = streams.size(withCloudy);
        absorber.curve.transmission(size - shortening, absorber.gas.paths, transmission);
        // All the sunlight enters, even if a fit is not quite 1 for an empty path.
        int clearDown = streams.clear() + streams.levels();
        transmission[0] = 1;
        transmission[clearDown] = 1;
        if (withCloudy) {
            int down = streams.cloudy() + streams.levels();
            System.arraycopy(transmission, down, transmission, down + shortening, streams.levels() - shortening);
            System.arraycopy(transmission, clearDown, transmission, down, shortening + 1);
        }
        Rows.multiply(size, shared.relative(), transmission, shared.relative());
    }
}
