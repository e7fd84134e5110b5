package io.actino.api;

/**
 * A command of {@code actino} that comes from a plugin. Register it like any part: its name is the command's, and its
 * summary is the first line of the help.
 *
 * <p>Each setting that it {@linkplain Registration#reads declares} under its own name is also an option, so the
 * setting {@code optics.radius} of the command {@code optics} is {@code --radius}. It reads them from the {@link
 * Settings} that its constructor is given. The host adds the options that all commands share.
 */
@Kind(
        value = "command",
        regions = {})
public interface Command extends Part {
    /** Returns its operands as the help shows them, such as {@code PART...}; the default is {@code [INPUT]...}. */
    default String operands() {
        return "[INPUT]...";
    }

    /**
     * Does the work.
     *
     * @throws ActinoException with a message for the user if it cannot
     */
    void run(Invocation call);
}
