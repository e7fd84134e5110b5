package io.actino.cli;

import io.actino.host.internal.app.Setup;
import java.util.function.Supplier;

/** Shortens the start by finding the built-in plugins on a second core. */
final class HeadStart {
    private HeadStart() {}

    /** Returns what other work gives, when both are done. That work must leave the host alone. */
    static <T> T during(Supplier<T> other) {
        Thread plugins = new Thread(Setup::findPlugins, "actino-head-start");
        // The command meets the same failure, and reports it properly.
        plugins.setUncaughtExceptionHandler((thread, failure) -> {});
        plugins.start();
        T result = other.get();
        Setup.loadWiring();
        try {
            plugins.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return result;
    }
}
