package io.actino.host.internal.plugins;

/**
 * Why a plugin is left out.
 *
 * @param plugin the plugin
 * @param reason what is wrong with it; a compiler's errors follow on further lines
 * @param cause the failure, for debugging
 */
public record PluginFault(PluginInfo plugin, String reason, Throwable cause) {
    /** Explains something that went wrong while a plugin was loaded. */
    static PluginFault of(PluginInfo plugin, Throwable cause) {
        return new PluginFault(plugin, Failures.explain(cause), cause);
    }

    @Override
    public String toString() {
        return "The plugin " + plugin.withLocation() + " is left out: " + reason;
    }
}
