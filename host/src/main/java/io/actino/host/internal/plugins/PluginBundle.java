package io.actino.host.internal.plugins;

import com.typesafe.config.Config;
import io.actino.api.Plugin;
import io.actino.api.Tables;
import java.util.List;

/**
 * Everything that one jar, folder or source file brings.
 *
 * @param info its name and version
 * @param providers its instances of {@link Plugin}
 * @param tables the places where it keeps tables
 * @param reference its {@code reference.conf}, resolved
 */
public record PluginBundle(PluginInfo info, List<Plugin> providers, List<Tables> tables, Config reference) {
    /** The file of a plugin's presets and defaults. */
    static final String REFERENCE = "reference.conf";
}
