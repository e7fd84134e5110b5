package io.actino.api;

import org.jspecify.annotations.Nullable;

/** A failure that Actino can explain to its user in one message. */
public class ActinoException extends RuntimeException {
    /** Makes a failure whose message is complete in itself. */
    public ActinoException(String message) {
        super(message);
    }

    /** Makes a failure whose message is complete in itself, keeping its cause for debugging. */
    public ActinoException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
