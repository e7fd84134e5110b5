package io.actino.cli;

import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.wiring.Wiring;
import java.util.function.Supplier;

/** Shortens the start by finding the built-in plugins on a second core. */
final class HeadStart {
    private HeadStart() {}

    /** Returns what other work gives, when both are done. That work must leave the host alone. */
    static <T> T during(Supplier<T> other) {
        Thread plugins = new Thread(Installation::onClassPath, "actino-head-start");
        // The command meets the same failure, and reports it properly.
        plugins.setUncaughtExceptionHandler((thread, failure) -> {});
        plugins.start();
        T result = other.get();
        Wiring.warmUp();
        try {
            plugins.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return result;
    }
}
