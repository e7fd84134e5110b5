package io.actino.host.internal.plugins;

import com.typesafe.config.Config;
import io.actino.api.ActinoException;
import io.actino.api.Catalog;
import io.actino.api.DataSet;
import io.actino.api.Table;
import io.actino.api.Tables;
import io.actino.host.internal.config.ConfigLayer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;

/**
 * What one plugin adds to an installation.
 *
 * @param plugin the plugin
 * @param parts its parts
 * @param schemes its schemes
 * @param dataSets its data sets
 * @param defaults its defaults for settings
 */
record Offering(
        PluginInfo plugin,
        List<PartInfo> parts,
        List<Scheme> schemes,
        List<DataSet> dataSets,
        List<ConfigLayer> defaults) {
    private static final String DEFAULTS = "actino.defaults";

    /** Asks every plugin for its parts. One that fails gets a fault, and leaves no trace in what the others offer. */
    static List<Offering> of(List<PluginBundle> bundles, List<PluginFault> faults) {
        List<PluginBundle> working = new ArrayList<>(bundles);
        while (true) {
            try {
                return working.stream().map(bundle -> of(bundle, working)).toList();
            } catch (Blame blame) {
                faults.add(PluginFault.of(blame.plugin, Objects.requireNonNull(blame.getCause())));
                working.removeIf(bundle -> bundle.info().equals(blame.plugin));
            }
        }
    }

    private static Offering of(PluginBundle bundle, List<PluginBundle> all) {
        PluginInfo plugin = bundle.info();
        try {
            PluginCatalog catalog = new PluginCatalog(plugin);
            bundle.providers().forEach(provider -> provider.register(catalog));
            int coded = catalog.parts().size();
            Set<String> layouts = new ConcurrentSkipListSet<>();
            for (Tables tables : bundle.tables()) {
                Tables watched = new Watched(tables, layouts);
                all.forEach(reader -> registerTables(reader, plugin, watched, catalog));
            }
            catalog.parts().stream().skip(coded).forEach(PartInfo::markTabulated);
            Config reference = bundle.reference();
            Offering offering = new Offering(
                    plugin,
                    catalog.parts(),
                    Scheme.in(bundle),
                    catalog.dataSets(),
                    reference.hasPath(DEFAULTS) ? List.of(ConfigLayer.of(reference.getConfig(DEFAULTS))) : List.of());
            if (plugin.isOutside()) {
                offering.verify(bundle, all, layouts);
            }
            return offering;
        } catch (Blame blame) {
            throw blame;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new Blame(plugin, e);
        }
    }

    /** A refused table is its outside owner's fault; anything else that an outside reader throws is the reader's. */
    private static void registerTables(PluginBundle reader, PluginInfo owner, Tables tables, Catalog catalog) {
        try {
            reader.providers().forEach(provider -> provider.registerTables(tables, catalog));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            boolean ownersFault = !reader.info().isOutside() || (owner.isOutside() && e instanceof ActinoException);
            throw new Blame(ownersFault ? owner : reader.info(), e);
        }
    }

    /** Finds at once what would otherwise be silence, or a failure much later. */
    private void verify(PluginBundle bundle, List<PluginBundle> all, Set<String> layouts) {
        parts.forEach(PartInfo::link);
        Config reference = bundle.reference();
        if (schemes.isEmpty()
                && defaults.isEmpty()
                && !reference.isEmpty()
                && bundle.providers().isEmpty()) {
            throw new ActinoException("its " + PluginBundle.REFERENCE
                    + " has no preset under actino.schemes.shortwave or actino.schemes.longwave");
        }
        // A source file may read tables of its own design from its folder.
        boolean besideCode = all.stream()
                .filter(other -> other.info().isOutside() && !other.providers().isEmpty())
                .anyMatch(other -> Path.of(other.info().location()).startsWith(plugin.location()));
        if (parts.isEmpty() && dataSets.isEmpty() && reference.isEmpty() && !besideCode) {
            throw new ActinoException(
                    "it adds nothing. A table makes parts only if it has rows and one of these names: "
                            + String.join(", ", layouts));
        }
    }

    /** Notes the names that readers ask for, to tell the author of a table that nobody reads. */
    private record Watched(Tables tables, Set<String> layouts) implements Tables {
        @Override
        public Optional<Table> find(String fileName) {
            layouts.add(fileName);
            return tables.find(fileName);
        }

        @Override
        public List<String> endingIn(String suffix) {
            layouts.add("*" + suffix);
            return tables.endingIn(suffix);
        }

        @Override
        public Optional<Path> path(String fileName) {
            return tables.path(fileName);
        }
    }

    /** Carries a failure, and the plugin to answer for it, out of the loop over plugins. */
    private static final class Blame extends RuntimeException {
        private final transient PluginInfo plugin;

        Blame(PluginInfo plugin, Throwable cause) {
            super(cause);
            this.plugin = plugin;
        }
    }
}
