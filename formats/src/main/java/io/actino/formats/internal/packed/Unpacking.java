package io.actino.formats.internal.packed;

import io.actino.api.InputException;
import io.actino.api.Notice;
import io.actino.api.Range;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.formats.internal.profiles.Words;
import io.actino.formats.internal.profiles.netcdf.Companions;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Turns compressed files, workbooks and GRIB into files that readers know, in a temporary folder. */
public final class Unpacking implements AutoCloseable {
    static final Setting<Double> LIMIT = Setting.number(
                    "input-format.unpack-limit-gigabytes",
                    "1",
                    new Range(1e-6, 1e6),
                    "The most that one input may take on disk when it is unpacked")
            .withDefault(8.0);

    static final Setting<String> SHEET = Setting.text(
            "input-format.sheet",
            "The sheet of a workbook to read; by default the first that names a pressure or a height");

    /** The keys that it reads. */
    public static final List<Setting<?>> SETTINGS = List.of(LIMIT, SHEET);

    /** An archive may hold a compressed file, and that a workbook, but no more. */
    private static final int DEEPEST = 3;

    private static final int MOST_MEMBERS = 1000;

    /** What other first bytes betray, and the remedy. */
    private static final Map<String, String> UNREAD = Map.of(
            "BZh", "it is compressed with bzip2; unpack it with bunzip2",
            "\u00fd7zXZ", "it is compressed with xz; unpack it with unxz",
            "(\u00b5/\u00fd", "it is compressed with Zstandard; unpack it with unzstd",
            "7z\u00bc\u00af", "it is a 7-Zip archive; unpack it with 7z x",
            "\u001f\u009d", "it is compressed with compress; unpack it with gunzip",
            "\u00d0\u00cf\u0011\u00e0",
                    "it is an old Excel workbook (.xls), or one with a password; save it as .xlsx or CSV",
            "\u000e\u0003\u0013\u0001", "it is HDF4; convert it to NetCDF, as with h4tonccf",
            "BUFR", "it is BUFR; write its levels as a table, as with ecCodes' bufr_dump");

    private final Settings settings;
    private final Consumer<Notice> notices;
    private final Map<Path, String> names = new LinkedHashMap<>();
    private @Nullable Path folder;
    private long written;

    /** Starts with nothing unpacked. */
    public Unpacking(Settings settings, Consumer<Notice> notices) {
        this.settings = settings;
        this.notices = notices;
    }

    /** Returns the plain files of one input, the one with the temperature first. */
    public List<Path> unpack(List<Path> files) {
        List<Path> plain =
                files.stream().flatMap(file -> plain(file, 0).stream()).toList();
        if (plain.equals(files)) {
            return files;
        }
        List<List<Path>> inputs = Companions.group(plain, file -> Companions.Contents.of(file, settings));
        if (inputs.size() != 1) {
            throw new InputException(
                    inputs.isEmpty()
                            ? "the archive holds no data"
                            : "it holds " + inputs.size() + " separate inputs, "
                                    + inputs.stream()
                                            .limit(4)
                                            .map(input -> input.get(0).toString())
                                            .collect(Collectors.joining(", "))
                                    + (inputs.size() > 4 ? ", …" : "")
                                    + ". Unpack it, and name the files that are wanted");
        }
        return inputs.get(0);
    }

