package io.actino.host.internal.experiment;

import io.actino.api.ConfigurationException;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.config.RunOrder;
import io.actino.host.internal.plugins.Installation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the {@code runs} block: each run's name and entries, in the file's order. */
public final class RunBlocks {
    static final String RESULTS = "results";

    private static final int LONGEST_NAME = 100;

    private RunBlocks() {}

    /** Returns the runs. Each overrides the layer that declares it, and yields to stronger layers such as flags. */
    public static List<DeclaredRun> read(Installation installation, Configuration configuration) {
        List<ConfigLayer> weakestFirst = new ArrayList<>(configuration.layers());
        Collections.reverse(weakestFirst);
        List<Map<String, ConfigLayer>> blocks =
                weakestFirst.stream().map(RunBlocks::blocks).toList();
        Set<String> names = new LinkedHashSet<>();
        blocks.forEach(block -> names.addAll(block.keySet()));
        Declarations.checkCount(names.size());
        List<DeclaredRun> runs = new ArrayList<>();
        for (String name : names) {
            Configuration own = Configuration.EMPTY;
            Configuration whole = Configuration.EMPTY;
            for (int i = 0; i < blocks.size(); i++) {
                whole = whole.overriddenBy(weakestFirst.get(i));
                ConfigLayer block = blocks.get(i).get(name);
                if (block != null) {
                    own = own.overriddenBy(block);
                    whole = whole.overriddenBy(block);
                }
            }
            own.entries().forEach(Declarations::checkMayVary);
            own.entries().forEach(entry -> refuseSplitName(name, entry));
            own = own.map(installation::place);
            runs.add(new DeclaredRun(name, name, List.of(), whole.map(installation::place), own, results(own)));
        }
        return runs;
    }

    /** HOCON splits an unquoted name such as v1.2 at its dot. */
    private static void refuseSplitName(String name, Entry entry) {
        if (entry.key().matches("\\d.*")) {
            throw entry.refusal("unknown key; if the run's name holds a dot, quote it, as in \"" + name + "."
                    + entry.key().replaceFirst("\\..*", "") + "\"");
        }
    }

    private static Map<String, ConfigLayer> blocks(ConfigLayer layer) {
        Map<String, List<Entry>> entries = new LinkedHashMap<>();
        for (Entry entry : layer.entries()) {
            if (entry.key().equals(RunOrder.RUNS)) {
                RunOrder.members(entry)
                        .forEach((name, block) -> named(entries, name, entry)
                                .addAll(ConfigLayer.of(block).entries()));
            } else if (entry.key().startsWith(RunOrder.RUNS + ".")) {
                // One key of one run, as --set gives it.
                String[] path = entry.key().split("\\.", 3);
                if (path.length < 3) {
                    throw entry.refusal("expected a run's name and then a key, as in runs.old.shortwave.scheme");
                }
                named(entries, path[1], entry).add(new Entry(path[2], entry.value(), entry.folder()));
            }
        }
        Map<String, ConfigLayer> blocks = new LinkedHashMap<>();
        entries.forEach((name, own) -> blocks.put(name, new ConfigLayer(own)));
        return blocks;
    }

    private static List<Entry> named(Map<String, List<Entry>> entries, String name, Entry where) {
        if (name.isBlank() || name.length() > LONGEST_NAME) {
            throw new ConfigurationException(
                    where.place() + ": a run's name needs 1 to " + LONGEST_NAME + " characters");
        }
        return entries.computeIfAbsent(name, unused -> new ArrayList<>());
    }

    private static List<Path> results(Configuration own) {
        Optional<Entry> results = own.entry(RESULTS);
        if (results.isEmpty()) {
            return List.of();
        }
        Entry files = results.get();
        for (Entry entry : own.entries()) {
            if (!entry.key().equals(RESULTS)) {
                throw entry.refusal("this run takes its fluxes from 'results', so nothing in it can be set");
            }
        }
        if (files.texts().isEmpty()) {
            throw files.refusal("expected at least one file of fluxes");
        }
        return files.texts().stream().map(files::path).toList();
    }
}
