package io.actino.host;

import io.actino.api.Catalog;
import io.actino.api.Columns;
import io.actino.api.Constants;
import io.actino.api.Fluxes;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Kind;
import io.actino.api.LongwaveSolver;
import io.actino.api.Outputs;
import io.actino.api.Part;
import io.actino.api.Place;
import io.actino.api.Plugin;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.api.ShortwaveSolver;
import io.actino.api.Spectrum;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Parts with analytic answers, and a kind of their own, on which the host is tested. */
public final class ToyPlugin implements Plugin {
    static final Setting<Double> DEPTH = Setting.number(
                    "beam.depth", "m", new Range(0, 1e4), "Adds one optical depth for each km")
            .withDefault(0.0);
    static final Quantity SOOT = Quantity.of("soot_load", "1", Place.COLUMN, "Further optical depth")
            .between(0, 9)
            .withDefault(0);
    static final Quantity SHADE = Quantity.of("shade", "1", Place.COLUMN, "Optical depth of the column");

    /** An optical depth for the whole column. */
    @Kind("tint")
    public interface Tint extends Part {
        double depth();
    }

    @Override
    public void register(Catalog catalog) {
        catalog.add(Tint.class, "pale", Fixed.class, "0.1").given(Double.class, () -> 0.1);
        catalog.add(Tint.class, "dark", Fixed.class, "1").given(Double.class, () -> 1.0);
        catalog.add(Tint.class, "sunny", Fixed.class, "0.5")
                .given(Double.class, () -> 0.5)
                .only(Region.SHORTWAVE);
        catalog.add(Tint.class, "void", Fixed.class, "NaN").given(Double.class, () -> Double.NaN);
        catalog.add(Tint.class, "broken", Broken.class, "Throws");
        catalog.add(ShortwaveSolver.class, "beam", Beam.class, "Beer's law").reads(DEPTH);
        catalog.add(ShortwaveSolver.class, "picky", Beam.class, "Beer's law")
                .reads(DEPTH)
                .requires(Tint.class, "dark");
        catalog.add(LongwaveSolver.class, "slab", Slab.class, "A black surface under a clear sky");
    }

    static final class Fixed implements Tint {
        private final double depth;

        Fixed(Double depth) {
            this.depth = depth;
        }

        @Override
        public double depth() {
            return depth;
        }
    }

    static final class Broken implements Tint {
        Broken() {
            throw new IllegalStateException("no paint");
        }

        @Override
        public double depth() {
            return 0;
        }
    }

    /** Keeps a scratch value between steps, so two threads in one instance would spoil the results. */
    static final class Beam implements ShortwaveSolver {
        private final double depth;
        private double scratch;

        Beam(Tint tint, Settings settings) {
            depth = tint.depth() + settings.get(DEPTH) / 1000;
        }

        @Override
        public Set<Quantity> inputs() {
            return Set.of(SOOT, Inputs.SOLAR_IRRADIANCE, Inputs.COS_SOLAR_ZENITH_ANGLE);
        }

        @Override
        public List<Quantity> outputs() {
            return List.of(SHADE);
        }

        @Override
        public Spectrum spectrum() {
            return Spectrum.grey(Region.SHORTWAVE);
        }

        @Override
        public void solve(Columns columns, Fluxes fluxes) {
            for (int column = 0; column < columns.size(); column++) {
                scratch = depth + columns.value(SOOT, column);
                fluxes.get(SHADE)[column][0] = scratch;
                double[] p = columns.get(Inputs.PRESSURE)[column];
                double sun = columns.value(Inputs.SOLAR_IRRADIANCE, column)
                        * columns.value(Inputs.COS_SOLAR_ZENITH_ANGLE, column);
                Arrays.setAll(
                        fluxes.get(Outputs.SHORTWAVE.down())[column],
                        i -> sun * Math.exp(-scratch * p[i] / p[p.length - 1]));
            }
        }
    }

    static final class Slab implements LongwaveSolver {
        private final Tint tint;

        Slab(Tint tint) {
            this.tint = tint;
        }

        @Override
        public Set<Quantity> inputs() {
            return Set.of(Gas.H2O.massRatio(), Gas.CO2.massRatio());
        }

        @Override
        public Range temperatureRange() {
            return new Range(150, 350);
        }

        @Override
        public Spectrum spectrum() {
            return Spectrum.grey(Region.LONGWAVE);
        }

        @Override
        public void solve(Columns columns, Fluxes fluxes) {
            for (int column = 0; column < columns.size(); column++) {
                double[] temperature = columns.get(Inputs.TEMPERATURE)[column];
                Arrays.setAll(
                        fluxes.get(Outputs.LONGWAVE.up())[column],
                        i -> tint.depth() * Constants.STEFAN_BOLTZMANN * Math.pow(temperature[i], 4));
            }
        }
    }
}
