package io.actino.api;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * One law of a {@link Contract}.
 *
 * @param <P> the kind of part
 * @param name lower-case words joined by hyphens, by which {@link Registration#quirk} knows it
 * @param law what must hold, in a physicist's words
 * @param test tries a part, and states its findings with {@link Trial#require}
 */
public record Check<P extends Part>(String name, String law, Consumer<Trial<P>> test) {
    /**
     * Returns the check that a part treats each value of a row by itself, whatever its neighbours and whatever came
     * before, and changes nothing that it is {@linkplain Trial#lend lent}.
     *
     * @param <P> the kind of part
     * @param rows starts a new part. The function that it returns takes a row of case numbers below {@link Trial#CASES},
     *     and returns the part's results for those cases as {@code [result][place in the row]}
     */
    public static <P extends Part> Check<P> independentRows(Function<Trial<P>, Function<int[], double[][]>> rows) {
        return new Check<>(
                "independent-rows",
                "A result depends on its own inputs alone: not on its neighbours in the row, nor on earlier calls",
                trial -> {
                    int[] all = IntStream.range(0, Trial.CASES).toArray();
                    double[][] expected = rows.apply(trial).apply(all);
                    Function<int[], double[][]> used = rows.apply(trial);
                    int[] reversed =
                            IntStream.of(all).map(i -> all.length - 1 - i).toArray();
                    for (int[] cases : List.of(new int[] {13}, reversed, new int[] {20, 2, 2, 17, 9}, all, all)) {
                        requireSame(trial, expected, used.apply(cases), cases);
                    }
                });
    }

    private static void requireSame(Trial<?> trial, double[][] expected, double[][] actual, int[] cases) {
        for (int result = 0; result < expected.length; result++) {
            for (int i = 0; i < cases.length; i++) {
                trial.require(
                        Double.compare(actual[result][i], expected[result][cases[i]]) == 0,
                        "the same inputs gave %s in one row, and %s in another (at place %s of %s)",
                        String.valueOf(expected[result][cases[i]]),
                        String.valueOf(actual[result][i]),
                        i,
                        cases.length);
            }
        }
    }
}
