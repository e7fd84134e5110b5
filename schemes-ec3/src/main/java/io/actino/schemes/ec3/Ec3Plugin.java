package io.actino.schemes.ec3;

import io.actino.api.Plugin;

/** The EC series. EC3 is only tables, which lie beside this class, and presets. */
public final class Ec3Plugin implements Plugin {
    /** Makes the plugin. */
    public Ec3Plugin() {}
}
