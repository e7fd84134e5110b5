package io.actino.host.internal.plugins;

import com.typesafe.config.ConfigException;
import io.actino.api.ActinoException;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts what a plugin's code threw into its author's terms. */
public final class Failures {
    private Failures() {}

    /** Returns what went wrong, with the line of the outside plugin in which it did, if there is one. */
    public static String explain(Throwable thrown) {
        Throwable cause = unwrapped(thrown);
        if (cause instanceof ActinoException || cause instanceof ConfigException) {
            return String.valueOf(cause.getMessage());
        }
        if (cause instanceof UnsupportedClassVersionError) {
            return "it was compiled for a newer Java than this one, "
                    + Runtime.version().feature() + "; build it with --release 17";
        }
        String place = ownFrame(cause)
                .or(() -> cause instanceof LinkageError
                        ? Optional.empty()
                        : Stream.of(cause.getStackTrace()).findFirst())
                .map(frame -> " at " + frame.getFileName() + ", line " + frame.getLineNumber())
                .orElse("");
        return (cause instanceof LinkageError link ? unlinked(link) : "it threw " + cause) + place;
    }

    /** Returns the name of the outside plugin whose code was running when something was thrown. */
    public static Optional<String> culprit(Throwable thrown) {
        return ownFrame(unwrapped(thrown))
                .map(frame -> frame.getClassLoaderName().substring(PluginLoader.NAME_PREFIX.length()));
    }

    private static Throwable unwrapped(Throwable thrown) {
        boolean wraps = thrown instanceof InvocationTargetException || thrown instanceof ExceptionInInitializerError;
        return wraps && thrown.getCause() != null ? unwrapped(thrown.getCause()) : thrown;
    }

    private static Optional<StackTraceElement> ownFrame(Throwable thrown) {
        return Stream.of(thrown.getStackTrace())
                .filter(frame -> String.valueOf(frame.getClassLoaderName()).startsWith(PluginLoader.NAME_PREFIX))
                .findFirst();
    }

    private static String unlinked(LinkageError error) {
        String subject = String.valueOf(error.getMessage()).replace('/', '.');
        if (error instanceof IncompatibleClassChangeError) {
            return "it was built for another version of Actino or of a library (" + error + ")";
        }
        if (!(error instanceof NoClassDefFoundError) || subject.contains(" ")) {
            return "its classes cannot be loaded (" + error + ")";
        }
        String advice = "a plugin must bring its own libraries, and any plugin that it builds on must be installed";
        if (subject.startsWith("io.actino.") && (subject.contains(".internal.") || subject.contains(".host."))) {
            advice = "that is private to Actino, and plugins cannot use it";
        } else if (subject.startsWith("io.actino.schemes.")) {
            advice = "the scheme that it builds on is not installed";
        } else if (subject.startsWith("io.actino.")) {
            advice = "it may have been built for a newer Actino";
        }
        return "the class " + subject + " is missing (" + advice + ")";
    }
}
