package io.actino.physics.internal.kdistribution;

import io.actino.api.AerosolOptics;
import io.actino.api.Columns;
import io.actino.api.Condensate;
import io.actino.api.Fluxes;
import io.actino.api.GPoints;
import io.actino.api.IceOptics;
import io.actino.api.IceRadius;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.LiquidOptics;
import io.actino.api.LiquidRadius;
import io.actino.api.LongwaveGasOptics;
import io.actino.api.OpticalProperties;
import io.actino.api.OpticsModel;
import io.actino.api.Outputs;
import io.actino.api.Overlap;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.api.ShortwaveGasOptics;
import io.actino.api.Solver;
import io.actino.api.Spectrum;
import io.actino.physics.CloudColumn;
import io.actino.physics.kdistribution.SolverParts;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A solver with parts whose optics are read straight from the columns. The Planck flux equals the temperature, and
 * every g-point takes an equal share of the source.
 */
final class Model {
    static final Quantity ABSORPTION = byLayer("absorption");
    static final Quantity RAYLEIGH = byLayer("rayleigh");
    static final Quantity CLOUD_DEPTH = byLayer("cloud_depth");
    static final Quantity AEROSOL_DEPTH = byLayer("aerosol_depth");
    static final Quantity ALBEDO = byLayer("particle_albedo");
    static final Quantity ASYMMETRY = byLayer("particle_asymmetry");

    private final Region region;
    private final Method method;
    private final Map<String, Object> settings = new HashMap<>();
    private Overlap overlap = exponential(1);
    private int[] terms = {1};
    private double spread;

    Model(Region region, Method method) {
        this.region = region;
        this.method = method;
    }

    private static Quantity byLayer(String name) {
        return Quantity.of(name, "1", Place.LAYER, name);
    }

    /** Returns a block with no gas and no cloud, under a unit beam and over a black surface. */
    static Columns.Builder empty(int columns, int layers) {
        double[] pressure = IntStream.rangeClosed(0, layers)
                .mapToDouble(level -> 1e5 * level / layers)
                .toArray();
        Columns.Builder builder = Columns.builder(columns, layers).set(Inputs.PRESSURE, pressure);
        Stream.of(ABSORPTION, RAYLEIGH, CLOUD_DEPTH, ALBEDO, ASYMMETRY, Inputs.CLOUD_FRACTION, Inputs.ALBEDO)
                .forEach(quantity -> builder.set(quantity, 0));
        return builder.set(Inputs.TEMPERATURE, 250)
                .set(Inputs.SKIN_TEMPERATURE, 250)
                .set(Inputs.EMISSIVITY, 1)
                .set(Inputs.COS_SOLAR_ZENITH_ANGLE, 0.5)
                .set(Inputs.SOLAR_IRRADIANCE, 2)
                .set(Inputs.CONDENSATE_VARIABILITY, 0)
                .set(Inputs.LIQUID_WATER, 1e-5)
                .set(Inputs.LIQUID_RADIUS, 1e-5);
    }

    /** Returns the rule that lies a share α of the way from random to maximum overlap. */
    static Overlap exponential(double alpha) {
        return new Overlap() {
            @Override
            public void parameter(Columns columns, int column, double[] parameter) {
                Arrays.fill(parameter, alpha);
            }

            @Override
            public void jointCover(int size, double[] upper, double[] lower, double[] parameter, double[] cover) {
                for (int i = 0; i < size; i++) {
                    cover[i] = parameter[i] * Math.max(upper[i], lower[i])
                            + (1 - parameter[i]) * (upper[i] + lower[i] - upper[i] * lower[i]);
                }
            }
        };
    }

    /** Returns a rule for whole runs that is maximum overlap if its memory is 1. */
    static Overlap wholeRun(double memory) {
        return new Overlap.Simple() {
            @Override
            public double jointCover(double upper, double lower) {
                return Math.max(upper, lower);
            }

            @Override
            public void uncovered(int size, double[] fraction, double[] jointCover, double[] uncovered) {
                double clear = 1;
                for (int k = 0; k < size; k++) {
                    clear = memory * Math.min(clear, 1 - fraction[k]) + (1 - memory) * clear * (1 - fraction[k]);
                    uncovered[k] = clear;
                }
            }

            @Override
            public boolean adjacentOnly() {
                return false;
            }
        };
    }

    Model overlap(Overlap rule) {
        overlap = rule;
        return this;
    }

    Model set(String key, Object value) {
        settings.put(key, value);
        return this;
    }

    /** Sets the number of g-points in each band; band b covers the wavenumbers from 10,000 (b + 1) cm⁻¹ up. */
    Model terms(int... terms) {
        this.terms = terms;
        return this;
    }

