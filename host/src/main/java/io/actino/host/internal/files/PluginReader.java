package io.actino.host.internal.files;

import io.actino.api.ActinoException;
import io.actino.api.InputException;
import io.actino.api.InputFile;
import io.actino.api.InputReader;
import io.actino.api.Notice;
import io.actino.api.Notices;
import io.actino.api.OpenInput;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.plugins.Failures;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.wiring.Plan;
import io.actino.host.internal.wiring.Wiring;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A plugin's reader for one input. Whatever else it throws than a refusal is laid on its plugin. */
final class PluginReader implements InputReader {
    private final Installation installation;
    private final Plan plan;
    private @Nullable InputReader reader;

    private PluginReader(Installation installation, Plan plan) {
        this.installation = installation;
        this.plan = plan;
    }

    /** Returns a new one of each that is installed, by name. */
    static Map<String, InputReader> all(Installation installation, Configuration configuration) {
        Map<String, InputReader> readers = new TreeMap<>();
        Plan.ofReaders(installation, configuration)
                .forEach(plan -> readers.put(plan.leader().name(), new PluginReader(installation, plan)));
        return readers;
    }

    @Override
    public boolean recognises(InputFile file) {
        return guarded(file, built -> built.recognises(file));
    }

    @Override
    public OpenInput open(InputFile file) {
        return guarded(file, built -> Objects.requireNonNull(built.open(file), "open returned null"));
    }

    private <T> T guarded(InputFile file, Function<InputReader, T> call) {
        if (reader == null) {
            Notices notices = new Notices() {
                @Override
                public void add(String notice) {
                    tell(Notice.note(notice));
                }

                @Override
                public void tell(Notice notice) {
                    file.tell(notice);
                }
            };
            reader = (InputReader)
                    Wiring.build(plan, installation.cache(), notices).get(0);
        }
        try {
            return call.apply(reader);
        } catch (ActinoException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw new InputException(
                    "the reader " + plan.leader().name() + " of the plugin "
                            + plan.leader().plugin() + " failed on it: " + Failures.explain(e),
                    e);
        }
    }
}
