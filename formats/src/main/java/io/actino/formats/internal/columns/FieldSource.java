package io.actino.formats.internal.columns;

import io.actino.api.Columns;
import io.actino.api.Notice;
import io.actino.api.Quantity;
import io.actino.formats.ColumnSource;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** The columns of a file's fields, one for each of the file's own unless a format arranges them otherwise. */
class FieldSource implements ColumnSource {
    private final String format;
    private final Fields fields;

    FieldSource(String format, Fields fields) {
        this.format = format;
        this.fields = fields;
    }

    @Override
    public String name() {
        return fields.file().netcdf().name();
    }

    @Override
    public String format() {
        return format;
    }

    @Override
    public long columnCount() {
        return columnsInFile();
    }

    final int columnsInFile() {
        return fields.file().columns().length();
    }

    @Override
    public int layerCount() {
        return fields.file().layerCount();
    }

    @Override
    public final Columns read(long first, int count) {
        Objects.checkFromIndexSize(first, count, columnCount());
        return assemble(first, count);
    }

    /** Makes a block that lies inside the input. */
    Columns assemble(long first, int count) {
        return builder(count, field -> field.read(0, (int) first, count)).build();
    }

    final Columns.Builder builder(int count, Function<Field, double[][]> rows) {
        Columns.Builder builder = Columns.builder(count, layerCount());
        for (Field field : fields.all()) {
            builder.set(field.quantity(), field.wavelengthBounds(), rows.apply(field));
        }
        return builder;
    }

    @Override
    public String variableName(Quantity quantity) {
        return fields.find(quantity).map(field -> field.variable().name()).orElse(quantity.name());
    }

    @Override
    public Optional<String> variableUnit(Quantity quantity) {
        return fields.find(quantity)
                .flatMap(field -> field.variable().attributes().text("units"));
    }

    @Override
    public boolean surfaceFirst() {
        return fields.file().surfaceFirst();
    }

    @Override
    public List<String> unusedVariables() {
        return fields.unused();
    }

    @Override
    public List<String> assumptions() {
        return notices().stream().map(Notice::text).toList();
    }

    @Override
    public List<Notice> notices() {
        return fields.notices();
    }

    @Override
    public void close() {
        fields.file().netcdf().close();
    }
}
