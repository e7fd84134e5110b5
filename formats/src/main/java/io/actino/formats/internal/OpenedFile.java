package io.actino.formats.internal;

import io.actino.api.Columns;
import io.actino.api.InputException;
import io.actino.api.Notice;
import io.actino.api.OpenInput;
import io.actino.api.Quantity;
import io.actino.formats.ColumnSource;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a reader made of a file, under the file's own name. A reader that gives a {@link ColumnSource} describes it too. */
final class OpenedFile implements ColumnSource {
    private final OfferedFile file;
    private final OpenInput input;
    private final Optional<ColumnSource> described;
    private final String format;

    OpenedFile(OfferedFile file, OpenInput input, String format) {
        this.file = file;
        this.input = input;
        this.described = input instanceof ColumnSource source ? Optional.of(source) : Optional.empty();
        this.format = described.map(ColumnSource::format).orElse(format);
        file.forgetLines();
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public String format() {
        return format;
    }

    @Override
    public long columnCount() {
        return input.columnCount();
    }

    @Override
    public int layerCount() {
        return input.layerCount();
    }

    @Override
    public Columns read(long first, int count) {
        try {
            return input.read(first, count);
        } catch (InputException e) {
            throw file.named(e);
        }
    }

    @Override
    public List<String> assumptions() {
        return notices().stream().map(Notice::text).toList();
    }

    @Override
    public List<Notice> notices() {
        return Stream.concat(described.stream().flatMap(source -> source.notices().stream()), file.notices().stream())
                .map(notice -> new Notice(notice.level(), file.named(notice.text())))
                .distinct()
                .toList();
    }

    @Override
    public String variableName(Quantity quantity) {
        return described.map(source -> source.variableName(quantity)).orElse(quantity.name());
    }

    @Override
    public Optional<String> variableUnit(Quantity quantity) {
        return described.flatMap(source -> source.variableUnit(quantity));
    }

    @Override
    public boolean isDerived(Quantity quantity) {
        return described.filter(source -> source.isDerived(quantity)).isPresent();
    }

    @Override
    public Optional<String> fault(long column) {
        return described.flatMap(source -> source.fault(column));
    }

    @Override
    public boolean surfaceFirst() {
        return described.filter(ColumnSource::surfaceFirst).isPresent();
    }

    @Override
    public List<String> unusedVariables() {
        return described.map(ColumnSource::unusedVariables).orElse(List.of());
    }

    @Override
    public Optional<String> columnName(long column) {
        return described.flatMap(source -> source.columnName(column));
    }

    @Override
    public List<String> experimentNames() {
        return described.map(ColumnSource::experimentNames).orElse(List.of());
    }

    @Override
    public void close() {
        try {
            input.close();
        } finally {
            file.close();
        }
    }
}
