package io.actino.api;

import java.util.List;

/**
 * A publication whose findings a plugin can compute again. {@code actino reproduce} shows them after its own tables,
 * under the part's {@linkplain Registration#source source}.
 */
@Kind(
        value = "paper",
        regions = {})
public interface Paper extends Part {
    /** What became of a published claim. */
    enum Verdict {
        /** The numbers bear it out. */
        HOLDS,
        /** They contradict it. */
        DOES_NOT_HOLD,
        /** The method cannot tell. */
        NOT_ESTABLISHED
    }

    /**
     * One claim, put to the test.
     *
     * @param verdict what the numbers say of it
     * @param evidence the numbers, with the claim as their title
     */
    record Finding(Verdict verdict, Exhibit.Sheet evidence) {}

    /** Computes the findings, on at most so many threads. */
    List<Finding> findings(int threads);
}
