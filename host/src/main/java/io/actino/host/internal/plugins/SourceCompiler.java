package io.actino.host.internal.plugins;

import io.actino.api.ActinoException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles a plugin's Java in memory. */
final class SourceCompiler {
    private static final int ERRORS_SHOWN = 10;

    private SourceCompiler() {}

    /**
     * Returns the class files by their names in a jar.
     *
     * @throws ActinoException with the compiler's errors, each with its file and line
     */
    static Map<String, ByteArrayOutputStream> compile(Contents sources, List<Path> classPath) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new ActinoException("compiling it needs a JDK, and this Java has no compiler; install one (on"
                    + " Debian: apt install default-jdk), or give the plugin as a jar");
        }
        Map<String, ByteArrayOutputStream> classes = new TreeMap<>();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(diagnostics, Locale.ROOT, null)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            List<Source> units = sources.names().stream()
                    .map(name -> new Source(sources.root().resolve(name), sources.text(name)))
                    .toList();
            List<String> options = List.of("-g", "-proc:none");
            if (!compiler.getTask(Writer.nullWriter(), inMemory(files, classes), diagnostics, options, null, units)
                    .call()) {
                throw new ActinoException("it does not compile" + errors(diagnostics));
            }
        }
        return classes;
    }

    private static JavaFileManager inMemory(JavaFileManager files, Map<String, ByteArrayOutputStream> classes) {
        return new ForwardingJavaFileManager<>(files) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return classes.computeIfAbsent(
                                name.replace('.', '/') + kind.extension, unused -> new ByteArrayOutputStream());
                    }
                };
            }
        };
    }

    private static String errors(DiagnosticCollector<JavaFileObject> diagnostics) {
        return diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .limit(ERRORS_SHOWN)
                .map(error -> "\n" + shown(error).indent(2).stripTrailing())
                .collect(Collectors.joining());
    }

    /** Writes an error as javac does, which editors and terminals know how to follow. */
    private static String shown(Diagnostic<? extends JavaFileObject> error) {
        String message = error.getMessage(Locale.ROOT);
        if (!(error.getSource() instanceof Source source) || error.getPosition() < 0) {
            return message;
        }
        int position = (int) Math.min(error.getPosition(), source.text.length());
        String before = source.text.substring(source.text.lastIndexOf('\n', position - 1) + 1, position);
        String after = source.text.substring(position).lines().findFirst().orElse("");
        return source.file + ":" + error.getLineNumber() + ": " + message + "\n" + before + after + "\n"
                + before.replaceAll("[^\t]", " ") + "^";
    }

    /** A source file that need not be named after its class. */
    private static final class Source extends SimpleJavaFileObject {
        private final Path file;
        private final String text;

        Source(Path file, String text) {
            super(file.toUri(), JavaFileObject.Kind.SOURCE);
            this.file = file;
            this.text = text.replace("\uFEFF", "");
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        @Override
        public boolean isNameCompatible(String simpleName, JavaFileObject.Kind fileKind) {
            return !simpleName.endsWith("-info") || super.isNameCompatible(simpleName, fileKind);
        }
    }
}
