package io.actino.host.internal.engine;

import io.actino.api.Columns;
import io.actino.api.Inputs;
import io.actino.api.Place;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Gathers the doubts about a block's columns. Each topic becomes one warning, which describes its first column. */
final class ColumnWarnings {
    private record Topic(BitSet rows, int firstRow, String warning) {}

    private final Block block;
    private final Columns columns;
    private final Map<String, Topic> topics = new LinkedHashMap<>();

    ColumnWarnings(Block block, Columns columns) {
        this.block = block;
        this.columns = columns;
    }

    /**
     * Adds a doubt about a column.
     *
     * @param topic the same words for all columns with this trouble
     * @param at whether the index counts layers or interfaces; any other place means the whole column
     * @param finding what to say if this column is the first
     */
    void add(String topic, int row, Place at, int index, Supplier<String> finding) {
        Topic known = topics.get(topic);
        BitSet rows = known == null ? new BitSet() : known.rows();
        rows.set(row);
        if (known == null || row < known.firstRow()) {
            // A warning travels with results and reports, to people for whom the input's folder means nothing.
            String place = block.origin(row).place().replace(block.input(), block.fileName());
            String level = block.naming().place(at, index, columns.get(Inputs.PRESSURE)[row]);
            topics.put(
                    topic, new Topic(rows, row, place + (level.isEmpty() ? "" : ",") + level + ": " + finding.get()));
        }
    }

    void report(NoticeList notices) {
        topics.forEach((name, topic) -> notices.warnOfColumns(
                name,
                topic.warning(),
                block.origin(topic.firstRow()).number(),
                topic.rows().cardinality()));
    }
}
