package io.actino.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import io.actino.api.Noted;
import io.actino.api.Notice;
import io.actino.api.Notices;
import io.actino.host.internal.app.Messages;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Where a command speaks: results on standard output, and notices and progress on standard error. Notices wait until
 * the result has been printed, unless the work is long.
 */
final class Terminal implements Notices, AutoCloseable {
    private static final long NANOS_BETWEEN_UPDATES = 250_000_000;

    /** After this long, a user would rather hear a warning than wait for the result. */
    private static final long NANOS_OF_PATIENCE = 20_000_000_000L;

    /** So many notices are kept, so that none is printed twice. */
    private static final int REMEMBERED = 1000;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean quiet;
    private final boolean showsProgress;
    private final long opened = System.nanoTime();
    private final Set<Notice> waiting = new LinkedHashSet<>();
    private final Set<Notice> printed = new HashSet<>();
    private String work = "";
    private long started;
    private long updated = opened;
    private int progressWidth;

    Terminal(PrintWriter out, PrintWriter err, boolean quiet) {
        this.out = out;
        this.err = err;
        this.quiet = quiet;
        // Java cannot ask whether standard error is a terminal, so the launcher tells it.
        this.showsProgress = !quiet && Boolean.getBoolean("actino.terminal");
    }

    synchronized void print(String text) {
        clearProgress();
        out.println(text);
    }

    /** Prints records, lists and maps as JSON, with null for a missing number. */
    void printJson(Object value) {
        print(Json.write(value));
    }

    @Override
    public void add(String notice) {
        tell(Notice.note(notice));
    }

    /** Even {@code --quiet} does not hide a warning. */
    @Override
    public synchronized void tell(Notice notice) {
        if ((notice.isWarning() || !quiet) && !printed.contains(notice)) {
            waiting.add(notice);
        }
        if (waiting.size() >= REMEMBERED) {
            printWaiting(any -> true);
        }
    }

    /** Takes a result's own notices, which replace what was heard of the same things while the work went on. */
    synchronized void conclude(Noted result) {
        List<Notice> all = result.allNotices();
        waiting.removeIf(early -> all.stream().anyMatch(last -> last.text().startsWith(early.text())));
        all.forEach(this::tell);
        printWaiting(any -> true);
    }

    private void printWaiting(Predicate<Notice> which) {
        List<Notice> due = waiting.stream().filter(which).toList();
        for (String line : Messages.lines(due)) {
            clearProgress();
            err.println(line);
        }
        due.forEach(waiting::remove);
        due.stream().limit(Math.max(0, REMEMBERED - printed.size())).forEach(printed::add);
    }

    @Override
    public synchronized void progress(String counted, long done, long total) {
        long now = System.nanoTime();
        if (!counted.equals(work)) {
            work = counted;
            started = updated;
        }
        if (done >= total) {
            clearProgress();
            work = "";
            updated = now;
        } else if (done > 0 && now - updated > NANOS_BETWEEN_UPDATES) {
            updated = now;
            if (now - opened > NANOS_OF_PATIENCE) {
                printWaiting(notice -> notice.level() != Notice.Level.DEFAULT);
            }
            if (showsProgress) {
                String line = Messages.progress(counted, done, total, (now - started) * 1e-9);
                err.print("\r" + line + " ".repeat(Math.max(0, progressWidth - line.length())));
                err.flush();
                progressWidth = line.length();
            }
        }
    }

    private void clearProgress() {
        if (progressWidth > 0) {
            err.print("\r" + " ".repeat(progressWidth) + "\r");
            err.flush();
            progressWidth = 0;
        }
    }

    @Override
    public synchronized void close() {
        printWaiting(any -> true);
        clearProgress();
    }

    /** Apart, so that Gson loads only when it is needed. */
    private static final class Json {
        static String write(Object value) {
            JsonSerializer<Double> finite = (number, type, context) -> finiteOrNull(number);
            return new GsonBuilder()
                    .setPrettyPrinting()
                    .disableHtmlEscaping()
                    .serializeNulls()
                    .registerTypeAdapter(Double.class, finite)
                    .registerTypeAdapter(double.class, finite)
                    .create()
                    .toJson(value);
        }

        private static JsonElement finiteOrNull(double number) {
            return Double.isFinite(number) ? new JsonPrimitive(number) : JsonNull.INSTANCE;
        }
    }
}
