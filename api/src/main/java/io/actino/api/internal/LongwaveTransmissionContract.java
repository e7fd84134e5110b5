package io.actino.api.internal;

import io.actino.api.Check;
import io.actino.api.Contract;
import io.actino.api.Layers;
import io.actino.api.LongwaveBands;
import io.actino.api.LongwaveTransmission;
import io.actino.api.LongwaveTransmission.Factor;
import io.actino.api.LongwaveTransmission.LevelPairs;
import io.actino.api.LongwaveTransmission.Model;
import io.actino.api.LongwaveTransmission.Weighting;
import io.actino.api.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What holds of the absorption of thermal radiation by any gas. */
public final class LongwaveTransmissionContract implements Contract<LongwaveTransmission> {
    /** The moistest air holds about so many times the sample's water. */
    private static final double LONGEST_PATH = 2;

    private static final double[] SOURCES = {200, 250, 300};

    @Override
    public List<Check<LongwaveTransmission>> checks() {
        return List.of(
                new Check<>("possible-amounts", "A layer's concentrations are zero or more", trial -> {
                    LongwaveTransmission gases = trial.part();
                    for (int column = 0; column < trial.columns().size(); column++) {
                        Layers layers = trial.layers(trial.columns(), column);
                        Samples.requireAmounts(trial, "a concentration", layers, concentrations(trial, gases, layers));
                    }
                }),
                new Check<>(
                        "empty-path",
                        "With no absorber the transmission is 1",
                        trial -> forEachFactor(
                                trial,
                                new double[1],
                                (name, empty) -> trial.require(
                                        Math.abs(empty[0] - 1) <= Samples.ROUNDING,
                                        "an empty path of %s transmits %s",
                                        name,
                                        empty[0]))),
                new Check<>(
                        "never-rises", "The transmission lies from 0 to 1, and never rises with the path", trial -> {
                            double[] scale = scale(Samples.all());
                            forEachFactor(trial, scale, (name, row) -> Samples.requireFalling(trial, name, scale, row));
                        }),
                new Check<>(
                        "level-pairs",
                        "The paths between a column's levels transmit what the same paths do one by one",
                        LongwaveTransmissionContract::levelPairs),
                Check.independentRows(trial -> {
                    LongwaveTransmission gases = trial.part();
                    Model model = model(trial, gases);
                    double[][] above = above(trial, gases);
                    return cases -> Samples.joined(
                            concentrations(trial, gases, trial.layers(trial.columns(), 0, cases)),
                            transmit(
                                    trial,
                                    model,
                                    scaled(trial, above, scale(cases)),
                                    Weighting.PLANCK,
                                    Samples.temperatures(trial, gases, cases)));
                }));
    }

    private static void forEachFactor(
            Trial<LongwaveTransmission> trial, double[] scale, BiConsumer<String, double[]> action) {
        LongwaveTransmission gases = trial.part();
        Model model = model(trial, gases);
        double[][] amounts = scaled(trial, above(trial, gases), scale);
        for (Weighting weighting : Weighting.values()) {
            for (double source : SOURCES) {
                double[] temperature = new double[scale.length];
                Arrays.fill(temperature, gases.temperatureRange().limit(source));
                double[][] factors = transmit(trial, model, amounts, weighting, temperature);
                for (int i = 0; i < factors.length; i++) {
                    action.accept(
                            name(model.factors().get(i)) + ", for a source at " + temperature[0] + " K,", factors[i]);
                }
            }
        }
    }

    private static void levelPairs(Trial<LongwaveTransmission> trial) {
        LongwaveTransmission gases = trial.part();
        Model model = model(trial, gases);
        List<Factor> factors = model.factors();
        double[][] above = above(trial, gases);
        double[] temperature = trial.layers(trial.columns(), 0).temperature();
        for (int level : new int[] {1, Trial.CASES / 2, Trial.CASES}) {
            int[] tops = IntStream.range(0, level).toArray();
            double[][] amounts = Stream.of(above)
                    .map(total -> trial.row("the path", tops, i -> total[level] - total[i]))
                    .toArray(double[][]::new);
            double[][] down = transmit(trial, model, amounts, Weighting.GRADIENT, Arrays.copyOf(temperature, level));
            double[] lowest = trial.row("the temperature", tops, i -> temperature[level - 1]);
            double[][] up = transmit(trial, model, amounts, Weighting.GRADIENT, lowest);
            double[][] downward = trial.blank(factors.size(), Trial.CASES + 1);
            double[][] upward = trial.blank(factors.size(), Trial.CASES + 1);
            Arrays.setAll(upward, i -> factors.get(i).dependsOnSource() ? upward[i] : downward[i]);
            LevelPairs pairs = model.levelPairs(Trial.CASES, above, temperature);
            pairs.transmit(level, downward, upward);
            for (int factor = 0; factor < factors.size(); factor++) {
                for (int i = 0; i < level; i++) {
                    trial.require(
                            Math.abs(downward[factor][i] - down[factor][i]) <= 1e-7
                                    && Math.abs(upward[factor][i] - up[factor][i]) <= 1e-7,
                            "between levels %s and %s, %s transmits %s down and %s up, but alone %s and %s",
                            i,
                            level,
                            name(factors.get(factor)),
                            downward[factor][i],
                            upward[factor][i],
                            down[factor][i],
                            up[factor][i]);
                }
            }
        }
    }

    private static String name(Factor factor) {
        return factor.name() + " in band "
                + factor.bands().stream().map(band -> String.valueOf(band + 1)).collect(Collectors.joining(" and "));
    }

    private static double[] scale(int[] cases) {
        return IntStream.of(cases)
                .mapToDouble(i -> Samples.geometric(1e-6, LONGEST_PATH, i))
                .toArray();
    }

    private static Model model(Trial<?> trial, LongwaveTransmission gases) {
        return gases.modelFor(trial.neighbour(LongwaveBands.class).bands()).orElseThrow();
    }

    private static double[][] concentrations(Trial<?> trial, LongwaveTransmission gases, Layers layers) {
        double[][] concentrations = trial.blank(gases.absorbers().size(), layers.size());
        gases.concentrations(layers, concentrations);
        return concentrations;
    }

    /** Returns the amounts between the top and each level of the moist column. */
    private static double[][] above(Trial<?> trial, LongwaveTransmission gases) {
        Layers layers = trial.layers(trial.columns(), 0);
        double[][] concentrations = concentrations(trial, gases, layers);
        double[][] above = new double[concentrations.length][layers.size() + 1];
        for (int absorber = 0; absorber < above.length; absorber++) {
            for (int k = 0; k < layers.size(); k++) {
                double weight = gases.absorbers().get(absorber).weight(layers.pressure()[k]);
                above[absorber][k + 1] = above[absorber][k] + layers.mass()[k] * concentrations[absorber][k] * weight;
            }
            trial.lend("the amounts above a level", above[absorber]);
        }
        return above;
    }

    private static double[][] scaled(Trial<?> trial, double[][] above, double[] scale) {
        return Stream.of(above)
                .map(total -> trial.lend(
                        "the path",
                        Arrays.stream(scale)
                                .map(times -> times * total[Trial.CASES])
                                .toArray()))
                .toArray(double[][]::new);
    }

    private static double[][] transmit(
            Trial<?> trial, Model model, double[][] amounts, Weighting weighting, double[] source) {
        double[][] factors = trial.blank(model.factors().size(), source.length);
        model.transmit(source.length, amounts, weighting, trial.lend("the source's temperature", source), factors);
        return factors;
    }
}
