package io.actino.physics;

import io.actino.kernels.KernelMath;
import io.actino.kernels.Lane;

/** The kernels of {@link RowMath}. */
class RowExponentials {
    void transmittance(int size, double[] depth, double[] result) {
        for (@Lane int i = 0; i < size; i++) {
            result[i] = KernelMath.transmittance(depth[i]);
        }
    }

    void absorptance(int size, double[] depth, double[] result) {
        for (@Lane int i = 0; i < size; i++) {
            result[i] = KernelMath.absorptance(depth[i]);
        }
    }
}
