package io.actino.formats.internal.results;

import java.util.List;

/**
 * How a result was made; enough to make it again.
 *
 * @param actinoVersion the version of Actino
 * @param configuration the resolved configuration, as HOCON
 * @param plugins each plugin with its version
 * @param inputs the input files, and then the further files that the configuration names
 * @param run the name of its run in a comparison, or an empty string
 */
public record Provenance(
        String actinoVersion, String configuration, List<String> plugins, List<String> inputs, String run) {

    /** Copies the lists. */
    public Provenance {
        plugins = List.copyOf(plugins);
        inputs = List.copyOf(inputs);
    }

    /** Returns the same for one run of a comparison. */
    public Provenance ofRun(String name) {
        return new Provenance(actinoVersion, configuration, plugins, inputs, name);
    }
}
