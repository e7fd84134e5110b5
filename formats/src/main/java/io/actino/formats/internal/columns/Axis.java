package io.actino.formats.internal.columns;

/**
 * What one dimension of a variable must be.
 *
 * @param role what varies along it
 * @param label what messages call it
 * @param length its length
 * @param index for {@link Role#CHOSEN}, the one index that is read
 */
public record Axis(Role role, String label, int length, int index) {
    /** What varies along a dimension. */
    public enum Role {
        /** The columns. */
        COLUMN,
        /** The groups that repeat the columns, such as RFMIP's experiments. */
        GROUP,
        /** Kinds of which one is read, such as the types of aerosol. */
        CHOSEN,
        /** The values in one column. Such dimensions come last. */
        VALUE
    }

    /** Makes a dimension that is not {@link Role#CHOSEN}. */
    public Axis(Role role, String label, int length) {
        this(role, label, length, 0);
    }

    @Override
    public String toString() {
        return label + " = " + length;
    }
}
