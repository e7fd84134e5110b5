package io.actino.api;

/**
 * A package of parts, tables and presets. A jar lists its plugins as {@link java.util.ServiceLoader} expects; in a source file the host finds them.
 *
 * <pre>{@code
 * public final class CloudPlugin implements Plugin {
 *     public void register(Catalog catalog) {
 *         catalog.add(Overlap.class, "halfway", Halfway.class, "Midway between maximum and random overlap");
 *     }
 * }
 * }</pre>
 *
 * <p>Schemes are presets in the plugin's {@code reference.conf}, under {@code actino.schemes}.
 */
public interface Plugin {
    /** Adds the plugin's parts. It runs at every start, so leave reading and computing to the parts. */
    default void register(Catalog catalog) {}

    /**
     * Adds the parts that tables define, for the layouts that this plugin understands. It is called once with the
     * tables of every installed plugin, this one included, and the parts count as that plugin's. This is how a plugin
     * can be only tables.
     */
    default void registerTables(Tables tables, Catalog catalog) {}
}
