package io.actino.formats.internal.netcdf;

import java.util.Arrays;

/** Walks a rectangular part of an array as runs of adjacent values. */
final class Hyperslabs {
    /** Receives one run: where it starts in the source and in the target, and how many values it has. */
    @FunctionalInterface
    interface Run {
        void copy(long from, int to, int length);
    }

    private Hyperslabs() {}

    /** Returns the distance between neighbours along each axis of a dense array whose values have a given size. */
    static long[] strides(int[] shape, int size) {
        long[] strides = new long[shape.length];
        long stride = size;
        for (int axis = shape.length - 1; axis >= 0; axis--) {
            strides[axis] = stride;
            stride = Math.multiplyExact(stride, shape[axis]);
        }
        return strides;
    }

    static long offset(int[] index, long[] strides) {
        long offset = 0;
        for (int axis = 0; axis < index.length; axis++) {
            offset += index[axis] * strides[axis];
        }
        return offset;
    }

    /**
     * Visits the longest runs of a slab that is not empty, counting from its first value.
     *
     * @param size the bytes in a value
     * @param from the source's strides, in bytes
     * @param to the target's strides, in values
     */
    static void walk(int[] count, int size, long[] from, long[] to, Run run) {
        int outer = count.length;
        long length = 1;
        while (outer > 0 && (count[outer - 1] == 1 || (from[outer - 1] == length * size && to[outer - 1] == length))) {
            length *= count[--outer];
        }
        int[] outerCount = Arrays.copyOf(count, outer);
        int[] index = new int[outer];
        do {
            run.copy(offset(index, from), (int) offset(index, to), (int) length);
        } while (advance(index, outerCount));
    }

    /** Steps an index through a shape, last axis fastest, and returns false when it has been everywhere. */
    static boolean advance(int[] index, int[] shape) {
        for (int axis = index.length - 1; axis >= 0; axis--) {
            if (++index[axis] < shape[axis]) {
                return true;
            }
            index[axis] = 0;
        }
        return false;
    }
}
