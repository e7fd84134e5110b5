package io.actino.host.internal.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps an experiment's runs as they were written. HOCON forgets the order of a block's keys, and flattening would
 * lose an empty run and split a name at its dots; so the block becomes a list of runs, which stays one entry.
 */
public final class RunOrder {
    /** The block's key. */
    public static final String RUNS = "runs";

    private RunOrder() {}

    /** Returns a configuration with its block of runs turned into a list, in the order of the text. */
    static Config keep(Config config, TextOrder order) {
        if (!(config.root().get(RUNS) instanceof ConfigObject block)) {
            return config;
        }
        List<ConfigObject> runs = block.entrySet().stream()
                .map(run -> Map.entry(order.place(run.getKey(), run.getValue().origin()), run))
                .sorted(Map.Entry.<int[], Map.Entry<String, ConfigValue>>comparingByKey(Arrays::compare)
                        .thenComparing(placed -> placed.getValue().getKey()))
                .map(Map.Entry::getValue)
                .map(run -> run.getValue().atKey(run.getKey()).root())
                .toList();
        return config.withValue(RUNS, ConfigValueFactory.fromIterable(runs).withOrigin(block.origin()));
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
