package io.actino.physics.internal.kdistribution;

import static io.actino.physics.internal.kdistribution.FourStreamLayers.MU_X;
import static io.actino.physics.internal.kdistribution.FourStreamLayers.MU_Y;
import static io.actino.physics.internal.kdistribution.FourStreamLayers.legendre2;
import static io.actino.physics.internal.kdistribution.FourStreamLayers.legendre3;
import static io.actino.physics.internal.kdistribution.Lanes.WIDTH;

import io.actino.physics.RowMath;
import java.util.Arrays;
import java.util.function.Supplier;

/** The four-stream method for sunlight. */
final class SolarFourStreams extends FourStreams {
    private final Sunlight sun;

    // Rows of a batch.
    private final double[] cosine = Batch.row();
    private final double[] unscattered = Batch.row();
    private final double[] minusOnes = Batch.row();
    private final double[] lowTerm = Batch.row();
    private final double[] highTerm = Batch.row();
    private final VectorRows evenPhase = new VectorRows(Batch::row);
    private final VectorRows oddPhase = new VectorRows(Batch::row);
    private final VectorRows sum = new VectorRows(Batch::row);
    private final VectorRows difference = new VectorRows(Batch::row);
    private final VectorRows up = new VectorRows(Batch::row);
    private final VectorRows down = new VectorRows(Batch::row);
    private final MatrixRows resolvent = new MatrixRows(Batch::row);

    // The column: t₀, r and t for a unit beam, the beam, and the diffuse light that it yields.
    private final double[] beamPassed;
    private final VectorRows beamUp;
    private final VectorRows beamDown;
    private final double[] beam;
    private final VectorRows sourceUp;
    private final VectorRows sourceDown;

    SolarFourStreams(ColumnOptics optics, Sunlight sun) {
        super(optics);
        this.sun = sun;
        Arrays.fill(minusOnes, -1);
        Supplier<double[]> column = () -> Lanes.column(optics.layerCount());
        beamPassed = column.get();
        beamUp = new VectorRows(column);
        beamDown = new VectorRows(column);
        beam = column.get();
        sourceUp = new VectorRows(column);
        sourceDown = new VectorRows(column);
    }

    @Override
    void addAerosol(int size) {
        layers.add(size, particles);
    }

    @Override
    void addCloud(int size) {
        layers.add(size, particles);
    }

    @Override
    void findSources(int size) {
        Arrays.fill(cosine, 0, size, sun.cosine());
        findUnscattered(size);
        batch.scatter(unscattered, beamPassed);
        if (detune(size)) {
            findUnscattered(size);
        }
        findPhases(size);
        findParticularSolution(size);
        scatterBeam(size);
    }

    private void findUnscattered(int size) {
        double[] depth = layers.depth;
        for (int i = 0; i < size; i++) {
            unscattered[i] = depth[i] / cosine[i];
        }
        RowMath.absorptance(size, unscattered, unscattered);
        for (int i = 0; i < size; i++) {
            unscattered[i] = 1 - unscattered[i];
        }
    }

    /** Lowers the sun slightly wherever it resonates with a layer, and returns whether it does anywhere. */
    private boolean detune(int size) {
        double square = sun.cosine() * sun.cosine();
        boolean any = false;
        for (int i = 0; i < size; i++) {
            if (Math.abs(1 - layers.largeEigenvalue[i] * square) < SolarLayers.RESONANCE
                    || Math.abs(1 - layers.smallEigenvalue[i] * square) < SolarLayers.RESONANCE) {
                cosine[i] *= SolarLayers.DETUNING;
                any = true;
            }
        }
        return any;
    }

    /** Finds the even and odd parts, e and o, of the scattering from the beam into each stream. */
    private void findPhases(int size) {
        double[] c0 = layers.c0;
        double[] c1 = layers.c1;
        double[] c2 = layers.c2;
        double[] c3 = layers.c3;
        for (int i = 0; i < size; i++) {
            highTerm[i] = c2[i] * legendre2(cosine[i]);
        }
        Rows.combine(size, 0, 0.5, c0, 0.5 * legendre2(MU_X), highTerm, evenPhase.x);
        Rows.combine(size, 0, 0.5, c0, 0.5 * legendre2(MU_Y), highTerm, evenPhase.y);
        for (int i = 0; i < size; i++) {
            lowTerm[i] = c1[i] * cosine[i];
            highTerm[i] = c3[i] * legendre3(cosine[i]);
        }
        Rows.combine(size, 0, 0.5 * MU_X, lowTerm, 0.5 * legendre3(MU_X), highTerm, oddPhase.x);
        Rows.combine(size, 0, 0.5 * MU_Y, lowTerm, 0.5 * legendre3(MU_Y), highTerm, oddPhase.y);
    }

    /**
     * Finds the diffuse fluxes a (up) and b (down) that would accompany a unit beam in an endless layer, from their sum
     * u = (μ₀²H − I)⁻¹(o + μ₀Oe) and their difference v = e − μ₀Eu.
     */
    private void findParticularSolution(int size) {
        Rows.multiply(size, cosine, cosine, lowTerm);
        resolvent.setShifted(size, minusOnes, lowTerm, layers.coupling);
        resolvent.invert(size);
        difference.setProduct(size, layers.odd, evenPhase);
        difference.scale(size, cosine);
        difference.setSum(size, 1, oddPhase, 1, difference);
        sum.setProduct(size, resolvent, difference);
        difference.setProduct(size, layers.even, sum);
        difference.scale(size, cosine);
        difference.setSum(size, 1, evenPhase, -1, difference);
        up.setSum(size, 0.5, sum, 0.5, difference);
        down.setSum(size, 0.5, sum, -0.5, difference);
    }

    /** Keeps r = a − Rb − T t₀a and t = t₀b − Tb − R t₀a. Truncating the phase function may leave them negative. */
    private void scatterBeam(int size) {
        VectorRows upAtBottom = sum;
        VectorRows downAtBottom = difference;
        upAtBottom.setScaled(size, unscattered, up);
        downAtBottom.setScaled(size, unscattered, down);
        up.subtractProduct(size, layers.reflectance, down);
        up.subtractProduct(size, layers.transmittance, upAtBottom);
        downAtBottom.subtractProduct(size, layers.transmittance, down);
        downAtBottom.subtractProduct(size, layers.reflectance, upAtBottom);
        up.scatter(batch, beamUp);
        downAtBottom.scatter(batch, beamDown);
    }

    @Override
    void solveColumn(int first, FluxSums sums) {
        int surface = layerCount * WIDTH;
        Lanes.put(sun.beam, first, beam, 0);
        for (int i = 0; i < surface; i++) {
            beam[i + WIDTH] = beamPassed[i] * beam[i];
        }
        sourceUp.setScaled(surface, beam, beamUp);
        sourceDown.setScaled(surface, beam, beamDown);
        for (int lane = 0; lane < WIDTH; lane++) {
            setSurface(lane, sun.albedo[first + lane], sun.directAlbedo[first + lane] * beam[surface + lane]);
        }
        addLayers(sourceUp, sourceDown, first, sums);
        sums.direct().add(beam, first, 0, layerCount + 1);
    }
}
