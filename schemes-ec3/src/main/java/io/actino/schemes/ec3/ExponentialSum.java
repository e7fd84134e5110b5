package io.actino.schemes.ec3;

import io.actino.api.Gas;
import io.actino.api.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The transmission of one gas in one interval after Wiscombe and Evans (1977): Σ w exp(−k u*), with the scaled amount
 * u* = ∫ (p/p₀)ⁿ (T₀/T)ᵐ du along a ray, in kg m⁻².
 *
 * @param gas the gas
 * @param pressureExponent n
 * @param temperatureExponent m
 * @param terms the terms, whose weights sum to 1
 */
record ExponentialSum(Gas gas, double pressureExponent, double temperatureExponent, List<Term> terms) {
    /** The pressure p₀, Pa. */
    static final double STANDARD_PRESSURE = 101_325;

    /** The temperature T₀, K. */
    static final double STANDARD_TEMPERATURE = 250;

    /**
     * One exponential.
     *
     * @param weight w
     * @param absorption k, m² kg⁻¹
     */
    record Term(double weight, double absorption) {}

    ExponentialSum {
        terms = List.copyOf(terms);
    }

    /** Reads one interval's rows. The weights are made to sum to 1 again after the table's rounding. */
    static List<ExponentialSum> all(Table interval) {
        List<ExponentialSum> sums = new ArrayList<>();
        for (String gas : interval.distinct("gas")) {
            Table table = interval.where("gas", gas);
            double total = DoubleStream.of(table.numbers("weight")).sum();
            Table.Row first = table.rows().get(0);
            sums.add(new ExponentialSum(
                    Gas.named(gas),
                    first.number("pressure_exponent"),
                    first.number("temperature_exponent"),
                    table.rows().stream()
                            .map(row -> new Term(row.number("weight") / total, row.number("absorption")))
                            .toList()));
        }
        return sums;
    }
}
