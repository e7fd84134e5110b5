package io.actino.host.internal.plugins;

/**
 * Who supplied a part or a scheme.
 *
 * @param name the name of its jar, folder or source file
 * @param version its version, or an empty string
 */
public record PluginInfo(String name, String version) {
    @Override
    public String toString() {
        return version.isEmpty() ? name : name + " " + version;
    }
}
