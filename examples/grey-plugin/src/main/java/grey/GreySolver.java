package grey;

import io.actino.api.Columns;
import io.actino.api.Constants;
import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.LongwaveSolver;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.api.Spectrum;
import java.util.List;
import java.util.Set;

/**
 * Solves dF/dx = B − F upward and downward, where B = σT⁴ and x is the optical depth times the diffusivity factor. The
 * optical depth grows in proportion to pressure. Within a layer B is linear in x, and the solution is then exact.
 */
final class GreySolver implements LongwaveSolver {
    static final Setting<Double> OPTICAL_DEPTH = Setting.number(
                    "grey.optical-depth", "1", new Range(0, 1000), "Vertical optical depth of 1000 hPa of air")
            .withDefault(1.0);

    private static final Spectrum SPECTRUM = Spectrum.grey(Region.LONGWAVE);

    private final double pathPerPascal;

    GreySolver(Settings settings) {
        pathPerPascal = Constants.DIFFUSIVITY * settings.get(OPTICAL_DEPTH) / 100_000;
    }

    @Override
    public Set<Quantity> inputs() {
        return Set.of(Inputs.SKIN_TEMPERATURE, Inputs.EMISSIVITY);
    }

    @Override
    public Spectrum spectrum() {
        return SPECTRUM;
    }

    @Override
    public void solve(Columns columns, Fluxes fluxes) {
        Outputs outputs = Outputs.LONGWAVE;
        int surface = columns.layerCount();
        double[] weights = SPECTRUM.weightsOfSteps(columns.wavelengthBounds(Inputs.EMISSIVITY))[0];
        for (int column = 0; column < columns.size(); column++) {
            double[] p = columns.get(Inputs.PRESSURE)[column];
            double[] t = columns.get(Inputs.TEMPERATURE)[column];
            double[] down = fluxes.get(outputs.down())[column];
            double[] up = fluxes.get(outputs.up())[column];
            for (int k = 0; k < surface; k++) {
                down[k + 1] = across(down[k], p[k + 1] - p[k], t[k], t[k + 1]);
            }
            double emissivity = 0;
            for (int i = 0; i < weights.length; i++) {
                emissivity += weights[i] * columns.get(Inputs.EMISSIVITY)[column][i];
            }
            double skin = blackBody(columns.value(Inputs.SKIN_TEMPERATURE, column));
            up[surface] = emissivity * skin + (1 - emissivity) * down[surface];
            for (int k = surface - 1; k >= 0; k--) {
                up[k] = across(up[k + 1], p[k + 1] - p[k], t[k + 1], t[k]);
            }
            copy(up, fluxes, column, List.of(outputs.upClear(), outputs.spectralUp()));
            copy(down, fluxes, column, List.of(outputs.downClear(), outputs.spectralDown()));
        }
    }

    /** Returns what leaves a layer so many pascals thick, from what enters and the temperatures on the way in and out. */
    private double across(double flux, double thickness, double entering, double leaving) {
        double path = pathPerPascal * thickness;
        double absorbed = -Math.expm1(-path);
        double meanTransmission = path > 0 ? absorbed / path : 1;
        double first = blackBody(entering);
        return flux + absorbed * (first - flux) + (1 - meanTransmission) * (blackBody(leaving) - first);
    }

    private static double blackBody(double temperature) {
        return Constants.STEFAN_BOLTZMANN * Math.pow(temperature, 4);
    }

    /** With one band and no cloud, the clear-sky and spectral fluxes are the fluxes. */
    private static void copy(double[] flux, Fluxes fluxes, int column, List<Quantity> copies) {
        for (Quantity copy : copies) {
            if (fluxes.has(copy)) {
                System.arraycopy(flux, 0, fluxes.get(copy)[column], 0, flux.length);
            }
        }
    }
}
