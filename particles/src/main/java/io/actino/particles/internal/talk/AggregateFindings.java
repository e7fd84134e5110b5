package io.actino.particles.internal.talk;

import static io.actino.particles.internal.talk.LiouTalk.finding;
import static io.actino.particles.internal.talk.LiouTalk.verdict;

import io.actino.api.Cache;
import io.actino.api.Exhibit.Series;
import io.actino.api.Notices;
import io.actino.api.Paper.Finding;
import io.actino.api.Paper.Verdict;
import io.actino.particles.Efficiencies;
import io.actino.particles.RefractiveIndex;
import io.actino.particles.internal.aggregate.Aggregate;
import io.actino.particles.internal.aggregate.Cell;
import io.actino.particles.internal.aggregate.CoupledDipoles;
import io.actino.particles.internal.aggregate.PlaneWave;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Slide 15: aggregates of 256 monomers in random orientation, in green light. */
final class AggregateFindings {
    private static final RefractiveIndex SOOT = new RefractiveIndex(1.95, 0.79);
    private static final RefractiveIndex SULPHATE = new RefractiveIndex(1.43, 0);
    private static final double LARGE = 0.8;
    private static final double SMALL = 0.2;

    /** How far the dipoles' asymmetry is from the exact solution's, for monomers of about this size. */
    private static final double ASYMMETRY_ERROR = 0.02;

    /** Aggregates of one kind differ in absorption by this factor, so a smaller difference tells nothing. */
    private static final double CHANCE = 1.02;

    /** A solution holds a matrix of 40 MB. */
    private static final long BYTES_PER_THREAD = 100_000_000;

    private record Case(String aggregate, Cell cell, double x) {}

    private static final List<String> KINDS = List.of("ballistic", "diffusion");
    private static final List<String> LABELS = List.of("ballistic", "diffusion-limited");
    private static final List<Case> CASES = KINDS.stream()
            .flatMap(kind -> Stream.of(
                    new Case(kind, Cell.CLOSED, LARGE),
                    new Case(kind, Cell.OPEN, LARGE),
                    new Case(kind, Cell.CLOSED, SMALL)))
            .toList();

    /** The absorption and the asymmetry of each case in turn. */
    private final double[] results;

    AggregateFindings(Cache cache, Notices notices, int threads) {
        results = cache.stored("Coupled dipoles for " + CASES + SOOT + SULPHATE, () -> solveAll(notices, threads));
    }

    private static double[] solveAll(Notices notices, int threads) {
        ExecutorService pool = Executors.newFixedThreadPool((int)
                Math.max(1, Math.min(threads, Runtime.getRuntime().maxMemory() / BYTES_PER_THREAD)));
        try {
            List<CompletableFuture<Efficiencies>> solutions = CASES.stream()
                    .map(one -> CompletableFuture.supplyAsync(() -> solve(one), pool))
                    .toList();
            String work = "Solving the talk's aggregates, once only";
            double[] results = new double[2 * CASES.size()];
            for (int i = 0; i < CASES.size(); i++) {
                notices.progress(work, i, CASES.size());
                Efficiencies solution = solutions.get(i).join();
                results[2 * i] = solution.absorption();
                results[2 * i + 1] = solution.asymmetry();
            }
            notices.progress(work, CASES.size(), CASES.size());
            return results;
        } finally {
            pool.shutdownNow();
        }
    }

    private static Efficiencies solve(Case one) {
        return CoupledDipoles.solve(
                        Aggregate.stored(one.aggregate() + "-256", one.cell()),
                        one.x(),
                        SOOT,
                        SULPHATE,
                        PlaneWave.FROM_ALL_SIDES)
                .efficiencies();
    }

    List<Finding> all() {
        return List.of(
                closedAbsorbMore(),
                closedScatterFurtherForward(),
                branchesAbsorbMore(LARGE, "of 70 nm", "Monomers this large shade each other in a compact aggregate."),
                branchesAbsorbMore(SMALL, "of 18 nm", "Real soot has monomers of 10 to 30 nm, which cast no shade."));
    }

    private Finding closedAbsorbMore() {
        Series closed = series("closed", Cell.CLOSED, LARGE, this::absorption);
        Series open = series("open", Cell.OPEN, LARGE, this::absorption);
        return finding(
                verdict(closed.values().get(0) > CHANCE * open.values().get(0)
                        && closed.values().get(1) > CHANCE * open.values().get(1)),
                "Closed cells absorb more than open ones",
                "Absorption efficiency per monomer, for 256 monomers of size parameter 0.8. The method is coupled"
                        + " dipoles, because the talk gives no formulas for its own geometric optics with surface waves.",
                LABELS,
                closed,
                open);
    }

    private Finding closedScatterFurtherForward() {
        Series closed = series("closed", Cell.CLOSED, LARGE, this::asymmetry);
        Series open = series("open", Cell.OPEN, LARGE, this::asymmetry);
        double least = Math.min(
                closed.values().get(0) - open.values().get(0),
                closed.values().get(1) - open.values().get(1));
        return finding(
                Math.abs(least) < ASYMMETRY_ERROR ? Verdict.NOT_ESTABLISHED : verdict(least > 0),
                "Closed cells scatter more strongly forward than open ones",
                "The asymmetry of the same aggregates. The method's own error is " + ASYMMETRY_ERROR + ".",
                LABELS,
                closed,
                open);
    }

    private Finding branchesAbsorbMore(double x, String size, String reason) {
        Series closed = series("absorption", Cell.CLOSED, x, this::absorption);
        return finding(
                verdict(closed.values().get(1) > CHANCE * closed.values().get(0)),
                "Diffusion-limited aggregates absorb more than ballistic ones, with monomers " + size,
                "Absorption efficiency per monomer of closed cells at 0.55 um, where the size parameter is " + x + ". "
                        + reason,
                LABELS,
                closed);
    }

    private Series series(String name, Cell cell, double x, ToDoubleFunction<Case> property) {
        return new Series(
                name,
                "1",
                KINDS.stream()
                        .map(kind -> property.applyAsDouble(new Case(kind, cell, x)))
                        .toList());
    }

    private double absorption(Case one) {
        return results[2 * CASES.indexOf(one)];
    }

    private double asymmetry(Case one) {
        return results[2 * CASES.indexOf(one) + 1];
    }
}
