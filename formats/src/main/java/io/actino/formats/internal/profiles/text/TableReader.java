package io.actino.formats.internal.profiles.text;

import io.actino.api.InputException;
import io.actino.api.Quantity;
import io.actino.api.Settings;
import io.actino.formats.internal.profiles.Field;
import io.actino.formats.internal.profiles.Layout;
import io.actino.formats.internal.profiles.Options;
import io.actino.formats.internal.profiles.ProfileReader;
import io.actino.formats.internal.profiles.Reading;
import io.actino.formats.internal.profiles.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads a table of levels: CSV and its kin, Wyoming's CSV, and libRadtran's atmospheres. */
final class TableReader {
    private static final int ROWS_SEARCHED = 5000;

    private final TextFile text;
    private final Settings settings;
    private final Header header;
    private final Layout layout;
    private final Rows rows;
    private final Samples samples = new Samples();
    private final List<String> names = new ArrayList<>();
    private final List<String> assumptions = new ArrayList<>();
    private boolean hasClock;

    private TableReader(TextFile text, Settings settings, Set<Quantity> wanted) {
        this.text = text;
        this.settings = settings;
        this.header = new HeaderFinder(text, settings).find();
        this.layout = new Layout(header.headings(), settings, wanted);
        this.rows = new Rows(text, header, layout);
    }

    static ProfileReader read(TextFile text, Settings settings, Set<Quantity> wanted) {
        return new TableReader(text, settings, wanted).read();
    }

    /** Heights are read only where there is no pressure, or where most rows lack it or repeat it. */
    private void preferPressure() {
        if (layout.has(Field.HEIGHT) && layout.has(Field.PRESSURE)) {
            int column = layout.get(Field.PRESSURE).index();
            List<String> cells =
                    firstRows().stream().map(row -> row.get(column)).toList();
            long changes = IntStream.range(1, cells.size())
                    .filter(i ->
                            !Numerals.isMissing(cells.get(i)) && !cells.get(i).equals(cells.get(i - 1)))
                    .count();
            if (4 * changes >= cells.size()) {
                layout.setAside(Field.HEIGHT);
            }
        }
    }

    private List<List<String>> firstRows() {
        return IntStream.range(header.firstRow(), text.size())
                .mapToObj(rows::on)
                .flatMap(Optional::stream)
                .limit(ROWS_SEARCHED)
                .toList();
    }

    private ProfileReader read() {
        preferPressure();
        Numerals numerals = new Numerals(decimalMark());
        TimeColumns times = new TimeColumns(header.headings(), layout, firstRows());
        List<Reading> numeric = layout.readings().stream()
                .filter(reading -> reading.field().hasUnit())
                .toList();
        for (int line = header.firstRow(); line < text.size(); line++) {
            Optional<List<String>> row = rows.on(line);
            if (row.isPresent()) {
                List<String> cells = row.get();
                samples.addRow(line);
                for (Reading reading : numeric) {
                    samples.set(
                            reading.field(),
                            samples.size() - 1,
                            numerals.parse(withoutUnit(cells.get(reading.index()), reading), reading.name(), line));
                }
                layout.find(Field.PROFILE).ifPresent(reading -> addName(cells.get(reading.index())));
                if (!times.columns().isEmpty()) {
                    addTime(times.text(cells), line);
                }
            }
        }
        if (samples.size() == 0) {
            throw new InputException("it has no rows of numbers");
        }
        settleTime(times);
        assumptions.addAll(rows.assumptions());
        List<Group> groups = new Grouping(samples, layout, assumptions).groups(names, settings.get(Options.SORT));
        String format = HeaderFinder.isLibRadtran(header.headings()) ? "libRadtran atmosphere" : "table of levels";
        return new TextProfiles(format, layout, samples, groups, !hasClock, assumptions);
    }

    /** A cell may repeat its column's unit, as in 85% or 850 hPa. */
    private static String withoutUnit(String cell, Reading reading) {
        String unit = reading.unit();
        boolean repeats = cell.length() > unit.length() && cell.endsWith(unit) && !Character.isDigit(unit.charAt(0));
        return repeats ? cell.substring(0, cell.length() - unit.length()).strip() : cell;
    }

    private Optional<Character> decimalMark() {
        Optional<Character> mark = settings.find(Options.DECIMAL_MARK).map(name -> name.equals("comma") ? ',' : '.');
        for (int line = header.firstRow(); line < text.size() && mark.isEmpty(); line++) {
            mark = rows.on(line).orElse(List.of()).stream()
                    .flatMap(cell -> Numerals.provenMark(cell).stream())
                    .findFirst();
        }
        return mark;
    }

    /** A spreadsheet's merged cell names only the first row of its profile. */
    private void addName(String name) {
        String previous = names.isEmpty() ? "" : names.get(names.size() - 1);
        names.add(name.isEmpty() || name.equals(previous) ? previous : name);
    }

    private void addTime(String joined, int line) {
        OptionalDouble seconds = Times.parse(joined);
        hasClock |= seconds.isPresent() && Times.hasClock(joined);
        samples.set(Field.TIME, samples.size() - 1, seconds.orElse(Double.NaN));
        // Elapsed seconds, or a time of day alone, fix no sun; a date that cannot be read was meant to.
        boolean meantAsDate = !joined.isEmpty()
                && !Numerals.isNumber(joined)
                && Times.timeOfDay(joined).isEmpty();
        boolean fixesSun = layout.has(Field.LATITUDE)
                && layout.has(Field.LONGITUDE)
                && !settings.find(Options.SUN).equals(Optional.of("none"));
        if (seconds.isEmpty() && meantAsDate && fixesSun) {
            throw new InputException("the time " + Words.quoted(joined) + " " + TextFile.place(line)
                    + " is unclear, and the sun depends on it. Write it as in 2024-02-01 12:00, in UTC or with an offset such as -06:00, or set "
                    + Options.SUN
                    + " = none");
        }
    }

    private void settleTime(TimeColumns times) {
        if (IntStream.range(0, samples.size()).anyMatch(row -> !Double.isNaN(samples.get(Field.TIME, row)))) {
            layout.takeTimeFrom(times.columns());
        } else {
            if ((layout.has(Field.TIME) || layout.has(Field.DATE))
                    && layout.has(Field.LATITUDE)
                    && layout.has(Field.LONGITUDE)) {
                assumptions.add(
                        "The times are not dates such as 2024-02-01 12:00, so the sun does not follow from them (atmosphere.solar-zenith-angle).");
            }
            layout.takeTimeFrom(List.of());
        }
    }
}
