package io.actino.api.internal;

import io.actino.api.Check;
import io.actino.api.Columns;
import io.actino.api.Contract;
import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.api.Solver;
import io.actino.api.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** What holds of the fluxes in either region. */
public final class SolverContract implements Contract<Solver> {
    /** A trace of water, kg kg⁻¹, whose optical depth is far below a millionth. */
    private static final double TRACE = 1e-14;

    @Override
    public List<Check<Solver>> checks() {
        return List.of(
                new Check<>("positive-fluxes", "No upward or downward flux is negative", trial -> {
                    Solution solution = new Solution(trial, trial.columns());
                    for (Quantity flux : solution.profiles()) {
                        solution.requireAtMost(
                                (column, level) -> 0,
                                solution.get(flux),
                                Solution.ROUNDING,
                                flux + " is below %s: it is %s W m-2",
                                solution.everywhere());
                    }
                }),
                new Check<>(
                        "clear-sky",
                        "The clear-sky fluxes are the fluxes of the same column without its cloud",
                        SolverContract::clearSky),
                new Check<>(
                        "vanishing-cloud",
                        "A cloud with next to no water leaves the clear sky's fluxes, to 0.01 W m-2",
                        trial -> requireClear(trial, withWater(trial.columns(), TRACE), 0.01)),
                new Check<>(
                        "cloud-cover",
                        "The cloud cover is zero or more, and at most the sum of the fractions or the whole sky",
                        SolverContract::cloudCover),
                new Check<>(
                        "fills-outputs",
                        "The solver fills in every standard output that it does not list in omitted()",
                        SolverContract::fillsOutputs),
                new Check<>("band-sum", "The fluxes by band add up to the broadband fluxes", SolverContract::bandSum));
    }

    private static void clearSky(Trial<Solver> trial) {
        Outputs outputs = Outputs.of(trial.region());
        Solution cloudless = requireClear(trial, Samples.cloudless(trial.columns()), Solution.ROUNDING);
        Solution cloudy = new Solution(trial, trial.columns());
        for (Quantity flux : List.of(outputs.upClear(), outputs.downClear())) {
            cloudy.requireEqual(
                    cloudy.get(flux),
                    cloudless.get(flux),
                    Solution.ROUNDING,
                    flux + " is %s W m-2 with cloud and %s without",
                    cloudy.everywhere());
        }
    }

    private static Solution requireClear(Trial<Solver> trial, Columns columns, double tolerance) {
        Outputs outputs = Outputs.of(trial.region());
        Solution solution = new Solution(trial, columns);
        solution.requireEqual(
                solution.get(outputs.down()),
                solution.get(outputs.downClear()),
                tolerance,
                "the downward flux is %s W m-2 and the clear sky's %s",
                solution.everywhere());
        solution.requireEqual(
                solution.get(outputs.up()),
                solution.get(outputs.upClear()),
                tolerance,
                "the upward flux is %s W m-2 and the clear sky's %s",
                solution.everywhere());
        return solution;
    }

    private static Columns withWater(Columns columns, double water) {
        return columns.toBuilder()
                .set(Inputs.LIQUID_WATER, water)
                .set(Inputs.ICE_WATER, 0)
                .build();
    }

    private static void cloudCover(Trial<Solver> trial) {
        Columns columns = trial.columns();
        double[][] cover = trial.solve(columns).get(Outputs.of(trial.region()).cloudCover());
        for (int column = 0; column < columns.size(); column++) {
            double sum =
                    Arrays.stream(columns.get(Inputs.CLOUD_FRACTION)[column]).sum();
            trial.require(
                    Double.isNaN(cover[column][0])
                            || (cover[column][0] >= 0 && cover[column][0] <= Math.min(1, sum) + Samples.ROUNDING),
                    "sample column %s, whose fractions sum to %s, has a cover of %s",
                    column,
                    sum,
                    cover[column][0]);
        }
    }

    /** The host marks an output as missing if the solver leaves it at zero where there is light. */
    private static void fillsOutputs(Trial<Solver> trial) {
        Set<Quantity> omitted = trial.part().omitted();
        Fluxes fluxes = trial.solve(trial.columns());
        List<Quantity> unfilled = fluxes.quantities().stream()
                .filter(output -> !omitted.contains(output))
                .filter(output ->
                        Arrays.stream(fluxes.get(output)).anyMatch(row -> row.length > 0 && Double.isNaN(row[0])))
                .toList();
        trial.require(unfilled.isEmpty(), "it left %s at zero", unfilled);
    }

    private static void bandSum(Trial<Solver> trial) {
        Outputs outputs = Outputs.of(trial.region());
        Solution solution = new Solution(trial, trial.columns());
        int bands = trial.spectrum().size();
        BiConsumer<Quantity, Quantity> compare = (byBand, total) -> solution.requireEqual(
                (column, level) -> Arrays.stream(
                                solution.fluxes().get(byBand)[column], level * bands, (level + 1) * bands)
                        .sum(),
                solution.get(total),
                Solution.ROUNDING,
                byBand + " sums to %s W m-2, and " + total + " is %s",
                solution.everywhere());
        compare.accept(outputs.spectralUp(), outputs.up());
        compare.accept(outputs.spectralDown(), outputs.down());
    }
}
