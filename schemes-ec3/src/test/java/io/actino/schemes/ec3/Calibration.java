package io.actino.schemes.ec3;

import com.typesafe.config.ConfigUtil;
import io.actino.api.Fluxes;
import io.actino.api.Outputs;
import io.actino.api.Table;
import io.actino.api.Tables;
import io.actino.host.Actino;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/**
 * Finds the factors that bring a scheme nearest to its published fluxes, which all have the same weight.
 *
 * <p>The longwave is fitted to the tropical and subarctic-winter rows. The midlatitude-summer rows are its test, and
 * this program does not have them. Two rows cannot tell absorption from scattering, so the shortwave is fitted to all
 * six, and is tested by leaving each out in turn.
 */
final class Calibration {
    private static final Tables PUBLISHED = Tables.beside(Calibration.class);
    private static final List<Table.Row> SOLAR_ROWS =
            PUBLISHED.get("calibration-rows-sw.csv").rows();
    private static final String PAPER =
            " of Morcrette, Parametrization of radiation transfer in the ECMWF model, table ";

    /**
     * The prior, W m⁻² for each e-folding of a factor. A flux is taken to be good to 10 W m⁻², and the original's ozone
     * and Rayleigh scattering to 10%. Nothing is assumed of its water vapour.
     */
    private static final double PRIOR = 10 / 0.1;

    private final Path folder;

    /** Starts on the fitted tables in a folder. */
    Calibration(Path folder) {
        this.folder = folder;
    }

    TableText shortwave() {
        TableText table = new TableText(
                ShortwaveFactors.TABLE,
                "left_out,water_vapour,ozone,rayleigh,top_error,tropopause_error,surface_error",
                "Factors on two gases' amounts and on the Rayleigh depth, for EC1 and EC2 alike. The first row is the"
                        + " one in use, with its largest errors in W m-2. Each other is a fit without one published"
                        + " row, with its errors on that row.",
                "Source: least squares, with a prior on ozone and Rayleigh scattering, on the top and the surface in the six rows"
                        + PAPER + "3.");
        double[] all = fitShortwave(SOLAR_ROWS, new double[3]);
        table.row("none", LeastSquares.exp(all), cells(largestShortwaveErrors(shortwave(all))));
        for (Table.Row out : SOLAR_ROWS) {
            double[] point = fitShortwave(
                    SOLAR_ROWS.stream().filter(row -> !row.equals(out)).toList(), all);
            table.row(
                    out.text("atmosphere") + " " + out.text("zenith_degrees") + " " + out.text("albedo"),
                    LeastSquares.exp(point),
                    cells(shortwaveErrors(shortwave(point), out)));
        }
        return table;
    }

    /**
     * Fits the top and the surface. Geleyn's formula absorbs too little in the stratosphere whatever its coefficients,
     * so the tropopause would only bend the other factors.
     */
    private double[] fitShortwave(List<Table.Row> rows, double[] start) {
        return LeastSquares.fit(
                        point -> {
                            Actino model = shortwave(point);
                            return DoubleStream.concat(
                                            rows.stream()
                                                    .map(row -> shortwaveErrors(model, row))
                                                    .flatMapToDouble(errors -> DoubleStream.of(errors[0], errors[2])),
                                            DoubleStream.of(PRIOR * point[1], PRIOR * point[2]))
                                    .toArray();
                        },
                        start,
                        0)
                .point();
    }

    private Actino shortwave(double[] logarithms) {
        return trial(
                "longwave.scheme = none, shortwave { scheme = ec2, bands = trial, transmission = trial }", logarithms);
    }

    private static String cells(double[] errors) {
        return String.format(Locale.ROOT, "%.4f,%.4f,%.4f", errors[0], errors[1], errors[2]);
    }

    TableText longwave() {
        TableText table = new TableText(
                LongwaveFactors.TABLE,
                "scheme,water_lines,foreign_continuum,rms_error,largest_error",
                "Factors on the amounts that water vapour's lines and its foreign continuum see. The errors, W m-2, are"
                        + " those left in the six calibrated fluxes.",
                "Source: least squares on the tropical and subarctic-winter rows" + PAPER + "2.");
        for (Reconstruction scheme : Reconstruction.values()) {
            String parts = scheme == Reconstruction.EC1 ? "bands = trial, transmission = trial" : "gas-optics = trial";
            String configuration = "shortwave.scheme = none, longwave { scheme = " + scheme.key() + ", " + parts + " }";
            LeastSquares fit =
                    LeastSquares.fit(point -> longwaveErrors(trial(configuration, point), scheme), new double[2], 0);
            table.row(scheme.key(), fit.exponentials(), fit.errorCells());
        }
        return table;
    }

    private Actino trial(String configuration, double[] logarithms) {
        return Actino.builder()
                .config(configuration)
                .config(FittingParts.FOLDER + " = "
                        + ConfigUtil.quoteString(folder.toAbsolutePath().toString()))
                .config(FittingParts.FACTORS + " = " + Arrays.toString(LeastSquares.exp(logarithms)))
                .build();
    }

    /** Returns a model minus the published net fluxes at the top, the tropopause and the surface. */
    static double[] longwaveErrors(Actino model, Reconstruction scheme) {
        Table published = PUBLISHED.get("calibration-rows-lw.csv");
        DoubleStream.Builder errors = DoubleStream.builder();
        for (String atmosphere : published.distinct("atmosphere")) {
            Fluxes fluxes = model.compute(PaperConditions.column(atmosphere)).fluxes();
            for (Table.Row row : published.where("atmosphere", atmosphere).rows()) {
                int level = PaperConditions.level(atmosphere, row.text("level"));
                errors.add(PaperConditions.netUpward(fluxes, Outputs.LONGWAVE, level) - row.number(scheme.key()));
            }
        }
        return errors.build().toArray();
    }

    /** Returns the largest size of a model's errors over the six rows: at the top, the tropopause and the surface. */
    static double[] largestShortwaveErrors(Actino model) {
        double[] largest = new double[3];
        for (Table.Row row : SOLAR_ROWS) {
            double[] errors = shortwaveErrors(model, row);
            Arrays.setAll(largest, i -> Math.max(largest[i], Math.abs(errors[i])));
        }
        return largest;
    }

    /** Returns a model minus a row's published fluxes. The table's fourth, the absorption, follows from the others. */
    private static double[] shortwaveErrors(Actino model, Table.Row row) {
        String atmosphere = row.text("atmosphere");
        Fluxes fluxes = model.compute(
                        PaperConditions.sunlit(atmosphere, row.number("zenith_degrees"), row.number("albedo")))
                .fluxes();
        int tropopause = PaperConditions.level(atmosphere, "tropopause");
        return new double[] {
            fluxes.top(Outputs.SHORTWAVE.up(), 0) - row.number("top_up"),
            -PaperConditions.netUpward(fluxes, Outputs.SHORTWAVE, tropopause) - row.number("tropopause_net"),
            fluxes.surface(Outputs.SHORTWAVE.down(), 0) - row.number("surface_down")
        };
    }
}
