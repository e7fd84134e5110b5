package io.actino.cli;

import com.typesafe.config.ConfigUtil;
import io.actino.host.Actino;
import io.actino.host.Comparison;
import io.actino.host.Experiment;
import java.nio.file.Path;

/** Runs experiments for tests, without timing them. */
final class Experiments {
    static final Path EXAMPLES = Path.of(System.getProperty("actino.root", ".."), "examples");
    static final String CLOUDY = "input = " + quoted(EXAMPLES.resolve("cloudy.nc")) + "\n";

    private Experiments() {}

    static Comparison run(String hocon) {
        return Experiment.configure("timing = false\n" + hocon).run();
    }

    static Comparison example(String name) {
        return Actino.builder()
                .config(EXAMPLES.resolve(name + ".conf"))
                .set("timing", "false")
                .buildExperiment()
                .run();
    }

    /** Returns the line that finds ecCKD's files, and skips the test if they are not there. */
    static String ecckd() {
        return "ecckd.directory = " + quoted(References.shared("data/ecckd")) + "\n";
    }

    static String quoted(Path path) {
        return ConfigUtil.quoteString(path.toString());
    }
}
