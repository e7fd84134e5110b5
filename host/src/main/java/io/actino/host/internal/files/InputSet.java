package io.actino.host.internal.files;

import io.actino.api.Columns;
import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Notice;
import io.actino.api.Notices;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.api.Spectrum;
import io.actino.formats.ColumnSource;
import io.actino.formats.internal.results.Provenance;
import io.actino.formats.internal.results.ResultLayout;
import io.actino.host.internal.door.Naming;
import io.actino.host.internal.engine.Block;
import io.actino.host.internal.engine.NoticeList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Several inputs as one sequence of columns. One of them is open at a time, and a block never spans two. */
public final class InputSet implements ColumnSource {
    private final List<Supplier<ColumnSource>> openers;
    private final long[] starts;
    private final Set<Quantity> coordinates = new LinkedHashSet<>();
    private final NoticeList notices = new NoticeList();
    private final Set<String> unused = new LinkedHashSet<>();
    private final List<Survey> surveys = new ArrayList<>();
    private @Nullable ColumnSource current;
    private int currentIndex;

    /** Opens each input once, so that a bad one is refused before any work is done. */
    public InputSet(List<Supplier<ColumnSource>> openers) {
        this.openers = openers;
        starts = new long[openers.size() + 1];
        try {
            for (int index = 0; index < openers.size(); index++) {
                join(Survey.of(source(index)));
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Joins inputs that have been surveyed already, and opens none until it is read. */
    InputSet(List<Supplier<ColumnSource>> openers, List<Survey> surveys) {
        this.openers = openers;
        starts = new long[openers.size() + 1];
        surveys.forEach(this::join);
    }

    /** Adds some notes, and a warning for each unread variable that was probably meant for a part. */
    InputSet noting(List<String> notes, UnreadInputs unread) {
        notes.forEach(notices::add);
        unused.forEach(name -> unread.warning(name).ifPresent(notices::warn));
        return this;
    }

    private void join(Survey next) {
        int index = surveys.size();
        surveys.add(next);
        Survey first = surveys.get(0);
        if (next.layerCount() != first.layerCount()) {
            throw new InputException(
                    next.name() + " has " + next.layerCount() + " layers and " + first.name() + " has "
                            + first.layerCount()
                            + "; inputs that are joined need the same number, which input-format.layers gives to profiles on levels. 'actino run' takes them one by one when its output is a folder");
        }
        if (!next.experimentNames().equals(first.experimentNames())) {
            throw new InputException(
                    next.name() + " and " + first.name() + " hold different experiments, so they cannot be joined");
        }
        if (next.has(Inputs.WEIGHT) != first.has(Inputs.WEIGHT)) {
            throw new InputException(
                    "Only one of " + first.name() + " and " + next.name()
                            + " gives its columns weights, so they cannot be joined; input-format.weights gives profiles on levels one rule");
        }
        Inputs.COORDINATES.stream().filter(next::has).forEach(coordinates::add);
        next.notices().forEach(notices::tell);
        unused.addAll(next.unusedVariables());
        starts[index + 1] = starts[index] + next.columnCount();
    }

    private ColumnSource source(int index) {
        if (current == null || index != currentIndex) {
            ColumnSource next = openers.get(index).get();
            close();
            current = next;
            currentIndex = index;
        }
        return current;
    }

    /** Returns what is known of each input, in order. */
    public List<Survey> surveys() {
        return Collections.unmodifiableList(surveys);
    }

    private int indexOf(long column) {
        int index = starts[currentIndex] <= column ? currentIndex : 0;
        while (index < openers.size() - 1 && starts[index + 1] <= column) {
            index++;
        }
        return index;
    }

    /** Reads up to {@code most} columns from column {@code first}, stopping at the end of the input that holds it. */
    public Block block(long first, int most) {
        int index = indexOf(first);
        ColumnSource source = source(index);
        long local = first - starts[index];
        int count = (int) Math.min(most, starts[index + 1] - first);
        Columns read = source.read(local, count);
        if (local + count == source.columnCount()) {
            // A reader that streams learns of some assumptions only from its later columns.
            source.notices().forEach(notices::tell);
        }
        Columns.Builder columns = read.toBuilder();
        coordinates.stream()
                .filter(coordinate -> !read.has(coordinate))
                .forEach(coordinate -> columns.set(coordinate, Double.NaN));
        // Messages are made on other threads, and after the input may have been closed, so what they need is copied.
        String name = source.name();
        List<Optional<String>> labels = new ArrayList<>();
        List<Optional<String>> faults = new ArrayList<>();
        for (int row = 0; row < count; row++) {
            labels.add(source.columnName(local + row));
            faults.add(Double.isNaN(read.get(Inputs.PRESSURE)[row][0]) ? source.fault(local + row) : Optional.empty());
        }
        return new Block(
                name,
                first,
                columns.build(),
                Naming.of(source, read),
                row -> new Block.Origin(
                        first + row,
                        name + ", column " + (local + row)
                                + labels.get(row)
                                        .map(label -> " (" + label + ")")
                                        .orElse(""),
                        labels.get(row),
                        faults.get(row)));
    }

    /** Returns the input that was read last. */
    public ColumnSource current() {
        return source(currentIndex);
    }

    /** Returns the coordinates that any of the inputs has; they are NaN in the others. */
    public List<Quantity> coordinates() {
        return List.copyOf(coordinates);
    }

    /** Returns what a result holds for so many of its columns: their coordinates and pressures, and some outputs. */
    public ResultLayout layout(
            long columns,
            List<Quantity> outputs,
            boolean boundariesOnly,
            Map<Region, Spectrum> spectra,
            Provenance provenance) {
        List<Quantity> variables = Stream.of(coordinates(), List.of(Inputs.PRESSURE), outputs)
                .flatMap(List::stream)
                .toList();
        return new ResultLayout(
                columns, layerCount(), variables, boundariesOnly, spectra, experimentNames(), provenance);
    }

    /** Tells what the readers doubted or assumed, and what they left unread. */
    public void report(Notices listener) {
        notices.allNotices().forEach(listener::tell);
        if (!unused.isEmpty()) {
            listener.tell(Notice.ofDefault("Not read from the input: " + String.join(", ", unused)));
        }
    }

    /** Tells the same of the input that was read last alone. */
    public void reportCurrent(Notices listener) {
        current().notices().forEach(listener::tell);
    }

    @Override
    public String name() {
        String first = surveys.get(0).name();
        return openers.size() == 1 ? first : first + " and " + (openers.size() - 1) + " more";
    }

    @Override
    public String format() {
        return current().format();
    }

    @Override
    public long columnCount() {
        return starts[openers.size()];
    }

    @Override
    public int layerCount() {
        return surveys.get(0).layerCount();
    }

    /** Reads columns that lie in one of the inputs. */
    @Override
    public Columns read(long first, int count) {
        Columns columns = block(first, count).columns();
        if (columns.size() != count) {
            throw new IllegalArgumentException("Columns " + first + " to " + (first + count - 1) + " span two inputs");
        }
        return columns;
    }

    @Override
    public List<String> unusedVariables() {
        return List.copyOf(unused);
    }

    @Override
    public Optional<String> columnName(long column) {
        int index = indexOf(column);
        return source(index).columnName(column - starts[index]);
    }

    @Override
    public List<String> experimentNames() {
        return surveys.get(0).experimentNames();
    }

    @Override
    public void close() {
        if (current != null) {
            current.close();
        }
    }
}
