package io.actino.host.internal.attribution;

import io.actino.api.Region;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.door.Atmosphere;
import io.actino.host.internal.engine.Computation;
import io.actino.host.internal.engine.Engine;
import io.actino.host.internal.engine.Stage;
import io.actino.host.internal.plugins.PartInfo;
import io.actino.host.internal.wiring.Plan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * All that one run chooses in a region, as entries that can be swapped one by one. Each stage has an entry of its own,
 * under a key such as {@code prepare = snow}.
 *
 * @param parts the parts that read the settings among the entries
 * @param preparations the names of the preparations, in order
 */
record Choices(Map<String, Entry> entries, List<PartInfo> parts, List<String> preparations) {
    /** The key of the order of the preparations that both runs have. */
    private static final String ORDER = "order of " + Stage.PREPARE;

    private static final String ORIGIN = "a mixture";

    /** A change to the atmosphere counts if the parts of either run can see it, so one that both make is no cause. */
    static Choices of(Engine engine, Engine other, Region region) {
        Computation own = engine.computation(region);
        Map<String, Entry> entries = new LinkedHashMap<>();
        BiConsumer<String, String> put = (key, value) ->
                entries.put(key, ConfigLayer.of(key, value, ORIGIN).entries().get(0));
        own.plan().choices().forEach(put);
        List<PartInfo> parts = new ArrayList<>(own.plan().parts());
        for (Plan stage : Stream.concat(own.preparations().stream(), engine.diagnostics(region).stream())
                .toList()) {
            parts.add(stage.leader());
            put.accept(stage.leader().toString(), "on");
            stage.settings().forEach((key, value) -> put.accept(key, Plan.render(value)));
        }
        List<String> theirs = names(other.computation(region));
        put.accept(
                ORDER, Plan.render(names(own).stream().filter(theirs::contains).toList()));
        Stream.of(own, other.computation(region))
                .flatMap(seer -> Atmosphere.reaching(engine.configuration(), seer.inputs()).stream())
                .forEach(entry -> entries.put(entry.key(), entry));
        return new Choices(entries, parts, names(own));
    }

    private static List<String> names(Computation computation) {
        return computation.preparations().stream()
                .map(plan -> plan.leader().name())
                .toList();
    }

    /** A key that only one run has is no cause if it merely comes with a part that only that run has. */
    boolean differs(Choices other, String key) {
        Entry own = entries.get(key);
        Entry theirs = other.entries.get(key);
        if (own != null && theirs != null) {
            return !own.texts().equals(theirs.texts());
        }
        return key.startsWith(Atmosphere.BLOCK + ".")
                || isStage(key)
                || parts.stream()
                        .filter(other.parts::contains)
                        .flatMap(part -> part.settings().stream())
                        .anyMatch(setting -> setting.key().equals(key));
    }

    private static boolean isStage(String key) {
        return key.startsWith(Stage.PREPARE + " = ") || key.startsWith(Stage.DIAGNOSE + " = ");
    }

    /** Returns a key's value as a report shows it. */
    String text(String key) {
        Entry entry = entries.get(key);
        return entry != null ? String.join(" ", entry.texts()) : isStage(key) ? "off" : "not set";
    }

    /**
     * Returns these choices with some of the causes as in another run. Diagnostics change no flux, and are left out.
     *
     * @param causes the keys in which the runs differ
     */
    ConfigLayer mixedWith(Choices other, Set<String> causes, Set<String> swapped) {
        Map<String, Entry> chosen = new LinkedHashMap<>(other.entries);
        chosen.putAll(entries);
        causes.forEach(
                key -> chosen.compute(key, (same, old) -> (swapped.contains(key) ? other : this).entries.get(key)));
        List<String> order = new ArrayList<>((swapped.contains(ORDER) ? other : this).preparations);
        List<String> rest = (swapped.contains(ORDER) ? this : other).preparations;
        rest.stream()
                .filter(name -> !order.contains(name))
                .forEach(name -> order.add(
                        rest.indexOf(name) == 0 ? 0 : order.indexOf(rest.get(rest.indexOf(name) - 1)) + 1, name));
        order.removeIf(name -> !chosen.containsKey(Stage.PREPARE + " = " + name));
        chosen.keySet().removeIf(key -> isStage(key) || key.equals(ORDER));
        return new ConfigLayer(Stream.concat(
                        chosen.values().stream(),
                        ConfigLayer.of(Stage.PREPARE, Plan.render(order), ORIGIN).entries().stream())
                .toList());
    }
}
