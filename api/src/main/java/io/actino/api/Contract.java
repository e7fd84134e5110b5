package io.actino.api;

import java.util.List;

/**
 * What every part of a kind must satisfy. Whoever declares a kind names its contract in {@link Kind#contract}, and both
 * {@code actino check} and the test kit run it. An implementation needs a constructor without parameters.
 *
 * @param <P> the kind
 */
public interface Contract<P extends Part> {
    /** Returns the checks. */
    List<Check<P>> checks();
}