    /** Makes g-point g absorb 1 + spread × g times the column's absorption. */
    Model spread(double spread) {
        this.spread = spread;
        return this;
    }

    Solver solver() {
        Settings values = new Settings() {
            @Override
            public <T> Optional<T> find(Setting<T> setting) {
                return Optional.ofNullable(settings.get(setting.key()))
                        .map(setting::cast)
                        .or(setting::defaultValue);
            }
        };
        Cloud cloud = new Cloud();
        SolverParts parts = new SolverParts(
                new CloudColumn.Parts(cloud, cloud, cloud, cloud, notice -> {}), new Aerosol(), overlap);
        Gases gases = new Gases();
        boolean solar = region == Region.SHORTWAVE;
        return switch (method) {
            case TWO_STREAM ->
                solar ? new TwoStream.Shortwave(gases, parts, values) : new TwoStream.Longwave(gases, parts, values);
            case TRIPLECLOUDS ->
                solar
                        ? new Tripleclouds.Shortwave(gases, parts, values)
                        : new Tripleclouds.Longwave(gases, parts, values);
            case MCICA -> solar ? new Mcica.Shortwave(gases, parts, values) : new Mcica.Longwave(gases, parts, values);
            case FOUR_STREAM ->
                solar ? new FourStream.Shortwave(gases, parts, values) : new FourStream.Longwave(gases, parts, values);
        };
    }

    Fluxes solve(Columns columns) {
        return solve(solver(), columns);
    }

    Fluxes solve(Solver solver, Columns columns) {
        Fluxes fluxes = new Fluxes(columns.size(), columns.layerCount());
        Outputs out = Outputs.of(region);
        Stream.of(out.up(), out.down(), out.upClear(), out.downClear(), out.spectralUp(), out.spectralDown())
                .forEach(quantity -> fluxes.add(quantity, terms.length));
        Stream.of(out.cloudCover(), Outputs.DIRECT, Outputs.DIRECT_CLEAR).forEach(quantity -> fluxes.add(quantity, 1));
        solver.solve(columns, fluxes);
        return fluxes;
    }

    private static void fill(Layers layers, Quantity depth, OpticalProperties result) {
        for (int band = 0; band < result.bands(); band++) {
            for (int i = 0; i < layers.size(); i++) {
                result.depth(band)[i] = layers.get(depth)[i];
                result.albedo(band)[i] = layers.get(ALBEDO)[i];
                result.asymmetry(band)[i] = layers.get(ASYMMETRY)[i];
            }
        }
    }

    private static final class Cloud implements LiquidOptics, IceOptics, LiquidRadius, IceRadius {
        @Override
        public OpticsModel<Condensate> modelFor(Spectrum wanted) {
            return new OpticsModel<>(wanted, (size, cloud, result) -> fill(cloud.layers(), CLOUD_DEPTH, result));
        }

        @Override
        public void radius(Layers layers, double[] waterContent, double[] radius) {
            Arrays.fill(radius, 1e-5);
        }
    }

    private static final class Aerosol implements AerosolOptics {
        @Override
        public OpticsModel<Layers> modelFor(Spectrum wanted) {
            return new OpticsModel<>(wanted, (size, layers, result) -> fill(layers, AEROSOL_DEPTH, result));
        }

        @Override
        public boolean isPresentIn(Columns columns) {
            return columns.has(AEROSOL_DEPTH);
        }
    }

    private final class Gases implements ShortwaveGasOptics, LongwaveGasOptics {
        private final int count = Arrays.stream(terms).sum();

        @Override
        public GPoints gPoints() {
            List<List<Range>> bands = IntStream.rangeClosed(1, terms.length)
                    .mapToObj(band -> List.of(new Range(1e4 * band, 1e4 * (band + 1))))
                    .toList();
            return GPoints.inBands(Spectrum.ofIntervals(region, bands), terms);
        }

        @Override
        public void absorption(Layers layers, double[][] depth) {
            for (int i = 0; i < layers.size(); i++) {
                double least = layers.get(ABSORPTION)[i];
                Arrays.setAll(depth[i], g -> least * (1 + spread * g));
            }
        }

        @Override
        public void rayleigh(Layers layers, double[][] depth) {
            for (int i = 0; i < layers.size(); i++) {
                Arrays.fill(depth[i], layers.get(RAYLEIGH)[i]);
            }
        }

        @Override
        public double[] solarShares() {
            return DoubleStream.generate(() -> 1.0 / count).limit(count).toArray();
        }

        @Override
        public void planck(int size, double[] temperature, double[][] flux) {
            for (int i = 0; i < size; i++) {
                Arrays.fill(flux[i], temperature[i] / count);
            }
        }
    }
}
