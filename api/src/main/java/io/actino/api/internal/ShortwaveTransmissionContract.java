package io.actino.api.internal;

import io.actino.api.Check;
import io.actino.api.Contract;
import io.actino.api.Gas;
import io.actino.api.Layers;
import io.actino.api.ShortwaveBands;
import io.actino.api.ShortwaveBands.Band;
import io.actino.api.ShortwaveTransmission;
import io.actino.api.ShortwaveTransmission.Curve;
import io.actino.api.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What holds of the absorption of sunlight by any gas. */
public final class ShortwaveTransmissionContract implements Contract<ShortwaveTransmission> {
    /** A sun on the horizon shines through about so many atmospheres. */
    private static final double LONGEST_PATH = 40;

    /** One absorber in one band, with a moist column's amounts of it. */
    private record Absorption(String name, Curve curve, List<Double> column) {
        double[] along(Trial<?> trial, double[] scale) {
            double[][] paths = column.stream()
                    .map(amount -> trial.lend(
                            "the path",
                            Arrays.stream(scale).map(times -> times * amount).toArray()))
                    .toArray(double[][]::new);
            double[] transmission = trial.blank(scale.length);
            curve.transmission(scale.length, paths, transmission);
            return transmission;
        }
    }

    @Override
    public List<Check<ShortwaveTransmission>> checks() {
        return List.of(
                new Check<>(
                        "possible-amounts",
                        "A layer's amounts, and their enrichment within cloud, are zero or more",
                        ShortwaveTransmissionContract::possibleAmounts),
                new Check<>("empty-path", "With no absorber the transmission is 1", trial -> {
                    for (Absorption absorption : absorptions(trial, trial.part())) {
                        double empty = absorption.along(trial, new double[1])[0];
                        trial.require(
                                Math.abs(empty - 1) <= Samples.ROUNDING,
                                "an empty path of %s transmits %s",
                                absorption.name(),
                                empty);
                    }
                }),
                new Check<>(
                        "never-rises", "The transmission lies from 0 to 1, and never rises with the path", trial -> {
                            double[] scale = scale(Samples.all());
                            for (Absorption absorption : absorptions(trial, trial.part())) {
                                Samples.requireFalling(trial, absorption.name(), scale, absorption.along(trial, scale));
                            }
                        }),
                Check.independentRows(trial -> {
                    ShortwaveTransmission gases = trial.part();
                    List<Absorption> absorptions = absorptions(trial, gases);
                    return cases -> Samples.joined(
                            Samples.joined(amounts(trial, gases, trial.layers(trial.columns(), 0, cases))),
                            absorptions.stream()
                                    .map(absorption -> absorption.along(trial, scale(cases)))
                                    .toArray(double[][]::new));
                }));
    }

    private static void possibleAmounts(Trial<ShortwaveTransmission> trial) {
        ShortwaveTransmission gases = trial.part();
        for (int column = 0; column < trial.columns().size(); column++) {
            Layers layers = trial.layers(trial.columns(), column);
            double[][][] amounts = amounts(trial, gases, layers);
            for (int absorber = 0; absorber < amounts.length; absorber++) {
                Gas gas = gases.absorbers().get(absorber).gas();
                double[] enrichment = trial.blank(layers.size());
                gases.cloudEnrichment(absorber, layers, enrichment);
                Samples.requireAmounts(trial, "the enrichment of " + gas, layers, enrichment);
                Samples.requireAmounts(trial, "the amount of " + gas, layers, amounts[absorber]);
            }
        }
    }

    private static double[] scale(int[] cases) {
        return IntStream.of(cases)
                .mapToDouble(i -> Samples.geometric(1e-6, LONGEST_PATH, i))
                .toArray();
    }

    private static double[][][] amounts(Trial<?> trial, ShortwaveTransmission gases, Layers layers) {
        double[][][] amounts = gases.absorbers().stream()
                .map(absorber -> trial.blank(absorber.diffusivities().size(), layers.size()))
                .toArray(double[][][]::new);
        gases.amounts(layers, amounts);
        return amounts;
    }

    private static List<Absorption> absorptions(Trial<?> trial, ShortwaveTransmission gases) {
        double[][][] amounts = amounts(trial, gases, trial.layers(trial.columns(), 0));
        List<Absorption> absorptions = new ArrayList<>();
        for (Band band : trial.neighbour(ShortwaveBands.class).bands()) {
            for (int absorber = 0; absorber < amounts.length; absorber++) {
                String name = gases.absorbers().get(absorber).gas() + " in band " + (band.index() + 1);
                List<Double> column = Stream.of(amounts[absorber])
                        .map(row -> Arrays.stream(row).sum())
                        .toList();
                gases.curve(absorber, band).ifPresent(curve -> absorptions.add(new Absorption(name, curve, column)));
            }
        }
        return absorptions;
    }
}
