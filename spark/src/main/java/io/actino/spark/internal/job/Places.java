package io.actino.spark.internal.job;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import io.actino.host.internal.config.Entry;
import io.actino.spark.internal.files.ClusterFiles;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ConcurrentHashMap;

/** Where the paths in a configuration start. The driver finds out, so that executors give them the same meaning. */
final class Places implements Serializable {
    private static final long serialVersionUID = 1;

    private final String home = System.getProperty("user.home");
    private final String workingFolder = Path.of("").toAbsolutePath().toString();
    private final ConcurrentHashMap<String, String> folders = new ConcurrentHashMap<>();

    /** Returns an entry whose paths are a cluster's, and remembers the folder of the file that it came from. */
    Entry learn(Entry entry, ClusterFiles files) {
        folders.computeIfAbsent(entry.source(), source -> {
            Path file = files.getPath(source).toAbsolutePath();
            return Files.isRegularFile(file) ? String.valueOf(file.getParent()) : workingFolder;
        });
        return recall(entry, files);
    }

    /** Does the same on an executor. Only a shipped plugin's presets come from files that the driver never saw. */
    Entry recall(Entry entry, ClusterFiles files) {
        String folder = folders.getOrDefault(entry.source(), entry.folder().toString());
        return new Entry(
                entry.key(), expand(entry.value()), files.getPath(workingFolder).resolve(folder));
    }

    /** A tilde means the home of whoever submitted the experiment. */
    private ConfigValue expand(ConfigValue value) {
        if (value instanceof ConfigList list) {
            return list.stream().anyMatch(Places::startsAtHome)
                    ? ConfigValueFactory.fromIterable(
                                    list.stream().map(this::expand).toList())
                            .withOrigin(value.origin())
                    : value;
        }
        return startsAtHome(value)
                ? ConfigValueFactory.fromAnyRef(
                                home + value.unwrapped().toString().substring(1))
                        .withOrigin(value.origin())
                : value;
    }

    private static boolean startsAtHome(ConfigValue value) {
        return value.unwrapped() instanceof String text && text.startsWith("~/");
    }
}
