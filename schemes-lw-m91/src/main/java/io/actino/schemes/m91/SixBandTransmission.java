package io.actino.schemes.m91;

import io.actino.api.Layers;
import io.actino.api.LongwaveBands.Band;
import io.actino.api.LongwaveTransmission;
import io.actino.api.Range;
import io.actino.kernels.Kernels;
import io.actino.physics.MorcretteIntervals;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;

/** The gases of M91 and G00, which differ only in their water-vapour tables. */
final class SixBandTransmission implements LongwaveTransmission {
    private final GasTables tables;
    private final GasAmounts amounts;

    @Inject
    SixBandTransmission(GasTables tables) {
        this.tables = tables;
        amounts = Kernels.create(GasAmounts.class, tables);
    }

    @Override
    public List<Absorber> absorbers() {
        return GasAmounts.ABSORBERS;
    }

    @Override
    public void concentrations(Layers layers, double[][] concentrations) {
        amounts.concentrations(layers, concentrations);
    }

    @Override
    public Optional<Model> modelFor(List<Band> bands) {
        return intervalsOf(bands).equals(intervalsOf(MorcretteIntervals.BANDS))
                ? Optional.of(new SixBandModel(tables))
                : Optional.empty();
    }

    private static List<List<Range>> intervalsOf(List<Band> bands) {
        return bands.stream().map(Band::wavenumbers).toList();
    }

    @Override
    public Range temperatureRange() {
        return SixBands.TEMPERATURES;
    }
}
