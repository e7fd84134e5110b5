package io.actino.formats;

import io.actino.api.Columns;
import io.actino.api.Notice;
import io.actino.api.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A source with some remarks added to its assumptions. */
record RemarkedSource(ColumnSource source, List<String> remarks) implements ColumnSource {
    @Override
    public List<String> assumptions() {
        return Stream.concat(source.assumptions().stream(), remarks.stream()).toList();
    }

    @Override
    public List<Notice> notices() {
        return Stream.concat(source.notices().stream(), remarks.stream().map(Notice::note))
                .toList();
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public String format() {
        return source.format();
    }

    @Override
    public long columnCount() {
        return source.columnCount();
    }

    @Override
    public int layerCount() {
        return source.layerCount();
    }

    @Override
    public Columns read(long first, int count) {
        return source.read(first, count);
    }

    @Override
    public String variableName(Quantity quantity) {
        return source.variableName(quantity);
    }

    @Override
    public Optional<String> variableUnit(Quantity quantity) {
        return source.variableUnit(quantity);
    }

    @Override
    public boolean isDerived(Quantity quantity) {
        return source.isDerived(quantity);
    }

    @Override
    public Optional<String> fault(long column) {
        return source.fault(column);
    }

    @Override
    public boolean surfaceFirst() {
        return source.surfaceFirst();
    }

    @Override
    public List<String> unusedVariables() {
        return source.unusedVariables();
    }

    @Override
    public Optional<String> columnName(long column) {
        return source.columnName(column);
    }

    @Override
    public List<String> experimentNames() {
        return source.experimentNames();
    }

    @Override
    public void close() {
        source.close();
    }
}
