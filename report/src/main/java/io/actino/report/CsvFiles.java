package io.actino.report;

import io.actino.api.Region;
import io.actino.formats.internal.results.Csv;
import io.actino.host.Comparison;
import io.actino.report.internal.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A comparison's figures as CSV. */
final class CsvFiles {
    private static final MathContext DIGITS = new MathContext(10);

    private CsvFiles() {}

    static String summary(Comparison comparison) {
        return lines(
                "run,reference,experiment,region,quantity,unit,mean,bias,rmse,largest_error,largest_error_column",
                comparison.scores().stream()
                        .map(score -> List.of(
                                Csv.cell(score.run()),
                                Csv.cell(score.reference()),
                                Csv.cell(score.experiment()),
                                score.region().key(),
                                score.quantity(),
                                Csv.cell(score.unit()),
                                number(score.mean()),
                                number(score.bias()),
                                number(score.rmse()),
                                number(score.largestError()),
                                score.largestErrorColumn() < 0 ? "" : Long.toString(score.largestErrorColumn()))));
    }

    static String attribution(Comparison comparison) {
        return lines(
                "run,reference,region,quantity,unit,cause,change,share",
                comparison.shares().stream()
                        .map(share -> List.of(
                                Csv.cell(share.run()),
                                Csv.cell(share.reference()),
                                share.region().key(),
                                share.quantity(),
                                "W m-2",
                                Csv.cell(share.cause()),
                                Csv.cell(share.change()),
                                number(share.value()))));
    }

    static String cost(Comparison comparison) {
        List<List<String>> rows = new ArrayList<>();
        for (String run : comparison.runs()) {
            for (Region region : Region.values()) {
                comparison
                        .cost(run, region)
                        .ifPresent(cost -> rows.add(List.of(Csv.cell(run), region.key(), Words.significant(cost, 3))));
            }
        }
        return lines("run,region,microseconds_per_column", rows.stream());
    }

    private static String lines(String header, Stream<List<String>> rows) {
        return rows.map(row -> String.join(",", row) + "\n").collect(Collectors.joining("", header + "\n", ""));
    }

    private static String number(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString()
                : "";
    }
}
