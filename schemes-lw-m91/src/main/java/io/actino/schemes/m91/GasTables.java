package io.actino.schemes.m91;

import io.actino.api.ConfigurationException;
import io.actino.api.Gas;
import io.actino.api.Table;
import io.actino.api.Tables;
import io.actino.physics.MorcretteIntervals;
import java.util.ArrayList;
import java.util.List;

/**
 * The coefficients of one scheme's gases in the {@link SixBands}.
 *
 * @param water the water-vapour lines in each band
 * @param mainCo2 the fits of the 15 µm band of carbon dioxide
 * @param windowCo2 the fits of its weak bands in the window
 * @param windowCo2Scaling their change with temperature
 * @param ozone two parts of its band at 9.6 µm
 * @param methane its bands in intervals 3 and 6
 * @param nitrousOxide its bands in intervals 3 and 6
 */
record GasTables(
        List<WaterLines> water,
        PadeFits mainCo2,
        PadeFits windowCo2,
        Scaling windowCo2Scaling,
        MalkmusGas ozone,
        MalkmusGas methane,
        MalkmusGas nitrousOxide) {
    static final String WATER_SCALING = "lw-scaling-water.csv";

    /** The factor exp(αt + βt²), t = T − 250 K, in which α and β are quadratics in an index of the layer's amount. */
    record Scaling(double alpha0, double alpha1, double alpha2, double beta0, double beta1, double beta2) {
        static Scaling of(Table.Row row) {
            return new Scaling(
                    row.number("alpha0"),
                    row.number("alpha1"),
                    row.number("alpha2"),
                    row.number("beta0"),
                    row.number("beta1"),
                    row.number("beta2"));
        }

        static Scaling constant(double alpha, double beta) {
            return new Scaling(alpha, 0, 0, beta, 0, 0);
        }
    }

    /** One band's fits, with the scaling and the diffusivity factor for which they were made. */
    record WaterLines(PadeFits fits, Scaling scaling, double diffusivity) {}

    /** A gas with two {@link Malkmus} bands, and the scalings of its plain and its pressure-weighted amount. */
    record MalkmusGas(Malkmus first, Malkmus second, Scaling plain, Scaling weighted) {
        static MalkmusGas of(Gas gas, Table bands, Table scalings) {
            List<Table.Row> rows = bands.where("gas", gas.name()).rows();
            Table.Row scaling = scalings.where("gas", gas.name()).rows().get(0);
            return new MalkmusGas(
                    Malkmus.of(rows.get(0)),
                    Malkmus.of(rows.get(1)),
                    Scaling.constant(scaling.number("alpha_plain"), scaling.number("beta_plain")),
                    Scaling.constant(scaling.number("alpha_weighted"), scaling.number("beta_weighted")));
        }
    }

    /** Returns the name of the table that holds a scheme's water-vapour fits. */
    static String waterFitsOf(String scheme) {
        return "lw-pade-water-" + scheme + ".csv";
    }

    /** Reads a scheme's water vapour from a plugin's tables. The other gases are the same in every scheme. */
    static GasTables read(Tables tables, String scheme) {
        Tables own = Tables.beside(GasTables.class);
        Table co2 = own.get("lw-pade-co2.csv");
        Table malkmus = own.get("lw-malkmus.csv");
        Table scalings = own.get("lw-scaling-malkmus.csv");
        return new GasTables(
                waterLines(tables, scheme),
                new PadeFits(co2.where("band", "main"), "band main"),
                new PadeFits(co2.where("band", "window"), "band window"),
                Scaling.of(own.get("lw-scaling-co2.csv").rows().get(0)),
                MalkmusGas.of(Gas.O3, malkmus, scalings),
                MalkmusGas.of(Gas.CH4, malkmus, scalings),
                MalkmusGas.of(Gas.N2O, malkmus, scalings));
    }

    private static List<WaterLines> waterLines(Tables tables, String scheme) {
        Table scalings = tables.get(WATER_SCALING).where("scheme", scheme);
        Table fits = tables.get(waterFitsOf(scheme));
        // A row for an interval that does not exist is refused, not skipped.
        scalings.rows().forEach(SixBands::bandOf);
        fits.rows().forEach(SixBands::bandOf);
        List<WaterLines> lines = new ArrayList<>();
        for (int number = 1; number <= MorcretteIntervals.BANDS.size(); number++) {
            String interval = Integer.toString(number);
            List<Table.Row> rows = scalings.where("interval", interval).rows();
            if (rows.size() != 1) {
                throw new ConfigurationException(WATER_SCALING + " has " + rows.size() + " rows for scheme " + scheme
                        + ", interval " + interval + "; expected one");
            }
            Table.Row row = rows.get(0);
            if (row.number("diffusivity") <= 0) {
                throw row.refusal("diffusivity", "a positive number");
            }
            lines.add(new WaterLines(
                    new PadeFits(fits.where("interval", interval), "interval " + interval),
                    Scaling.of(row),
                    row.number("diffusivity")));
        }
        return List.copyOf(lines);
    }
}
