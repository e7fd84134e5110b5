package io.actino.api;

import io.actino.api.internal.PreparationContract;
import java.util.Set;

/**
 * A stage before the solvers, which turns columns into columns. The configuration lists those that it wants, in order,
 * as in {@code prepare = [snow]}.
 *
 * <p>It runs once for both regions, so its constructor can ask neither for a {@link Region} nor for another part. It
 * is left out of a run in which nothing reads what it provides.
 */
@Kind(value = "prepare", contract = PreparationContract.class)
public interface Preparation extends Part {
    /** Returns the inputs that it sets. No default is announced for them, and it may change no others. */
    Set<Quantity> provides();

    /**
     * Returns the columns with what it provides, usually by way of {@link Columns#toBuilder}. A column's values must
     * not depend on the other columns of the block. The host checks them against their ranges.
     *
     * @param columns checked and completed, and changed by {@code atmosphere} and by earlier preparations
     * @throws InputException for a column that it cannot treat
     */
    Columns prepare(Columns columns);
}
