package io.actino.physics;

import io.actino.kernels.KernelMath;
import io.actino.kernels.Kernels;

/**
 * The exponentials of {@link KernelMath} for whole rows. They are faster than {@link Math#exp}, and give the same bits
 * whether or not the compiler has warmed up. Depths beyond 64 count as 64, which transmits 2×10⁻²⁸.
 */
public final class RowMath {
    private static final RowExponentials ROWS = Kernels.create(RowExponentials.class);

    private RowMath() {}

    /**
     * Gives exp(−depth) for depths from 0 up, with a relative error under 10⁻¹³ up to a depth of 64. The result may be
     * the same array.
     */
    public static void transmittance(int size, double[] depth, double[] result) {
        ROWS.transmittance(size, depth, result);
    }

    /**
     * Gives 1 − exp(−depth) for depths from 0 up, with a relative error under 10⁻¹⁴ however thin the layer. The result
     * may be the same array.
     */
    public static void absorptance(int size, double[] depth, double[] result) {
        ROWS.absorptance(size, depth, result);
    }
}
