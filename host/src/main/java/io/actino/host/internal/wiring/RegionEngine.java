package io.actino.host.internal.wiring;

import io.actino.api.ActinoException;
import io.actino.api.Cache;
import io.actino.api.Columns;
import io.actino.api.Constants;
import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.Notices;
import io.actino.api.Outputs;
import io.actino.api.Part;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.api.Solver;
import io.actino.api.Spectrum;
import io.actino.host.internal.plugins.Failures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;

/** Computes one region's fluxes. Any number of threads may call it; each borrows a set of parts of its own. */
public final class RegionEngine {
    private static final double SECONDS_PER_DAY = 86_400;

    private final RegionPlan plan;
    private final Cache cache;
    private final Deque<Worker> idle = new ConcurrentLinkedDeque<>();
    private final Set<Quantity> inputs = new LinkedHashSet<>();
    private final List<Quantity> furtherOutputs;
    private final Spectrum spectrum;
    private final TemperatureLimits temperatureLimits;

    /**
     * Builds the parts once, so that a combination that cannot work is refused here.
     *
     * @param notices receives what the parts say as they start
     */
    public RegionEngine(RegionPlan plan, Cache cache, Notices notices) {
        this.plan = plan;
        this.cache = cache;
        Worker first = new Worker(notices);
        try {
            first.parts.forEach(part -> part.inputs().stream()
                    .sorted(Comparator.comparing(Quantity::name))
                    .forEach(inputs::add));
            furtherOutputs = List.copyOf(first.solver.outputs());
            spectrum = first.solver.spectrum();
            temperatureLimits = new TemperatureLimits(plan, first.parts);
        } catch (ActinoException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw fault(e);
        }
        idle.push(first);
    }

    public RegionPlan plan() {
        return plan;
    }

    /** Returns what the parts read, besides pressure and temperature. */
    public Set<Quantity> inputs() {
        return Collections.unmodifiableSet(inputs);
    }

    /** Returns the bands of the fluxes by band. */
    public Spectrum spectrum() {
        return spectrum;
    }

    /** Returns everything that {@link #compute} gives. */
    public List<Quantity> outputs(boolean spectral) {
        Outputs standard = Outputs.of(plan.region());
        List<Quantity> outputs =
                new ArrayList<>(List.of(standard.up(), standard.down(), standard.upClear(), standard.downClear()));
        if (plan.region() == Region.SHORTWAVE) {
            Collections.addAll(outputs, Outputs.DIRECT, Outputs.DIRECT_CLEAR);
        }
        Collections.addAll(outputs, standard.cloudCover(), standard.heatingRate());
        if (spectral) {
            Collections.addAll(outputs, standard.spectralUp(), standard.spectralDown());
        }
        outputs.addAll(furtherOutputs);
        return outputs;
    }

    /**
     * Computes the outputs for columns that have passed the door.
     *
     * @throws InputException for a column that the parts cannot treat
     * @throws PartFault if a part throws anything else, or gives a value that is not finite
     */
    public Fluxes compute(Columns columns, boolean spectral, Notices notices) {
        Columns limited = temperatureLimits.apply(columns, notices);
        Quantity heating = Outputs.of(plan.region()).heatingRate();
        Fluxes fluxes = new Fluxes(columns.size(), columns.layerCount());
        for (Quantity output : outputs(spectral)) {
            if (!output.equals(heating)) {
                fluxes.add(output, spectrum.size());
            }
        }
        if (columns.size() > 0) {
            solve(limited, fluxes, notices);
        }
        fluxes.quantities().forEach(output -> checkFinite(output, fluxes.get(output)));
        addHeatingRate(columns, fluxes);
        return fluxes;
    }

    private void solve(Columns columns, Fluxes fluxes, Notices notices) {
        Worker worker = Objects.requireNonNullElseGet(idle.poll(), () -> new Worker(notice -> {}));
        worker.listener = notices;
        try {
            worker.solver.solve(columns, fluxes);
        } catch (ActinoException e) {
            idle.push(worker);
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw fault(e);
        }
        idle.push(worker);
    }

    private PartFault fault(Throwable thrown) {
        return new PartFault(-1, plan, "a part failed: " + Failures.explain(thrown), thrown);
    }

    private void checkFinite(Quantity output, double[][] rows) {
        for (int column = 0; column < rows.length; column++) {
            double[] row = rows[column];
            for (int i = 0; i < row.length; i++) {
                if (!Double.isFinite(row[i])) {
                    throw new PartFault(
                            column, plan, output + " came out as " + row[i] + " at index " + i + " from the top", null);
                }
            }
        }
    }

    /** Heating is defined from the fluxes, so it adds up to their difference whatever the solver. */
    private void addHeatingRate(Columns columns, Fluxes fluxes) {
        Outputs outputs = Outputs.of(plan.region());
        double[][] heating = fluxes.add(outputs.heatingRate(), 1);
        double[][] pressure = columns.get(Inputs.PRESSURE);
        double[][] up = fluxes.get(outputs.up());
        double[][] down = fluxes.get(outputs.down());
        for (int column = 0; column < heating.length; column++) {
            heatingRate(pressure[column], up[column], down[column], heating[column]);
        }
    }

    /** Gives the heating rate of each layer, K d⁻¹, from the pressures (Pa) and fluxes (W m⁻²) at the interfaces. */
    public static void heatingRate(double[] pressure, double[] up, double[] down, double[] heating) {
        double scale = SECONDS_PER_DAY * Constants.GRAVITY / Constants.DRY_AIR_HEAT_CAPACITY;
        for (int k = 0; k < heating.length; k++) {
            heating[k] = scale * ((down[k] - up[k]) - (down[k + 1] - up[k + 1])) / (pressure[k + 1] - pressure[k]);
        }
    }

    /** One set of parts, whose notices go to whoever has borrowed it. */
    private final class Worker implements Notices {
        private Notices listener;
        private final List<Part> parts;
        private final Solver solver;

        Worker(Notices listener) {
            this.listener = listener;
            parts = Wiring.build(plan, cache, this);
            solver = (Solver) parts.get(parts.size() - 1);
        }

        @Override
        public void add(String notice) {
            listener.add(notice);
        }
    }
}
