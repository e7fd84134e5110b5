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

    /** Declares that the part reads a data set, which some plugin must {@linkplain Catalog#add(DataSet) add}. */
    default Registration needs(DataSet set) {
        return reads(DataSet.DIRECTORY)
                .limit("Needs files that do not come with Actino (actino data get " + set.name() + ").");
    }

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

    /**
     * States the values of an input, in its own unit, for which the part holds. A column beyond them is computed, with
     * a warning.
     *
     * @param beyond what goes wrong outside the range, as a sentence without its full stop
     */
    default Registration validFor(Quantity input, Range range, String beyond) {
        return this;
    }

    /**
     * Declares that the part takes no notice of an input that users expect it to read. They are told when they give it.
     *
     * @param instead what the part does, as a sentence without its full stop
     */
    default Registration ignores(Quantity input, String instead) {
        return this;
    }

    /**
     * Declares that the part's response to a change of some input is known to be off. A sweep of that input says so.
     *
     * @param error the size and sign of the error, as a sentence without its full stop
     */
    default Registration biased(Quantity input, String error) {
        return this;
    }

    /** Adds a table of the part's own numbers to what {@code describe} shows. It is made only then. */
    default Registration shows(Supplier<Exhibit.Sheet> numbers) {
        return this;
    }
}
