package io.actino.host.internal.run;

import io.actino.api.Notices;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects notices in order of first appearance, without repeats. It is for one thread. */
public final class NoticeList implements Notices {
    /** A part that puts a varying value in its notices must not fill the memory. */
    private static final int MAX_NOTICES = 200;

    private final Set<String> notices = new LinkedHashSet<>();
    private final Notices listener;

    public NoticeList() {
        this(notice -> {});
    }

    /** Makes a list that also passes on each new notice. */
    public NoticeList(Notices listener) {
        this.listener = listener;
    }

    @Override
    public void add(String notice) {
        String kept = notices.size() < MAX_NOTICES || notices.contains(notice)
                ? notice
                : "There were further notices; only the first " + MAX_NOTICES + " are kept";
        if (notices.add(kept)) {
            listener.add(kept);
        }
    }

    public List<String> list() {
        return List.copyOf(notices);
    }
}
