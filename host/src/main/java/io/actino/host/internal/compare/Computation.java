package io.actino.host.internal.compare;

import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.door.Atmosphere;
import io.actino.host.internal.wiring.RegionEngine;
import io.actino.host.internal.wiring.RegionPlan;
import java.util.List;

/**
 * What decides one region's fluxes. Equal computations give equal fluxes, so each is made once.
 *
 * @param atmosphere only those changes that the region's parts can see
 */
record Computation(RegionPlan plan, Atmosphere atmosphere) {
    /** Returns the computation of an engine under a configuration whose keys have been checked. */
    static Computation of(RegionEngine engine, Configuration configuration) {
        Configuration seen = new Configuration(List.of(new ConfigLayer(seenEntries(engine, configuration))));
        return new Computation(engine.plan(), Atmosphere.read(seen, engine.inputs(), notice -> {}));
    }

    /** Returns the entries of the {@code atmosphere} block that matter to an engine. */
    static List<Entry> seenEntries(RegionEngine engine, Configuration configuration) {
        return Atmosphere.entries(configuration).stream()
                .filter(entry -> Atmosphere.reaches(entry, engine.inputs()))
                .toList();
    }
}
