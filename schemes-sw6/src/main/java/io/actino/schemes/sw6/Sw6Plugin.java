package io.actino.schemes.sw6;

import io.actino.api.Plugin;

/** The sw6 scheme. It is only tables, which lie beside this class, and a preset. */
public final class Sw6Plugin implements Plugin {
    /** Makes the plugin. */
    public Sw6Plugin() {}
}
