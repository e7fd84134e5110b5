package io.actino.api;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Files that a plugin needs but may not ship. The user fetches them with {@code actino data get NAME}, and nothing else
 * ever opens a connection. They are kept as {@code NAME/FILE} in the folder {@link #DIRECTORY}. It is immutable.
 *
 * <pre>{@code
 * static final DataSet TABLES = DataSet.of("my-tables", "Absorption by water vapour", "A. Author (2020)", "CC BY 4.0")
 *         .with(Role.TABLE, "https://example.org/v1/water.dat", 91172, "b4fe2e57…");
 *
 * catalog.add(TABLES);
 * catalog.add(ShortwaveGasOptics.class, "mine", MyGases.class, "My gases").needs(TABLES);
 * }</pre>
 */
public final class DataSet {
    /** The folder of all the data sets. A part reads it by declaring what it {@linkplain Registration#needs needs}. */
    public static final Setting<Path> DIRECTORY = Setting.path(
            "data.directory", "The folder of the data sets; by default ACTINO_DATA, or else the user's data folder");

    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]*");
    private static final Pattern FILE_NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._+-]*");
    private static final Pattern SHA_256 = Pattern.compile("[0-9a-f]{64}");

    /** What a file is for. */
    public enum Role {
        /** A part or the user reads it. */
        TABLE,
        /** It holds columns, and the set's name stands for it as an input. */
        INPUT,
        /** It holds line-by-line fluxes for the input, which a comparison takes as its reference. */
        LINE_BY_LINE
    }

    /**
     * One file of a set.
     *
     * @param address where its maker publishes it, pinned to a version; the last part is the file's name
     * @param bytes its size
     * @param sha256 its SHA-256 sum, in lower-case hexadecimal
     */
    public record File(Role role, URI address, long bytes, String sha256) {
        /** Returns the file's name. */
        public String name() {
            String path = String.valueOf(address.getPath());
            return path.substring(path.lastIndexOf('/') + 1);
        }

        /** Reads some bytes to their end, and returns whether they are exactly this file's. */
        public boolean matches(InputStream contents) throws IOException {
            try {
                MessageDigest digest = MessageDigest.getInstance("SHA-256");
                contents.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
                return sha256.equals(HexFormat.of().formatHex(digest.digest()));
            } catch (NoSuchAlgorithmException e) {
                throw new IllegalStateException("Every Java has SHA-256", e);
            }
        }
    }

    /** The cause of the {@link ConfigurationException} for a set that is not there. */
    public static final class Missing extends Exception {
        private Missing(String set) {
            super(set);
        }

        /** Returns the set's name. */
        public String set() {
            return String.valueOf(getMessage());
        }
    }

    private final String name;
    private final String summary;
    private final String credit;
    private final String licence;
    private final List<File> files;

    private DataSet(String name, String summary, String credit, String licence, List<File> files) {
        this.name = name;
        this.summary = summary;
        this.credit = credit;
        this.licence = licence;
        this.files = List.copyOf(files);
    }

    /** Makes a set without files. Its name has lower-case letters, digits and hyphens. */
    public static DataSet of(String name, String summary, String credit, String licence) {
        if (!NAME.matcher(name).matches() || name.equals("all")) {
            throw new ConfigurationException(
                    "'" + name + "' cannot name a data set: use lower-case letters, digits and hyphens, but not 'all'");
        }
        return new DataSet(name, summary, credit, licence, List.of());
    }

    /** Returns this set with one more {@link File}. */
    public DataSet with(Role role, String address, long bytes, String sha256) {
        File file = new File(role, URI.create(address), bytes, sha256);
        if (!FILE_NAME.matcher(file.name()).matches()
                || !SHA_256.matcher(sha256).matches()
                || bytes <= 0
                || find(file.name()).isPresent()) {
            throw new ConfigurationException(
                    "The data set " + name + " cannot hold " + address + ": expected an address"
                            + " that ends in a new, plain file name, a positive size, and a sum of 64 lower-case hexadecimal digits");
        }
        List<File> more = new ArrayList<>(files);
        more.add(file);
        return new DataSet(name, summary, credit, licence, more);
    }

    /** Returns its name. */
    public String name() {
        return name;
    }

    /** Returns what it holds, in one line. */
    public String summary() {
        return summary;
    }

    /** Returns who made it. */
    public String credit() {
        return credit;
    }

    /** Returns the terms on which it may be used. */
    public String licence() {
        return licence;
    }

    /** Returns its files. */
    public List<File> files() {
        return files;
    }

    /** Returns the file of a name, if the set has one. */
    public Optional<File> find(String fileName) {
        for (File file : files) {
            if (file.name().equals(fileName)) {
                return Optional.of(file);
            }
        }
        return Optional.empty();
    }

    /**
     * Returns the path of one of its files, for a part.
     *
     * @throws ConfigurationException naming the command that gets the set, if the file is absent or of the wrong size
     */
    public Path locate(Settings settings, String fileName) {
        return locate(settings.get(DIRECTORY), fileName);
    }

    /** Does the same, given the folder of all the data sets. */
    public Path locate(Path directory, String fileName) {
        File file = find(fileName).orElseThrow(() -> new IllegalArgumentException(name + " has no " + fileName));
        Path path = directory.resolve(name).resolve(fileName).toAbsolutePath();
        if (!Files.isRegularFile(path)) {
            throw refusal("The data set " + name + " is missing from " + directory);
        }
        try {
            if (Files.size(path) != file.bytes()) {
                throw damaged(path);
            }
        } catch (IOException e) {
            throw new ConfigurationException("Cannot read " + path + ": " + e, e);
        }
        return path;
    }

    /** Returns the bytes of one of its files. It refuses what {@link #locate} does, and a wrong SHA-256 sum too. */
    public byte[] read(Settings settings, String fileName) {
        Path path = locate(settings, fileName);
        try {
            byte[] contents = Files.readAllBytes(path);
            if (!find(fileName).orElseThrow().matches(new ByteArrayInputStream(contents))) {
                throw damaged(path);
            }
            return contents;
        } catch (IOException e) {
            throw new ConfigurationException("Cannot read " + path + ": " + e, e);
        }
    }

    private ConfigurationException damaged(Path path) {
        return refusal(path + " is damaged, or is another version than that of the data set " + name);
    }

    private ConfigurationException refusal(String problem) {
        return new ConfigurationException(problem + "; get it with: actino data get " + name, new Missing(name));
    }

    @Override
    public String toString() {
        return name;
    }
}
