package io.actino.formats.internal.profiles;

import static io.actino.formats.internal.profiles.Read.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.actino.api.Inputs;
import io.actino.formats.internal.netcdf.NetcdfWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackedFilesTest {
    @TempDir
    Path folder;

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    private static byte[] zip(Map<String, byte[]> members) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
                out.putNextEntry(new ZipEntry(member.getKey()));
                out.write(member.getValue());
            }
        }
        return packed.toByteArray();
    }

    private byte[] bytes(NetcdfWriter file) throws IOException {
        return Files.readAllBytes(file.write(folder.resolve("member.nc")));
    }

    @Test
    void theMembersOfAZipAreJoined() throws IOException {
        byte[] packed = zip(Map.of(
                "../a.nc",
                gzip(bytes(NetcdfProfileTest.grid().remove("t"))),
                "b.nc",
                bytes(NetcdfProfileTest.grid().remove("q")),
                "provenance.json",
                new byte[9]));
        Read.bytes(folder, packed).isSameAs(Read.bytes(folder, bytes(NetcdfProfileTest.grid())));
    }

    @Test
    void refusalsNameTheUsersFile() throws IOException {
        byte[] table = Examples.TABLE.getBytes(StandardCharsets.UTF_8);
        byte[] two = zip(Map.of("a.csv", table, "b.csv", table));
        refused(() -> Read.bytes(folder, two), "2 separate inputs", "input (a.csv)");
        byte[] dry = gzip(bytes(NetcdfProfileTest.grid().remove("q")));
        assertThatThrownBy(() -> Read.bytes(folder, dry))
                .hasMessageStartingWith(folder.resolve("input") + ": there is no humidity");
        refused(() -> Read.bytes(folder, Arrays.copyOf(dry, dry.length - 20)), "cut short");
        refused(() -> Read.text(folder, "BZh91AY&SY"), "bunzip2");
    }

    @Test
    void unpackingHasLimits() throws IOException {
        byte[] large = gzip(new byte[2_000_000]);
        refused(() -> Read.bytes(folder, large, "unpack-limit-gigabytes", 1e-3), "limit of 0.001 GB");
        byte[] deep = gzip(gzip(gzip(large)));
        refused(() -> Read.bytes(folder, deep), "more than 3 times");
    }

    /** Its table is on the second sheet, under a title, with a date and a humidity that are numbers shown as such. */
    @Test
    void aWorkbookIsReadAsItIsShown() throws Exception {
        Path book = Path.of(
                Objects.requireNonNull(getClass().getResource("book.xlsx")).toURI());
        Read read = Read.file(book);
        read.isSameAs(
                Read.text(folder, "p (hPa),T (degC),RH (%)\n1013.25,15.125,70\n850,5,55.5\n500,-20,\n300,-45,30\n"));
        assertThat(read.lowest(Inputs.TIME))
                .isEqualTo((double) Instant.parse("2021-07-10T09:00:00Z").getEpochSecond());
        refused(() -> Read.file(book, "sheet", "Other"), "'Notes', 'Data'");
    }
}
