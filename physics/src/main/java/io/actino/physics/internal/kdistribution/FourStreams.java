package io.actino.physics.internal.kdistribution;

import static io.actino.physics.internal.kdistribution.FourStreamLayers.MU_X;
import static io.actino.physics.internal.kdistribution.FourStreamLayers.MU_Y;
import static io.actino.physics.internal.kdistribution.Lanes.WIDTH;

import java.util.function.Supplier;

/**
 * The four-stream method in a uniform column: the adding of layers whose coefficients are 2×2 matrices. A diffuse flux
 * is a 2-vector whose components sum to the flux. Subclasses supply the sources.
 */
abstract class FourStreams implements Streams {
    final ColumnOptics optics;
    final int layerCount;
    final Batch batch = new Batch();
    final FourStreamLayers layers = new FourStreamLayers();
    final ParticleRows particles = new ParticleRows();

    private final MatrixRows reflectance;
    private final MatrixRows transmittance;

    /** The albedo A of everything below an interface. */
    private final MatrixRows albedo;

    /** The flux G that rises through an interface when no diffuse light falls on it. */
    private final VectorRows rising;

    // The downward flux below a layer is passed · (the flux above) + added.
    private final MatrixRows passed;
    private final VectorRows added;

    private final VectorRows down;
    private final double[] total;

    FourStreams(ColumnOptics optics) {
        this.optics = optics;
        layerCount = optics.layerCount();
        Supplier<double[]> column = () -> Lanes.column(optics.layerCount());
        reflectance = new MatrixRows(column);
        transmittance = new MatrixRows(column);
        albedo = new MatrixRows(column);
        rising = new VectorRows(column);
        passed = new MatrixRows(column);
        added = new VectorRows(column);
        down = new VectorRows(column);
        total = column.get();
    }

    /** Adds the gathered aerosol to the batch's layers. */
    abstract void addAerosol(int size);

    /** Adds the gathered cloud to the batch's layers. */
    abstract void addCloud(int size);

    /** Finds and keeps the sources of the batch's layers, which have been solved. */
    abstract void findSources(int size);

    /** Adds the column's fluxes, by way of {@link #addLayers}. */
    abstract void solveColumn(int first, FluxSums sums);

    @Override
    public void clearSky(int first, FluxSums sums) {
        for (optics.startAll(batch, first); batch.next(); ) {
            gatherAir();
            solveBatch();
        }
        solveColumn(first, sums);
    }

    @Override
    public void subColumns(int first, double[][] scaling, FluxSums sums) {
        for (optics.startCloudy(batch, first); batch.next(); ) {
            gatherAir();
            particles.gather(batch, optics.cloud, scaling);
            addCloud(batch.size());
            solveBatch();
        }
        solveColumn(first, sums);
    }

    private void gatherAir() {
        layers.gatherGases(batch, optics);
        if (optics.gatherAerosol(batch, particles)) {
            addAerosol(batch.size());
        }
    }

    private void solveBatch() {
        layers.solve(batch.size());
        layers.reflectance.scatter(batch, reflectance);
        layers.transmittance.scatter(batch, transmittance);
        findSources(batch.size());
    }

    /** Sets a Lambertian surface in one lane: its albedo, and the flux that it sends up of itself. */
    final void setSurface(int lane, double surfaceAlbedo, double flux) {
        int i = layerCount * WIDTH + lane;
        albedo.xx[i] = surfaceAlbedo * MU_X;
        albedo.xy[i] = surfaceAlbedo * MU_X;
        albedo.yx[i] = surfaceAlbedo * MU_Y;
        albedo.yy[i] = surfaceAlbedo * MU_Y;
        rising.x[i] = flux * MU_X;
        rising.y[i] = flux * MU_Y;
    }

