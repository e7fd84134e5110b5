package io.actino.physics.internal.kdistribution;

import io.actino.kernels.Formulas;
import io.actino.kernels.KernelMath;
import io.actino.physics.kdistribution.Medium;

/**
 * A layer in four-stream discrete ordinates (Liou, Fu and Ackerman 1988), and its response to diffuse light.
 *
 * <p>Without sources, up plus down has the derivative O (up − down) in optical depth, and up minus down has E (up +
 * down). The layer follows from a function of H = OE, which its two eigenvalues give without any eigenvectors.
 *
 * @param depth the optical depth τ
 * @param phase the Legendre coefficients of the phase function, times the single-scattering albedo
 * @param even E
 * @param odd O
 * @param coupling H
 * @param eigenvalues those of H, the larger first
 * @param phi Φ = tanh(x)/x for the matrix x = (τ/2)√H
 * @param symmetric V = (I + τEΦ/2)⁻¹, the response to light that falls alike on both sides
 * @param antisymmetric W = (I + τΦO/2)⁻¹, the response to the difference between the sides
 */
@Formulas
record FourStreamLayer(
        double depth,
        Phase phase,
        Matrix even,
        Matrix odd,
        Matrix coupling,
        Pair eigenvalues,
        Matrix phi,
        Matrix symmetric,
        Matrix antisymmetric) {
    /** The cosine of the lower stream, (1 − 1/√3)/2 (double Gauss), which is also its share of an isotropic flux. */
    static final double MU_X = 0.21132486540518713;

    /** The cosine of the higher stream. */
    static final double MU_Y = 1 - MU_X;

    record Phase(double c0, double c1, double c2, double c3) {}

    /** Solves a layer, given its absorption and its moments as a {@link Medium} has them. */
    static FourStreamLayer of(double absorption, double moment0, double moment1, double moment2, double moment3) {
        double depth = absorption + (moment0 + 1e-30);
        double inverse = 1 / depth;
        // A true division, so that conservative scattering gives exactly 1.
        Phase c = new Phase(moment0 / depth, 3 * moment1 * inverse, 5 * moment2 * inverse, 7 * moment3 * inverse);
        Matrix even = exchange(1, 1, c.c0(), legendre2(MU_X), legendre2(MU_Y), c.c2());
        Matrix odd = exchange(MU_X, MU_Y, c.c1(), legendre3(MU_X), legendre3(MU_Y), c.c3());
        Matrix coupling = odd.times(even);

        // The determinant of H comes from its factors, so that it is exactly zero for conservative scattering.
        double determinant = odd.determinant() * 6 * (1 - c.c0()) * (1 - 3.0 / 16 * c.c2());
        double mean = 0.5 * (coupling.xx() + coupling.yy());
        double large = mean + Math.sqrt(mean * mean - determinant);
        double small = determinant / large;

        // Φ = φ₂I + (φ₁ − φ₂)(H − λ₂I)/(λ₁ − λ₂).
        double smallPhi = tanhOverArgument(depth, small);
        double slope = (tanhOverArgument(depth, large) - smallPhi) / (large - small);
        Matrix phi = coupling.times(slope).plus(smallPhi - slope * small);
        Matrix halfPhi = phi.times(0.5 * depth);
        Matrix symmetric = even.times(halfPhi).plus(1).inverse();
        Matrix antisymmetric = halfPhi.times(odd).plus(1).inverse();
        return new FourStreamLayer(
                depth, c, even, odd, coupling, new Pair(large, small), phi, symmetric, antisymmetric);
    }

    /** R = V − W. */
    Matrix reflectance() {
        return symmetric.minus(antisymmetric);
    }

    /** T = V + W − I. */
    Matrix transmittance() {
        return symmetric.plus(antisymmetric).plus(-1);
    }

    /** Returns a unit isotropic flux. */
    static Pair isotropic() {
        return new Pair(MU_X, MU_Y);
    }

    static double legendre2(double mu) {
        return 1.5 * mu * mu - 0.5;
    }

    static double legendre3(double mu) {
        return mu * (2.5 * mu * mu - 1.5);
    }

    /** Returns M(i, j) = (δ(i, j) − (a p(i) p(j) + b q(i) q(j))/2)/μ(j), from two Legendre terms. */
    private static Matrix exchange(double px, double py, double a, double qx, double qy, double b) {
        double toX = -0.5 / MU_X;
        double toY = -0.5 / MU_Y;
        return new Matrix(
                1 / MU_X + toX * px * px * a + toX * qx * qx * b,
                toY * px * py * a + toY * qx * qy * b,
                toX * px * py * a + toX * qx * qy * b,
                1 / MU_Y + toY * py * py * a + toY * qy * qy * b);
    }

    /** With a = 1 − exp(−2x), which is accurate however small x is, tanh x = a/(2 − a). */
    private static double tanhOverArgument(double depth, double eigenvalue) {
        double twiceX = depth * Math.sqrt(Math.abs(eigenvalue)) + 1e-30;
        double a = KernelMath.absorptance(twiceX);
        return a / ((1 - 0.5 * a) * twiceX);
    }
}
