package io.actino.schemes.ec3;

import com.typesafe.config.ConfigUtil;
import io.actino.api.Fluxes;
import io.actino.api.Outputs;
import io.actino.api.Table;
import io.actino.api.Tables;
import io.actino.host.Actino;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * Finds the factors that bring a scheme nearest to its published tropical and subarctic-winter fluxes, which all
 * have the same weight. The midlatitude-summer rows are the test, and this program does not have them.
 */
final class Calibration {
    private static final Tables PUBLISHED = Tables.beside(Calibration.class);
    private static final String SOURCE =
            "Source: least squares on the tropical and subarctic-winter rows of Morcrette, Parametrization of radiation"
                    + " transfer in the ECMWF model, table ";
    private static final String ERRORS = "The errors, W m-2, are those left in the six calibrated fluxes.";

    private final Path folder;

    /** Starts on the fitted tables in a folder. */
    Calibration(Path folder) {
        this.folder = folder;
    }

    TableText shortwave() {
        TableText table = new TableText(
                ShortwaveFactors.TABLE,
                "water_vapour,ozone,rayleigh,rms_error,largest_error",
                "Factors on two gases' amounts and on the Rayleigh depth, for EC1 and EC2 alike. " + ERRORS,
                SOURCE + "3.");
        LeastSquares fit = calibrate(
                "longwave.scheme = none, shortwave { scheme = ec2, bands = trial, transmission = trial }",
                3,
                Calibration::shortwaveErrors);
        table.row(fit.exponentials(), fit.errorCells());
        return table;
    }

    TableText longwave() {
        TableText table = new TableText(
                LongwaveFactors.TABLE,
                "scheme,water_lines,foreign_continuum,rms_error,largest_error",
                "Factors on the amounts that water vapour's lines and its foreign continuum see. " + ERRORS,
                SOURCE + "2.");
        for (Reconstruction scheme : Reconstruction.values()) {
            String parts = scheme == Reconstruction.EC1 ? "bands = trial, transmission = trial" : "gas-optics = trial";
            LeastSquares fit = calibrate(
                    "shortwave.scheme = none, longwave { scheme = " + scheme.key() + ", " + parts + " }",
                    2,
                    model -> longwaveErrors(model, scheme));
            table.row(scheme.key(), fit.exponentials(), fit.errorCells());
        }
        return table;
    }

    private LeastSquares calibrate(String configuration, int factors, Function<Actino, double[]> errors) {
        return LeastSquares.fit(
                point -> errors.apply(Actino.builder()
                        .config(configuration)
                        .config(FittingParts.FOLDER + " = "
                                + ConfigUtil.quoteString(folder.toAbsolutePath().toString()))
                        .config(FittingParts.FACTORS + " = " + Arrays.toString(LeastSquares.exp(point)))
                        .build()),
                new double[factors],
                0);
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

    /** Returns a model minus the published fluxes. The table's fourth, the absorption, follows from the others. */
    static double[] shortwaveErrors(Actino model) {
        DoubleStream.Builder errors = DoubleStream.builder();
        for (Table.Row row : PUBLISHED.get("calibration-rows-sw.csv").rows()) {
            String atmosphere = row.text("atmosphere");
            Fluxes fluxes = model.compute(
                            PaperConditions.sunlit(atmosphere, row.number("zenith_degrees"), row.number("albedo")))
                    .fluxes();
            int tropopause = PaperConditions.level(atmosphere, "tropopause");
            errors.add(fluxes.top(Outputs.SHORTWAVE.up(), 0) - row.number("top_up"));
            errors.add(
                    -PaperConditions.netUpward(fluxes, Outputs.SHORTWAVE, tropopause) - row.number("tropopause_net"));
            errors.add(fluxes.surface(Outputs.SHORTWAVE.down(), 0) - row.number("surface_down"));
        }
        return errors.build().toArray();
    }
}
