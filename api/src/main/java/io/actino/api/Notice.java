package io.actino.api;

import java.io.Serializable;

/**
 * One thing that the user is told beside a result.
 *
 * @param level how much it matters
 * @param text one or two sentences, without a final full stop
 */
public record Notice(Level level, String text) implements Serializable {
    /** How much a notice matters, most first. */
    public enum Level {
        /** A number may be wrong. The commands print it even when they are told to be quiet. */
        WARNING,
        /** Something was changed, ignored or left out. */
        NOTE,
        /** A documented default or method was used, as it is in most runs. */
        DEFAULT
    }

    /** Returns a notice that a number may be wrong. */
    public static Notice warning(String text) {
        return new Notice(Level.WARNING, text);
    }

    /** Returns a notice that something was changed, ignored or left out. */
    public static Notice note(String text) {
        return new Notice(Level.NOTE, text);
    }

    /** Returns a notice that a documented default or method was used. */
    public static Notice ofDefault(String text) {
        return new Notice(Level.DEFAULT, text);
    }

    /** Returns whether a number may be wrong. */
    public boolean isWarning() {
        return level == Level.WARNING;
    }
}
