package io.actino.host.internal.engine;

import io.actino.api.ConfigurationException;
import io.actino.api.DataSet;
import io.actino.api.Notices;
import io.actino.api.Quantity;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.door.Atmosphere;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.wiring.Keys;
import io.actino.host.internal.wiring.Plan;
import io.actino.host.internal.wiring.RegionPlan;
import io.actino.host.internal.wiring.RegionPlanner;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Holds a user's configuration to the keys that the host and the installed plugins know. */
public final class KeyCheck {
    private final Configuration configuration;
    private final Keys keys;

    public KeyCheck(Installation installation, Configuration configuration) {
        this.configuration = configuration;
        this.keys = new Keys(installation);
    }

    /** The keys of the atmosphere wait until the parts have said what they read. */
    public void checkAllButAtmosphere() {
        List<String> hostKeys = HostKeys.ofRun();
        for (Entry entry : configuration.entries()) {
            if (keys.concernsParts(entry.key())) {
                keys.checkName(entry);
            } else if (!entry.key().startsWith(Atmosphere.BLOCK + ".")
                    && !HostKeys.isOfExperiment(entry)
                    && !hostKeys.contains(entry.key())) {
                throw hostKeys.contains(Keys.withoutRegion(entry.key()))
                        ? entry.refusal("this is the same for both regions, so it belongs at the top level")
                        : unknown(entry, Set.of());
            }
        }
    }

    void checkAtmosphere(Set<Quantity> partInputs) {
        for (Entry entry : configuration.block(Atmosphere.BLOCK)) {
            if (!Atmosphere.keys(partInputs).contains(entry.key())) {
                throw unknown(entry, partInputs);
            }
        }
    }

    void reportUnread(List<Plan> plans, Notices notices) {
        configuration.entries().stream()
                .filter(HostKeys::isOfExperiment)
                .findFirst()
                .ifPresent(entry -> notices.add(entry.place() + ": an experiment's keys, such as runs, reference and"
                        + " sweep, have no effect on a single run; 'actino compare' reads them"));
        for (Entry entry : configuration.entries()) {
            if (keys.concernsParts(entry.key())
                    && plans.stream().noneMatch(plan -> reads(plan, entry))
                    && !entry.key().equals(DataSet.DIRECTORY.key())
                    && !Keys.withoutRegion(entry.key()).equals(RegionPlanner.SCHEME)) {
                notices.add(entry + " has no effect: none of the chosen parts reads it");
            }
        }
    }

    private static boolean reads(Plan plan, Entry entry) {
        return plan instanceof RegionPlan region
                ? Keys.regionOf(entry.key()).orElse(region.region()) == region.region()
                        && region.choices().containsKey(Keys.withoutRegion(entry.key()))
                : plan.settings().containsKey(entry.key());
    }

    private ConfigurationException unknown(Entry entry, Set<Quantity> partInputs) {
        return keys.unknown(
                entry,
                Stream.of(HostKeys.ofRun(), HostKeys.EXPERIMENT, Atmosphere.keys(partInputs))
                        .flatMap(List::stream)
                        .toList());
    }
}
