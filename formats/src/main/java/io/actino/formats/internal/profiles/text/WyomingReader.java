package io.actino.formats.internal.profiles.text;

import io.actino.api.InputException;
import io.actino.api.Quantity;
import io.actino.api.Settings;
import io.actino.formats.internal.profiles.Field;
import io.actino.formats.internal.profiles.Heading;
import io.actino.formats.internal.profiles.Layout;
import io.actino.formats.internal.profiles.ProfileReader;
import io.actino.formats.internal.profiles.Reading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the University of Wyoming's fixed-width soundings, one or many to a file, as text or as a saved web page. */
final class WyomingReader {
    private static final Pattern HEADER = Pattern.compile("(?i)\\s*+(?:<pre>)?\\s*+PRES ++HGHT ++TEMP\\b");
    private static final Pattern WORD = Pattern.compile("\\S++");
    private static final Pattern TAG = Pattern.compile("</?[A-Za-z][^<>]{0,200}+>");
    private static final Pattern TITLE =
            Pattern.compile("(?i)Observations (?:for (.{1,100}?) )?at (\\d\\d) ?(?:Z|UTC) (\\d\\d? [a-z]{3} \\d{4})");
    private static final Pattern PLACE =
            Pattern.compile("(?i)\\b(latitude|longitude): *+([-+−]?\\d{1,3}(?:[.,]\\d{1,12})?)");

    private final TextFile text;
    private final Settings settings;
    private final Set<Quantity> wanted;
    private final Samples samples = new Samples();
    private final List<Group> groups = new ArrayList<>();
    private final Map<Field, Double> station = new TreeMap<>();
    private Optional<String> name = Optional.empty();
    private List<Heading> headings = List.of();
    private int[] edges = {};
    private int firstRow;

    private WyomingReader(TextFile text, Settings settings, Set<Quantity> wanted) {
        this.text = text;
        this.settings = settings;
        this.wanted = wanted;
    }

    static boolean recognises(TextFile text) {
        return text.startsWith(HEADER);
    }

    static ProfileReader read(TextFile text, Settings settings, Set<Quantity> wanted) {
        return new WyomingReader(text, settings, wanted).read();
    }

    private String line(int index) {
        return index < text.size() ? TAG.matcher(text.get(index)).replaceAll("") : "";
    }

    private ProfileReader read() {
        Layout layout = null;
        boolean inTable = false;
        for (int index = 0; index < text.size(); index++) {
            String line = line(index);
            Matcher title = TITLE.matcher(line);
            if (title.find()) {
                finishSounding();
                startSounding(line, title);
                inTable = false;
            } else if (HEADER.matcher(line).lookingAt()) {
                finishSounding();
                index = readHeader(index);
                layout = layout == null ? new Layout(withStation(), settings, wanted) : layout;
                layout.setAside(Field.HEIGHT);
                inTable = true;
            } else if (inTable && layout != null && isRow(line)) {
                readRow(line, index, layout);
            } else {
                inTable &= !line.contains(":");
                PLACE.matcher(line)
                        .results()
                        .forEach(place -> station.put(
                                place.group(1).equalsIgnoreCase("latitude") ? Field.LATITUDE : Field.LONGITUDE,
                                Double.parseDouble(
                                        place.group(2).replace(',', '.').replace('−', '-'))));
            }
        }
        finishSounding();
        if (layout == null || groups.isEmpty()) {
            throw new InputException("its header has no rows of numbers below it");
        }
        return new TextProfiles("University of Wyoming sounding", layout, samples, groups, false, List.of());
    }

    private List<Heading> withStation() {
        return Stream.concat(
                        headings.stream(),
                        Stream.of(
                                new Heading("time", ""),
                                new Heading("latitude", "deg"),
                                new Heading("longitude", "deg")))
                .toList();
    }

    private void startSounding(String line, Matcher title) {
        station.clear();
        String where = title.group(1) != null
                ? title.group(1)
                : line.substring(0, title.start()).strip();
        name = Optional.of((where + " " + title.group(2) + "Z " + title.group(3)).strip());
        Times.parse(title.group(3) + " " + title.group(2) + ":00").ifPresent(time -> station.put(Field.TIME, time));
    }

    private void finishSounding() {
        if (samples.size() > firstRow) {
            int[] rows = IntStream.range(firstRow, samples.size()).toArray();
            station.forEach((field, value) -> Arrays.stream(rows).forEach(row -> samples.set(field, row, value)));
            groups.add(new Group(name, rows));
            firstRow = samples.size();
            station.clear();
            name = Optional.empty();
        }
    }

    /** Reads the names and the units below them, and returns the line of the units. */
    private int readHeader(int index) {
        List<MatchResult> names = WORD.matcher(line(index)).results().toList();
        int below = index + 1;
        while (below < text.size() && line(below).isBlank()) {
            below++;
        }
        List<String> units = Separator.SPACES.split(line(below));
        if (units.size() != names.size() || Numerals.isNumber(units.get(0))) {
            throw new InputException("line " + (below + 1) + " should give the units of the " + names.size()
                    + " columns above it, as in 'hPa m C C % g/kg'");
        }
        List<Heading> found = IntStream.range(0, names.size())
                .mapToObj(i -> new Heading(names.get(i).group(), units.get(i)))
                .toList();
        if (!headings.isEmpty() && !headings.equals(found)) {
            throw new InputException("the columns " + TextFile.place(index)
                    + " differ from those of the first sounding; put it in a file of its own");
        }
        headings = found;
        edges = names.stream().mapToInt(MatchResult::end).toArray();
        return below;
    }

    private static boolean isRow(String line) {
        List<String> words = Separator.SPACES.split(line);
        return !words.isEmpty()
                && !line.contains(":")
                && !HeaderFinder.isComment(line)
                && (Numerals.isNumber(words.get(0))
                        || 2 * words.stream().filter(Numerals::isNumber).count() > words.size());
    }

    private void readRow(String line, int index, Layout layout) {
        List<String> words = Separator.SPACES.split(line);
        List<String> cells = words.size() == edges.length ? words : byPosition(line, index);
        samples.addRow(index);
        Numerals numerals = new Numerals(Optional.of(line.contains(",") && !line.contains(".") ? ',' : '.'));
        for (Reading reading : layout.readings()) {
            if (reading.index() < cells.size()) {
                samples.set(
                        reading.field(),
                        samples.size() - 1,
                        numerals.parse(cells.get(reading.index()), reading.name(), index));
            }
        }
    }

    /** Each value ends under the end of its name, and a missing one is blank. */
    private List<String> byPosition(String line, int index) {
        String padded = line + " ".repeat(Math.max(0, edges[edges.length - 1] - line.length()));
        List<String> cells = new ArrayList<>();
        boolean aligned = padded.substring(edges[edges.length - 1]).isBlank() && line.indexOf('\t') < 0;
        for (int i = 0; i < edges.length; i++) {
            String cell = padded.substring(i == 0 ? 0 : edges[i - 1], edges[i]);
            aligned &= cell.isBlank() || (!cell.endsWith(" ") && !cell.strip().contains(" "));
            cells.add(cell.strip());
        }
        if (!aligned) {
            throw new InputException(
                    "line " + (index + 1) + " does not have " + edges.length
                            + " values, and they do not line up under the names, so which are missing cannot be told. Save the sounding again with its spaces as they were");
        }
        return cells;
    }
}
