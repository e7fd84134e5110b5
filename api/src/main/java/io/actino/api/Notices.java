package io.actino.api;

/** How a part tells the user that it changed or assumed something. Parts never print. */
@FunctionalInterface
public interface Notices {
    /** Reports one sentence. Repeats are merged, so keep values that vary from column to column out of it. */
    void add(String notice);

    /** Reports that a number may be wrong. For a doubt about one column, see {@link Part#review}. */
    default void warn(String warning) {
        tell(Notice.warning(warning));
    }

    /** Reports a notice of any level. A listener that knows no levels hears its text. */
    default void tell(Notice notice) {
        add(notice.text());
    }

    /** Reports that so many steps of some long work are done. Call it last with {@code done == total}. */
    default void progress(String work, long done, long total) {}
}
