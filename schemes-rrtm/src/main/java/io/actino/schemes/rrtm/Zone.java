package io.actino.schemes.rrtm;

import java.util.Locale;

/** The two parts of the atmosphere, which have different tables and often different gases. */
enum Zone {
    /** Pressures above 95.58 hPa. */
    LOWER(0, 13),
    UPPER(12, 47);

    /** The first of the reference atmosphere's nodes that the zone's tables have, and their number. */
    final int firstNode;

    final int nodes;

    Zone(int firstNode, int nodes) {
        this.firstNode = firstNode;
        this.nodes = nodes;
    }

    /** Returns whether a table's cell names this zone, alone or as {@code both}. */
    boolean isIn(String cell) {
        return cell.equals("both") || cell.equals(name().toLowerCase(Locale.ROOT));
    }
}
