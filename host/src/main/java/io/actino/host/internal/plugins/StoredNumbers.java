package io.actino.host.internal.plugins;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.CRC32;

/** Keeps numbers that took long to compute, each set in a file named by a digest of its key and Actino's version. */
final class StoredNumbers {
    private static final int DIGITS = 32;

    private StoredNumbers() {}

    /** Returns the stored numbers, or makes and stores them. A damaged file or a read-only folder only costs time. */
    static double[] get(Path folder, String key, Supplier<double[]> maker) {
        Digest digest = new Digest();
        digest.add(String.valueOf(StoredNumbers.class.getPackage().getImplementationVersion()));
        digest.add(key);
        Path file = folder.resolve(digest.hex(DIGITS));
        return read(file).orElseGet(() -> {
            double[] numbers = maker.get();
            write(numbers, folder, file);
            return numbers;
        });
    }

    /** A file holds a checksum and then the numbers. */
    private static Optional<double[]> read(Path file) {
        try {
            ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
            if (bytes.remaining() <= Long.BYTES || bytes.getLong() != checksum(bytes.array())) {
                return Optional.empty();
            }
            double[] numbers = new double[bytes.remaining() / Double.BYTES];
            bytes.asDoubleBuffer().get(numbers);
            return Optional.of(numbers);
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    private static void write(double[] numbers, Path folder, Path file) {
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES + Double.BYTES * numbers.length);
        bytes.position(Long.BYTES).asDoubleBuffer().put(numbers);
        bytes.putLong(0, checksum(bytes.array()));
        try {
            // Another Actino may be looking, so the file appears whole or not at all.
            Path draft = Files.createTempFile(Files.createDirectories(folder), "storing-", "");
            Files.move(Files.write(draft, bytes.array()), file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException readOnly) {
            // The next run computes them again.
        }
    }

    private static long checksum(byte[] file) {
        CRC32 sum = new CRC32();
        sum.update(file, Long.BYTES, file.length - Long.BYTES);
        return sum.getValue();
    }
}
