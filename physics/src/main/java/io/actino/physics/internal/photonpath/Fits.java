package io.actino.physics.internal.photonpath;

import io.actino.api.Gas;
import io.actino.api.Range;
import io.actino.api.ShortwaveTransmission.Curve;
import io.actino.api.Table;
import io.actino.api.Tables;
import io.actino.physics.internal.solaroptics.SolarTables;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One scheme's fitted gas transmissions, read from a plugin's tables. It is immutable.
 *
 * @param gases the gases that absorb in some band
 */
record Fits(List<FittedGas> gases) {
    static final String PADE = "sw-pade.csv";
    static final String EXPONENTIALS = "sw-ozone-exponentials.csv";
    static final String SCALING = "sw-absorber-scaling.csv";

    /**
     * The weight (p/pᵣ)ⁿ (Tᵣ/T)ᵐ of a gas's mass, for which its curves were fitted.
     *
     * @param pressure the reference pressure, Pa
     * @param temperature the reference temperature, K
     */
    record Scaling(double pressure, double temperature, double pressureExponent, double temperatureExponent) {}

    /**
     * A gas and its curves.
     *
     * @param scaling for amounts in g cm⁻²; without it the gas is ozone, in cm-atm
     * @param curves by the index of the band
     */
    record FittedGas(Gas gas, Optional<Scaling> scaling, Map<Integer, Curve> curves) {}

    /** Reads a scheme's rows. */
    static Fits read(Tables tables, String scheme) {
        int bands = tables.find(SolarTables.INTERVALS)
                .map(table -> table.where("scheme", scheme).rows().size())
                .filter(count -> count > 0)
                .orElse(Integer.MAX_VALUE);
        Map<Gas, FittedGas> gases = new LinkedHashMap<>();
        for (Table.Row row : rows(tables, PADE, scheme)) {
            FittedGas gas = gases.computeIfAbsent(
                    gasOf(row), key -> new FittedGas(key, scalingOf(row, tables, scheme), new HashMap<>()));
            add(gas, row, bands, RationalCurve.of(row));
        }
        tables.find(EXPONENTIALS).map(table -> table.where("scheme", scheme)).ifPresent(table -> {
            for (String interval : table.distinct("interval")) {
                Table terms = table.where("interval", interval);
                FittedGas ozone =
                        gases.computeIfAbsent(Gas.O3, key -> new FittedGas(key, Optional.empty(), new HashMap<>()));
                add(ozone, terms.rows().get(0), bands, ExponentialSum.of(terms));
            }
        });
        return new Fits(List.copyOf(gases.values()));
    }

    private static List<Table.Row> rows(Tables tables, String file, String scheme) {
        return tables.find(file)
                .map(table -> table.where("scheme", scheme).rows())
                .orElse(List.of());
    }

    private static void add(FittedGas gas, Table.Row row, int bands, Curve curve) {
        if (gas.curves().put(SolarTables.index(row, "interval", bands), curve) != null) {
            throw row.refusal("interval", "each interval once for " + gas.gas());
        }
    }

    /** Carbon dioxide stands for all the uniformly mixed gases. */
    private static Gas gasOf(Table.Row row) {
        Gas gas = row.text("gas").equals("mixed")
                ? Gas.CO2
                : row.text("gas").matches("[a-z][a-z0-9]*") ? Gas.named(row.text("gas")) : null;
        if (gas == null || !Gas.withMolarMass().contains(gas)) {
            throw row.refusal("gas", "mixed or one of " + Gas.withMolarMass());
        }
        return gas;
    }

    private static Optional<Scaling> scalingOf(Table.Row fit, Tables tables, String scheme) {
        Gas gas = gasOf(fit);
        List<Table.Row> rows = rows(tables, SCALING, scheme).stream()
                .filter(row -> gasOf(row).equals(gas))
                .toList();
        if (gas.equals(Gas.O3)) {
            if (!rows.isEmpty()) {
                throw rows.get(0).refusal("gas", "any gas but ozone, which is not scaled");
            }
            return Optional.empty();
        }
        if (rows.size() != 1) {
            throw fit.refusal("gas", "a gas with one row for " + scheme + " in " + SCALING);
        }
        Table.Row row = rows.get(0);
        return Optional.of(new Scaling(
                inRange(row, "reference_pressure_Pa", 1, 1e6),
                inRange(row, "reference_temperature_K", 50, 2500),
                inRange(row, "pressure_exponent", 0, 2),
                inRange(row, "temperature_exponent", -10, 10)));
    }

    private static double inRange(Table.Row row, String column, double min, double max) {
        if (!new Range(min, max).contains(row.number(column))) {
            throw row.refusal(column, "a number from " + min + " to " + max);
        }
        return row.number(column);
    }
}
