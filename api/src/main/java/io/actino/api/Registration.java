package io.actino.api;

import java.util.function.Supplier;

/** What a plugin may add about a part that it has just registered. */
public interface Registration {
    /** Confines the part to one region; otherwise it serves all the regions of its kind. */
    Registration only(Region region);

    /** Names the paper or other source of the part. */
    Registration source(String source);

    /** States the range in which the part is valid. */
    Registration validity(String validity);

    /** States a limit that a user must know. It may be called several times. */
    Registration limit(String limit);

    /** Declares the settings that the part reads. {@link Settings} gives no others. */
    Registration reads(Setting<?>... settings);

    /**
     * Supplies a constructor parameter, such as the part's coefficients. The value is made at first use and then shared
     * by all threads, so it must be immutable.
     */
    <T> Registration given(Class<T> type, Supplier<? extends T> value);

    /**
     * Declares that the part works only with one named part of another kind, as a transmission does with its
     * bands. Any other choice is refused before the run, and attribution counts the two as one. Further calls for the
     * same kind name alternatives.
     */
    Registration requires(Class<? extends Part> kind, String name);

    /** Declares that the part fails one check of its kind's contract by design, and why. */
    Registration quirk(String check, String reason);
}
