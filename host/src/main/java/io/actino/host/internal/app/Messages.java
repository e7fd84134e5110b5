package io.actino.host.internal.app;

import io.actino.api.ConfigurationException;
import io.actino.api.Notice;
import io.actino.host.internal.config.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Words that the commands on one machine and on a cluster share. */
public final class Messages {
    private Messages() {}

    /** Returns how much of some work is done, its rate and the time left. */
    public static String progress(String work, long done, long total, double seconds) {
        double rate = done / seconds;
        long left = Math.round((total - done) / rate);
        return String.format(
                Locale.ROOT,
                "[%-10s] %,d of %,d %s (%d%%), %,.0f a second, %d:%02d:%02d left",
                "#".repeat((int) (10 * done / total)),
                done,
                total,
                work,
                100 * done / total,
                rate,
                left / 3600,
                left / 60 % 60,
                left % 60);
    }

    /** Returns a question with the nearest valid word, if any is near, and then all of them. */
    public static String advice(String typed, Collection<String> valid) {
        return Spelling.advice(typed, valid);
    }

    /** Splits what follows an option such as {@code --set} into its key and its value. */
    public static Map.Entry<String, String> assignment(String option, String text, String example) {
        int equals = text.indexOf('=');
        if (equals < 1) {
            throw new ConfigurationException(option + " " + text + ": expected " + example);
        }
        return Map.entry(
                text.substring(0, equals).strip(), text.substring(equals + 1).strip());
    }

    /**
     * Returns the lines that follow a result: every warning and note, and then the routine defaults folded into one.
     */
    public static List<String> lines(Collection<Notice> notices) {
        List<Notice> defaults = notices.stream()
                .filter(notice -> notice.level() == Notice.Level.DEFAULT)
                .toList();
        List<String> lines = new ArrayList<>(notices.stream()
                .filter(notice -> notice.level() != Notice.Level.DEFAULT)
                .sorted(Comparator.comparing(Notice::level))
                .map(notice -> (notice.isWarning() ? "warning: " : "note: ") + notice.text())
                .toList());
        if (!defaults.isEmpty()) {
            lines.add("note: 'actino inspect' and the result file list " + defaults.size() + " routine "
                    + (defaults.size() == 1 ? "remark" : "remarks") + " on how the input was read");
        }
        return lines;
    }
}
