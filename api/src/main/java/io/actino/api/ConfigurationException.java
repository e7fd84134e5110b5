package io.actino.api;

import org.jspecify.annotations.Nullable;

/** A setting is unknown or invalid, or the chosen parts cannot work together. */
public final class ConfigurationException extends ActinoException {
    /** Makes a refusal that gives the reason and, where there is one, the remedy. */
    public ConfigurationException(String message) {
        super(message);
    }

    /** Makes a refusal, keeping its cause for debugging. */
    public ConfigurationException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
