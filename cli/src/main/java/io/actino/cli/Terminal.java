package io.actino.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import io.actino.api.Notices;
import io.actino.host.internal.files.Progress;
import java.io.PrintWriter;

/** Where a command speaks: results on standard output, notes and progress on standard error. */
final class Terminal implements Notices, Progress, AutoCloseable {
    private static final long NANOS_BETWEEN_UPDATES = 250_000_000;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean quiet;
    private final boolean showsProgress;
    private long started = System.nanoTime();
    private long updated = started;
    private int progressWidth;

    Terminal(PrintWriter out, PrintWriter err, boolean quiet) {
        this.out = out;
        this.err = err;
        this.quiet = quiet;
        // Java cannot ask whether standard error is a terminal, so the launcher tells it.
        this.showsProgress = !quiet && Boolean.getBoolean("actino.terminal");
    }

    void print(String text) {
        clearProgress();
        out.println(text);
    }

    /** Prints records, lists and maps as JSON, with null for a missing number. */
    void printJson(Object value) {
        print(Json.write(value));
    }

    @Override
    public void add(String notice) {
        if (!quiet) {
            clearProgress();
            err.println("note: " + notice);
        }
    }

    /** Prints what even {@code --quiet} must not hide. */
    @Override
    public void warn(String warning) {
        clearProgress();
        err.println("warning: " + warning);
    }

    @Override
    public void reached(long done, long total) {
        long now = System.nanoTime();
        if (done == total) {
            clearProgress();
            started = now;
        } else if (showsProgress && now - updated > NANOS_BETWEEN_UPDATES) {
            updated = now;
            String line = Progress.line(done, total, (now - started) * 1e-9);
            err.print("\r" + line + " ".repeat(Math.max(0, progressWidth - line.length())));
            err.flush();
            progressWidth = line.length();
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
    public void close() {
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
