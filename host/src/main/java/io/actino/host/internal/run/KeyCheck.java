package io.actino.host.internal.run;

import io.actino.api.ConfigurationException;
import io.actino.api.Notices;
import io.actino.api.Quantity;
import io.actino.api.Setting;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.door.Atmosphere;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.wiring.Keys;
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
        for (Entry entry : configuration.entries()) {
            if (keys.concernsParts(entry.key())) {
                keys.checkName(entry);
            } else if (!isOfAtmosphere(entry)
                    && !isOfExperiment(entry)
                    && !hostKeys().contains(entry.key())) {
                throw unknown(entry, Set.of());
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

    void reportUnread(List<RegionPlan> plans, Notices notices) {
        configuration.entries().stream()
                .filter(KeyCheck::isOfExperiment)
                .findFirst()
                .ifPresent(
                        entry -> notices.add(
                                entry.place()
                                        + ": an experiment's keys, such as runs, reference and sweep, have no effect on a single run; 'actino compare' reads them"));
        for (Entry entry : configuration.entries()) {
            if (keys.concernsParts(entry.key())
                    && plans.stream().noneMatch(plan -> reads(plan, entry))
                    && !Keys.withoutRegion(entry.key()).equals(RegionPlanner.SCHEME)) {
                notices.add(entry + " has no effect: none of the chosen parts reads it");
            }
        }
    }

    private static boolean reads(RegionPlan plan, Entry entry) {
        return Keys.regionOf(entry.key()).orElse(plan.region()) == plan.region()
                && plan.choices().containsKey(Keys.withoutRegion(entry.key()));
    }

    private ConfigurationException unknown(Entry entry, Set<Quantity> partInputs) {
        return keys.unknown(
                entry,
                Stream.of(hostKeys(), Run.EXPERIMENT_KEYS, Atmosphere.keys(partInputs))
                        .flatMap(List::stream)
                        .toList());
    }

    private static boolean isOfAtmosphere(Entry entry) {
        return entry.key().startsWith(Atmosphere.BLOCK + ".");
    }

    private static boolean isOfExperiment(Entry entry) {
        return Run.EXPERIMENT_KEYS.stream()
                .anyMatch(key -> entry.key().equals(key) || entry.key().startsWith(key + "."));
    }

    private static List<String> hostKeys() {
        return Stream.concat(
                        Stream.of(Run.INPUT_KEY),
                        ResolvedConfiguration.hostSettings().stream().map(Setting::key))
                .toList();
    }
}
