package io.actino.physics.internal.kdistribution;

import io.actino.api.Fluxes;
import io.actino.api.Outputs;
import io.actino.api.Region;

/** Puts each column's clear and cloudy sums into a block's results. */
final class FluxWriter {
    private final Region region;
    private final Outputs outputs;
    private final Fluxes fluxes;
    private final double[] cloudyProfile;

    FluxWriter(Region region, Fluxes fluxes) {
        this.region = region;
        this.outputs = Outputs.of(region);
        this.fluxes = fluxes;
        cloudyProfile = new double[fluxes.layerCount() + 1];
    }

    boolean wantsBands() {
        return fluxes.has(outputs.spectralUp()) || fluxes.has(outputs.spectralDown());
    }

    void setCover(int column, double cover) {
        fluxes.get(outputs.cloudCover())[column][0] = cover;
    }

    /** Writes a column, whose all-sky fluxes are the cloudy ones in the given share and the clear ones in the rest. */
    void write(int column, SkySums clear, SkySums cloudy, double cloudyShare) {
        double[] down = fluxes.get(outputs.down())[column];
        double[] downClear = fluxes.get(outputs.downClear())[column];
        write(
                clear.up,
                cloudy.up,
                cloudyShare,
                fluxes.get(outputs.upClear())[column],
                fluxes.get(outputs.up())[column]);
        write(clear.diffuse, cloudy.diffuse, cloudyShare, downClear, down);
        if (region == Region.SHORTWAVE) {
            double[] direct = fluxes.get(Outputs.DIRECT)[column];
            double[] directClear = fluxes.get(Outputs.DIRECT_CLEAR)[column];
            write(clear.direct, cloudy.direct, cloudyShare, directClear, direct);
            addShare(directClear, 1, downClear);
            addShare(direct, 1, down);
        }
        addBands(column, clear, 1 - cloudyShare);
        addBands(column, cloudy, cloudyShare);
    }

    private void write(FluxSum clear, FluxSum cloudy, double cloudyShare, double[] clearSky, double[] allSky) {
        clear.total(clearSky);
        addShare(clearSky, 1 - cloudyShare, allSky);
        if (cloudyShare > 0) {
            cloudy.total(cloudyProfile);
            addShare(cloudyProfile, cloudyShare, allSky);
        }
    }

    private void addBands(int column, SkySums sums, double share) {
        if (share > 0 && fluxes.has(outputs.spectralUp())) {
            addShare(sums.up.inBands(), share, fluxes.get(outputs.spectralUp())[column]);
        }
        if (share > 0 && fluxes.has(outputs.spectralDown())) {
            addShare(sums.diffuse.inBands(), share, fluxes.get(outputs.spectralDown())[column]);
            addShare(sums.direct.inBands(), share, fluxes.get(outputs.spectralDown())[column]);
        }
    }

    private static void addShare(double[] flux, double share, double[] result) {
        for (int i = 0; i < flux.length; i++) {
            result[i] += share * flux[i];
        }
    }
}
