package io.actino.host.internal.slices;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import io.actino.api.ConfigurationException;
import io.actino.api.InputException;
import io.actino.api.Notices;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.config.HoconFiles;
import io.actino.host.internal.data.DataInputs;
import io.actino.host.internal.engine.Workshop;
import io.actino.host.internal.experiment.Schedule;
import io.actino.host.internal.files.InputList;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.PluginInfo;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An experiment as one machine understands it, in a form from which others build the same one. */
public final class PortableExperiment implements Serializable {
    private static final long serialVersionUID = 1;

    /** An entry without its folder. Its value keeps its file and line. */
    private record Line(String key, ConfigValue value) implements Serializable {}

    private final String home = System.getProperty("user.home");
    private final String workingFolder = Path.of("").toAbsolutePath().toString();
    private final Map<String, String> folders = new ConcurrentHashMap<>();
    private final List<List<Line>> layers;
    private final List<List<Line>> defaults;
    private final List<String> plugins;
    private final List<List<String>> files;
    private final List<String> atmospheres;
    private final transient SlicedExperiment original;

    /**
     * Checks every run of an experiment, and builds its parts.
     *
     * @param settings keys with values that beat the file's, weakest first
     * @param places the file system in which all paths are read
     */
    public PortableExperiment(
            String file,
            List<String> inputs,
            List<Map.Entry<String, String>> settings,
            List<Path> pluginPaths,
            FileSystem places,
            Notices listener) {
        Installation local = Installation.withOnly(pluginPaths);
        local.warnings().forEach(listener::warn);
        Installation installation = local.placed(local.defaults(), entry -> {
            folders.computeIfAbsent(entry.source(), source -> {
                Path origin = places.getPath(source).toAbsolutePath();
                return Files.isRegularFile(origin) ? String.valueOf(origin.getParent()) : workingFolder;
            });
            return placed(entry, places);
        });
        Configuration configuration =
                Configuration.EMPTY.overriddenBy(ConfigLayer.of(HoconFiles.read(places.getPath(file))));
        configuration = inputs.isEmpty() ? configuration : configuration.overriddenBy(InputList.layer(inputs));
        for (Map.Entry<String, String> setting : settings) {
            configuration = configuration.overriddenBy(ConfigLayer.of(setting.getKey(), setting.getValue(), "--set"));
        }
        Schedule schedule = new Schedule(new Workshop(installation, listener), configuration.map(installation::place));
        original = new SlicedExperiment(schedule, InputList.of(installation, schedule.configuration()));
        Path data = new DataInputs(installation, configuration).directory().toAbsolutePath();
        Stream.concat(original.inputs().files().stream(), schedule.results().stream())
                .filter(path -> path.startsWith(data) && isOfDataSet(path, installation))
                .forEach(PortableExperiment::touch);
        layers = lines(configuration.layers());
        defaults = lines(local.defaults());
        plugins = pluginsOf(installation);
        files = IntStream.range(0, original.inputCount())
                .mapToObj(input ->
                        original.files(input).stream().map(Path::toString).toList())
                .filter(group -> !group.isEmpty())
                .toList();
        atmospheres = files.isEmpty() ? original.inputs().absoluteNames() : List.of();
    }

    private static boolean isOfDataSet(Path path, Installation installation) {
        return installation.dataSets().values().stream()
                .flatMap(set -> set.files().stream())
                .anyMatch(file -> file.name().equals(String.valueOf(path.getFileName())));
    }

    /** Opens a file, because those that have been opened here are sent to the other machines, as the parts' tables are. */
    private static void touch(Path file) {
        try {
            Files.newByteChannel(file).close();
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + ": " + e.getMessage(), e);
        }
    }

    /** Returns the experiment on the machine that made this. */
    public SlicedExperiment original() {
        return original;
    }

    /** Builds the experiment on another machine, from its copies of the outside plugins. */
    public SlicedExperiment rebuild(List<Path> pluginPaths, FileSystem places) {
        Installation installation =
                Installation.withOnly(pluginPaths).placed(restored(defaults), entry -> placed(entry, places));
        if (!pluginsOf(installation).equals(plugins)) {
            throw new ConfigurationException("An executor has the plugins " + pluginsOf(installation)
                    + " and the driver " + plugins + ". " + String.join("\n", installation.warnings()));
        }
        return new SlicedExperiment(
                new Schedule(
                        new Workshop(installation, notice -> {}),
                        new Configuration(restored(layers)).map(installation::place)),
                files.isEmpty()
                        ? InputList.ofAtmospheres(atmospheres)
                        : InputList.ofGroups(files.stream()
                                .map(group ->
                                        group.stream().map(places::getPath).toList())
                                .toList()));
    }

    private static List<String> pluginsOf(Installation installation) {
        return installation.plugins().stream()
                .map(PluginInfo::toString)
                .sorted()
                .toList();
    }

    private static List<List<Line>> lines(List<ConfigLayer> layers) {
        return layers.stream()
                .map(layer -> layer.entries().stream()
                        .map(entry -> new Line(entry.key(), entry.value()))
                        .toList())
                .toList();
    }

    private static List<ConfigLayer> restored(List<List<Line>> layers) {
        return layers.stream()
                .map(lines -> new ConfigLayer(lines.stream()
                        .map(line -> new Entry(line.key(), line.value(), Path.of("")))
                        .toList()))
                .toList();
    }

    /** Paths start where they did on the first machine. Only a shipped plugin's presets come from files it never saw. */
    private Entry placed(Entry entry, FileSystem places) {
        String folder = folders.getOrDefault(entry.source(), entry.folder().toString());
        return new Entry(
                entry.key(),
                atHome(entry.value()),
                places.getPath(workingFolder).resolve(folder));
    }

    /** A tilde means the home of whoever submitted the experiment. */
    private ConfigValue atHome(ConfigValue value) {
        if (value instanceof ConfigList list
                && list.stream().anyMatch(member -> !atHome(member).equals(member))) {
            return ConfigValueFactory.fromIterable(
                            list.stream().map(this::atHome).toList())
                    .withOrigin(value.origin());
        }
        return value.unwrapped() instanceof String text && text.startsWith("~/")
                ? ConfigValueFactory.fromAnyRef(home + text.substring(1)).withOrigin(value.origin())
                : value;
    }
}
