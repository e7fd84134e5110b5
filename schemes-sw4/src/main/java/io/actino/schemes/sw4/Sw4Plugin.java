package io.actino.schemes.sw4;

import io.actino.api.Plugin;

/** The sw4 scheme. It is only tables, which lie beside this class, and a preset. */
public final class Sw4Plugin implements Plugin {
    /** Makes the plugin. */
    public Sw4Plugin() {}
}
