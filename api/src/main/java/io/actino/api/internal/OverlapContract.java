package io.actino.api.internal;

import io.actino.api.Check;
import io.actino.api.Contract;
import io.actino.api.Inputs;
import io.actino.api.Overlap;
import io.actino.api.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What holds of any way to stack clouds. */
public final class OverlapContract implements Contract<Overlap> {
    private static final double[] FRACTIONS = {0.5, 0.3, 0.7, 0.1, 0.95, 1, 0, 1e-6};

    @Override
    public List<Check<Overlap>> checks() {
        return List.of(
                new Check<>(
                        "joint-cover",
                        "Two layers together cover at least the larger fraction, and at most their sum or the whole sky",
                        OverlapContract::jointCover),
                new Check<>(
                        "total-cover",
                        "A run of layers covers at least its largest fraction and at most their sum, and a further"
                                + " layer never uncovers the sky",
                        OverlapContract::totalCover),
                new Check<>(
                        "adjacent-only",
                        "A rule that says that it couples only adjacent layers gives the cover that follows from that",
                        OverlapContract::adjacentOnly),
                Check.independentRows(trial -> {
                    Overlap rule = trial.part();
                    return cases -> {
                        double[] cover = trial.blank(cases.length);
                        rule.jointCover(
                                cases.length,
                                trial.row("the upper fraction", cases, i -> FRACTIONS[i % FRACTIONS.length]),
                                trial.row("the lower fraction", cases, i -> Samples.between(1, 0, i)),
                                trial.row("the parameter", cases, i -> Samples.between(0, 1, i)),
                                cover);
                        return new double[][] {cover};
                    };
                }));
    }

    private static void jointCover(Trial<Overlap> trial) {
        Overlap rule = trial.part();
        double[] parameter = parameter(trial, rule, 0);
        int[] pairs = IntStream.range(0, parameter.length).toArray();
        for (double upper : FRACTIONS) {
            for (double lower : FRACTIONS) {
                double[] cover = trial.blank(pairs.length);
                rule.jointCover(
                        pairs.length,
                        trial.row("the upper fraction", pairs, i -> upper),
                        trial.row("the lower fraction", pairs, i -> lower),
                        parameter,
                        cover);
                for (double joint : cover) {
                    double least = Math.max(upper, lower);
                    double most = Math.min(1, upper + lower);
                    trial.require(
                            joint >= least - Samples.ROUNDING && joint <= most + Samples.ROUNDING,
                            "fractions of %s above and %s below cover %s together; expected %s to %s",
                            upper,
                            lower,
                            joint,
                            least,
                            most);
                }
            }
        }
    }

    private static void totalCover(Trial<Overlap> trial) {
        Overlap rule = trial.part();
        for (int column = 0; column < trial.columns().size(); column++) {
            double[] fraction = fraction(trial, column);
            double[] uncovered = trial.blank(fraction.length);
            rule.uncovered(fraction.length, fraction, joint(trial, rule, column), uncovered);
            double before = 0;
            double sum = 0;
            for (int k = 0; k < fraction.length; k++) {
                double least = Math.max(before, fraction[k]);
                sum = Math.min(1, sum + fraction[k]);
                before = 1 - uncovered[k];
                trial.require(
                        before >= least - Samples.ROUNDING && before <= sum + Samples.ROUNDING,
                        "the first %s layers of a column cover %s; expected %s to %s",
                        k + 1,
                        before,
                        least,
                        sum);
            }
        }
    }

    private static void adjacentOnly(Trial<Overlap> trial) {
        Overlap rule = trial.part();
        if (!rule.adjacentOnly()) {
            return;
        }
        double[] fraction = fraction(trial, 0);
        double[] joint = joint(trial, rule, 0);
        double[] uncovered = trial.blank(fraction.length);
        rule.uncovered(fraction.length, fraction, joint, uncovered);
        for (int k = 1; k < fraction.length; k++) {
            double expected = uncovered[k - 1] * (1 - joint[k - 1]) / (1 - fraction[k - 1]);
            trial.require(
                    Math.abs(uncovered[k] - expected) <= Samples.ROUNDING,
                    "the first %s layers leave %s uncovered, and their joint covers imply %s; let adjacentOnly return"
                            + " false",
                    k + 1,
                    uncovered[k],
                    expected);
        }
    }

    private static double[] fraction(Trial<Overlap> trial, int column) {
        return trial.lend(
                "the cloud fraction",
                trial.columns().get(Inputs.CLOUD_FRACTION)[column].clone());
    }

    private static double[] parameter(Trial<Overlap> trial, Overlap rule, int column) {
        double[] parameter = trial.blank(Trial.CASES - 1);
        rule.parameter(trial.columns(), column, parameter);
        return trial.lend("the parameter", parameter);
    }

    private static double[] joint(Trial<Overlap> trial, Overlap rule, int column) {
        double[] fraction = fraction(trial, column);
        double[] joint = trial.blank(fraction.length - 1);
        double[] lower = Arrays.copyOfRange(fraction, 1, fraction.length);
        rule.jointCover(joint.length, fraction, lower, parameter(trial, rule, column), joint);
        return trial.lend("the joint cover", joint);
    }
}
