package io.actino.kernels.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Derives and compiles the forms of every class of kernels in a folder of sources that has been compiled. */
public final class Generator {
    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StringWriter messages = new StringWriter();
    private final Path sources;
    private final Path classes;
    private final Path generated;

    public Generator(Path sources, Path classes, Path generated) {
        this.sources = sources;
        this.classes = classes;
        this.generated = generated;
    }

    /** Does the work, or throws an {@link IllegalArgumentException} that names the line at fault. */
    public void run() throws IOException {
        for (Path file : Stream.concat(filesIn(classes).stream(), filesIn(generated).stream())
                .toList()) {
            if (Arrays.stream(Form.values())
                    .anyMatch(form -> file.getFileName().toString().contains(form.suffix))) {
                Files.delete(file);
            }
        }
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
            List<Path> derived = new ArrayList<>();
            for (Subclass subclass : readKernels(files)) {
                for (Form form : Form.values()) {
                    derived.add(write(subclass.name(form), subclass.text(form)));
                }
            }
            if (!derived.isEmpty() && !task(files, derived).call()) {
                throw new IllegalArgumentException("The code derived from the kernels does not compile:\n" + messages);
            }
        }
    }

    private List<Subclass> readKernels(StandardJavaFileManager files) throws IOException {
        List<Path> inputs = new ArrayList<>();
        try (InputStream math =
                Objects.requireNonNull(Generator.class.getResourceAsStream("/META-INF/kernels/KernelMath.java"))) {
            inputs.add(write("KernelMath", new String(math.readAllBytes(), UTF_8)));
        }
        for (Path file : filesIn(sources)) {
            if (file.toString().endsWith(".java") && Files.readString(file).matches("(?s).*@(Lane|Formulas)\\b.*")) {
                inputs.add(file);
            }
        }
        JavacTask task = task(files, inputs);
        Iterable<? extends CompilationUnitTree> units = task.parse();
        task.analyze();
        List<Subclass> kernels = new ArrayList<>();
        for (CompilationUnitTree unit : units) {
            for (Tree declaration : unit.getTypeDecls()) {
                if (declaration instanceof ClassTree type
                        && !Subclass.markedLoops(type).isEmpty()) {
                    kernels.add(new Subclass(new Source(Trees.instance(task), unit), type));
                }
            }
        }
        return kernels;
    }

    /** The Vector API is no part of release 17 as the compiler knows it, hence the source and the target. */
    private JavacTask task(StandardJavaFileManager files, List<Path> inputs) {
        List<String> options =
                new ArrayList<>(List.of("-source", "17", "-target", "17", "-proc:none", "-nowarn", "-g"));
        options.addAll(
                List.of("--add-modules", Form.MODULE, "-sourcepath", "", "-cp", classPath(), "-d", classes.toString()));
        return (JavacTask)
                compiler.getTask(messages, files, null, options, null, files.getJavaFileObjectsFromPaths(inputs));
    }

    /** Maven runs this within its own process, where the module's class path is that of the thread's loader. */
    private String classPath() {
        List<String> entries = new ArrayList<>(List.of(classes.toString()));
        if (Thread.currentThread().getContextClassLoader() instanceof URLClassLoader loader) {
            for (URL url : loader.getURLs()) {
                entries.add(Path.of(URI.create(url.toString())).toString());
            }
        } else {
            entries.add(System.getProperty("java.class.path"));
        }
        return String.join(File.pathSeparator, entries);
    }

    private Path write(String name, String text) throws IOException {
        Path file = generated.resolve(name.replace('.', '/') + ".java");
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
