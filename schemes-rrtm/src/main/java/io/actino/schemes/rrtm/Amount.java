package io.actino.schemes.rrtm;

import java.util.Locale;

/** What a term is in proportion to: a gas's mole fraction, or the rate of some collisions. */
enum Amount {
    H2O,
    CO2,
    O3,
    N2O,
    CH4,
    CFC11,
    CFC12,
    HCFC22,
    CCL4,
    O2,
    AIR,
    O2_AIR,
    N2_AIR,
    N2_N2;

    /** Returns the amount that a table names, as {@code h2o} or {@code o2*air}. */
    static Amount named(String name) {
        return valueOf(name.replace('*', '_').toUpperCase(Locale.ROOT));
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
