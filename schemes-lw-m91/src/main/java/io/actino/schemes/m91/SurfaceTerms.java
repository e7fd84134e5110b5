package io.actino.schemes.m91;

/** The surface terms of M91 and G00. */
final class SurfaceTerms {
    private SurfaceTerms() {}

    /** Each band keeps its own excess. */
    static final class Spectral implements SurfaceTerm {
        @Override
        public void share(double[] excess, double[] skinEmission) {}
    }

    /** The total is shared out like the surface's own spectrum. */
    static final class Broadband implements SurfaceTerm {
        @Override
        public void share(double[] excess, double[] skinEmission) {
            double ratio = Rows.sum(excess) / Rows.sum(skinEmission);
            for (int band = 0; band < excess.length; band++) {
                excess[band] = ratio * skinEmission[band];
            }
        }
    }
}
