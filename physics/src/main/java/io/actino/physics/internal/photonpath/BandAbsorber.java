package io.actino.physics.internal.photonpath;

import io.actino.api.ShortwaveTransmission.Curve;

/** One absorber in a band where it is not transparent. */
final class BandAbsorber {
    final GasPaths gas;
    final Curve curve;

    /** Whether its path in the cloudy sky comes from the {@link PhotonPaths}, and not from geometry. */
    final boolean followsPhotons;

    /** The grey absorption coefficient that gives the transmission of the whole slant column; zero if transparent. */
    double coefficient;

    /** Where the clouds that hold it start in the row of {@link CloudLayers}. */
    int cloudPlace;

    private final double[][] wholeColumn;
    private final double[] transmission = new double[1];

    BandAbsorber(GasPaths gas, Curve curve, boolean nearInfrared) {
        this.gas = gas;
        this.curve = curve;
        followsPhotons = nearInfrared && !gas.absorber.aboveClouds();
        wholeColumn = new double[gas.amounts.length][1];
    }

    void findCoefficient() {
        for (int a = 0; a < wholeColumn.length; a++) {
            wholeColumn[a][0] = gas.slantColumn(a);
        }
        curve.transmission(1, wholeColumn, transmission);
        double amount = wholeColumn[0][0];
        boolean absorbs = amount > 0 && transmission[0] < 1;
        coefficient = absorbs ? -StrictMath.log(Math.max(transmission[0], Double.MIN_NORMAL)) / amount : 0;
    }
}
