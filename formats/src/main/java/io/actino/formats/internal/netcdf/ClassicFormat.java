package io.actino.formats.internal.netcdf;

import java.util.Optional;

/** The three classic formats, which differ in the width of their counts and offsets. */
public enum ClassicFormat {
    /** CDF-1, the original. */
    CLASSIC(1, 4, 4),
    /** CDF-2, with 64-bit offsets. */
    OFFSET_64(2, 4, 8),
    /** CDF-5, with 64-bit counts too. */
    CDF5(5, 8, 8);

    static final int DIMENSION_TAG = 10;
    static final int VARIABLE_TAG = 11;
    static final int ATTRIBUTE_TAG = 12;

    final int magic;
    final int countBytes;
    final int offsetBytes;

    ClassicFormat(int version, int countBytes, int offsetBytes) {
        this.magic = ('C' << 24) | ('D' << 16) | ('F' << 8) | version;
        this.countBytes = countBytes;
        this.offsetBytes = offsetBytes;
    }

    static Optional<ClassicFormat> ofMagic(int magic) {
        for (ClassicFormat format : values()) {
            if (format.magic == magic) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    /** Rounds a number of bytes up to the formats' alignment. */
    static long padded(long bytes) {
        return Math.addExact(bytes, 3) & ~3L;
    }
}
