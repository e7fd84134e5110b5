package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Removing a scheme's jar removes only that scheme and those built on it. */
class RemovedSchemeTest {
    /** Runs each command with all of this class path but one module. */
    private static List<Outcome> without(String module, String... commands) throws Exception {
        List<URL> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!entry.isEmpty() && !entry.contains(module)) {
                classPath.add(Path.of(entry).toUri().toURL());
            }
        }
        try (URLClassLoader loader =
                new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Method execute = loader.loadClass(Main.class.getName())
                    .getDeclaredMethod("execute", PrintWriter.class, PrintWriter.class, String[].class);
            execute.setAccessible(true);
            List<Outcome> outcomes = new ArrayList<>();
            for (String command : commands) {
                StringWriter out = new StringWriter();
                StringWriter err = new StringWriter();
                int status =
                        (int) execute.invoke(null, new PrintWriter(out), new PrintWriter(err), command.split(" ", -1));
                outcomes.add(new Outcome(status, out.toString(), err.toString()));
            }
            return outcomes;
        }
    }

    @Test
    void withoutM91TheLongwaveOfEc3GoesTooAndSaysWhy() throws Exception {
        List<Outcome> outcomes = without(
                "schemes-lw-m91",
                "list schemes",
                "run --quiet --shortwave ec3 --longwave none",
                "run --longwave ec3",
                "run",
                "run --set scheme=ec3");

        assertThat(outcomes.get(0).out())
                .containsPattern("sw6 +shortwave")
                .doesNotContainPattern("(ec3|m91|g00) +longwave");
        assertThat(outcomes.get(1).status()).isZero();
        assertThat(outcomes.get(1).err()).isEmpty();
        assertThat(outcomes.get(2).status()).isEqualTo(Main.BAD_INPUT);
        assertThat(outcomes.get(2).err())
                .contains("scheme ec3 is left out", "solver = emissivity", "no installed plugin");
        assertThat(outcomes.get(3).err()).contains("default longwave scheme, g00, is not installed");
        assertThat(outcomes.get(4).err()).contains("scheme ec3 is left out").doesNotContain("default");
    }

    @Test
    void withoutSw4TheOthersGiveWhatTheyGave() throws Exception {
        List<Outcome> outcomes = without("schemes-sw4", "run --quiet", "run --shortwave sw4");

        assertThat(outcomes.get(0)).isEqualTo(Outcome.ok("run", "--quiet"));
        assertThat(outcomes.get(1).status()).isEqualTo(Main.BAD_INPUT);
        assertThat(outcomes.get(1).err()).contains("sw4", "no shortwave scheme of this name is installed");
    }
}
