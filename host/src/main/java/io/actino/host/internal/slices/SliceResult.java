package io.actino.host.internal.slices;

import io.actino.api.Notice;
import io.actino.api.Region;
import io.actino.host.internal.engine.NoticeList;
import io.actino.host.internal.engine.SkippedColumn;
import io.actino.host.internal.scores.Tally;
import io.actino.host.internal.scores.result.Outcome;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * What running a slice yields, besides its files. The same bytes leave a cluster's task and are stored for resuming.
 *
 * @param skipped the first of the columns that were left out
 */
public record SliceResult(Slice slice, Tally tally, List<SkippedColumn> skipped) implements Serializable {
    static final int LISTED_SKIPS = 20;

    private static final int MAX_BYTES = 1 << 28;

    /** A stored file may come from anywhere, so it may hold only the plain data that a tally is made of. */
    private static final ObjectInputFilter FILTER = ObjectInputFilter.Config.createFilter(String.join(
            ";",
            "maxdepth=24;maxarray=1048576;maxbytes=" + MAX_BYTES,
            "io.actino.host.internal.slices.*;io.actino.host.internal.scores.**;io.actino.host.internal.statistics.*",
            SkippedColumn.class.getName(),
            NoticeList.class.getName() + "*",
            Notice.class.getName() + "*",
            Region.class.getName(),
            "java.lang.Object;java.lang.String;java.lang.Enum;java.lang.Number",
            "java.lang.Integer;java.lang.Long;java.lang.Double",
            "java.util.ArrayList;java.util.CollSer;java.util.ImmutableCollections$*",
            "java.util.EnumMap;java.util.HashMap;java.util.LinkedHashMap;java.util.Map$Entry;java.util.TreeMap;java.util.TreeSet",
            "!*"));

    /** Returns the result that is stored for a slice; none if it is absent, damaged or of anything else. */
    public static Optional<SliceResult> find(Path folder, Slice slice) {
        try (InputStream in = Files.newInputStream(folder.resolve(fileName(slice)))) {
            return Optional.of(read(in))
                    .filter(stored -> stored.slice.key().equals(slice.key())
                            && stored.tally.columnCount() + stored.tally.skippedCount() == slice.size())
                    .map(stored -> stored.movedTo(slice));
        } catch (IOException | ClassNotFoundException | RuntimeException unfit) {
            return Optional.empty();
        }
    }

    /** Returns the name under which a slice's result is stored. */
    public static String fileName(Slice slice) {
        return slice.key() + ".tally";
    }

    /** Reads what {@link #toBytes} gave. */
    public static SliceResult fromBytes(byte[] bytes) {
        try {
            return read(new ByteArrayInputStream(bytes));
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalArgumentException("These bytes are not a slice's result", e);
        }
    }

    private static SliceResult read(InputStream bytes) throws IOException, ClassNotFoundException {
        try (InputStream plain = new BufferedInputStream(new GZIPInputStream(bytes));
                ObjectInputStream in = new ObjectInputStream(plain)) {
            in.setObjectInputFilter(FILTER);
            // The checksum is tested only on reaching the end.
            if (in.readObject() instanceof SliceResult partial && plain.read() < 0) {
                return partial;
            }
            throw new IOException("It holds something else");
        }
    }

    /** Returns it as bytes, with a checksum. */
    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
            out.writeObject(this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Files may since have been added before its own, or removed. */
    private SliceResult movedTo(Slice now) {
        long shift = now.first() - slice.first();
        tally.renumber(shift);
        return new SliceResult(
                now,
                tally,
                skipped.stream()
                        .map(column -> new SkippedColumn(column.column() + shift, column.message()))
                        .toList());
    }

    /** Returns the figures of a result that has been finished. */
    public Outcome outcome() {
        return tally.outcome(output -> {});
    }

    /** Returns what the user is told of the skipped columns. */
    public List<Notice> warnings() {
        long unlisted = tally.skippedCount() - skipped.size();
        return Stream.concat(
                        skipped.stream().map(SkippedColumn::warning),
                        Stream.of(Notice.warning("Skipped " + unlisted + " more columns"))
                                .limit(unlisted))
                .toList();
    }

    /** Adds another's columns to its tally, and returns it with the earliest skipped columns of both. */
    public SliceResult merge(SliceResult other) {
        tally.merge(other.tally);
        return new SliceResult(
                slice,
                tally,
                Stream.concat(skipped.stream(), other.skipped.stream())
                        .sorted(Comparator.comparingLong(SkippedColumn::column))
                        .limit(LISTED_SKIPS)
                        .toList());
    }
}
