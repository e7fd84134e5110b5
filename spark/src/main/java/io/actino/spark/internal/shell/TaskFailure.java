package io.actino.spark.internal.shell;

/** Carries an error of Actino's from an executor to the driver, whose Spark could not load the original's class. */
public final class TaskFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean badInput;

    /** Makes a failure with no stack trace, which Spark would print at each attempt. */
    public TaskFailure(String message, boolean badInput) {
        super(message, null, false, false);
        this.badInput = badInput;
    }

    /** Returns whether the input or the configuration is at fault. */
    public boolean isBadInput() {
        return badInput;
    }
}
