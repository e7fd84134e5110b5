package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import io.actino.api.Constants;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plugin's command gets its options, the model, the input and a report. */
class PluginCommandTest {
    @TempDir
    private static Path plugins;

    @BeforeAll
    static void writePlugin() throws IOException {
        new PluginFolder(plugins).write("Planck.java", """
                import io.actino.api.*;
                import java.util.*;

                public class Planck implements Plugin {
                    static final Setting<List<Double>> STEPS = Setting.numbers("feedback.steps", "K", new Range(0, 9), "Warmings, at most 3% of T").withDefault(List.of(1.0));

                    public void register(Catalog catalog) {
                        catalog.add(Command.class, "feedback", Feedback.class, "The response to a warmer skin").reads(STEPS);
                    }

                    record Feedback(Settings settings) implements Command {
                        public void run(Invocation call) {
                            Model model = call.model().with("shortwave.scheme = none");
                            List<Double> steps = settings.get(STEPS);
                            call.read(call.operands(), columns -> {
                                List<Double> emitted = steps.stream()
                                        .map(step -> columns.toBuilder().set(Inputs.SKIN_TEMPERATURE, columns.value(Inputs.SKIN_TEMPERATURE, 0) + step).build())
                                        .map(warmer -> model.compute(warmer, call.notices()).surface(Outputs.LONGWAVE.up(), 0))
                                        .toList();
                                call.show(new Exhibit.Sheet("Emission <b>", "", steps.stream().map(String::valueOf).toList(), List.of(new Exhibit.Series("up", "W m-2", emitted))));
                                Exhibit.Axis axis = new Exhibit.Axis("K", false);
                                call.show(new Exhibit.Plot("Curve", "", axis, axis, List.of(new Exhibit.Curve("up", steps, emitted))));
                            });
                        }
                    }
                }
                """);
    }

    @Test
    void itRunsOnTheConfiguredModelAndWritesAReport(@TempDir Path folder) throws IOException {
        Outcome outcome = Outcome.ok(
                "feedback",
                "tropical",
                "--plugins",
                plugins,
                "--steps",
                "0,5 K",
                "--set",
                "atmosphere.skin-temperature=300 K",
                "--json",
                "-o",
                folder);

        JsonArray emitted = outcome.json()
                .getAsJsonObject()
                .getAsJsonArray("tables")
                .get(0)
                .getAsJsonObject()
                .getAsJsonArray("columns")
                .get(0)
                .getAsJsonObject()
                .getAsJsonArray("values");
        assertThat(emitted.get(0).getAsDouble()).isCloseTo(Constants.STEFAN_BOLTZMANN * Math.pow(300, 4), within(0.5));
        assertThat(emitted.get(1).getAsDouble()).isCloseTo(Constants.STEFAN_BOLTZMANN * Math.pow(305, 4), within(0.5));
        assertThat(outcome.err()).doesNotContain("no effect");
        assertThat(Files.readString(folder.resolve("report.html"))).contains("Emission &lt;b&gt;", "Figure 1. Curve");
    }

    @Test
    void itHasHelpAndItsMistakesAreNamed() {
        assertThat(Outcome.ok("feedback", "--plugins", plugins, "--help").out())
                .contains("--steps", "at most 3% of T", "--threads");
        assertThat(Outcome.refused("feedback", "--plugins", plugins, "--steps", "20"))
                .contains("--steps", "expected 0 to 9 K");
        assertThat(Outcome.refused("feedback", "--plugins", plugins, "-o", plugins.resolve("table.txt")))
                .contains("writes no file");
        assertThat(Outcome.refused("feedback")).contains("The choices are", "compare");
    }
}
