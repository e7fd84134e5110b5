package io.actino.api.internal;

import io.actino.api.Check;
import io.actino.api.Columns;
import io.actino.api.Contract;
import io.actino.api.Inputs;
import io.actino.api.LongwaveSolver;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.api.Trial;
import io.actino.api.internal.Solution.Field;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What holds of thermal radiation in any atmosphere. */
public final class LongwaveSolverContract implements Contract<LongwaveSolver> {
    private static final Outputs OUTPUTS = Outputs.LONGWAVE;

    /** How far a scheme's own black-body flux may be from Stefan and Boltzmann's, W m⁻². */
    private static final double PLANCK_ERROR = 0.5;

    @Override
    public List<Check<LongwaveSolver>> checks() {
        return List.of(
                new Check<>("dark-space", "No thermal radiation enters at the top", trial -> {
                    Solution solution = new Solution(trial, trial.columns());
                    solution.requireEqual(
                            solution.get(OUTPUTS.down()),
                            (column, level) -> 0,
                            Solution.ROUNDING,
                            "%s W m-2 come down; expected %s",
                            0);
                }),
                new Check<>(
                        "isothermal-emission",
                        "In clear air at one temperature over a black surface at the same, the upward flux is the"
                                + " black body's at every level",
                        LongwaveSolverContract::isothermalEmission),
                new Check<>(
                        "isothermal-balance",
                        "Clear air at the temperature of a black surface adds to the upward flux exactly what it takes",
                        LongwaveSolverContract::isothermalBalance),
                new Check<>(
                        "black-cavity",
                        "Between a thick overcast and a black surface, all at one temperature, as much comes down as"
                                + " goes up",
                        LongwaveSolverContract::blackCavity),
                new Check<>(
                        "no-energy-created",
                        "No flux exceeds that of a black body at the column's highest temperature",
                        LongwaveSolverContract::noEnergyCreated),
                new Check<>(
                        "surface-emission",
                        "A grey surface emits its emissivity's share of a black body's flux, and reflects the rest of"
                                + " what reaches it",
                        LongwaveSolverContract::surfaceEmission));
    }

    private static Solution clearAndIsothermal(Trial<LongwaveSolver> trial) {
        Columns.Builder columns = Samples.cloudless(isothermal(trial)).toBuilder();
        // Aerosol may scatter, and what it turns back at the top is not made good from space.
        Inputs.AEROSOLS.forEach(columns::remove);
        return new Solution(trial, columns.build());
    }

    private static void isothermalEmission(Trial<LongwaveSolver> trial) {
        Solution solution = clearAndIsothermal(trial);
        double blackBody = Samples.blackBody(temperature(trial));
        solution.requireEqual(
                solution.get(OUTPUTS.up()),
                (column, level) -> blackBody,
                PLANCK_ERROR,
                "%s W m-2 go up; expected %s",
                solution.everywhere());
    }

    private static void isothermalBalance(Trial<LongwaveSolver> trial) {
        Solution solution = clearAndIsothermal(trial);
        Field up = solution.get(OUTPUTS.up());
        solution.requireEqual(
                up,
                (column, level) -> up.at(column, Trial.CASES),
                Solution.ROUNDING,
                "%s W m-2 go up, and %s left the surface",
                solution.everywhere());
    }

    private static void blackCavity(Trial<LongwaveSolver> trial) {
        if (!trial.part().inputs().contains(Inputs.CLOUD_FRACTION)) {
            return;
        }
        double[] overcast = IntStream.of(Samples.all())
                .mapToDouble(k -> k >= Trial.CASES - 9 && k < Trial.CASES - 3 ? 1 : 0)
                .toArray();
        Solution solution = new Solution(
                trial,
                isothermal(trial).toBuilder()
                        .set(Inputs.CLOUD_FRACTION, overcast)
                        .set(
                                Inputs.LIQUID_WATER,
                                Arrays.stream(overcast)
                                        .map(cover -> 3e-3 * cover)
                                        .toArray())
                        .set(Inputs.LIQUID_RADIUS, 8e-6)
                        .set(Inputs.ICE_WATER, 0)
                        .set(Inputs.CONDENSATE_VARIABILITY, 0)
                        .build());
        solution.requireEqual(
                solution.get(OUTPUTS.down()),
                solution.get(OUTPUTS.up()),
                0.01,
                "%s W m-2 come down and %s go up",
                Trial.CASES - 2,
                Trial.CASES);
    }

    private static void noEnergyCreated(Trial<LongwaveSolver> trial) {
        Columns columns = trial.columns();
        Solution solution = new Solution(trial, columns);
        Field warmest = (column, level) -> Samples.blackBody(Arrays.stream(columns.get(Inputs.TEMPERATURE)[column])
                .reduce(columns.value(Inputs.SKIN_TEMPERATURE, column), Math::max));
        for (Quantity flux : solution.profiles()) {
            solution.requireAtMost(
                    solution.get(flux),
                    warmest,
                    PLANCK_ERROR,
                    flux + " is %s W m-2, and the warmest black body's only %s",
                    solution.everywhere());
        }
    }

    private static void surfaceEmission(Trial<LongwaveSolver> trial) {
        Columns columns = trial.columns();
        Solution solution = new Solution(trial, columns);
        Field down = solution.get(OUTPUTS.down());
        Field expected = (column, level) -> {
            double emissivity = columns.value(Inputs.EMISSIVITY, column);
            return emissivity * Samples.blackBody(columns.value(Inputs.SKIN_TEMPERATURE, column))
                    + (1 - emissivity) * down.at(column, level);
        };
        solution.requireEqual(
                solution.get(OUTPUTS.up()),
                expected,
                PLANCK_ERROR,
                "%s W m-2 leave the surface; expected %s",
                Trial.CASES);
    }

    /** Returns a temperature of the samples, so that it suits every part. */
    private static double temperature(Trial<LongwaveSolver> trial) {
        return trial.columns().get(Inputs.TEMPERATURE)[0][Trial.CASES - 6];
    }

    private static Columns isothermal(Trial<LongwaveSolver> trial) {
        double temperature = temperature(trial);
        return trial.columns().toBuilder()
                .set(Inputs.TEMPERATURE, temperature)
                .set(Inputs.LAYER_TEMPERATURE, temperature)
                .set(Inputs.SKIN_TEMPERATURE, temperature)
                .set(Inputs.EMISSIVITY, 1)
                .build();
    }
}
