package io.actino.formats.internal.profiles;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * One part of a built-in table: a title in brackets, then lines of {@code key = value}. A key may come more than once.
 */
public record Section(String title, List<Map.Entry<String, String>> lines) {
    /** Reads a resource that lies beside a class. Lines that start with # are comments. */
    public static List<Section> load(Class<?> neighbour, String name) {
        List<Section> sections = new ArrayList<>();
        for (String line : linesOf(neighbour, name)) {
            if (line.startsWith("[")) {
                sections.add(new Section(line.substring(1, line.length() - 1), new ArrayList<>()));
            } else {
                String[] sides = line.split(" = ", 2);
                sections.get(sections.size() - 1).lines().add(Map.entry(sides[0], sides[1]));
            }
        }
        return sections;
    }

    /** Returns a resource's lines, without the empty ones and the comments. */
    public static List<String> linesOf(Class<?> neighbour, String name) {
        try (InputStream in = Objects.requireNonNull(neighbour.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns every value of a key. */
    public List<String> all(String key) {
        return lines.stream()
                .filter(line -> line.getKey().equals(key))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Returns the first value of a key. */
    public Optional<String> find(String key) {
        return all(key).stream().findFirst();
    }

    /** Returns the words of a key's value, or none. */
    public List<String> words(String key) {
        return find(key).map(value -> List.of(value.split(" ", -1))).orElse(List.of());
    }
}
