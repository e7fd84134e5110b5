package io.actino.host.internal.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The entries of one source of configuration, such as a file or a flag, in the order of their lines.
 *
 * @param entries the entries, each under its whole key
 */
public record ConfigLayer(List<Entry> entries) {
    /** Makes a layer from parsed HOCON. */
    public static ConfigLayer of(Config config) {
        List<Entry> entries = new ArrayList<>();
        flatten("", config.root(), entries);
        entries.sort(
                Comparator.comparingInt((Entry entry) -> entry.value().origin().lineNumber())
                        .thenComparing(Entry::key));
        return new ConfigLayer(List.copyOf(entries));
    }

    /**
     * Makes a layer of one value, as typed on a command line: only a list, a block or quoted text is read as HOCON.
     *
     * @param origin names it in messages, such as {@code --set}
     */
    public static ConfigLayer of(String key, String value, String origin) {
        String text = value.strip();
        Config parsed = text.startsWith("[") || text.startsWith("{") || text.startsWith("\"")
                ? HoconFiles.parse("value = " + text, origin)
                : ConfigValueFactory.fromAnyRef(text, origin).atKey("value");
        List<Entry> entries = new ArrayList<>();
        flatten(key.strip(), parsed.getValue("value"), entries);
        return new ConfigLayer(List.copyOf(entries));
    }

    private static void flatten(String key, ConfigValue value, List<Entry> entries) {
        if (value instanceof ConfigObject object) {
            object.forEach((name, member) -> flatten(key.isEmpty() ? name : key + "." + name, member, entries));
        } else {
            entries.add(new Entry(key, value, folderOf(value.origin())));
        }
    }

    /** A value from a file has that file as its origin; any other starts from the working directory. */
    private static Path folderOf(ConfigOrigin origin) {
        try {
            Path file = Path.of(Entry.source(origin));
            return Files.isRegularFile(file) ? file.resolveSibling("") : Path.of("");
        } catch (InvalidPathException e) {
            return Path.of("");
        }
    }

    /** Returns the entry with a whole key. */
    public Optional<Entry> find(String key) {
        return entries.stream().filter(entry -> entry.key().equals(key)).findFirst();
    }

    /** Returns the entries that pass a test. */
    public ConfigLayer filter(Predicate<Entry> test) {
        return new ConfigLayer(entries.stream().filter(test).toList());
    }
}
