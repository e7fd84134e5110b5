package io.actino.schemes.fuliou;

import io.actino.api.AerosolOptics;
import io.actino.api.CloudOptics.Particles;
import io.actino.api.Columns;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.OpticalProperties;
import io.actino.api.OpticsModel;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.api.Saturation;
import io.actino.api.Spectrum;
import io.actino.api.Table;
import io.actino.physics.ParticleSum;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The scheme's 18 types of aerosol, each given as its optical depth in visible light. Seven swell with humidity. */
final class Aerosol implements AerosolOptics {
    /** The types that stand for those of Actino's six usual inputs that the scheme does not have. */
    private static final Map<String, String> STAND_INS = Map.of(
            "aerosol_desert",
            "mineral-transported",
            "aerosol_volcanic",
            "sulphate",
            "aerosol_stratospheric",
            "sulphate");

    /** One type's optics as {@code [band][humidity]}, with the extinction relative to that in the first solar band. */
    private static final class Type {
        /** Per cent. */
        private final double[] humidities;

        private final double[][] extinction;
        private final double[][] albedo;
        private final double[][] asymmetry;

        Type(Table rows, Bands bands) {
            humidities = rows.where("quantity", "extinction").numbers("humidity");
            extinction = byBand(rows.where("quantity", "extinction"), bands);
            albedo = byBand(rows.where("quantity", "albedo"), bands);
            asymmetry = byBand(rows.where("quantity", "asymmetry"), bands);
        }

        /** The last value is repeated, so that every node has a next one. */
        private static double[][] byBand(Table rows, Bands bands) {
            return IntStream.rangeClosed(bands.first + 1, bands.first + bands.size())
                    .mapToObj(band -> {
                        double[] values = Arrays.copyOf(
                                rows.numbers("band" + band), rows.rows().size() + 1);
                        values[values.length - 1] = values[values.length - 2];
                        return values;
                    })
                    .toArray(double[][]::new);
        }

        Particles[] at(double humidity) {
            int node = humidities.length - 1;
            while (node > 0 && humidity < humidities[node]) {
                node--;
            }
            double fraction = node == humidities.length - 1
                    ? 0
                    : (humidity - humidities[node]) / (humidities[node + 1] - humidities[node]);
            Particles[] optics = new Particles[extinction.length];
            for (int band = 0; band < optics.length; band++) {
                optics[band] = new Particles(
                        Droplets.between(extinction[band], node, fraction),
                        Droplets.between(albedo[band], node, fraction),
                        Droplets.between(asymmetry[band], node, fraction));
            }
            return optics;
        }
    }

    private final Bands bands;
    private final Table table;
    private final Map<Quantity, String> typeOfInput = new LinkedHashMap<>();
    private final Map<String, Type> types = new LinkedHashMap<>();
    private final ParticleSum sum;

    @Inject
    Aerosol(Table table, Region region) {
        this.table = table;
        bands = Bands.of(region);
        sum = new ParticleSum(bands.size());
        for (Quantity usual : Inputs.AEROSOLS) {
            typeOfInput.put(
                    usual, STAND_INS.getOrDefault(usual.name(), usual.name().replace("aerosol_", "")));
        }
        for (String type : table.distinct("type")) {
            Quantity input = Quantity.of(
                    "aerosol_" + type.replace('-', '_').replace(".", ""),
                    "1",
                    Place.LAYER,
                    "Optical depth in visible light of " + type + " aerosol");
            typeOfInput.putIfAbsent(input.between(0, 100).in(Quantity.Group.AEROSOL), type);
        }
    }

    @Override
    public Set<Quantity> inputs() {
        Set<Quantity> inputs = new LinkedHashSet<>(typeOfInput.keySet());
        inputs.add(Gas.H2O.massRatio());
        return inputs;
    }

    @Override
    public boolean isPresentIn(Columns columns) {
        return typeOfInput.keySet().stream().anyMatch(columns::has);
    }

    @Override
    public OpticsModel<Layers> modelFor(Spectrum wanted) {
        return new OpticsModel<>(bands.spectrum(), this::mix);
    }

    private void mix(int size, Layers layers, OpticalProperties result) {
        List<Quantity> given = typeOfInput.keySet().stream().filter(layers::has).toList();
        double[] vapour = layers.get(Gas.H2O.massRatio());
        for (int i = 0; i < size; i++) {
            double humidity =
                    100 * Saturation.relativeHumidity(vapour[i], layers.temperature()[i], layers.pressure()[i]);
            for (Quantity input : given) {
                double depth = layers.get(input)[i];
                if (depth > 0) {
                    Type type = types.computeIfAbsent(
                            typeOfInput.get(input), name -> new Type(table.where("type", name), bands));
                    sum.add(depth, ParticleSum.terms(type.at(humidity)));
                }
            }
            sum.moveTo(result, i);
        }
    }
}
