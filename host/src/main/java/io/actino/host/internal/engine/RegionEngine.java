package io.actino.host.internal.engine;

import io.actino.api.Cache;
import io.actino.api.Columns;
import io.actino.api.Constants;
import io.actino.api.Fluxes;
import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Notices;
import io.actino.api.Outputs;
import io.actino.api.Part;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Solver;
import io.actino.api.Spectrum;
import io.actino.host.internal.door.BlockValues;
import io.actino.host.internal.wiring.RegionPlan;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Computes one region's fluxes. Any number of threads may call it. */
public final class RegionEngine {
    /** The heating, K d⁻¹, of a layer 1 Pa thick that absorbs 1 W m⁻². */
    static final double HEATING_PER_FLUX = 86_400 * Constants.GRAVITY / Constants.DRY_AIR_HEAT_CAPACITY;

    /** A cloud that changes the flux at the top by this much, W m⁻², covers some of the sky. */
    private static final double CLOUD_EFFECT = 1;

    /** What the parts say of themselves once they are built. */
    private record Traits(Spectrum spectrum, List<Quantity> outputs, Set<Quantity> omitted, TemperatureLimits limits) {}

    private final RegionPlan plan;
    private final Outputs standard;
    private final PartPool pool;
    private final Traits traits;

    RegionEngine(RegionPlan plan, Cache cache, Notices notices) {
        this.plan = plan;
        standard = Outputs.of(plan.region());
        pool = new PartPool(plan, cache, notices);
        traits = pool.use(
                notices,
                parts -> new Traits(
                        solver(parts).spectrum(),
                        solver(parts).outputs().stream()
                                .filter(output -> !UsualQuantities.outputs(plan.region(), true)
                                        .contains(output))
                                .map(output -> output.in(plan.region()))
                                .toList(),
                        Set.copyOf(solver(parts).omitted()),
                        new TemperatureLimits(plan, parts)));
        if (!Collections.disjoint(traits.omitted(), List.of(standard.up(), standard.down(), standard.heatingRate()))) {
            throw new PartFault(
                    -1, plan, "the solver omits the all-sky fluxes or heating, which every solver must give", null);
        }
    }

    private static Solver solver(List<Part> parts) {
        return (Solver) parts.get(parts.size() - 1);
    }

    public RegionPlan plan() {
        return plan;
    }

    /** Returns the bands of the fluxes by band. */
    public Spectrum spectrum() {
        return traits.spectrum();
    }

    /** Returns the temperatures that all its parts accept, K. */
    public Range temperatureRange() {
        return traits.limits().range();
    }

    List<Declaration> inputs() {
        return pool.inputs();
    }

    List<Declaration> furtherOutputs() {
        return Declaration.of(plan.leader(), traits.outputs());
    }

    /** Returns everything that it gives. */
    List<Quantity> outputs(boolean byBand) {
        List<Quantity> outputs = UsualQuantities.outputs(plan.region(), byBand);
        outputs.addAll(traits.outputs());
        return outputs;
    }

    /** Runs the solver alone, as a timing does, on columns that have been completed and prepared. */
    public Fluxes solve(Columns columns) {
        Notices silence = notice -> {};
        return pool.use(silence, parts -> solve(solver(parts), columns, false, silence));
    }

    /**
     * Runs the solver and reviews its results. The same instances of the parts serve for both.
     *
     * @throws InputException for a column that the parts cannot treat
     * @throws PartFault if a part throws anything else, or gives a value that is not finite
     */
    Fluxes solve(Block block, Columns columns, boolean byBand, NoticeList notices) {
        return pool.use(notices, parts -> {
            Fluxes fluxes = solve(solver(parts), columns, byBand, notices);
            if (columns.size() > 0) {
                new Review(plan, parts, block, columns, fluxes).ofPhysics(plan).ofDeclaredLimits(notices);
            }
            return fluxes;
        });
    }

    private Fluxes solve(Solver solver, Columns columns, boolean byBand, Notices notices) {
        Columns limited = traits.limits().apply(columns, notices);
        Fluxes fluxes = new Fluxes(columns.size(), columns.layerCount());
        for (Quantity output : outputs(byBand)) {
            if (!output.equals(standard.heatingRate())) {
                fluxes.add(output, spectrum().size());
            }
        }
        if (columns.size() > 0) {
            solver.solve(limited, fluxes);
        }
        for (Quantity output : fluxes.quantities()) {
            if (traits.omitted().contains(output)) {
                Stream.of(fluxes.get(output)).forEach(row -> Arrays.fill(row, Double.NaN));
            } else {
                pool.checkFinite(output, fluxes.get(output));
            }
        }
        markUnfilled(fluxes, notices);
        addHeatingRate(columns.get(Inputs.PRESSURE), standard, fluxes);
        return fluxes;
    }

    /** Light that enters the column must show in these outputs, so zeros there are not results. */
    private void markUnfilled(Fluxes fluxes, Notices notices) {
        double[][] up = fluxes.get(standard.up());
        double[][] source = plan.region() == Region.SHORTWAVE ? fluxes.get(standard.down()) : up;
        IntPredicate lit = column -> source[column][0] > 0;
        markUnfilled(fluxes, List.of(Outputs.DIRECT), lit, notices);
        markUnfilled(fluxes, List.of(Outputs.DIRECT_CLEAR), lit, notices);
        markUnfilled(fluxes, List.of(standard.spectralUp(), standard.spectralDown()), lit, notices);
        markUnfilled(fluxes, List.of(standard.upClear(), standard.downClear()), lit, notices);
        IntPredicate cloudy = column -> Math.abs(up[column][0] - fluxes.top(standard.upClear(), column)) > CLOUD_EFFECT;
        markUnfilled(fluxes, List.of(standard.cloudCover()), cloudy, notices);
    }

    private void markUnfilled(Fluxes fluxes, List<Quantity> outputs, IntPredicate mustShow, Notices notices) {
        for (int column = 0; fluxes.has(outputs.get(0)) && column < fluxes.size(); column++) {
            if (mustShow.test(column) && isZero(fluxes, outputs, column)) {
                for (Quantity output : outputs) {
                    Arrays.fill(fluxes.get(output)[column], Double.NaN);
                }
                notices.warn(plan.leader() + " does not fill in " + outputs + ", so the results lack them. A solver"
                        + " should list what it does not compute in omitted()");
            }
        }
    }

    private static boolean isZero(Fluxes fluxes, List<Quantity> outputs, int column) {
        for (Quantity output : outputs) {
            if (BlockValues.firstOutside(fluxes.get(output)[column], new Range(0, 0)) >= 0) {
                return false;
            }
        }
        return true;
    }

    /** Adds the heating rates, K d⁻¹. They are defined from the fluxes, so they add up to the fluxes' difference. */
    public static void addHeatingRate(double[][] pressure, Outputs outputs, Fluxes fluxes) {
        double[][] heating = fluxes.add(outputs.heatingRate(), 1);
        for (int column = 0; column < heating.length; column++) {
            double[] p = pressure[column];
            double[] up = fluxes.get(outputs.up())[column];
            double[] down = fluxes.get(outputs.down())[column];
            double[] rate = heating[column];
            for (int k = 0; k < rate.length; k++) {
                rate[k] = HEATING_PER_FLUX * ((down[k] - up[k]) - (down[k + 1] - up[k + 1])) / (p[k + 1] - p[k]);
            }
        }
    }
}
