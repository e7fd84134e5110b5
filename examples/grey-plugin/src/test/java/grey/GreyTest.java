package grey;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.LongwaveSolver;
import io.actino.api.Outputs;
import io.actino.host.Actino;
import io.actino.testkit.PartContract;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The contract of every longwave solver, and the grey atmosphere's analytic solution. */
class GreyTest extends PartContract {
    private static final double[] PRESSURE = {0, 100, 5_000, 20_000, 55_000, 90_000, 100_000};
    private static final double OUTGOING = 240;

    GreyTest() {
        super(LongwaveSolver.class, "grey");
    }

    /**
     * In radiative equilibrium with an outgoing flux F, and with x = 1.66 τ, the air emits F (1 + x)/2 and the ground
     * F (2 + x)/2. Then F (2 + x)/2 goes up, F x/2 comes down, and no layer warms or cools.
     */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 1, 4})
    void holdsRadiativeEquilibrium(double opticalDepth) {
        double[] x = map(PRESSURE, p -> 1.66 * opticalDepth * p / 100_000);
        Columns column = Columns.builder(1, x.length - 1)
                .set(Inputs.PRESSURE, PRESSURE)
                .set(Inputs.TEMPERATURE, map(x, path -> temperature(OUTGOING * (1 + path) / 2)))
                .set(Inputs.SKIN_TEMPERATURE, temperature(OUTGOING * (2 + x[x.length - 1]) / 2))
                .build();

        Fluxes fluxes = Actino.configure(
                        "shortwave.scheme = none, longwave.scheme = grey, grey.optical-depth = " + opticalDepth)
                .compute(column)
                .fluxes();

        assertArrayEquals(map(x, path -> OUTGOING * (2 + path) / 2), fluxes.get(Outputs.LONGWAVE.up())[0], 1e-10);
        assertArrayEquals(map(x, path -> OUTGOING * path / 2), fluxes.get(Outputs.LONGWAVE.down())[0], 1e-10);
        assertArrayEquals(new double[x.length - 1], fluxes.get(Outputs.LONGWAVE.heatingRate())[0], 1e-9);
    }

    private static double temperature(double emission) {
        return Math.pow(emission / 5.670374419e-8, 0.25);
    }

    private static double[] map(double[] values, DoubleUnaryOperator function) {
        return Arrays.stream(values).map(function).toArray();
    }
}
