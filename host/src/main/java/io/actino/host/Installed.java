package io.actino.host;

import io.actino.api.Region;
import java.util.List;

/**
 * A scheme, a part or a plugin, as {@code actino list} shows it.
 *
 * @param kind {@code scheme}, {@code plugin}, or the key that chooses a part, such as {@code overlap}
 * @param regions those that it serves
 * @param summary one line; for a plugin, its version
 * @param plugin the name and version of whoever supplies it
 */
public record Installed(String kind, String name, List<Region> regions, String summary, String plugin) {}
