package io.actino.physics.internal.kdistribution;

import io.actino.physics.RowMath;
import java.util.Arrays;

/**
 * A batch of layers in four-stream discrete ordinates (Liou, Fu and Ackerman 1988) with δ-M scaling (Wiscombe 1977),
 * and their response to diffuse light.
 *
 * <p>Without sources, up plus down has the derivative O (up − down) in optical depth, and up minus down has E (up +
 * down). The layer follows from a function of H = OE, which its two eigenvalues give without any eigenvectors.
 */
final class FourStreamLayers {
    /** The cosine of the lower stream (double Gauss), which is also its share of an isotropic flux. */
    static final double MU_X = 0.5 * (1 - 1 / Math.sqrt(3));

    /** The cosine of the higher stream. */
    static final double MU_Y = 0.5 * (1 + 1 / Math.sqrt(3));

    /** The absorption optical depth, and after {@link #solve} the scaled optical depth τ. */
    final double[] depth = Batch.row();

    // The Legendre moments of the scattering less its forward peak, and after solve the coefficients c₀ to c₃.
    final double[] c0 = Batch.row();
    final double[] c1 = Batch.row();
    final double[] c2 = Batch.row();
    final double[] c3 = Batch.row();

    final MatrixRows even = new MatrixRows(Batch::row);
    final MatrixRows odd = new MatrixRows(Batch::row);

    /** H = OE. */
    final MatrixRows coupling = new MatrixRows(Batch::row);

    final double[] largeEigenvalue = Batch.row();
    final double[] smallEigenvalue = Batch.row();

    /** Φ = tanh(x)/x for the matrix x = (τ/2)√H. */
    final MatrixRows phi = new MatrixRows(Batch::row);

    /** V = (I + τEΦ/2)⁻¹, the response to light that falls alike on both sides. */
    final MatrixRows symmetric = new MatrixRows(Batch::row);

    /** W = (I + τΦO/2)⁻¹, the response to the difference between the sides. */
    final MatrixRows antisymmetric = new MatrixRows(Batch::row);

    final MatrixRows reflectance = new MatrixRows(Batch::row);
    final MatrixRows transmittance = new MatrixRows(Batch::row);

    private final double[] ones = Batch.row();
    private final double[] halfDepth = Batch.row();
    private final double[] largePhi = Batch.row();
    private final double[] smallPhi = Batch.row();
    private final double[] scratch = Batch.row();

    FourStreamLayers() {
        Arrays.fill(ones, 1);
    }

    static double legendre2(double mu) {
        return 1.5 * mu * mu - 0.5;
    }

    static double legendre3(double mu) {
        return mu * (2.5 * mu * mu - 1.5);
    }

    /** Starts from the gases alone. Rayleigh scattering has the moments 1, 0, 0.1, 0, 0. */
    void gatherGases(Batch batch, ColumnOptics optics) {
        int size = batch.size();
        batch.gather(optics.absorption, depth);
        batch.gather(optics.rayleigh, c0);
        for (int i = 0; i < size; i++) {
            c1[i] = 0;
            c2[i] = 0.1 * c0[i];
            c3[i] = 0;
        }
    }

    /** Adds Henyey-Greenstein particles, whose moments are the powers of their asymmetry. */
    void add(int size, ParticleRows particles) {
        particles.addAbsorption(size, depth);
        double[] g = particles.asymmetry;
        Rows.multiply(size, particles.depth, particles.albedo, scratch);
        for (int i = 0; i < size; i++) {
            double square = g[i] * g[i];
            c0[i] += scratch[i] * (1 - square * square);
            c1[i] += scratch[i] * (g[i] - square * square);
        }
        for (int i = 0; i < size; i++) {
            double second = scratch[i] * g[i] * g[i];
            c2[i] += second * (1 - g[i] * g[i]);
            c3[i] += second * (g[i] - g[i] * g[i]);
        }
    }

