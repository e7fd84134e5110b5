package io.actino.formats.internal.results;

import java.util.List;

/**
 * How a result was made; enough to make it again.
 *
 * @param actinoVersion the version of Actino
 * @param configuration the resolved configuration, as HOCON
 * @param plugins each plugin with its version
 * @param assumptions what was assumed about the input, a sentence each
 * @param inputs the input files
 */
public record Provenance(
        String actinoVersion,
        String configuration,
        List<String> plugins,
        List<String> assumptions,
        List<String> inputs) {

    /** Copies the lists. */
    public Provenance {
        plugins = List.copyOf(plugins);
        assumptions = List.copyOf(assumptions);
        inputs = List.copyOf(inputs);
    }
}
