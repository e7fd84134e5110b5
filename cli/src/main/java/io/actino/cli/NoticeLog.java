package io.actino.cli;

import io.actino.api.Noted;
import io.actino.api.Notice;
import io.actino.api.Notices;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Remembers notices for a report, and passes them on. Several threads may use it. */
final class NoticeLog implements Notices, Noted {
    private static final int MOST = 200;

    private final Notices listener;
    private final Set<Notice> heard = new LinkedHashSet<>();

    NoticeLog(Notices listener) {
        this.listener = listener;
    }

    @Override
    public void add(String notice) {
        tell(Notice.note(notice));
    }

    @Override
    public synchronized void tell(Notice notice) {
        if (heard.size() < MOST) {
            heard.add(notice);
        }
        listener.tell(notice);
    }

    @Override
    public void progress(String work, long done, long total) {
        listener.progress(work, done, total);
    }

    @Override
    public synchronized List<Notice> allNotices() {
        return List.copyOf(heard);
    }
}
