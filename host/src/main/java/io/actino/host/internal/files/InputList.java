package io.actino.host.internal.files;

import com.typesafe.config.ConfigValueFactory;
import io.actino.api.DataSet;
import io.actino.api.InputException;
import io.actino.api.Quantity;
import io.actino.api.Settings;
import io.actino.formats.ColumnSource;
import io.actino.formats.InputFiles;
import io.actino.formats.StandardAtmospheres;
import io.actino.formats.internal.Readers;
import io.actino.formats.internal.profiles.netcdf.SurfaceFolder;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.config.Spelling;
import io.actino.host.internal.data.DataInputs;
import io.actino.host.internal.engine.HostKeys;
import io.actino.host.internal.plugins.Installation;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** What {@code input} names: files, patterns of files, data sets, or standard atmospheres. */
public final class InputList {
    private static final String PATTERN = ".*[*?\\[{].*";

    private final List<List<Path>> inputs;
    private final List<Path> files;
    private final List<String> atmospheres;

    private InputList(List<List<Path>> inputs, List<String> atmospheres) {
        this.inputs = List.copyOf(inputs);
        this.files = inputs.stream().flatMap(List::stream).distinct().toList();
        this.atmospheres = List.copyOf(atmospheres);
    }

    /** Returns a list of files, each an input of its own. */
    public static InputList of(List<Path> files) {
        return ofGroups(files.stream().map(List::of).toList());
    }

    /** Returns inputs of which each may be several files, as when each holds one variable. */
    public static InputList ofGroups(List<List<Path>> inputs) {
        return new InputList(inputs, List.of());
    }

    /** Returns some standard atmospheres. */
    public static InputList ofAtmospheres(List<String> names) {
        return new InputList(List.of(), names);
    }

    /** Returns the configuration that a command line's inputs stand for. */
    public static ConfigLayer layer(List<String> inputs) {
        return ConfigLayer.of(
                ConfigValueFactory.fromIterable(inputs, "the command line").atKey(HostKeys.INPUT));
    }

    /** Returns the configuration's input, or else the five standard atmospheres. */
    public static InputList of(Installation installation, Configuration configuration) {
        return configuration
                .entry(HostKeys.INPUT)
                .map(entry -> read(entry, configuration, new DataInputs(installation, configuration)))
                .orElseGet(() -> new InputList(List.of(), StandardAtmospheres.names()));
    }

    private static InputList read(Entry entry, Settings settings, DataInputs sets) {
        List<Path> files = new ArrayList<>();
        List<String> atmospheres = new ArrayList<>();
        for (String text : entry.texts()) {
            int slash = Math.max(text.lastIndexOf('/'), text.lastIndexOf(File.separatorChar));
            String name = text.substring(slash + 1);
            if (name.matches(PATTERN) && !Files.isRegularFile(entry.path(text))) {
                files.addAll(matching(entry, entry.path(text.substring(0, slash + 1)), name));
            } else if (StandardAtmospheres.names().contains(text) && !Files.isRegularFile(entry.path(text))) {
                atmospheres.add(text);
            } else if (sets.isSet(entry, text, DataSet.Role.INPUT)) {
                files.addAll(sets.files(text, DataSet.Role.INPUT));
            } else if (Files.exists(entry.path(text))) {
                files.add(entry.path(text));
            } else {
                String advice = text.matches("[a-z-]+")
                        ? ". If a standard atmosphere or a data set is meant, "
                                + Spelling.advice(
                                        text,
                                        Stream.concat(
                                                        StandardAtmospheres.names().stream(),
                                                        sets.names(DataSet.Role.INPUT).stream())
                                                .toList())
                        : "";
                throw new InputException(
                        entry.place() + ": the input " + entry.path(text) + " does not exist" + advice);
            }
        }
        if (files.isEmpty() == atmospheres.isEmpty()) {
            throw entry.refusal("expected either files or standard atmospheres");
        }
        Set<Path> seen = new HashSet<>();
        for (Path file : files) {
            if (!seen.add(file.toAbsolutePath().normalize())) {
                throw entry.refusal(file + " is named twice, and would count twice");
            }
        }
        return new InputList(Readers.group(files, settings), atmospheres);
    }

