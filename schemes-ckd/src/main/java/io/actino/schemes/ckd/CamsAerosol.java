package io.actino.schemes.ckd;

import io.actino.api.AerosolOptics;
import io.actino.api.Cache;
import io.actino.api.Columns;
import io.actino.api.Gas;
import io.actino.api.Layers;
import io.actino.api.Notices;
import io.actino.api.OpticalProperties;
import io.actino.api.OpticsModel;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.api.Spectrum;
import io.actino.physics.ParticleSum;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Aerosol from the mass mixing ratios of its species and the humidity, as in ecRad (Bozzo et al. 2020). */
final class CamsAerosol implements AerosolOptics {
    static final Setting<List<Double>> TYPES = Setting.numbers(
                    "cams.types",
                    "1",
                    new Range(-1000, 1000),
                    "The table's type for each species: -m is hydrophilic type m, m is hydrophobic type m, and 0 is ignored")
            .withDefault(List.of(-1.0, -2.0, -3.0, 7.0, 8.0, 9.0, -4.0, 10.0, 11.0, 11.0, -5.0, 14.0));

    static final Setting<Path> FILE =
            Setting.path("cams.file", "Another of ecRad's aerosol tables, to use in place of the data set");

    private final AerosolTable table;
    private final List<Integer> types;
    private final List<Quantity> species;
    private final Notices notices;

    @Inject
    CamsAerosol(Settings settings, Cache cache, Notices notices) {
        this.notices = notices;
        Path path = settings.find(FILE).orElseGet(() -> DataFiles.AEROSOL_SET.locate(settings, DataFiles.AEROSOL));
        table = cache.get(AerosolTable.class, path, () -> TableFile.read(path, AerosolTable::new));
        Range known = table.types();
        List<Double> given = settings.get(TYPES);
        if (given.isEmpty() || given.stream().anyMatch(type -> type != Math.rint(type) || !known.contains(type))) {
            throw settings.refusal(
                    TYPES,
                    "expected a whole number from " + (int) known.min() + " to " + (int) known.max()
                            + " for each species");
        }
        types = given.stream().map(Double::intValue).toList();
        species = IntStream.rangeClosed(1, types.size())
                .mapToObj(n -> Quantity.of(
                                "aerosol_mmr_" + n, "kg kg-1", Place.LAYER, "Mass mixing ratio of aerosol species " + n)
                        .between(0, 0.01)
                        .in(Quantity.Group.AEROSOL))
                .toList();
    }

    @Override
    public Set<Quantity> inputs() {
        Set<Quantity> inputs = new LinkedHashSet<>(species);
        inputs.add(Gas.H2O.massRatio());
        return inputs;
    }

    @Override
    public boolean isPresentIn(Columns columns) {
        boolean present = species.stream().anyMatch(columns::has);
        if (!present) {
            notices.add("The input has no aerosol_mmr, so aerosol-optics = cams finds no aerosol");
        }
        return present;
    }

    @Override
    public OpticsModel<Layers> modelFor(Spectrum wanted) {
        double[][][] optics = table.average(types, wanted);
        ParticleSum sum = new ParticleSum(wanted.size());
        return new OpticsModel<>(wanted, (size, layers, result) -> mix(optics, sum, layers, result));
    }

    private void mix(double[][][] optics, ParticleSum sum, Layers layers, OpticalProperties result) {
        double[][] ratios = new double[species.size()][];
        for (int s = 0; s < ratios.length; s++) {
            ratios[s] = layers.has(species.get(s)) ? layers.get(species.get(s)) : new double[layers.size()];
        }
        double[] vapour = layers.get(Gas.H2O.massRatio());
        for (int i = 0; i < layers.size(); i++) {
            double temperature = 0.5 * (layers.temperatureTop()[i] + layers.temperatureBottom()[i]);
            int bin = table.bin(vapour[i] / saturation(temperature, layers.pressure()[i]));
            double air = layers.mass()[i];
            for (int s = 0; s < ratios.length; s++) {
                if (ratios[s][i] > 0) {
                    sum.add(air * ratios[s][i], optics[s][bin]);
                }
            }
            sum.moveTo(result, i);
        }
    }

    /** Returns the specific humidity at saturation over water by Tetens's formula, whose bins must be ecRad's. */
    private static double saturation(double temperature, double pressure) {
        double vapourPressure = 611 * Math.exp(17.269 * (temperature - 273.16) / (temperature - 35.86));
        return Math.min(1, 0.622 * vapourPressure / pressure);
    }
}
