package io.actino.formats.internal.results;

import io.actino.api.Inputs;
import io.actino.api.Place;
import io.actino.api.Quantity;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;

/**
 * Writes results as one table, with a row for each interface of each column. A layer's values are on the row of its
 * upper interface, and a column's own on all its rows. A missing value is an empty cell.
 */
final class CsvResultWriter extends BlockWriter {
    private static final int BUFFER_CHARACTERS = 64 << 10;

    private final StringBuilder text = new StringBuilder();
    private final boolean hasProfiles;
    private long end;

    CsvResultWriter(Path target, ResultLayout layout) {
        super(target, layout, labelsFirst(ResultVariable.of(layout)));
        hasProfiles = !variables.stream().allMatch(CsvResultWriter::isOfWholeColumn);
        text.append(hasProfiles ? "column,half_level" : "column");
        for (ResultVariable variable : variables) {
            for (int band = 0; band < variable.bands(); band++) {
                text.append(',').append(Csv.cell(heading(variable, band)));
            }
        }
        text.append('\n');
    }

    private static List<ResultVariable> labelsFirst(List<ResultVariable> variables) {
        return variables.stream()
                .sorted(Comparator.comparing(variable -> !Inputs.COORDINATES.contains(variable.quantity())))
                .toList();
    }

    private static boolean isOfWholeColumn(ResultVariable variable) {
        return variable.quantity().place() == Place.COLUMN
                || variable.quantity().place() == Place.SURFACE_BAND;
    }

    private static String heading(ResultVariable variable, int band) {
        Quantity quantity = variable.quantity();
        if (quantity.equals(Inputs.EXPERIMENT)) {
            return quantity.name();
        }
        String unit = quantity.equals(Inputs.TIME) ? "UTC" : quantity.unit();
        return quantity.name() + (variable.region().isPresent() ? "_band" + band : "") + " (" + unit + ")";
    }

    @Override
    void append(long first, int count, double[][][] values) {
        int rows = !hasProfiles ? 1 : layout.boundariesOnly() ? 2 : layout.layerCount() + 1;
        for (int column = 0; column < count; column++) {
            for (int row = 0; row < rows; row++) {
                text.append(first + column);
                if (hasProfiles) {
                    text.append(',').append(row == rows - 1 ? layout.layerCount() : row);
                }
                for (int i = 0; i < values.length; i++) {
                    appendCells(variables.get(i), values[i][column], row);
                }
                text.append('\n');
            }
            if (text.length() > BUFFER_CHARACTERS) {
                flush();
            }
        }
    }

    private void appendCells(ResultVariable variable, double[] values, int row) {
        Quantity quantity = variable.quantity();
        int level = isOfWholeColumn(variable) ? 0 : quantity.place() == Place.INNER_INTERFACE ? row - 1 : row;
        for (int band = 0; band < variable.bands(); band++) {
            text.append(',');
            double value =
                    level >= 0 && level < variable.levels() ? values[level * variable.bands() + band] : Double.NaN;
            if (Double.isNaN(value)) {
                continue;
            }
            if (quantity.equals(Inputs.TIME)) {
                text.append(Instant.ofEpochMilli(Math.round(1000 * value)));
            } else if (quantity.equals(Inputs.EXPERIMENT)
                    && value >= 0
                    && value < layout.experimentNames().size()) {
                text.append(Csv.cell(layout.experimentNames().get((int) value)));
            } else {
                text.append(value);
            }
        }
    }

    private void flush() {
        byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
        file.write(end, ByteBuffer.wrap(bytes));
        end += bytes.length;
        text.setLength(0);
    }

    @Override
    void finish(List<String> notices) {
        flush();
    }
}
