package io.actino.host.internal.config;

import io.actino.api.ConfigurationException;
import io.actino.api.Region;
import io.actino.api.Setting;
import io.actino.api.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Layers of configuration, strongest first. Within a layer, a key under a region beats the same key at the top level.
 *
 * @param layers the layers
 */
public record Configuration(List<ConfigLayer> layers) implements Settings {
    /** No configuration at all. */
    public static final Configuration EMPTY = new Configuration(List.of());

    /** Returns this configuration with a layer that beats all the others. */
    public Configuration overriddenBy(ConfigLayer layer) {
        return new Configuration(
                Stream.concat(Stream.of(layer), layers.stream()).toList());
    }

    /** Returns this configuration with layers that yield to all the others. */
    public Configuration backedBy(List<ConfigLayer> weaker) {
        return new Configuration(Stream.concat(layers.stream(), weaker.stream()).toList());
    }

    /** Returns this configuration with a change to each entry. */
    public Configuration map(UnaryOperator<Entry> change) {
        return new Configuration(layers.stream()
                .map(layer ->
                        new ConfigLayer(layer.entries().stream().map(change).toList()))
                .toList());
    }

    /** Returns all the entries, strongest first, the overridden ones included. */
    public List<Entry> entries() {
        return layers.stream().flatMap(layer -> layer.entries().stream()).toList();
    }

    /** Returns the strongest entry with a whole key. */
    public Optional<Entry> entry(String key) {
        return layers.stream().flatMap(layer -> layer.find(key).stream()).findFirst();
    }

    /** Returns the entries that give a key in a region, strongest first. */
    public List<Entry> entries(Region region, String key) {
        List<Entry> found = new ArrayList<>();
        for (ConfigLayer layer : layers) {
            layer.find(region.key() + "." + key).ifPresent(found::add);
            layer.find(key).ifPresent(found::add);
        }
        return found;
    }

    /** Returns the strongest entry of each key in a block such as {@code atmosphere}, in order of key. */
    public List<Entry> block(String name) {
        Map<String, Entry> strongest = new TreeMap<>();
        for (Entry entry : entries()) {
            if (entry.key().startsWith(name + ".")) {
                strongest.putIfAbsent(entry.key(), entry);
            }
        }
        return List.copyOf(strongest.values());
    }

    @Override
    public <T> Optional<T> find(Setting<T> setting) {
        return entry(setting.key()).map(entry -> entry.as(setting)).or(setting::defaultValue);
    }

    @Override
    public ConfigurationException refusal(Setting<?> setting, String reason) {
        return entry(setting.key())
                .map(entry -> entry.refusal(reason))
                .orElseGet(() -> Settings.super.refusal(setting, reason));
    }

    /** Returns the entries that pass a test. */
    public Configuration filter(Predicate<Entry> test) {
        return new Configuration(
                layers.stream().map(layer -> layer.filter(test)).toList());
    }
}
