package io.actino.host.internal.engine;

import io.actino.api.Notices;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** The steps that have been taken for one block, so that engines which agree on a step take it once. */
public final class SharedWork {
    private record Done(Object result, NoticeList notices) {}

    private final Map<Record, Done> done = new HashMap<>();
    private final Notices listener;

    /** Starts the work on a block; the listener hears of the progress of its steps. */
    public SharedWork(Notices listener) {
        this.listener = listener;
    }

    <T> T once(Record step, Class<T> type, NoticeList notices, Function<NoticeList, T> work) {
        Done found = done.computeIfAbsent(step, unused -> {
            NoticeList said = new NoticeList(NoticeList.progressOnly(listener));
            return new Done(work.apply(said), said);
        });
        notices.merge(found.notices());
        return type.cast(found.result());
    }
}