    private List<Path> plain(Path file, int depth) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            return List.of(file);
        }
        try {
            String start;
            try (InputStream in = Files.newInputStream(file)) {
                start = new String(in.readNBytes(512), StandardCharsets.ISO_8859_1);
            }
            for (Map.Entry<String, String> unread : UNREAD.entrySet()) {
                if (start.startsWith(unread.getKey())) {
                    throw new InputException(file + ": " + unread.getValue());
                }
            }
            if (start.startsWith("ustar", 257)) {
                throw new InputException(file + ": it is a tar archive; unpack it with tar -xf");
            }
            if (Grib.recognises(start)) {
                return Grib.convert(local(file), nameOf(file), this, notices);
            }
            boolean gzip = start.startsWith("\u001f\u008b");
            if (!gzip && !start.startsWith("PK\u0003\u0004") && !start.startsWith("PK\u0005\u0006")) {
                return List.of(file);
            }
            if (depth == DEEPEST) {
                throw new InputException(file + ": it is packed more than " + DEEPEST + " times over");
            }
            return (gzip ? List.of(gunzipped(file)) : unzipped(file))
                    .stream().flatMap(inner -> plain(inner, depth + 1).stream()).toList();
        } catch (IOException e) {
            throw new InputException(
                    file + ": it cannot be unpacked (" + e.getMessage()
                            + "). It may be damaged or cut short, or the temporary folder may be full",
                    e);
        }
    }

    private Path gunzipped(Path file) throws IOException {
        try (InputStream packed = Files.newInputStream(file);
                InputStream in = new GZIPInputStream(packed, 1 << 16)) {
            return save(in, nameOf(file));
        }
    }

    /** Members are saved under names of ours, so that none can lie outside the folder. */
    private List<Path> unzipped(Path file) throws IOException {
        Path local = local(file);
        try (ZipFile zip = new ZipFile(local.toFile(), StandardCharsets.ISO_8859_1)) {
            List<? extends ZipEntry> members =
                    zip.stream().filter(member -> !member.isDirectory()).toList();
            if (members.size() > MOST_MEMBERS) {
                throw new InputException(
                        file + ": it holds " + members.size() + " files; the limit is " + MOST_MEMBERS);
            }
            if (zip.getEntry("content.xml") != null || zip.getEntry("xl/workbook.bin") != null) {
                throw new InputException(file + ": it is an OpenDocument or binary workbook; save it as .xlsx or CSV");
            }
            if (zip.getEntry("xl/workbook.xml") != null) {
                Workbook.requireSmall(zip);
                return List.of(Workbook.toTable(local, create(nameOf(file)), settings, notices));
            }
            List<Path> saved = new ArrayList<>();
            for (ZipEntry member : members) {
                if (!member.getName()
                        .matches("(?i)(?:.*/)?(?:__MACOSX/.*|\\.[^/]*|(?:readme|licen[cs]e|provenance).*)")) {
                    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(member), new CRC32())) {
                        saved.add(save(in, nameOf(file) + " (" + member.getName() + ")"));
                        if (in.getChecksum().getValue() != member.getCrc()) {
                            throw new IOException(member.getName() + " does not match its checksum");
                        }
                    }
                }
            }
            return saved;
        }
    }

    /** Libraries and programs need a file of this machine's own. */
    private Path local(Path file) throws IOException {
        if (file.getFileSystem().equals(FileSystems.getDefault())) {
            return file;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return save(in, nameOf(file));
        }
    }

    private Path save(InputStream in, String name) throws IOException {
        Path target = create(name);
        byte[] buffer = new byte[1 << 16];
        try (OutputStream out = Files.newOutputStream(target)) {
            for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
                count(length);
                out.write(buffer, 0, length);
            }
        }
        return target;
    }

    /** Counts bytes that are written to the folder, and refuses too many. */
    void count(long bytes) {
        written += bytes;
        if ((double) written > 1e9 * settings.get(LIMIT)) {
            throw new InputException("unpacked, it is larger than the limit of " + Words.number(settings.get(LIMIT))
                    + " GB. Unpack it yourself, or raise " + LIMIT);
        }
    }

    /** Returns the path for a new temporary file, which messages call by a name. */
    Path create(String name) throws IOException {
        if (folder == null) {
            folder = Files.createTempDirectory("actino-");
            folder.toFile().deleteOnExit();
        }
        Path file = folder.resolve(names.size() + ".part");
        file.toFile().deleteOnExit();
        names.put(file, name);
        return file;
    }

    private String nameOf(Path file) {
        return names.getOrDefault(file, file.toString());
    }

    /** Returns a message with the user's names in place of the temporary files'. */
    public String named(String message) {
        String text = message;
        for (Map.Entry<Path, String> name : names.entrySet()) {
            text = text.replace(name.getKey().toString(), name.getValue());
        }
        return text;
    }

    @Override
    public void close() {
        if (folder != null) {
            File[] files = Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]);
            Stream.concat(Stream.of(files), Stream.of(folder.toFile()))
                    .filter(file -> !file.delete())
                    .forEach(File::deleteOnExit);
            folder = null;
        }
    }
}
