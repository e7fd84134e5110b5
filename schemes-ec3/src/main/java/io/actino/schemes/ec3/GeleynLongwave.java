package io.actino.schemes.ec3;

import io.actino.api.Layers;
import io.actino.api.LongwaveBands;
import io.actino.api.LongwaveTransmission;
import io.actino.api.Range;
import io.actino.api.Settings;
import io.actino.api.Tables;
import io.actino.physics.RowMath;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Geleyn's transmission of thermal radiation in EC1's three intervals, with the foreign continuum. */
class GeleynLongwave implements LongwaveTransmission {
    static final String TABLE = "geleyn-lw.csv";

    // Each gas has three amounts, in this order.
    private static final int PLAIN = 0;
    private static final int REDUCED = 1;
    private static final int WARM = 2;
    private static final int AMOUNTS = 3;

    private static final List<Absorber> ABSORBERS = GeleynFit.GASES.stream()
            .flatMap(gas -> Stream.of(Absorber.plain(gas), Absorber.pressureWeighted(gas, 0), Absorber.plain(gas)))
            .toList();

    private final List<LongwaveBands.Band> fittedBands;
    private final List<List<GeleynFit>> fitsByGas;

    @Inject
    GeleynLongwave(Reconstruction scheme, Settings settings) {
        this(Reconstruction.TABLES, LongwaveFactors.of(scheme, settings));
    }

    GeleynLongwave(Tables tables, LongwaveFactors factors) {
        fittedBands = new JoinedBands(tables, Reconstruction.EC1).bands();
        List<GeleynFit> fits = GeleynFit.all(tables.get(TABLE));
        fitsByGas = GeleynFit.GASES.stream()
                .map(gas -> fits.stream()
                        .filter(fit -> fit.gas().equals(gas))
                        .map(fit -> fit.scaled(factors.on(gas), factors.foreignContinuum()))
                        .toList())
                .toList();
    }

    @Override
    public List<Absorber> absorbers() {
        return ABSORBERS;
    }

    @Override
    public void concentrations(Layers layers, double[][] concentrations) {
        double[] temperature = layers.temperature();
        for (int gas = 0; gas < GeleynFit.GASES.size(); gas++) {
            double[] ratio = layers.get(GeleynFit.GASES.get(gas).massRatio());
            double[] plain = concentrations[AMOUNTS * gas + PLAIN];
            double[] reduced = concentrations[AMOUNTS * gas + REDUCED];
            double[] warm = concentrations[AMOUNTS * gas + WARM];
            for (int i = 0; i < layers.size(); i++) {
                plain[i] = GeleynFit.PLAIN_DIFFUSIVITY * ratio[i];
                reduced[i] = GeleynFit.REDUCED_DIFFUSIVITY * ratio[i];
                warm[i] = plain[i] * GeleynFit.warmth(temperature[i]);
            }
        }
    }

    @Override
    public Optional<Model> modelFor(List<LongwaveBands.Band> bands) {
        return bands.equals(fittedBands) ? Optional.of(new AllGases()) : Optional.empty();
    }

    @Override
    public Range temperatureRange() {
        return JoinedBands.TEMPERATURES;
    }

    /** Gives each band one factor, so that its gases share an exponential. */
    private final class AllGases implements Model {
        private final List<Factor> factors = fittedBands.stream()
                .map(band -> new Factor("gases", List.of(band.index()), false))
                .toList();
        private double[] warmth = {};

        @Override
        public List<Factor> factors() {
            return factors;
        }

        @Override
        public void transmit(int size, double[][] amounts, Weighting weighting, double[] source, double[][] result) {
            if (warmth.length < size) {
                warmth = new double[2 * size];
            }
            for (int band = 0; band < factors.size(); band++) {
                Arrays.fill(result[band], 0, size, 0);
            }
            for (int gas = 0; gas < fitsByGas.size(); gas++) {
                double[] plain = amounts[AMOUNTS * gas + PLAIN];
                GeleynFit.meanWarmth(size, plain, amounts[AMOUNTS * gas + WARM], warmth);
                for (GeleynFit fit : fitsByGas.get(gas)) {
                    fit.addDepth(size, plain, amounts[AMOUNTS * gas + REDUCED], warmth, result[fit.interval()]);
                }
            }
            for (int band = 0; band < factors.size(); band++) {
                RowMath.transmittance(size, result[band], result[band]);
            }
        }
    }
}
