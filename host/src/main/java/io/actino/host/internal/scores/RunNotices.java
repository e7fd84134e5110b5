package io.actino.host.internal.scores;

import io.actino.api.Notice;
import io.actino.host.internal.engine.NoticeList;
import io.actino.host.internal.scores.result.Layout;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The notices of a comparison, kept apart by the run that they concern. Several threads may add to it. */
public final class RunNotices implements Serializable {
    /** Stands for a run when a notice concerns the input. */
    public static final int INPUT = -1;

    /** Stands for a run when a notice comes from a mixture that serves attribution. */
    public static final int MIXTURE = -2;

    private static final long serialVersionUID = 1;

    /** A notice names at most so many of the runs that it concerns. */
    private static final int NAMED_RUNS = 6;

    private final Map<Integer, NoticeList> byRun = new TreeMap<>();

    /** Adds notices that concern the run at a place in the experiment. */
    public synchronized void add(int run, NoticeList notices) {
        byRun.computeIfAbsent(run, unused -> new NoticeList()).merge(notices);
    }

    synchronized void merge(RunNotices other) {
        other.byRun.forEach(this::add);
    }

    synchronized void renumber(long shift) {
        byRun.values().forEach(notices -> notices.renumber(shift));
    }

    /** Returns what one run's own result should record. */
    public synchronized List<Notice> ofRun(int run) {
        return Stream.of(run, INPUT)
                .flatMap(place -> topics(place).values().stream())
                .distinct()
                .toList();
    }

    /** The order is alphabetical, so that it does not depend on the order in which the columns were computed. */
    private Map<String, Notice> topics(int run) {
        return new TreeMap<>(byRun.getOrDefault(run, new NoticeList()).byTopic());
    }

    /** Returns each topic once, as the first run with it tells it, with the runs that it concerns unless that is all. */
    synchronized List<Notice> ofAllRuns(Layout layout) {
        Map<String, Notice> first = topics(INPUT);
        Map<String, List<String>> runs = new HashMap<>();
        for (int run = 0; run < layout.runs().size(); run++) {
            String name = layout.runs().get(run).name();
            topics(run).forEach((topic, notice) -> {
                first.putIfAbsent(topic, notice);
                runs.computeIfAbsent(topic, unused -> new ArrayList<>()).add(name);
            });
        }
        long computed =
                layout.runs().stream().filter(run -> !run.schemes().isEmpty()).count();
        List<Notice> all = new ArrayList<>(layout.notes());
        first.forEach((topic, notice) -> {
            List<String> names = runs.getOrDefault(topic, List.of());
            all.add(
                    names.isEmpty() || names.size() == computed
                            ? notice
                            : new Notice(notice.level(), notice.text() + " (in " + listed(names) + ")"));
        });
        if (all.stream().noneMatch(Notice::isWarning)) {
            topics(MIXTURE).values().stream()
                    .filter(Notice::isWarning)
                    .findFirst()
                    .ifPresent(notice -> all.add(Notice.warning(
                            "The shares of the attribution may be wrong, because of a mixture of the runs. "
                                    + notice.text())));
        }
        return List.copyOf(all);
    }

    private static String listed(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(names.size(), NAMED_RUNS)))
                + (names.size() > NAMED_RUNS ? " and " + (names.size() - NAMED_RUNS) + " more" : "");
    }
}
