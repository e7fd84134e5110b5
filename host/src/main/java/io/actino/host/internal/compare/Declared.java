package io.actino.host.internal.compare;

import io.actino.host.internal.config.Configuration;
import java.nio.file.Path;
import java.util.List;

/**
 * One run as the experiment declares it, before it is checked.
 *
 * @param family its name without the sweep's values
 * @param sweepPoint which value it takes on each axis of the sweep
 * @param results another code's flux files; empty for a run that is computed
 */
public record Declared(
        String name, String family, List<Integer> sweepPoint, Configuration configuration, List<Path> results) {}
