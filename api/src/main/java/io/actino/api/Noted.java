package io.actino.api;

import java.util.List;

/** A result that comes with notices. Only Actino implements this interface. */
public interface Noted {
    /** Returns every warning, note and default, with its level. */
    List<Notice> allNotices();

    /** Returns one sentence for each thing that was doubted, assumed, changed or left out. */
    default List<String> notices() {
        return allNotices().stream().map(Notice::text).toList();
    }

    /** Returns those of the notices which say that a number may be wrong. Ordinary columns draw none. */
    default List<String> warnings() {
        return allNotices().stream().filter(Notice::isWarning).map(Notice::text).toList();
    }
}
