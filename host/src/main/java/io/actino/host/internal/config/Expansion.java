package io.actino.host.internal.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValue;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Bounds how large a configuration becomes when its substitutions are made, without making them. */
final class Expansion {
    private static final Pattern SUBSTITUTION = Pattern.compile("\\$\\{\\??([^}]*)}");

    /** How the library heads each of the values of a key that was given more than once. */
    private static final String NEXT_VALUE = "#\\s+unmerged value \\d+";

    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, Double> sizes = new HashMap<>();

    private Expansion() {}

    /** Returns at least about as many characters as the resolved configuration would have. */
    static double of(Config unresolved) {
        Expansion expansion = new Expansion();
        expansion.collect("", unresolved.root());
        return expansion.texts.keySet().stream().mapToDouble(expansion::size).sum();
    }

    private void collect(String path, ConfigValue value) {
        try {
            if (value instanceof ConfigObject block) {
                block.forEach((key, member) -> collect(path + key + ".", member));
                return;
            }
        } catch (ConfigException.NotResolved mergesSubstitution) {
            // Its keys are not known yet, so it counts as one value.
        }
        texts.put(
                path,
                value.render(ConfigRenderOptions.concise().setComments(true).setFormatted(true)));
    }

    /** Each time that a key is given in terms of itself, it is multiplied by the number of those references. */
    private double size(String path) {
        Double known = sizes.putIfAbsent(path, Double.NaN);
        if (known != null) {
            return known;
        }
        double sum = 0;
        double factor = 1;
        for (String text : Objects.requireNonNull(texts.get(path)).split(NEXT_VALUE, -1)) {
            double[] named = SUBSTITUTION
                    .matcher(text)
                    .results()
                    .flatMap(found -> targets(found.group(1)))
                    .mapToDouble(this::size)
                    .toArray();
            sum += text.replaceAll("\\s+", " ").length()
                    + Arrays.stream(named).filter(size -> !Double.isNaN(size)).sum();
            factor *= Math.max(1, Arrays.stream(named).filter(Double::isNaN).count());
        }
        sizes.put(path, sum * factor);
        return sum * factor;
    }

    /** In an included file, a name may stand for a key under the include's block or at the top. */
    private Stream<String> targets(String name) {
        String path = name.replace("\"", "").strip() + ".";
        List<String> found = texts.keySet().stream()
                .filter(key -> key.startsWith(path) || path.startsWith(key))
                .toList();
        return found.isEmpty() && name.contains(".") ? targets(name.substring(name.indexOf('.') + 1)) : found.stream();
    }
}