    /** Adds the diffuse fluxes, given what leaves the top and the bottom of each layer of itself. */
    final void addLayers(VectorRows sourceUp, VectorRows sourceDown, int first, FluxSums sums) {
        int surface = layerCount * WIDTH;
        for (int i = surface - 1; i >= 0; i--) {
            ascend(i, sourceUp, sourceDown);
        }
        descend(surface);
        Rows.combine(total.length, 0, 1, down.x, 1, down.y, total);
        sums.diffuse().add(total, first, 0, layerCount + 1);
        reflect();
        sums.up().add(total, first, 0, layerCount + 1);
    }

    /** With d = (I − RA′)⁻¹ and q = RG′ + J↓, finds A = R + TA′dT and G = J↑ + T(G′ + A′dq); a prime means below. */
    private void ascend(int i, VectorRows sourceUp, VectorRows sourceDown) {
        Matrix r = Matrix.at(reflectance, i);
        Matrix t = Matrix.at(transmittance, i);
        Matrix below = Matrix.at(albedo, i + WIDTH);
        Vector fromBelow = Vector.at(rising, i + WIDTH);
        Matrix bounces = r.times(below).inverseOfComplement();
        Matrix through = bounces.times(t);
        Vector own = bounces.times(r.times(fromBelow).plus(Vector.at(sourceDown, i)));
        through.store(passed, i);
        own.store(added, i);
        r.plus(t.times(below.times(through))).store(albedo, i);
        Vector.at(sourceUp, i).plus(t.times(fromBelow.plus(below.times(own)))).store(rising, i);
    }

    /** F↓′ = d(T F↓ + q), from nothing at the top. */
    private void descend(int end) {
        double[] x = down.x;
        double[] y = down.y;
        MatrixRows m = passed;
        VectorRows v = added;
        for (int i = 0; i < end; i++) {
            x[i + WIDTH] = m.xx[i] * x[i] + m.xy[i] * y[i] + v.x[i];
            y[i + WIDTH] = m.yx[i] * x[i] + m.yy[i] * y[i] + v.y[i];
        }
    }

    /** Sums the components of F↑ = G + A F↓. */
    private void reflect() {
        int size = total.length;
        MatrixRows a = albedo;
        VectorRows f = down;
        Rows.combine(size, 0, 1, rising.x, 1, rising.y, total);
        for (int i = 0; i < size; i++) {
            total[i] += (a.xx[i] + a.yx[i]) * f.x[i] + (a.xy[i] + a.yy[i]) * f.y[i];
        }
    }

    /** One 2-vector. The compiler keeps these in registers. */
    private record Vector(double x, double y) {
        static Vector at(VectorRows rows, int i) {
            return new Vector(rows.x[i], rows.y[i]);
        }

        Vector plus(Vector v) {
            return new Vector(x + v.x, y + v.y);
        }

        void store(VectorRows rows, int i) {
            rows.x[i] = x;
            rows.y[i] = y;
        }
    }

    /** One 2×2 matrix. */
    private record Matrix(double xx, double xy, double yx, double yy) {
        static Matrix at(MatrixRows rows, int i) {
            return new Matrix(rows.xx[i], rows.xy[i], rows.yx[i], rows.yy[i]);
        }

        Matrix plus(Matrix m) {
            return new Matrix(xx + m.xx, xy + m.xy, yx + m.yx, yy + m.yy);
        }

        Matrix times(Matrix m) {
            return new Matrix(
                    xx * m.xx + xy * m.yx, xx * m.xy + xy * m.yy, yx * m.xx + yy * m.yx, yx * m.xy + yy * m.yy);
        }

        Vector times(Vector v) {
            return new Vector(xx * v.x() + xy * v.y(), yx * v.x() + yy * v.y());
        }

        /** Returns (I − this)⁻¹. */
        Matrix inverseOfComplement() {
            double inverse = 1 / ((1 - xx) * (1 - yy) - xy * yx);
            return new Matrix((1 - yy) * inverse, xy * inverse, yx * inverse, (1 - xx) * inverse);
        }

        void store(MatrixRows rows, int i) {
            rows.xx[i] = xx;
            rows.xy[i] = xy;
            rows.yx[i] = yx;
            rows.yy[i] = yy;
        }
    }
}
