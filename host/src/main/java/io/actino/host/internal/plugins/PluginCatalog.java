package io.actino.host.internal.plugins;

import io.actino.api.Catalog;
import io.actino.api.ConfigurationException;
import io.actino.api.DataSet;
import io.actino.api.Part;
import io.actino.api.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Collects the parts of one plugin. */
final class PluginCatalog implements Catalog {
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]*");

    private final PluginInfo plugin;
    private final List<PartInfo> parts = new ArrayList<>();
    private final List<DataSet> dataSets = new ArrayList<>();

    PluginCatalog(PluginInfo plugin) {
        this.plugin = plugin;
    }

    @Override
    public <P extends Part> Registration add(
            Class<P> kind, String name, Class<? extends P> implementation, String summary) {
        if (!NAME.matcher(name).matches()) {
            throw new ConfigurationException(
                    "'" + name + "' cannot name a part: use lower-case letters, digits and hyphens");
        }
        PartInfo part = new PartInfo(KindInfo.required(kind), name, implementation, summary, plugin);
        parts.add(part);
        return part.registration();
    }

    @Override
    public void add(DataSet set) {
        dataSets.add(set);
    }

    List<DataSet> dataSets() {
        return dataSets;
    }

    List<PartInfo> parts() {
        return parts;
    }
}
