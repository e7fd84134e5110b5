package io.actino.spark.internal.job;

import com.typesafe.config.ConfigValue;
import io.actino.host.internal.compare.Slice;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.files.Survey;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.PluginInfo;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * All that an executor needs to build the driver's experiment.
 *
 * @param layers the configuration, strongest first
 * @param defaults the plugins' defaults, some of which come from the driver's environment
 * @param plugins the name and version of each plugin, which the executors' must match
 * @param files the input files; none if the input is standard atmospheres
 */
record Job(
        List<Layer> layers,
        List<Layer> defaults,
        Places places,
        Luggage luggage,
        List<String> plugins,
        List<String> files,
        List<String> atmospheres,
        String output,
        Format format)
        implements Serializable {

    /** A layer of configuration without its folders. Its values keep their files and lines. */
    record Layer(List<String> keys, List<ConfigValue> values) implements Serializable {
        static List<Layer> of(List<ConfigLayer> layers) {
            return layers.stream()
                    .map(layer -> new Layer(
                            layer.entries().stream().map(Entry::key).toList(),
                            layer.entries().stream().map(Entry::value).toList()))
                    .toList();
        }

        ConfigLayer restore() {
            return new ConfigLayer(IntStream.range(0, keys.size())
                    .mapToObj(i -> new Entry(keys.get(i), values.get(i), Path.of("")))
                    .toList());
        }
    }

    /** What each input holds, and how they are cut. */
    record Plan(List<Survey> surveys, List<Slice> slices) implements Serializable {}

    static List<String> pluginsOf(Installation installation) {
        return installation.plugins().stream()
                .map(PluginInfo::toString)
                .sorted()
                .toList();
    }
}
