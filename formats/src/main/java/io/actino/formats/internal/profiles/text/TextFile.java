package io.actino.formats.internal.profiles.text;

import io.actino.api.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The lines of a text file in any usual encoding and with any line ends. */
public final class TextFile extends AbstractList<String> {
    static final int MAX_BYTES = 128 << 20;
    static final int MAX_LINE_LENGTH = 100_000;
    static final int MAX_LINES = 5_000_000;

    /** A header must be among so many first lines. */
    static final int MAX_PREAMBLE = 2000;

    private static final int SNIFFED = 4096;

    private final String text;
    private int[] starts = new int[64];
    private int size;

    TextFile(String text) {
        this.text = text;
        for (int at = 0; at < text.length(); size++) {
            if (size == MAX_LINES) {
                throw new InputException(
                        "it has more than " + MAX_LINES + " lines, the limit for text; use NetCDF, or split it");
            }
            int end = lineEnd(at);
            if (end - at > MAX_LINE_LENGTH) {
                throw new InputException(
                        "line " + (size + 1) + " has " + (end - at) + " characters; the limit is " + MAX_LINE_LENGTH);
            }
            starts = size < starts.length ? starts : Arrays.copyOf(starts, 2 * size);
            starts[size] = at;
            at = end + (text.startsWith("\r\n", end) ? 2 : 1);
        }
    }

    /** Returns whether a file starts like text. */
    public static boolean recognises(Path path) {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(path)) {
            String start = decode(in.readNBytes(SNIFFED));
            return start.chars()
                            .filter(c -> c < ' ' && !Character.isWhitespace(c))
                            .count()
                    <= start.length() / 100;
        } catch (IOException e) {
            return false;
        }
    }

    /** Reads a whole file, unless it is beyond the limits. */
    public static TextFile read(Path path) {
        try {
            long bytes = Files.size(path);
            // Decoding and the numbers together take a few times the file's size.
            long limit = Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / 6);
            if (bytes > limit) {
                throw new InputException("it has " + (bytes >> 20) + " MB, and the limit for text is " + (limit >> 20)
                        + " MB" + (limit < MAX_BYTES ? " with this much memory (JAVA_OPTS=-Xmx4g gives 4 GB)" : "")
                        + "; use NetCDF, or split it");
            }
            return new TextFile(decode(Files.readAllBytes(path)));
        } catch (IOException e) {
            throw new InputException("it cannot be read: " + e.getMessage(), e);
        }
    }

    /** Decodes Unicode, with or without a byte-order mark, or else the Western Windows code page. */
    private static String decode(byte[] bytes) {
        Charset charset = wideCharset(bytes).orElse(StandardCharsets.UTF_8);
        String text = new String(bytes, charset);
        if (charset.equals(StandardCharsets.UTF_8) && !text.startsWith("\uFEFF") && text.indexOf('\uFFFD') >= 0) {
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        // Joined files have a mark at each joint, and DOS ends a file with Ctrl-Z.
        return text.replace("\uFEFF", "")
                .replace("\u200B", "")
                .replace("\u001A", "")
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('\u2009', ' ');
    }

    /** UTF-16 and UTF-32 show in the zero bytes of ASCII characters. */
    private static Optional<Charset> wideCharset(byte[] bytes) {
        int[] zeros = new int[4];
        int words = Math.min(bytes.length, SNIFFED) / 4;
        for (int i = 0; i < 4 * words; i++) {
            zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
        }
        StringBuilder pattern = new StringBuilder();
        for (int count : zeros) {
            pattern.append(2 * count > words ? '0' : 'x');
        }
        return Optional.ofNullable(
                switch (pattern.toString()) {
                    case "x0x0" -> StandardCharsets.UTF_16LE;
                    case "0x0x" -> StandardCharsets.UTF_16BE;
                    case "x000" -> Charset.forName("UTF-32LE");
                    case "000x" -> Charset.forName("UTF-32BE");
                    default -> null;
                });
    }

    private int lineEnd(int from) {
        int end = from;
        while (end < text.length() && !isLineEnd(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r' || c == '\u2028' || c == '\u0085';
    }

    @Override
    public int size() {
        return size;
    }

    /** Returns a line, counting from 0. */
    @Override
    public String get(int index) {
        Objects.checkIndex(index, size);
        return text.substring(starts[index], lineEnd(starts[index]));
    }

    /** Returns whether a line is the last and has no end, as in a file that was cut short. */
    boolean isUnfinished(int index) {
        return lineEnd(starts[index]) == text.length();
    }

    /** Returns whether one of the first lines holds a pattern. */
    boolean startsWith(Pattern pattern) {
        return IntStream.range(0, Math.min(size, MAX_PREAMBLE))
                .anyMatch(i -> pattern.matcher(get(i)).lookingAt());
    }

    /** Returns where a line is, as messages say it. */
    static String place(int index) {
        return "on line " + (index + 1);
    }
}
