package io.actino.host.internal.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps an experiment's runs as they were written. HOCON forgets the order of a block's keys, and flattening would
 * lose an empty run and split a name at its dots; so the block becomes a list of runs, which stays one entry.
 */
public final class RunOrder {
    /** The block's key. */
    public static final String RUNS = "runs";

    private RunOrder() {}

    /**
     * Returns a configuration with its block of runs turned into a list, in the order of the text.
     *
     * @param texts the text of each source, by the name of its origin
     */
    static Config keep(Config config, Map<String, String> texts) {
        if (!(config.root().get(RUNS) instanceof ConfigObject block)) {
            return config;
        }
        List<ConfigObject> runs = block.entrySet().stream()
                .sorted(Comparator.comparingInt((Map.Entry<String, ConfigValue> run) ->
                                run.getValue().origin().lineNumber())
                        .thenComparingInt(
                                run -> placeInLine(run.getKey(), run.getValue().origin(), texts))
                        .thenComparing(Map.Entry::getKey))
                .map(run -> run.getValue().atKey(run.getKey()).root())
                .toList();
        return config.withValue(RUNS, ConfigValueFactory.fromIterable(runs).withOrigin(block.origin()));
    }

    private static int placeInLine(String name, ConfigOrigin origin, Map<String, String> texts) {
        String line = texts.getOrDefault(Entry.source(origin), "")
                .lines()
                .skip(Math.max(0, origin.lineNumber() - 1))
                .findFirst()
                .orElse("");
        Matcher key = Pattern.compile("(?:^|[{,]|" + RUNS + "\\.)\\s*\"?" + Pattern.quote(name) + "\"?\\s*[{=:.]")
                .matcher(line);
        return key.find() ? key.start() : 0;
    }

    /** Returns the runs in the entry {@code runs}, in order. */
    public static Map<String, Config> members(Entry entry) {
        String expected = "expected named runs, as in runs { old { shortwave.scheme = sw4 }, new {} }";
        if (!(entry.value() instanceof ConfigList list)) {
            throw entry.refusal(expected);
        }
        Map<String, Config> members = new LinkedHashMap<>();
        for (ConfigValue member : list) {
            if (!(member instanceof ConfigObject named)) {
                throw entry.refusal(expected);
            }
            named.forEach((name, value) -> {
                if (!(value instanceof ConfigObject run)) {
                    throw new Entry(RUNS + "." + name, value, entry.folder()).refusal(expected);
                }
                members.put(name, run.toConfig());
            });
        }
        return members;
    }
}
