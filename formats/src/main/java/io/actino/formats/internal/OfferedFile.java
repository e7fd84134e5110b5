package io.actino.formats.internal;

import io.actino.api.InputException;
import io.actino.api.InputFile;
import io.actino.api.Notice;
import io.actino.api.OpenInput;
import io.actino.api.Quantity;
import io.actino.api.Settings;
import io.actino.api.Sounding;
import io.actino.formats.NetcdfFile;
import io.actino.formats.internal.packed.Unpacking;
import io.actino.formats.internal.profiles.ProfileSource;
import io.actino.formats.internal.profiles.Soundings;
import io.actino.formats.internal.profiles.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An input's files as its readers see them, with all that is opened or unpacked for them. */
final class OfferedFile implements InputFile, AutoCloseable {
    private final String name;
    private final Settings settings;
    private final Set<Quantity> wanted;
    private final Unpacking unpacking;
    private final List<Notice> notices = new ArrayList<>();
    private final Map<Class<?>, AutoCloseable> opened = new HashMap<>();
    private List<Path> files;
    private @Nullable List<String> lines;

    OfferedFile(List<Path> files, Settings settings, Set<Quantity> wanted) {
        this.name = files.get(0).toString();
        this.files = files;
        this.settings = settings;
        this.wanted = wanted;
        this.unpacking = new Unpacking(settings, notices::add);
    }

    /** Replaces each compressed or converted file by what it holds, and returns whether there was one. */
    boolean unpack() {
        List<Path> unpacked = unpacking.unpack(files);
        boolean changed = !unpacked.equals(files);
        if (changed) {
            closeOpened();
            files = unpacked;
        }
        return changed;
    }

    String name() {
        return name;
    }

    @Override
    public Path path() {
        return files.get(0);
    }

    @Override
    public List<Path> companions() {
        return files.subList(1, files.size());
    }

    @Override
    public List<String> lines() {
        if (lines == null) {
            lines = TextFile.recognises(path()) && !NetcdfFile.recognises(path()) ? TextFile.read(path()) : List.of();
        }
        return lines;
    }

    @Override
    public <T extends AutoCloseable> T openedAs(Class<T> type, Function<Path, T> opener) {
        return type.cast(opened.computeIfAbsent(type, unused -> opener.apply(path())));
    }

    @Override
    public Settings settings() {
        return settings;
    }

    @Override
    public Set<Quantity> wanted() {
        return wanted;
    }

    @Override
    public OpenInput soundings(String format, List<Sounding> soundings) {
        return ProfileSource.open(
                path().toString(), () -> new Soundings(format, soundings, settings, wanted), settings);
    }

    @Override
    public void tell(Notice notice) {
        notices.add(notice);
    }

    List<Notice> notices() {
        return notices;
    }

    /** Lets go of the text, which a reader has no more use for once it is open. */
    void forgetLines() {
        lines = null;
    }

    /** Returns a message with the user's names for the files that were unpacked. */
    String named(String message) {
        return unpacking.named(message);
    }

    /** Returns a refusal that starts with the input's name. */
    InputException named(InputException refusal) {
        String message = named(String.valueOf(refusal.getMessage()));
        return new InputException(message.startsWith(name) ? message : name + ": " + message, refusal);
    }

    private void closeOpened() {
        lines = null;
        for (AutoCloseable one : opened.values()) {
            try {
                one.close();
            } catch (Exception e) {
                throw new InputException(name + ": it cannot be closed (" + e.getMessage() + ")", e);
            }
        }
        opened.clear();
    }

    @Override
    public void close() {
        try {
            closeOpened();
        } finally {
            unpacking.close();
        }
    }
}
