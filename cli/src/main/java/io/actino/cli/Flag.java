package io.actino.cli;

import com.typesafe.config.ConfigUtil;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One key of the configuration, as the command line sets it.
 *
 * @param option the option that sets it, by which messages name the place
 */
record Flag(String key, String value, String option) {
    /** Returns a flag whose value is a list. */
    static Flag ofList(String key, List<String> values, String option) {
        return new Flag(
                key, values.stream().map(ConfigUtil::quoteString).collect(Collectors.joining(",", "[", "]")), option);
    }
}
