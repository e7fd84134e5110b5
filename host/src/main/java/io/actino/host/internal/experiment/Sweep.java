package io.actino.host.internal.experiment;

import com.typesafe.config.ConfigList;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.door.Atmosphere;
import io.actino.host.internal.scores.result.Layout;
import io.actino.host.internal.wiring.Keys;
import io.actino.host.internal.wiring.RegionPlanner;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The {@code sweep} block: a grid of values, at each point of which every run is repeated.
 *
 * <p>A forcing is the answer of one model to a change. So keys that choose the model, which are the schemes and, when
 * the atmosphere is swept too, all others, only multiply the runs; the rest are the axes along which forcing is given.
 */
final class Sweep {
    static final String KEY = "sweep";

    static final String JOIN = "+";

    /** One key with its values. */
    private record Swept(String key, List<Entry> values) {
        boolean changesAtmosphere() {
            return key.startsWith(Atmosphere.BLOCK + ".");
        }

        /** A part's name speaks for itself; a number needs its key. */
        String label(int index) {
            String text = text(values.get(index));
            return text.matches("(?!(true|false|yes|no|on|off)$)[a-z][a-z0-9-]*")
                    ? text
                    : key.replaceFirst("^" + Atmosphere.BLOCK + "\\.", "") + "=" + text;
        }
    }

    private final List<Swept> models = new ArrayList<>();
    private final List<Swept> axes = new ArrayList<>();

    Sweep(Configuration configuration) {
        Map<String, Swept> all = new LinkedHashMap<>();
        for (int i = configuration.layers().size() - 1; i >= 0; i--) {
            for (Entry entry : configuration.layers().get(i).entries()) {
                if (entry.key().equals(KEY)) {
                    throw entry.refusal("expected a block, as in sweep { atmosphere.co2 = [280 ppm, 560 ppm] }");
                }
                if (entry.key().startsWith(KEY + ".")) {
                    all.put(entry.key(), read(entry, configuration.layers().subList(0, i)));
                }
            }
        }
        boolean atmosphere = all.values().stream().anyMatch(Swept::changesAtmosphere);
        for (Swept swept : all.values()) {
            boolean model = atmosphere
                    ? !swept.changesAtmosphere()
                    : Keys.withoutRegion(swept.key()).equals(RegionPlanner.SCHEME);
            (model ? models : axes).add(swept);
        }
    }

    private static Swept read(Entry entry, List<ConfigLayer> stronger) {
        String key = entry.key().substring(KEY.length() + 1);
        Optional<Entry> rival = new Configuration(stronger).entry(key);
        if (rival.isPresent()) {
            throw rival.get().refusal("this would undo the sweep at " + entry.place() + "; keep one of them");
        }
        if (!(entry.value() instanceof ConfigList list) || list.isEmpty()) {
            throw entry.refusal("expected a list of values, as in [280 ppm, 560 ppm]");
        }
        Declarations.checkCount(list.size());
        List<Entry> values = list.stream()
                .map(value -> new Entry(key, value, entry.folder()))
                .toList();
        Declarations.checkMayVary(values.get(0));
        if (values.stream().map(Sweep::text).distinct().count() < values.size()) {
            throw entry.refusal("a value is given twice");
        }
        return new Swept(key, values);
    }

    private static String text(Entry value) {
        return value.texts().isEmpty() ? "none" : String.join(" ", value.texts());
    }

    boolean isEmpty() {
        return models.isEmpty() && axes.isEmpty();
    }

    List<Layout.Axis> axes() {
        return axes.stream()
                .map(axis -> new Layout.Axis(
                        axis.key(), axis.values().stream().map(Sweep::text).toList(), axis.changesAtmosphere()))
                .toList();
    }

    /** Repeats each computed run at every point. The last key changes fastest. */
    List<DeclaredRun> expand(List<DeclaredRun> declared) {
        List<DeclaredRun> runs = declared;
        for (Swept swept : Stream.concat(models.stream(), axes.stream()).toList()) {
            List<DeclaredRun> more = new ArrayList<>();
            for (DeclaredRun run : runs) {
                if (run.results().isEmpty()) {
                    IntStream.range(0, swept.values().size()).forEach(index -> more.add(at(run, swept, index)));
                } else {
                    more.add(run);
                }
            }
            Declarations.checkCount(more.size());
            runs = more;
        }
        return runs;
    }

    private DeclaredRun at(DeclaredRun run, Swept swept, int index) {
        Entry value = swept.values().get(index);
        String name = (run.name().isEmpty() ? "" : run.name() + JOIN) + swept.label(index);
        boolean axis = axes.contains(swept);
        return new DeclaredRun(
                name,
                axis ? run.family() : name,
                axis
                        ? Stream.concat(run.sweepPoint().stream(), Stream.of(index))
                                .toList()
                        : List.of(),
                run.configuration().overriddenBy(new ConfigLayer(List.of(value))),
                run.own(),
                List.of());
    }
}
