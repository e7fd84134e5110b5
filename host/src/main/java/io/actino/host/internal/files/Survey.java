package io.actino.host.internal.files;

import io.actino.api.Columns;
import io.actino.api.Inputs;
import io.actino.api.Notice;
import io.actino.api.Quantity;
import io.actino.formats.ColumnSource;
import java.io.Serializable;
import java.util.List;

/**
 * What opening one input tells of it: enough to join it to others without opening it again.
 *
 * @param coordinates the names of those of {@link Inputs#COORDINATES} that it has
 */
public record Survey(
        String name,
        long columnCount,
        int layerCount,
        List<String> experimentNames,
        List<String> coordinates,
        List<Notice> notices,
        List<String> unusedVariables)
        implements Serializable {
    static Survey of(ColumnSource source) {
        Columns empty = source.read(0, 0);
        return new Survey(
                source.name(),
                source.columnCount(),
                source.layerCount(),
                List.copyOf(source.experimentNames()),
                Inputs.COORDINATES.stream()
                        .filter(empty::has)
                        .map(Quantity::name)
                        .toList(),
                List.copyOf(source.notices()),
                List.copyOf(source.unusedVariables()));
    }

    boolean has(Quantity coordinate) {
        return coordinates.contains(coordinate.name());
    }
}
