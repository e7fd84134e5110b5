package io.actino.host.internal.plugins;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigUtil;
import io.actino.api.Region;
import io.actino.host.internal.config.ConfigLayer;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/**
 * A named choice of parts for one region.
 *
 * @param name what the configuration calls it
 * @param region its region
 * @param about what a user should know of it
 * @param reconstruction whether its coefficients are fitted here, the original's being lost
 * @param preset its parts and settings
 * @param plugin who supplied it
 */
public record Scheme(
        String name, Region region, About about, boolean reconstruction, ConfigLayer preset, PluginInfo plugin) {
    /** The name that switches a region off. */
    public static final String NONE = "none";

    /** Returns its name for a heading. */
    public String label() {
        return reconstruction ? name + " (a reconstruction)" : name;
    }

    /** Returns the schemes in a plugin's {@code reference.conf}. */
    static List<Scheme> in(PluginBundle bundle) {
        List<Scheme> schemes = new ArrayList<>();
        for (Region region : Region.values()) {
            String path = "actino.schemes." + region.key();
            if (bundle.reference().hasPath(path)) {
                Config presets = bundle.reference().getConfig(path);
                for (String name : new TreeSet<>(presets.root().keySet())) {
                    schemes.add(read(name, region, presets.getConfig(ConfigUtil.joinPath(name)), bundle.info()));
                }
            }
        }
        return schemes;
    }

    private static Scheme read(String name, Region region, Config preset, PluginInfo plugin) {
        List<String> limits = preset.hasPath("about.limits") ? preset.getStringList("about.limits") : List.of();
        About about = new About(text(preset, "summary"), text(preset, "source"), text(preset, "validity"), limits);
        boolean reconstruction = preset.hasPath("about.reconstruction") && preset.getBoolean("about.reconstruction");
        return new Scheme(name, region, about, reconstruction, ConfigLayer.of(preset.withoutPath("about")), plugin);
    }

    private static String text(Config preset, String key) {
        return preset.hasPath("about." + key) ? preset.getString("about." + key) : "";
    }
}
