package io.actino.host.internal.plugins;

import io.actino.api.Cache;
import io.actino.api.ConfigurationException;
import io.actino.api.DataSet;
import io.actino.api.Region;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Entry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** All the installed parts and schemes. It is immutable, but for the cache that its parts share. */
public final class Installation {
    private final List<PluginInfo> plugins = new ArrayList<>();
    private final List<PartInfo> parts = new ArrayList<>();
    private final List<Scheme> schemes = new ArrayList<>();
    private final Map<String, DataSet> dataSets = new TreeMap<>();
    private final List<ConfigLayer> defaults = new ArrayList<>();
    private final List<PluginFault> faults = new ArrayList<>();
    private final Map<Scheme, String> incomplete = new LinkedHashMap<>();
    private final Cache cache = new SharedCache();
    private final UnaryOperator<Entry> placing;

    /**
     * Registers the parts and schemes of some plugins.
     *
     * @throws ConfigurationException if two have the same name, kind and region
     */
    public Installation(List<PluginBundle> bundles) {
        this(bundles, List.of());
    }

    private Installation(List<PluginBundle> bundles, List<PluginFault> earlierFaults) {
        placing = UnaryOperator.identity();
        faults.addAll(earlierFaults);
        for (Offering offering : Offering.of(bundles, faults)) {
            plugins.add(offering.plugin());
            offering.parts().forEach(this::add);
            offering.schemes().forEach(this::add);
            offering.dataSets().forEach(set -> add(set, offering.plugin()));
            defaults.addAll(offering.defaults());
        }
        defaults.add(DataHome.setting());
        schemes.forEach(scheme -> lack(scheme).ifPresent(reason -> incomplete.put(scheme, reason)));
        schemes.removeAll(incomplete.keySet());
    }

    private Installation(Installation other, List<ConfigLayer> defaults, UnaryOperator<Entry> placing) {
        this.placing = placing;
        this.defaults.addAll(defaults);
        plugins.addAll(other.plugins);
        parts.addAll(other.parts);
        schemes.addAll(other.schemes);
        dataSets.putAll(other.dataSets);
        faults.addAll(other.faults);
        incomplete.putAll(other.incomplete);
    }

    /**
     * Returns the same parts for a cluster, where files and the environment are not this machine's.
     *
     * @param defaults those that the plugins have on the driver
     * @param placing gives an entry the folder from which its paths start
     */
    public Installation placed(List<ConfigLayer> defaults, UnaryOperator<Entry> placing) {
        return new Installation(this, defaults, placing);
    }

    /** Returns an entry with its paths as they are to be read here. */
    public Entry place(Entry entry) {
        return placing.apply(entry);
    }

    /** Returns the plugins on the class path alone, which are found once. */
    public static Installation onClassPath() {
        return OnClassPath.get();
    }

    /**
     * Returns the plugins on the class path, at some paths, in {@code ACTINO_PLUGINS} and in the installation's {@code
     * plugins} folder. One that is broken is left out, with a {@linkplain #warnings warning}.
     *
     * @throws ConfigurationException if a path does not exist, or two parts or schemes have the same name
     */
    public static Installation with(List<Path> paths) {
        List<PluginFault> faults = new ArrayList<>();
        List<PluginFiles> found = PluginSearch.find(paths, faults);
        return found.isEmpty() && faults.isEmpty() ? onClassPath() : load(found, faults);
    }

    /** Returns the plugins on the class path and at some paths, whatever the environment names. */
    public static Installation withOnly(List<Path> paths) {
        List<PluginFault> faults = new ArrayList<>();
        return load(PluginSearch.findOnly(paths, faults), faults);
    }

    private static Installation load(List<PluginFiles> outside, List<PluginFault> faults) {
        List<PluginBundle> bundles = ClassPathPlugins.find(Installation.class.getClassLoader(), faults);
        if (!outside.isEmpty()) {
            bundles.addAll(OutsidePlugins.load(outside, List.copyOf(bundles), faults));
        }
        return new Installation(bundles, faults);
    }

    private void add(PartInfo part) {
        for (PartInfo other : parts) {
            if (other.name().equals(part.name())
                    && other.kind().key().equals(part.kind().key())) {
                Optional<String> region = part.regions().stream()
                        .filter(other.regions()::contains)
                        .map(Region::key)
                        .findFirst();
                if (region.isPresent() || !part.kind().isOfScheme()) {
                    throw clash(
                            (region.orElse("") + " part " + part).strip(),
                            other.plugin(),
                            part.plugin(),
                            part.isTabulated());
                }
            }
        }
        parts.add(part);
    }

    private void add(Scheme scheme) {
        scheme(scheme.region(), scheme.name()).ifPresent(other -> {
            throw clash(scheme.region().key() + " scheme " + scheme.name(), other.plugin(), scheme.plugin(), false);
        });
        schemes.add(scheme);
    }

