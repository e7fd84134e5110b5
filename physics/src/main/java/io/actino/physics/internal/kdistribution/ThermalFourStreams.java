package io.actino.physics.internal.kdistribution;

import static io.actino.physics.internal.kdistribution.FourStreamLayers.MU_X;
import static io.actino.physics.internal.kdistribution.FourStreamLayers.MU_Y;

/** The four-stream method for thermal radiation, with the Planck flux linear in optical depth. */
final class ThermalFourStreams extends FourStreams {
    private final Emission emission;

    // Rows of a batch.
    private final double[] top = Batch.row();
    private final double[] bottom = Batch.row();
    private final double[] planck = Batch.row();
    private final VectorRows level = new VectorRows(Batch::row);
    private final VectorRows tilt = new VectorRows(Batch::row);
    private final VectorRows scratch = new VectorRows(Batch::row);

    private final VectorRows sourceUp;
    private final VectorRows sourceDown;

    ThermalFourStreams(ColumnOptics optics, Emission emission) {
        super(optics);
        this.emission = emission;
        sourceUp = new VectorRows(() -> Lanes.column(optics.layerCount()));
        sourceDown = new VectorRows(() -> Lanes.column(optics.layerCount()));
    }

    @Override
    void addAerosol(int size) {
        particles.addAbsorption(size, layers.depth);
    }

    @Override
    void addCloud(int size) {
        if (emission.cloudScatters) {
            layers.add(size, particles);
        } else {
            particles.addAbsorption(size, layers.depth);
        }
    }

    /** J↑ = y + z and J↓ = y − z, with y = (B + B′)(I − V)m and z = (B − B′)W(I − Φ)m; a prime marks the bottom. */
    @Override
    void findSources(int size) {
        batch.gather(emission.planck(), 0, top);
        batch.gather(emission.planck(), 1, bottom);
        complementOfIsotropic(size, layers.symmetric, level);
        Rows.combine(size, 0, 1, top, 1, bottom, planck);
        level.scale(size, planck);
        complementOfIsotropic(size, layers.phi, scratch);
        tilt.setProduct(size, layers.antisymmetric, scratch);
        Rows.combine(size, 0, 1, top, -1, bottom, planck);
        tilt.scale(size, planck);
        scratch.setSum(size, 1, level, 1, tilt);
        scratch.scatter(batch, sourceUp);
        scratch.setSum(size, 1, level, -1, tilt);
        scratch.scatter(batch, sourceDown);
    }

    /** Gives (I − M)m, where m is a unit isotropic flux. */
    private static void complementOfIsotropic(int size, MatrixRows matrix, VectorRows result) {
        Rows.combine(size, MU_X, -MU_X, matrix.xx, -MU_Y, matrix.xy, result.x);
        Rows.combine(size, MU_Y, -MU_X, matrix.yx, -MU_Y, matrix.yy, result.y);
    }

    @Override
    void solveColumn(int first, FluxSums sums) {
        for (int lane = 0; lane < Lanes.WIDTH; lane++) {
            setSurface(lane, emission.albedo[first + lane], emission.surface[first + lane]);
        }
        addLayers(sourceUp, sourceDown, first, sums);
    }
}
