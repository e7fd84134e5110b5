package io.actino.schemes.ec3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Table;
import io.actino.host.Actino;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RefitTest {
    /** The last digits of a fit may vary with the platform's exponential. */
    private static final double RELATIVE_TOLERANCE = 1e-3;

    @Test
    void theCommittedTablesAreThoseThatTheProgramWrites(@TempDir Path folder) throws IOException {
        List<Path> written = Refit.into(folder);
        assertThat(written).hasSize(7);
        for (Path file : written) {
            String name = file.getFileName().toString();
            Table fresh = FittingParts.tablesIn(folder).get(name);
            Table committed = Reconstruction.TABLES.get(name);
            assertThat(committed.columns()).isEqualTo(fresh.columns());
            assertThat(committed.rows()).as(name).hasSameSizeAs(fresh.rows());
            for (int row = 0; row < fresh.rows().size(); row++) {
                for (String column : fresh.columns()) {
                    compare(
                            name,
                            column,
                            committed.rows().get(row),
                            fresh.rows().get(row));
                }
            }
        }
    }

    private static void compare(String table, String column, Table.Row committed, Table.Row fresh) {
        if (!committed.text(column).equals(fresh.text(column))) {
            double lastDigit = column.endsWith("_error") ? 1.1e-4 : 0;
            assertThat(committed.number(column))
                    .as("%s of %s; regenerate it as docs/ec-series.md says", column, table)
                    .isCloseTo(
                            fresh.number(column),
                            within(lastDigit + RELATIVE_TOLERANCE * Math.abs(fresh.number(column))));
        }
    }

    /** Ozone's weak lines do not depend on pressure and its strong ones do, which no one scaling can follow. */
    @Test
    void everySumButOzonesReachesTheTolerance() {
        for (Table.Row row :
                Reconstruction.TABLES.get(ExponentialSumOptics.SUMS).rows()) {
            assertThat(row.number("rms_error")).isLessThan(row.text("gas").equals("o3") ? 0.014 : SumFitting.TOLERANCE);
        }
    }

    @Test
    void theInstalledSchemesAreThoseThatWereCalibrated() {
        for (Reconstruction scheme : Reconstruction.values()) {
            Actino model = Actino.configure("scheme = " + scheme.key());
            Table.Row inUse =
                    Reconstruction.TABLES.get(ShortwaveFactors.TABLE).rows().get(0);
            assertThat(Calibration.largestShortwaveErrors(model))
                    .containsExactly(
                            new double[] {
                                inUse.number("top_error"),
                                inUse.number("tropopause_error"),
                                inUse.number("surface_error")
                            },
                            within(0.01));
            assertLeaves(
                    Calibration.longwaveErrors(model, scheme),
                    Reconstruction.TABLES.get(LongwaveFactors.TABLE).where("scheme", scheme.key()));
        }
    }

    private static void assertLeaves(double[] errors, Table calibration) {
        assertThat(DoubleStream.of(errors).map(Math::abs).max().orElseThrow())
                .isCloseTo(calibration.numbers("largest_error")[0], within(0.01));
    }

    @Test
    void leastSquaresRecoversAKnownCurve() {
        LeastSquares fit = LeastSquares.fit(
                point -> IntStream.range(0, 10)
                        .mapToDouble(x -> point[0] * Math.exp(-point[1] * x) - 3 * Math.exp(-0.4 * x))
                        .toArray(),
                new double[] {1, 1},
                0);
        assertThat(fit.point()).containsExactly(new double[] {3, 0.4}, within(1e-6));
    }
}
