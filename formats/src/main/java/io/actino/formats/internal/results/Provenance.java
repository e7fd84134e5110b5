package io.actino.formats.internal.results;

import java.util.List;

/**
 * How a result was made; enough to make it again.
 *
 * @param actinoVersion the version of Actino
 * @param configuration the resolved configuration, as HOCON
 * @param plugins each plugin with its version
 * @param inputs the input files, and then the further files that the configuration names
 */
public record Provenance(String actinoVersion, String configuration, List<String> plugins, List<String> inputs) {

    /** Copies the lists. */
    public Provenance {
        plugins = List.copyOf(plugins);
        inputs = List.copyOf(inputs);
    }
}
