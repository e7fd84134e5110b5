package io.actino.physics.internal.clouds;

import io.actino.api.Columns;
import io.actino.api.Constants;
import io.actino.api.Inputs;
import io.actino.api.Overlap;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.physics.RowMath;
import java.util.Optional;
import java.util.Set;

/** A blend of maximum and random overlap whose weight α decays with distance (Hogan and Illingworth 2000). */
final class ExponentialRandomOverlap implements Overlap {
    static final Setting<Double> DECORRELATION_LENGTH = Setting.number(
            "exponential-random.decorrelation-length",
            "m",
            new Range(1, 1e6),
            "Distance over which overlap decays by 1/e. Unset: the input's overlap_param, or else 2 km");

    private static final double USUAL_LENGTH = 2000;

    /** The gas constant of dry air that ecRad uses for the distance between layers, J kg⁻¹ K⁻¹. */
    private static final double GAS_CONSTANT = 287.058;

    private final double length;
    private final boolean prefersInput;

    ExponentialRandomOverlap(Settings settings) {
        Optional<Double> chosen = settings.find(DECORRELATION_LENGTH);
        length = chosen.orElse(USUAL_LENGTH);
        prefersInput = chosen.isEmpty();
    }

    @Override
    public Set<Quantity> inputs() {
        return prefersInput ? Set.of(Inputs.OVERLAP_PARAMETER) : Set.of();
    }

    @Override
    public void jointCover(int size, double[] upper, double[] lower, double[] parameter, double[] cover) {
        for (int i = 0; i < size; i++) {
            double random = RandomOverlap.joint(upper[i], lower[i]);
            // A negative α could otherwise cover more than the whole sky.
            cover[i] = Math.min(random + parameter[i] * (Math.max(upper[i], lower[i]) - random), 1);
        }
    }

    @Override
    public void parameter(Columns columns, int column, double[] parameter) {
        int pairs = columns.layerCount() - 1;
        if (prefersInput && columns.has(Inputs.OVERLAP_PARAMETER)) {
            System.arraycopy(columns.get(Inputs.OVERLAP_PARAMETER)[column], 0, parameter, 0, pairs);
            return;
        }
        double[] pressure = columns.get(Inputs.PRESSURE)[column];
        double[] temperature = columns.get(Inputs.TEMPERATURE)[column];
        double scaleHeightsPerKelvin = GAS_CONSTANT / (Constants.GRAVITY * length);
        for (int k = 0; k < pairs; k++) {
            // The top pressure may be zero, so the first distance is the second layer's thickness.
            double logRatio =
                    k == 0 ? Math.log(pressure[2] / pressure[1]) : 0.5 * Math.log(pressure[k + 2] / pressure[k]);
            parameter[k] = scaleHeightsPerKelvin * temperature[k + 1] * logRatio;
        }
        RowMath.transmittance(pairs, parameter, parameter);
    }
}
