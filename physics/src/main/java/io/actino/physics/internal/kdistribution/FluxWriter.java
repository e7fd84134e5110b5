package io.actino.physics.internal.kdistribution;

import io.actino.api.Fluxes;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.api.Region;

/** Puts each column's clear and cloudy sums into a block's results. */
final class FluxWriter {
    private final Region region;
    private final Outputs outputs;
    private final Fluxes fluxes;

    FluxWriter(Region region, Fluxes fluxes) {
        this.region = region;
        this.outputs = Outputs.of(region);
        this.fluxes = fluxes;
    }

    boolean wantsBands() {
        return fluxes.has(outputs.spectralUp()) || fluxes.has(outputs.spectralDown());
    }

    void setCover(int column, double cover) {
        fluxes.get(outputs.cloudCover())[column][0] = cover;
    }

    /** Writes a column, whose all-sky fluxes are the cloudy ones in the given share and the clear ones in the rest. */
    void write(int column, FluxSums clear, FluxSums cloudy, double cloudyShare) {
        add(column, clear, 1, outputs.upClear(), outputs.downClear(), Outputs.DIRECT_CLEAR);
        addAllSky(column, clear, 1 - cloudyShare);
        addAllSky(column, cloudy, cloudyShare);
    }

    private void addAllSky(int column, FluxSums sums, double share) {
        if (share == 0) {
            return;
        }
        add(column, sums, share, outputs.up(), outputs.down(), Outputs.DIRECT);
        if (fluxes.has(outputs.spectralUp())) {
            sums.up().addBandsTo(fluxes.get(outputs.spectralUp())[column], share);
        }
        if (fluxes.has(outputs.spectralDown())) {
            sums.diffuse().addBandsTo(fluxes.get(outputs.spectralDown())[column], share);
            sums.direct().addBandsTo(fluxes.get(outputs.spectralDown())[column], share);
        }
    }

    private void add(int column, FluxSums sums, double share, Quantity up, Quantity down, Quantity direct) {
        sums.up().addTo(fluxes.get(up)[column], share);
        sums.diffuse().addTo(fluxes.get(down)[column], share);
        if (region == Region.SHORTWAVE) {
            sums.direct().addTo(fluxes.get(down)[column], share);
            sums.direct().addTo(fluxes.get(direct)[column], share);
        }
    }
}
