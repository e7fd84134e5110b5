package io.actino.host.internal.experiment;

import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.wiring.Keys;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One run as the experiment declares it, before it is checked.
 *
 * @param family its name without the sweep's values
 * @param sweepPoint which value it takes on each axis of the sweep
 * @param own what its own block sets
 * @param results another code's flux files; empty for a run that is computed
 */
public record DeclaredRun(
        String name,
        String family,
        List<Integer> sweepPoint,
        Configuration configuration,
        Configuration own,
        List<Path> results) {
    /** Returns a notice for each of its own keys that a flag or the sweep overrides. */
    List<String> overridden() {
        List<String> notices = new ArrayList<>();
        for (Entry entry : own.entries()) {
            Entry strongest = Keys.regionOf(entry.key())
                    .map(region -> configuration
                            .entries(region, Keys.withoutRegion(entry.key()))
                            .get(0))
                    .or(() -> configuration.entry(entry.key()))
                    .orElse(entry);
            if (!own.entries().contains(strongest)) {
                notices.add(
                        entry + " has no effect: " + strongest.place() + " sets " + strongest.key() + " for every run");
            }
        }
        return notices;
    }
}
