package io.actino.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/** What a user sees of one {@code spark-submit}, in local mode on the loopback address. */
record Submit(int status, String out, String err) {
    /** Actino, and the libraries that it must bring itself. */
    private static final Pattern NOT_SPARK =
            Pattern.compile(".*([/\\\\]target[/\\\\].*|[/\\\\](actino|guice|config|picocli|jhdf|udunits)-[^/\\\\]*)");

    /**
     * Submits the bundle to a Java that has only Spark on its class path.
     *
     * @param folder the working folder, which {@code viewfs://test/store} also names
     */
    static Submit of(Path folder, String master, Map<String, String> environment, String... arguments)
            throws IOException, InterruptedException {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty() && !NOT_SPARK.matcher(entry).matches())
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of("-Xmx1g", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", classPath));
        command.addAll(List.of("org.apache.spark.deploy.SparkSubmit", "--master", master));
        for (String setting : List.of(
                "spark.ui.enabled=false",
                "spark.driver.host=127.0.0.1",
                "spark.driver.bindAddress=127.0.0.1",
                "spark.hadoop.fs.viewfs.mounttable.test.link./store=" + folder.toUri())) {
            command.addAll(List.of("--conf", setting));
        }
        command.add(System.getProperty("actino.bundle"));
        command.addAll(List.of(arguments));

        Path out = Files.createTempFile(folder, "submit", ".out");
        Path err = Files.createTempFile(folder, "submit", ".err");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        builder.environment().put("ACTINO_CACHE", folder.resolve("cache").toString());
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("spark-submit ends")
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Submit(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    Submit succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }
}
