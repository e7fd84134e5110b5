package io.actino.host.internal.plugins;

/**
 * Who supplied a part or a scheme.
 *
 * @param name the name of its jar, folder or source file
 * @param version its version, or an empty string. An outside plugin's ends in a digest of its files, so that a result
 *     records which edit of it was used
 * @param location where an outside plugin lies; empty for one on the class path
 */
public record PluginInfo(String name, String version, String location) {
    /** Describes a plugin on the class path. */
    public PluginInfo(String name, String version) {
        this(name, version, "");
    }

    /** Returns whether it was loaded from outside the class path. */
    public boolean isOutside() {
        return !location.isEmpty();
    }

    /** Returns its name, and for an outside plugin the place where the user will find it. */
    public String withLocation() {
        return isOutside() ? name + " (" + location + ")" : toString();
    }

    @Override
    public String toString() {
        return version.isEmpty() ? name : name + " " + version;
    }
}