    private void add(DataSet set, PluginInfo plugin) {
        if (dataSets.putIfAbsent(set.name(), set) != null) {
            throw new ConfigurationException("The plugin " + plugin.withLocation() + " adds the data set " + set
                    + ", which is there already; rename it");
        }
    }

    private static ConfigurationException clash(String what, PluginInfo first, PluginInfo second, boolean tabulated) {
        return new ConfigurationException("The " + what + " comes from both the plugin " + first.withLocation()
                + " and the plugin " + second.withLocation() + "; rename or remove one of them"
                + (tabulated
                        ? ". A table names its parts in its 'set' or 'scheme' column, so a copied table needs a new"
                                + " name there, and must lose the rows that keep an old one"
                        : ""));
    }

    /** Returns the first part that a preset names and no plugin supplies, as when a jar has been removed. */
    private Optional<String> lack(Scheme scheme) {
        for (Entry entry : scheme.preset().entries()) {
            List<String> names = parts(scheme.region(), entry.key()).stream()
                    .map(PartInfo::name)
                    .toList();
            boolean choosesPart = !names.isEmpty() || entry.key().equals("solver");
            String name = String.valueOf(entry.value().unwrapped());
            if (choosesPart && !names.contains(name)) {
                return Optional.of("The " + scheme.region().key() + " scheme " + scheme.name() + " is left out: it is"
                        + " built on " + entry.key() + " = " + name + " (" + entry.place() + "), which no installed"
                        + " plugin supplies" + (names.isEmpty() ? "" : "; there are " + String.join(", ", names)));
            }
        }
        return Optional.empty();
    }

    /** Returns the plugins that are left out. */
    public List<PluginFault> faults() {
        return Collections.unmodifiableList(faults);
    }

    /** Returns what every run should say: which plugins are left out, and which of the outside ones' schemes. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        faults.forEach(fault -> warnings.add(fault.toString()));
        incomplete.forEach((scheme, reason) -> {
            if (scheme.plugin().isOutside()) {
                warnings.add(reason);
            }
        });
        return warnings;
    }

    /** Returns lines to end the refusal of an unknown name, which say where it may have gone; usually none. */
    public String whereabouts(String name) {
        StringBuilder text = new StringBuilder();
        incomplete.forEach((scheme, reason) -> text.append(scheme.name().equals(name) ? "\n  " + reason : ""));
        faults.forEach(fault -> text.append("\n  It may belong to the plugin ")
                .append(fault.plugin().withLocation())
                .append(", which is left out: ")
                .append(fault.reason().lines().findFirst().orElse("")));
        return text.toString();
    }

    /** Returns whether a scheme is there but cannot run, because parts that it builds on are not. */
    public boolean leavesOut(Region region, String name) {
        return incomplete.keySet().stream()
                .anyMatch(scheme -> scheme.region() == region && scheme.name().equals(name));
    }

    public List<PluginInfo> plugins() {
        return Collections.unmodifiableList(plugins);
    }

    public List<PartInfo> parts() {
        return Collections.unmodifiableList(parts);
    }

    /** Returns the parts that a key can choose in a region. */
    public List<PartInfo> parts(Region region, String key) {
        return parts(key).stream()
                .filter(part -> part.regions().contains(region))
                .toList();
    }

    /** Returns the parts of the kind that has a key. */
    public List<PartInfo> parts(String key) {
        return parts.stream().filter(part -> part.kind().key().equals(key)).toList();
    }

    public Optional<PartInfo> part(Region region, String key, String name) {
        return parts(region, key).stream()
                .filter(part -> part.name().equals(name))
                .findFirst();
    }

    /** Returns the keys of all kinds that have a part. */
    public List<String> kindKeys() {
        return parts.stream().map(part -> part.kind().key()).distinct().sorted().toList();
    }

    public List<Scheme> schemes() {
        return Collections.unmodifiableList(schemes);
    }

    public Optional<Scheme> scheme(Region region, String name) {
        return schemes.stream()
                .filter(scheme -> scheme.region() == region && scheme.name().equals(name))
                .findFirst();
    }

    /** Returns the data sets, by name. */
    public Map<String, DataSet> dataSets() {
        return Collections.unmodifiableMap(dataSets);
    }

    /** Returns the plugins' defaults for settings, which are weaker than any preset. */
    public List<ConfigLayer> defaults() {
        return Collections.unmodifiableList(defaults);
    }

    public Cache cache() {
        return cache;
    }

    private static final class OnClassPath {
        private static @Nullable Installation instance;

        // Not a static initialiser, which would turn a clear message into an ExceptionInInitializerError.
        static synchronized Installation get() {
            if (instance == null) {
                instance = load(List.of(), new ArrayList<>());
            }
            return instance;
        }
    }
}
