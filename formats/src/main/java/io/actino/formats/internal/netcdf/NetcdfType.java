package io.actino.formats.internal.netcdf;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;

/** The types of a NetCDF variable or attribute, in the order of their codes in the classic formats. */
public enum NetcdfType {
    /** Signed, 8 bits. Every value of a byte may be data, so it has no default fill. */
    BYTE(1, Double.NaN),
    /** One byte of text. */
    CHAR(1, Double.NaN),
    /** Signed, 16 bits. */
    SHORT(2, -32767),
    /** Signed, 32 bits. */
    INT(4, -2147483647),
    /** IEEE 754 single precision. */
    FLOAT(4, 0x1.ep122),
    /** IEEE 754 double precision. */
    DOUBLE(8, 0x1.ep122),
    /** Unsigned, 8 bits. */
    UBYTE(1, Double.NaN),
    /** Unsigned, 16 bits. */
    USHORT(2, 65535),
    /** Unsigned, 32 bits. */
    UINT(4, 4294967295.0),
    /** Signed, 64 bits. */
    INT64(8, -0x1p63),
    /** Unsigned, 64 bits. */
    UINT64(8, 0x1p64),
    /** Text of any length; NetCDF-4 only. */
    STRING(1, Double.NaN),
    /** Compound, opaque and other types of NetCDF-4, which are listed but not read. */
    OTHER(1, Double.NaN);

    private static final List<NetcdfType> BY_CODE =
            List.of(BYTE, CHAR, SHORT, INT, FLOAT, DOUBLE, UBYTE, USHORT, UINT, INT64, UINT64);

    private final int size;
    private final double defaultFill;

    NetcdfType(int size, double defaultFill) {
        this.size = size;
        this.defaultFill = defaultFill;
    }

    static Optional<NetcdfType> ofCode(int code) {
        return code >= 1 && code <= BY_CODE.size() ? Optional.of(BY_CODE.get(code - 1)) : Optional.empty();
    }

    int code() {
        return BY_CODE.indexOf(this) + 1;
    }

    int size() {
        return size;
    }

    /** Returns what the NetCDF library leaves where nothing was written. */
    public double defaultFill() {
        return defaultFill;
    }

    /** Returns whether its values are text. */
    public boolean isText() {
        return this == CHAR || this == STRING;
    }

    /** Returns whether its values are numbers. */
    public boolean isNumeric() {
        return !isText() && this != OTHER;
    }

    boolean isFloating() {
        return this == FLOAT || this == DOUBLE;
    }

    /** Converts {@code count} values that start at byte {@code at}, leaving the buffer's position alone. */
    void decode(ByteBuffer bytes, int at, double[] values, int offset, int count) {
        switch (this) {
            case DOUBLE ->
                bytes.slice(at, 8 * count).order(bytes.order()).asDoubleBuffer().get(values, offset, count);
            case FLOAT -> {
                for (int i = 0; i < count; i++) {
                    values[offset + i] = bytes.getFloat(at + 4 * i);
                }
            }
            case SHORT -> {
                for (int i = 0; i < count; i++) {
                    values[offset + i] = bytes.getShort(at + 2 * i);
                }
            }
            default -> {
                for (int i = 0; i < count; i++) {
                    values[offset + i] = integer(bytes, at + size * i);
                }
            }
        }
    }

    private double integer(ByteBuffer bytes, int at) {
        return switch (this) {
            case BYTE -> bytes.get(at);
            case CHAR, UBYTE -> Byte.toUnsignedInt(bytes.get(at));
            case USHORT -> Short.toUnsignedInt(bytes.getShort(at));
            case INT -> bytes.getInt(at);
            case UINT -> (double) Integer.toUnsignedLong(bytes.getInt(at));
            case INT64 -> (double) bytes.getLong(at);
            case UINT64 -> (double) bytes.getLong(at) + (bytes.getLong(at) < 0 ? 0x1p64 : 0);
            default -> throw new IllegalStateException(this + " is not an integer");
        };
    }

    void encode(ByteBuffer bytes, double value) {
        switch (this) {
            case BYTE, CHAR, UBYTE -> bytes.put((byte) (long) value);
            case SHORT, USHORT -> bytes.putShort((short) (long) value);
            case INT, UINT -> bytes.putInt((int) (long) value);
            case INT64, UINT64 -> bytes.putLong((long) value);
            case FLOAT -> bytes.putFloat((float) value);
            case DOUBLE -> bytes.putDouble(value);
            case STRING, OTHER -> throw new IllegalStateException("The classic formats have no " + this);
        }
    }
}
