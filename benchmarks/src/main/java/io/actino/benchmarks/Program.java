package io.actino.benchmarks;

import io.actino.api.ActinoException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A run of another program.
 *
 * @param output all that it printed
 * @param seconds its time by the clock
 * @param processorSeconds the time for which it used any core
 */
record Program(String output, double seconds, double processorSeconds) {
    private static final Pattern MINUTES_AND_SECONDS = Pattern.compile("(\\d+)m([\\d.]+)s");

    /** Runs a command to its end, in a folder and with further variables. */
    static Program run(List<String> command, Path folder, Map<String, String> environment) {
        List<String> shell = new ArrayList<>(List.of("sh", "-c", "ulimit -s \"$(ulimit -Hs)\"; \"$@\" && times", "sh"));
        shell.addAll(command);
        ProcessBuilder builder =
                new ProcessBuilder(shell).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().putAll(environment);
        builder.environment().put("LC_NUMERIC", "C");
        try {
            long start = System.nanoTime();
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            if (process.waitFor() != 0) {
                throw new ActinoException(String.join(" ", command) + " failed:\n" + output);
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            double processor = MINUTES_AND_SECONDS
                    .matcher(output.substring(output.lastIndexOf('\n')))
                    .results()
                    .mapToDouble(time -> 60 * Double.parseDouble(time.group(1)) + Double.parseDouble(time.group(2)))
                    .sum();
            return new Program(output, seconds, processor);
        } catch (IOException e) {
            throw new ActinoException("Cannot run " + command.get(0) + ": " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ActinoException("Interrupted", e);
        }
    }
}
