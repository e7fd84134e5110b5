package io.actino.testkit;

import io.actino.api.Catalog;
import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.LongwaveSolver;
import io.actino.api.Outputs;
import io.actino.api.Overlap;
import io.actino.api.Plugin;
import io.actino.api.Region;
import io.actino.api.Spectrum;

/** A solver that only reports its overlap rule's cover, with one sound rule and three faulty ones. */
public final class ToyPlugin implements Plugin {
    @Override
    public void register(Catalog catalog) {
        catalog.add(LongwaveSolver.class, "toy", Toy.class, "");
        catalog.add(Overlap.class, "largest", Largest.class, "").only(Region.LONGWAVE);
        catalog.add(Overlap.class, "sum", Sum.class, "").only(Region.LONGWAVE);
        catalog.add(Overlap.class, "confessed", Sum.class, "")
                .only(Region.LONGWAVE)
                .quirk("joint-cover", "It may cover more than the sky");
        catalog.add(Overlap.class, "mended", Largest.class, "")
                .only(Region.LONGWAVE)
                .quirk("joint-cover", "Once");
    }

    record Toy(Overlap overlap) implements LongwaveSolver {
        @Override
        public void solve(Columns columns, Fluxes fluxes) {
            for (double[] cover : fluxes.get(Outputs.LONGWAVE.cloudCover())) {
                overlap.jointCover(1, new double[] {0.2}, new double[] {0.3}, new double[] {1}, cover);
            }
        }

        @Override
        public Spectrum spectrum() {
            return Spectrum.grey(Region.LONGWAVE);
        }
    }

    static final class Largest implements Overlap.Simple {
        @Override
        public double jointCover(double upper, double lower) {
            return Math.max(upper, lower);
        }
    }

    static final class Sum implements Overlap.Simple {
        @Override
        public double jointCover(double upper, double lower) {
            return upper + lower;
        }
    }
}
