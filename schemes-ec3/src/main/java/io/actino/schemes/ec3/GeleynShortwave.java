package io.actino.schemes.ec3;

import io.actino.api.Gas;
import io.actino.api.Layers;
import io.actino.api.Settings;
import io.actino.api.ShortwaveBands;
import io.actino.api.ShortwaveTransmission;
import io.actino.api.Tables;
import io.actino.physics.RowMath;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Geleyn's transmission of sunlight. Each gas has a plain, a reduced and a warmth-weighted amount, in that order. */
class GeleynShortwave implements ShortwaveTransmission {
    static final String TABLE = "geleyn-sw.csv";

    private static final List<Absorber> ABSORBERS = GeleynFit.GASES.stream()
            .map(gas -> new Absorber(
                    gas,
                    gas.equals(Gas.O3),
                    List.of(GeleynFit.PLAIN_DIFFUSIVITY, GeleynFit.REDUCED_DIFFUSIVITY, GeleynFit.PLAIN_DIFFUSIVITY)))
            .toList();

    private final List<GeleynFit> fits;
    private double[] warmth = {};

    @Inject
    GeleynShortwave(Reconstruction scheme, Settings settings) {
        this(Reconstruction.TABLES, ShortwaveFactors.of(scheme, settings));
    }

    GeleynShortwave(Tables tables, ShortwaveFactors factors) {
        fits = GeleynFit.all(tables.get(TABLE)).stream()
                .map(fit -> fit.scaled(factors.on(fit.gas()), factors.on(fit.gas())))
                .toList();
    }

    @Override
    public List<Absorber> absorbers() {
        return ABSORBERS;
    }

    @Override
    public void amounts(Layers layers, double[][][] amounts) {
        int size = layers.size();
        double[] air = layers.mass();
        double[] pressure = layers.pressure();
        double[] temperature = layers.temperature();
        reserve(size);
        for (int i = 0; i < size; i++) {
            warmth[i] = GeleynFit.warmth(temperature[i]);
        }
        for (int absorber = 0; absorber < ABSORBERS.size(); absorber++) {
            double[] ratio = layers.get(ABSORBERS.get(absorber).gas().massRatio());
            double[] plain = amounts[absorber][0];
            double[] reduced = amounts[absorber][1];
            double[] warm = amounts[absorber][2];
            for (int i = 0; i < size; i++) {
                plain[i] = ratio[i] * air[i];
                reduced[i] = plain[i] * pressure[i] * (1 / GeleynFit.STANDARD_PRESSURE);
                warm[i] = plain[i] * warmth[i];
            }
        }
    }

    @Override
    public Optional<Curve> curve(int absorber, ShortwaveBands.Band band) {
        Gas gas = ABSORBERS.get(absorber).gas();
        return fits.stream()
                .filter(fit -> fit.gas().equals(gas) && fit.interval() == band.index())
                .findFirst()
                .map(fit -> (size, paths, transmission) -> transmit(fit, size, paths, transmission));
    }

    private void transmit(GeleynFit fit, int size, double[][] paths, double[] transmission) {
        reserve(size);
        GeleynFit.meanWarmth(size, paths[0], paths[2], warmth);
        Arrays.fill(transmission, 0, size, 0);
        fit.addDepth(size, paths[0], paths[1], warmth, transmission);
        RowMath.transmittance(size, transmission, transmission);
    }

    private void reserve(int size) {
        if (warmth.length < size) {
            warmth = new double[size];
        }
    }
}