    /** Finds the reflectance R = V − W and the transmittance T = V + W − I. */
    void solve(int size) {
        normalise(size);
        setExchange(size, even, 1, 1, c0, legendre2(MU_X), legendre2(MU_Y), c2);
        setExchange(size, odd, MU_X, MU_Y, c1, legendre3(MU_X), legendre3(MU_Y), c3);
        coupling.setProduct(size, odd, even);
        findEigenvalues(size);
        findPhi(size);
        setResponse(size, symmetric, even, phi);
        setResponse(size, antisymmetric, phi, odd);
        reflectance.setSum(size, 0, symmetric, -1, antisymmetric);
        transmittance.setSum(size, -1, symmetric, 1, antisymmetric);
    }

    private void normalise(int size) {
        for (int i = 0; i < size; i++) {
            depth[i] += c0[i] + 1e-30;
            halfDepth[i] = 0.5 * depth[i];
            // A true division, so that conservative scattering gives exactly 1.
            c0[i] /= depth[i];
        }
        for (int i = 0; i < size; i++) {
            double inverse = 1 / depth[i];
            c1[i] *= 3 * inverse;
            c2[i] *= 5 * inverse;
            c3[i] *= 7 * inverse;
        }
    }

    /** Sets M(i, j) = (δ(i, j) − (a p(i) p(j) + b q(i) q(j))/2)/μ(j) from two Legendre terms. */
    private static void setExchange(
            int size, MatrixRows m, double px, double py, double[] a, double qx, double qy, double[] b) {
        double toX = -0.5 / MU_X;
        double toY = -0.5 / MU_Y;
        Rows.combine(size, 1 / MU_X, toX * px * px, a, toX * qx * qx, b, m.xx);
        Rows.combine(size, 0, toY * px * py, a, toY * qx * qy, b, m.xy);
        Rows.combine(size, 0, toX * px * py, a, toX * qx * qy, b, m.yx);
        Rows.combine(size, 1 / MU_Y, toY * py * py, a, toY * qy * qy, b, m.yy);
    }

    /** The determinant of H comes from its factors, so that it is exactly zero for conservative scattering. */
    private void findEigenvalues(int size) {
        double[] determinant = smallEigenvalue;
        MatrixRows o = odd;
        MatrixRows h = coupling;
        for (int i = 0; i < size; i++) {
            determinant[i] = o.xx[i] * o.yy[i] - o.xy[i] * o.yx[i];
        }
        for (int i = 0; i < size; i++) {
            determinant[i] *= 6 * (1 - c0[i]) * (1 - 3.0 / 16 * c2[i]);
        }
        for (int i = 0; i < size; i++) {
            double mean = 0.5 * (h.xx[i] + h.yy[i]);
            largeEigenvalue[i] = mean + Math.sqrt(mean * mean - determinant[i]);
            smallEigenvalue[i] = determinant[i] / largeEigenvalue[i];
        }
    }

    /** Φ = φ₂I + (φ₁ − φ₂)(H − λ₂I)/(λ₁ − λ₂). */
    private void findPhi(int size) {
        tanhOverArgument(size, largeEigenvalue, largePhi);
        tanhOverArgument(size, smallEigenvalue, smallPhi);
        for (int i = 0; i < size; i++) {
            double slope = (largePhi[i] - smallPhi[i]) / (largeEigenvalue[i] - smallEigenvalue[i]);
            scratch[i] = slope;
            smallPhi[i] -= slope * smallEigenvalue[i];
        }
        phi.setShifted(size, smallPhi, scratch, coupling);
    }

    /** With a = 1 − exp(−2x), which is accurate however small x is, tanh x = a/(2 − a). */
    private void tanhOverArgument(int size, double[] eigenvalue, double[] result) {
        double[] twiceX = scratch;
        for (int i = 0; i < size; i++) {
            twiceX[i] = depth[i] * Math.sqrt(Select.positivePart(eigenvalue[i])) + 1e-30;
        }
        RowMath.absorptance(size, twiceX, result);
        for (int i = 0; i < size; i++) {
            result[i] /= (1 - 0.5 * result[i]) * twiceX[i];
        }
    }

    private void setResponse(int size, MatrixRows response, MatrixRows left, MatrixRows right) {
        response.setProduct(size, left, right);
        response.setShifted(size, ones, halfDepth, response);
        response.invert(size);
    }
}
