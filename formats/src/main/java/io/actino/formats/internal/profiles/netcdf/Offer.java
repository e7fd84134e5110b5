package io.actino.formats.internal.profiles.netcdf;

import io.actino.formats.internal.profiles.Field;
import io.actino.formats.internal.profiles.Heading;
import java.util.Optional;

/**
 * A variable or formula that fits a grid, and so may become one of its fields.
 *
 * @param heading what it is called
 * @param term its values
 * @param source its variable, unless it is a formula
 * @param onLevels whether it has a value on each level
 */
record Offer(Heading heading, Term term, Optional<Variable> source, boolean onLevels) {
    /** Returns the offer of one variable as it stands. */
    static Offer of(Heading heading, Variable variable, Slab slab) {
        return new Offer(heading, slab, Optional.of(variable), slab.hasLevels());
    }

    boolean is(Field field) {
        return heading.fields().contains(field);
    }
}
