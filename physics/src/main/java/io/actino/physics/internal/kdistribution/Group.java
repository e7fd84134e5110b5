package io.actino.physics.internal.kdistribution;

import static io.actino.physics.kdistribution.GPointGroup.start;

import io.actino.api.GPointRows;
import io.actino.api.GPoints;
import io.actino.api.Region;
import io.actino.kernels.Kernels;
import io.actino.physics.kdistribution.GPointGroup;
import io.actino.physics.kdistribution.Medium;
import io.actino.physics.kdistribution.Transfer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One group of g-points of a column's optics: its sources, its clear air, and that air with cloud in it. */
final class Group implements GPointGroup {
    private static final ParticleKernels KERNELS = Kernels.create(ParticleKernels.class);

    /** The Legendre moments of Rayleigh scattering. */
    private static final double[] RAYLEIGH = {1, 0, 0.1, 0};

    private final GPoints gPoints;
    private final ColumnOptics optics;
    private final int layerCount;
    private final double[] zeros;
    private final double[] albedo = new double[start(1)];
    private final double[] directAlbedo = new double[start(1)];

    /** The sun's beam or the surface's emission. */
    private final double[] source = new double[start(1)];

    private final Lanes gasLanes;
    private final Lanes rayleighLanes;
    private final Lanes planckLanes;
    private final Lanes aerosolLanes;
    private final Lanes[] cloudLanes;
    private final Properties air;
    private final Properties withAerosol;
    private final Properties cloud;
    private final Properties cloudyAir;
    private double[] planck;
    private int first;

    /** The absorption at index 0, and then the moments. */
    private record Properties(boolean scatters, List<double[]> arrays) implements Medium {
        @Override
        public double[] absorption() {
            return arrays.get(0);
        }

        @Override
        public double[] moment(int order) {
            return arrays.get(order + 1);
        }
    }

    Group(GPoints gPoints, ColumnOptics optics) {
        this.gPoints = gPoints;
        this.optics = optics;
        layerCount = optics.absorption.rows();
        zeros = newArray();
        planck = zeros;
        gasLanes = new Lanes(gPoints);
        rayleighLanes = new Lanes(gPoints);
        planckLanes = new Lanes(gPoints);
        aerosolLanes = new Lanes(gPoints);
        int streams = optics.cloud.scaling.streams();
        cloudLanes =
                Stream.generate(() -> new Lanes(gPoints)).limit(1L + streams).toArray(Lanes[]::new);
        air = properties(optics.region == Region.SHORTWAVE, 0);
        withAerosol = properties(air.scatters(), 1 + optics.aerosol.scaling.streams());
        cloud = properties(streams > 0, 0);
        cloudyAir = properties(streams > 0, 1 + streams);
    }

    /** Makes properties of which so many have arrays of their own. */
    private Properties properties(boolean scatters, int own) {
        double[][] arrays = new double[1 + RAYLEIGH.length][];
        Arrays.setAll(arrays, i -> i < own ? newArray() : zeros);
        return new Properties(scatters, Arrays.asList(arrays));
    }

    /** Moves to the group that begins at a g-point. */
    void select(int first) {
        this.first = first;
        selectBoundaries();
        selectAir();
        for (int i = 0; i < cloudLanes.length; i++) {
            cloud.arrays().set(i, cloudLanes[i].ofParticles(property(optics.cloud, i), optics.cloud.rows(), first));
        }
    }

    private static GPointRows property(Particles particles, int index) {
        return index == 0 ? particles.absorption : particles.moments[index - 1];
    }

    private void selectBoundaries() {
        Boundaries ends = optics.boundaries;
        boolean solar = optics.region == Region.SHORTWAVE;
        planck = solar ? zeros : planckLanes.of(optics.planck, layerCount + 2, first);
        Arrays.fill(source, 0);
        for (int lane = 0; lane < Math.min(WIDTH, gPoints.size() - first); lane++) {
            int band = gPoints.spanBands() ? gPoints.band(first + lane) : first + lane;
            int i = start(0) + lane;
            albedo[i] = solar ? ends.surface[band] : 1 - ends.surface[band];
            directAlbedo[i] = ends.directAlbedo[band];
            source[i] = solar
                    ? ends.incoming * ends.solarShares[first + lane]
                    : ends.surface[band] * planck[start(layerCount + 1) + lane];
        }
    }

    private void selectAir() {
        double[] absorption = gasLanes.of(optics.absorption, layerCount, first);
        double[] rayleigh = air.scatters() ? rayleighLanes.of(optics.rayleigh, layerCount, first) : zeros;
        boolean hasAerosol = optics.aerosol.rows() > 0;
        for (int i = 0; i <= optics.aerosol.scaling.streams(); i++) {
            double share = i == 0 ? 1 : RAYLEIGH[i - 1];
            double[] result = share == 0 ? zeros : i == 0 ? absorption : rayleigh;
            if (hasAerosol || (share > 0 && share < 1)) {
                double[] aerosol =
                        hasAerosol ? aerosolLanes.ofParticles(property(optics.aerosol, i), layerCount, first) : zeros;
                KERNELS.addAerosol(
                        start(0),
                        start(layerCount),
                        share,
                        result,
                        aerosol,
                        withAerosol.arrays().get(i));
                result = withAerosol.arrays().get(i);
            }
            air.arrays().set(i, result);
        }
    }

    /** Returns the first g-point of the group. */
    int first() {
        return first;
    }

    /** Returns the number of g-points in all the groups. */
    int gPointCount() {
        return gPoints.size();
    }

    /** Returns the gases and the aerosol. */
    Medium air() {
        return air;
    }

    /** Returns the highest cloudy layer of a column that has one. */
    int cloudTop() {
        return optics.clouds.layers()[0];
    }

    /**
     * Sets the cloudy layers of a transfer, one run of adjacent layers at a time.
     *
     * @param scaling the factor η on the cloud, with a row for each cloudy layer: 1 if it is homogeneous, 0 for none
     */
    void setCloudyLayers(double[] scaling, Transfer transfer) {
        int[] layers = optics.clouds.layers();
        int count = optics.clouds.count();
        int row = 0;
        for (int next = 1; next <= count; next++) {
            if (next == count || layers[next] != layers[next - 1] + 1) {
                int from = layers[row];
                int to = from + next - row;
                for (int i = 0; i < cloudLanes.length; i++) {
                    KERNELS.addCloud(
                            start(from),
                            start(to),
                            air.arrays().get(i),
                            start(row) - start(from),
                            scaling,
                            cloud.arrays().get(i),
                            cloudyAir.arrays().get(i));
                }
                transfer.setLayers(cloudyAir, from, to);
                row = next;
            }
        }
    }

    @Override
    public int layerCount() {
        return layerCount;
    }

    @Override
    public boolean scatters() {
        return cloud.scatters();
    }

    @Override
    public double[] albedo() {
        return albedo;
    }

    @Override
    public double[] directAlbedo() {
        return directAlbedo;
    }

    @Override
    public double cosine() {
        return optics.boundaries.cosine;
    }

    @Override
    public double[] incoming() {
        return source;
    }

    @Override
    public double[] planck() {
        return planck;
    }

    @Override
    public double[] emission() {
        return source;
    }
}
