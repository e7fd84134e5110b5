package io.actino.host.internal.config;

import com.typesafe.config.ConfigOrigin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The order in which values were written, across a file and those that it includes. */
final class TextOrder {
    /**
     * One text.
     *
     * @param includedAt the lines of the includes that lead to it, outermost first
     */
    private record Source(String text, List<Integer> includedAt) {}

    private final Map<String, Source> sources = new LinkedHashMap<>();

    /** Adds the outermost text. */
    void add(String origin, String text) {
        sources.putIfAbsent(origin, new Source(text, List.of()));
    }

    /** Adds a text that another includes under some name. */
    void addIncluded(String origin, String text, String includer, String name) {
        Source parent = Objects.requireNonNull(sources.get(includer));
        Matcher statement = Pattern.compile("(?m)^[^#\n]*\\binclude\\b[^\"\n]*\"" + Pattern.quote(name))
                .matcher(parent.text());
        int line = statement.find() ? lineAt(parent.text(), statement.end()) : 0;
        sources.putIfAbsent(
                origin,
                new Source(
                        text,
                        Stream.concat(parent.includedAt().stream(), Stream.of(line))
                                .toList()));
    }

    /** Returns where a key was first written, as numbers that sort in the order of reading. */
    int[] place(String key, ConfigOrigin origin) {
        Pattern written = Pattern.compile("(?:^|[{,.])\\s*\"?" + Pattern.quote(key) + "\"?\\s*[{=:.]");
        List<int[]> places = new ArrayList<>();
        Pattern empty = Pattern.compile("(?m)" + written.pattern() + "\\s*\\{?\\s*}");
        // The origin of a value that was given in several places names them all, but for an empty block.
        sources.forEach((name, source) -> Stream.concat(
                        Pattern.compile("(?:^|,|merge of )" + Pattern.quote(name) + ": (\\d+)")
                                .matcher(origin.description())
                                .results()
                                .map(found -> Integer.parseInt(found.group(1))),
                        empty.matcher(source.text()).results().map(found -> lineAt(source.text(), found.end())))
                .forEach(line -> {
                    Matcher inLine = written.matcher(
                            source.text().lines().skip(line - 1L).findFirst().orElse(""));
                    places.add(Stream.concat(
                                    source.includedAt().stream(), Stream.of(line, inLine.find() ? inLine.start() : 0))
                            .mapToInt(Integer::intValue)
                            .toArray());
                }));
        return places.stream().min(Arrays::compare).orElse(new int[0]);
    }

    private static int lineAt(String text, int end) {
        return (int) text.substring(0, end).lines().count();
    }
}
