package io.actino.particles.internal.aggregate;

import java.util.Locale;

/** How an aggregate holds sulphate beside its soot. Closed and open cells weigh the same. */
public enum Cell {
    /** Every monomer is soot. */
    BARE,
    /** Every monomer is a core of soot in a shell of sulphate. */
    CLOSED,
    /** Some monomers are soot, and the others are sulphate. */
    OPEN;

    /** The radius of a closed cell's core over that of the monomer. */
    static final double CORE = 0.9;

    /** Returns its name in the configuration. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the share of the volume that is soot. */
    public double sootShare() {
        return this == BARE ? 1 : CORE * CORE * CORE;
    }
}
