package io.actino.host.internal.engine;

import io.actino.api.Noted;
import io.actino.api.Notice;
import io.actino.api.Notices;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Collects notices in order of first appearance, without repeats. A warning about single columns names the first of
 * them and counts the others, so lists of separate columns merge into the list of them all. It is for one thread.
 */
public final class NoticeList implements Notices, Noted, Serializable {
    private static final long serialVersionUID = 1;

    /** A part that puts a varying value in its notices must not fill the memory. */
    private static final int MOST_OF_A_LEVEL = 200;

    /**
     * How a topic was first met.
     *
     * @param column the number of that column in the whole input, or −1 if the notice is not about single columns
     */
    private record Finding(Notice notice, long column, long count) implements Serializable {
        Finding with(Finding other) {
            Finding first = other.column < column ? other : this;
            return new Finding(first.notice, first.column, count + other.count);
        }

        Notice counted() {
            String others = String.format(Locale.ROOT, "%,d more column%s", count - 1, count == 2 ? "" : "s");
            return count < 2 ? notice : Notice.warning(notice.text() + ". The same goes for " + others);
        }
    }

    private final Map<String, Finding> findings = new LinkedHashMap<>();
    private final Map<Notice.Level, Integer> sizes = new EnumMap<>(Notice.Level.class);
    private final transient @Nullable Notices listener;

    public NoticeList() {
        listener = null;
    }

    /** Makes a list that also passes on each topic when it is first met, and all progress. */
    public NoticeList(Notices listener) {
        this.listener = listener;
    }

    @Override
    public void add(String notice) {
        tell(Notice.note(notice));
    }

    @Override
    public void tell(Notice notice) {
        put(notice.text(), new Finding(notice, -1, 0));
    }

    @Override
    public void progress(String work, long done, long total) {
        if (listener != null) {
            listener.progress(work, done, total);
        }
    }

    /**
     * Warns of some columns.
     *
     * @param topic the same words for all columns with this trouble
     * @param column the number of the first in the whole input, which the warning describes
     */
    void warnOfColumns(String topic, String warning, long column, long count) {
        put(topic, new Finding(Notice.warning(warning), column, count));
    }

    /** Adds the notices of other columns. */
    public void merge(NoticeList other) {
        other.findings.forEach(this::put);
    }

    private void put(String topic, Finding finding) {
        if (findings.computeIfPresent(topic, (same, old) -> old.with(finding)) != null) {
            return;
        }
        Notice.Level level = finding.notice().level();
        if (sizes.merge(level, 1, Integer::sum) > MOST_OF_A_LEVEL) {
            String more = "There were further " + level.name().toLowerCase(Locale.ROOT) + "s; only the first "
                    + MOST_OF_A_LEVEL + " are kept";
            findings.put(more, new Finding(new Notice(level, more), -1, 0));
            return;
        }
        findings.put(topic, finding);
        if (listener != null) {
            listener.tell(finding.notice());
        }
    }

    /** Adds a number to every column's, as when other files come to stand before its own. */
    public void renumber(long shift) {
        findings.replaceAll(
                (topic, old) -> old.column() < 0 ? old : new Finding(old.notice(), old.column() + shift, old.count()));
    }

    /** Returns the notices by topic. */
    public Map<String, Notice> byTopic() {
        Map<String, Notice> notices = new LinkedHashMap<>();
        findings.forEach((topic, finding) -> notices.put(topic, finding.counted()));
        return notices;
    }

    @Override
    public List<Notice> allNotices() {
        return List.copyOf(byTopic().values());
    }

    /** Returns a listener that passes on only the progress of long work. */
    public static Notices progressOnly(Notices listener) {
        return new Notices() {
            @Override
            public void add(String notice) {}

            @Override
            public void progress(String work, long done, long total) {
                listener.progress(work, done, total);
            }
        };
    }
}
