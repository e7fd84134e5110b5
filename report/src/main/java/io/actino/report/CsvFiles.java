package io.actino.report;

import io.actino.api.Region;
import io.actino.host.Comparison;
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
                                text(score.run()),
                                text(score.reference()),
                                text(score.experiment()),
                                score.region().key(),
                                score.quantity(),
                                text(score.unit()),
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
                                text(share.run()),
                                text(share.reference()),
                                share.region().key(),
                                share.quantity(),
                                "W m-2",
                                text(share.cause()),
                                text(share.change()),
                                number(share.value()))));
    }

    static String cost(Comparison comparison) {
        List<List<String>> rows = new ArrayList<>();
        for (String run : comparison.runs()) {
            for (Region region : Region.values()) {
                comparison
                        .cost(run, region)
                        .ifPresent(cost -> rows.add(List.of(text(run), region.key(), Words.significant(cost, 3))));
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

    /** Quotes a cell where CSV needs it, and puts an apostrophe before what a spreadsheet would take for a formula. */
    private static String text(String value) {
        String cell = value.matches("(?s)\\s*[-=+@].*") ? "'" + value : value;
        return cell.matches("[^\",;\\t\\r\\n]*") ? cell : '"' + cell.replace("\"", "\"\"") + '"';
    }
}