    private static List<Path> matching(Entry entry, Path folder, String pattern) {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> matches = Files.newDirectoryStream(folder, pattern)) {
            matches.forEach(found::add);
        } catch (PatternSyntaxException e) {
            throw entry.refusal(pattern + " is not a pattern: " + e.getDescription());
        } catch (IOException e) {
            throw entry.refusal(
                    "cannot look for " + pattern + " in " + folder.toAbsolutePath() + "; " + whyUnlisted(folder));
        }
        found.removeIf(file ->
                !Files.isRegularFile(file) || String.valueOf(file.getFileName()).startsWith("."));
        if (found.isEmpty()) {
            throw entry.refusal("no file in " + folder.toAbsolutePath() + " matches " + pattern);
        }
        Collections.sort(found);
        return found;
    }

    private static String whyUnlisted(Path folder) {
        if (Files.exists(folder)) {
            return "it is not a folder that can be read";
        }
        return folder.toString().matches(PATTERN)
                ? "only the file's own name may be a pattern"
                : "the folder does not exist";
    }

    /** Returns the files; there are none when the input is standard atmospheres. */
    public List<Path> files() {
        return files;
    }

    /** Returns the single-level files that go with the files. */
    public List<Path> surfaceFiles(Settings settings) {
        return inputs.stream()
                .flatMap(input -> SurfaceFolder.fileFor(input.get(0), settings).stream())
                .filter(Files::isRegularFile)
                .distinct()
                .toList();
    }

    /** Returns names that choose the same input from anywhere. */
    public List<String> absoluteNames() {
        return files.isEmpty()
                ? atmospheres
                : files.stream()
                        .map(file -> file.toAbsolutePath().normalize().toString())
                        .toList();
    }

    /** Returns a file's name, size and time, by which a change to it is noticed. */
    public static String stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return file.toAbsolutePath().normalize() + " (" + attributes.size() + " bytes, modified "
                    + attributes.lastModifiedTime() + ")";
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + ": " + e.getMessage(), e);
        }
    }

    /** Returns the name, size and time of each file, or the names of the atmospheres. */
    public List<String> stamps() {
        return files.isEmpty()
                ? atmospheres
                : files.stream().map(InputList::stamp).toList();
    }

    /** Returns the number of inputs: the groups of files, or one for all the atmospheres. */
    public int size() {
        return Math.max(1, inputs.size());
    }

    /** Returns one of the inputs alone. */
    public InputList only(int index) {
        return files.isEmpty() ? this : ofGroups(List.of(inputs.get(index)));
    }

    /** Opens the input as one sequence of columns, asking it for what the parts read. */
    public InputSet open(Installation installation, Configuration settings, Set<Quantity> wanted) {
        return new InputSet(openers(installation, settings, wanted))
                .noting(idle(settings), new UnreadInputs(wanted, installation.parts()));
    }

    /** Does the same for inputs that have been surveyed, so that only those that are read are opened. */
    public InputSet open(
            Installation installation, Configuration settings, Set<Quantity> wanted, List<Survey> surveys) {
        return new InputSet(openers(installation, settings, wanted), surveys)
                .noting(idle(settings), new UnreadInputs(wanted, installation.parts()));
    }

    /** A reader tells of the settings that it does not read, but the standard atmospheres have no reader. */
    private List<String> idle(Settings settings) {
        return InputFiles.settings().stream()
                .filter(setting -> files.isEmpty() && !settings.find(setting).equals(setting.defaultValue()))
                .map(setting -> setting + " has no effect on the standard atmospheres")
                .toList();
    }

    private List<Supplier<ColumnSource>> openers(
            Installation installation, Configuration settings, Set<Quantity> wanted) {
        if (files.isEmpty()) {
            return List.of(() -> StandardAtmospheres.open(atmospheres));
        }
        return inputs.stream()
                .<Supplier<ColumnSource>>map(
                        input -> () -> Readers.open(input, PluginReader.all(installation, settings), settings, wanted))
                .toList();
    }
}
