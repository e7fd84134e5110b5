package forcing;

import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.host.Actino;
import io.actino.host.Result;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** Prints how much less heat leaves a clear, idealised column each time that its carbon dioxide doubles. */
public final class Forcing {
    private static final int LAYERS = 40;
    private static final double[] PPM = {280, 560, 1120};

    private Forcing() {}

    public static void main(String[] arguments) {
        // Profiles start at the top, and everything is in SI units.
        double[] pressure = IntStream.rangeClosed(0, LAYERS)
                .mapToDouble(level -> 100_000 * Math.pow((double) level / LAYERS, 2))
                .toArray();
        double[] temperature = Arrays.stream(pressure)
                .map(p -> Math.max(217, 288 * Math.pow(p / 100_000, 0.19)))
                .toArray();
        double[] humidity = IntStream.range(0, LAYERS)
                .mapToDouble(k -> Math.max(3e-6, 0.008 * Math.pow((pressure[k] + pressure[k + 1]) / 200_000, 3.5)))
                .toArray();
        double[][] co2 = new double[PPM.length][LAYERS];
        for (int column = 0; column < PPM.length; column++) {
            Arrays.fill(co2[column], 1e-6 * PPM[column]);
        }
        Columns columns = Columns.builder(PPM.length, LAYERS)
                .set(Inputs.PRESSURE, pressure)
                .set(Inputs.TEMPERATURE, temperature)
                .set(Gas.H2O.massRatio(), humidity)
                .set(Gas.CO2.moleFraction(), co2)
                .build();

        Actino actino = Actino.configure("shortwave.scheme = none, longwave.scheme = g00");
        Result result = actino.compute(columns);

        result.notices().forEach(System.err::println);
        Fluxes fluxes = result.fluxes();
        for (int column = 1; column < PPM.length; column++) {
            double forcing = fluxes.top(Outputs.LONGWAVE.up(), column - 1) - fluxes.top(Outputs.LONGWAVE.up(), column);
            System.out.printf(Locale.ROOT, "%.0f to %.0f ppm: %.2f W m-2%n", PPM[column - 1], PPM[column], forcing);
        }
    }
}
