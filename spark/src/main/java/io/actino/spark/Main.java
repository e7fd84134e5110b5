package io.actino.spark;

import io.actino.spark.internal.shell.Bundle;

/** What {@code spark-submit} starts: an experiment on a cluster. */
public final class Main {
    private Main() {}

    /** Runs the experiment that the arguments name; {@code --help} lists them. */
    public static void main(String[] arguments) {
        int status = Bundle.drive(arguments);
        // YARN takes any exit of a driver for a failure.
        if (status != 0) {
            System.exit(status);
        }
    }
}
