package io.actino.api.internal;

import io.actino.api.Check;
import io.actino.api.Columns;
import io.actino.api.Contract;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.api.ShortwaveSolver;
import io.actino.api.Trial;
import io.actino.api.internal.Solution.Field;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** What holds of sunlight in any atmosphere. */
public final class ShortwaveSolverContract implements Contract<ShortwaveSolver> {
    private static final Outputs OUTPUTS = Outputs.SHORTWAVE;

    @Override
    public List<Check<ShortwaveSolver>> checks() {
        return List.of(
                new Check<>("night", "There is no sunlight at night", ShortwaveSolverContract::night),
                new Check<>(
                        "incoming-sunlight",
                        "What enters at the top is the irradiance times the cosine of the zenith angle",
                        ShortwaveSolverContract::incomingSunlight),
                new Check<>(
                        "no-energy-created",
                        "The air and the surface each absorb zero or more, so no more leaves than came in",
                        ShortwaveSolverContract::noEnergyCreated),
                new Check<>("no-cooling", "Sunlight cools no layer", ShortwaveSolverContract::noCooling),
                new Check<>(
                        "surface-reflection",
                        "A grey surface reflects its albedo's share of what reaches it",
                        ShortwaveSolverContract::surfaceReflection),
                new Check<>(
                        "direct-beam",
                        "The direct beam is zero or more, and is part of the downward flux",
                        ShortwaveSolverContract::directBeam),
                new Check<>(
                        "brighter-sun",
                        "A sun that is twice as bright doubles every flux",
                        ShortwaveSolverContract::brighterSun));
    }

    private static void night(Trial<ShortwaveSolver> trial) {
        for (double cosZenith : new double[] {0, -0.3, -1}) {
            Solution night = new Solution(
                    trial,
                    trial.columns().toBuilder()
                            .set(Inputs.COS_SOLAR_ZENITH_ANGLE, cosZenith)
                            .build());
            for (Quantity flux : Stream.concat(
                            night.profiles().stream(), Stream.of(Outputs.DIRECT, Outputs.DIRECT_CLEAR))
                    .toList()) {
                night.requireEqual(
                        night.get(flux),
                        (column, level) -> 0,
                        0,
                        flux + " is %s W m-2, not %s, where the zenith angle's cosine is " + cosZenith,
                        night.everywhere());
            }
        }
    }

    private static void incomingSunlight(Trial<ShortwaveSolver> trial) {
        Columns columns = trial.columns();
        Solution solution = new Solution(trial, columns);
        // A millionth of the sunlight, as for the sum of the bands' shares.
        solution.requireEqual(
                solution.get(OUTPUTS.down()),
                (column, level) -> columns.value(Inputs.SOLAR_IRRADIANCE, column)
                        * columns.value(Inputs.COS_SOLAR_ZENITH_ANGLE, column),
                1.4e-3,
                "%s W m-2 come down; expected %s",
                0);
    }

    private static void noEnergyCreated(Trial<ShortwaveSolver> trial) {
        Solution solution = new Solution(trial, trial.columns());
        Field net = net(solution);
        solution.requireAtMost(
                solution.get(OUTPUTS.up()),
                solution.get(OUTPUTS.down()),
                Solution.ROUNDING,
                "%s W m-2 go up and only %s come down",
                solution.everywhere());
        solution.requireAtMost(
                net,
                (column, level) -> net.at(column, 0),
                Solution.ROUNDING,
                "the surface absorbs %s W m-2 and the whole column only %s",
                Trial.CASES);
    }

    private static void noCooling(Trial<ShortwaveSolver> trial) {
        Solution solution = new Solution(trial, trial.columns());
        Field net = net(solution);
        solution.requireAtMost(
                (column, level) -> net.at(column, level + 1),
                net,
                Solution.ROUNDING,
                "the layer below passes on a net %s W m-2 but receives only %s",
                Samples.all());
    }

    private static void surfaceReflection(Trial<ShortwaveSolver> trial) {
        Columns columns = trial.columns();
        Solution solution = new Solution(trial, columns);
        Field down = solution.get(OUTPUTS.down());
        solution.requireEqual(
                solution.get(OUTPUTS.up()),
                (column, level) -> columns.value(Inputs.ALBEDO, column) * down.at(column, level),
                Solution.ROUNDING,
                "the surface reflects %s W m-2; expected %s",
                Trial.CASES);
    }

    private static void directBeam(Trial<ShortwaveSolver> trial) {
        Solution solution = new Solution(trial, trial.columns());
        BiConsumer<Quantity, Quantity> compare = (direct, total) -> {
            int[] levels = solution.everywhere();
            String finding = direct + " is %s W m-2 and " + total + " %s";
            solution.requireAtMost(solution.get(direct), solution.get(total), Solution.ROUNDING, finding, levels);
            solution.requireAtMost(
                    (column, level) -> 0, solution.get(direct), 0, direct + " is below %s: it is %s W m-2", levels);
        };
        compare.accept(Outputs.DIRECT, OUTPUTS.down());
        compare.accept(Outputs.DIRECT_CLEAR, OUTPUTS.downClear());
    }

    private static void brighterSun(Trial<ShortwaveSolver> trial) {
        Columns.Builder columns = trial.columns().toBuilder();
        Solution dim =
                new Solution(trial, columns.set(Inputs.SOLAR_IRRADIANCE, 700).build());
        Solution bright =
                new Solution(trial, columns.set(Inputs.SOLAR_IRRADIANCE, 1400).build());
        for (Quantity flux : dim.profiles()) {
            Field half = dim.get(flux);
            bright.requireEqual(
                    bright.get(flux),
                    (column, level) -> 2 * half.at(column, level),
                    Solution.ROUNDING,
                    flux + " is %s W m-2; expected %s",
                    bright.everywhere());
        }
    }

    private static Field net(Solution solution) {
        Field up = solution.get(OUTPUTS.up());
        Field down = solution.get(OUTPUTS.down());
        return (column, level) -> down.at(column, level) - up.at(column, level);
    }
}
