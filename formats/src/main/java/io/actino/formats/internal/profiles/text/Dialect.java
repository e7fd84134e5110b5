package io.actino.formats.internal.profiles.text;

import io.actino.api.InputException;
import io.actino.api.InputFile;
import io.actino.api.Notice;
import io.actino.api.Sounding;
import io.actino.formats.internal.profiles.Section;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a file by one section of {@code dialects.txt}, whose first lines explain the keys. */
final class Dialect {
    private static final Pattern NEVER = Pattern.compile("(?!)");
    private static final Pattern GROUP = Pattern.compile("\\(\\?<(\\w+)>");
    private static final Pattern COLUMN = Pattern.compile("(.*?)(?: / (\\d+))?(?: = (\\d+))?");
    private static final String SKIPPED = "-";
    private static final String MORE = "...";

    private final Section section;
    private final InputFile file;
    private final List<String> lines;
    private final Pattern starts;
    private final Pattern opens;
    private final Pattern closes;
    private final Pattern skips;
    private final Optional<Pattern> row;
    private final List<Pattern> facts;
    private final List<Sounding> soundings = new ArrayList<>();
    private Map<String, String> shared = Map.of();
    private int leftOut;

    Dialect(Section section, InputFile file) {
        this.section = section;
        this.file = file;
        this.lines = file.lines();
        this.starts = find("starts");
        this.opens = find("opens");
        this.closes = find("closes");
        this.skips = find("skips");
        this.row = section.find("row").map(Dialect::pattern);
        this.facts = section.all("fact").stream().map(Dialect::pattern).toList();
    }

    static Pattern pattern(String text) {
        return Pattern.compile(text, Pattern.CASE_INSENSITIVE);
    }

    private Pattern find(String key) {
        return section.find(key).map(Dialect::pattern).orElse(NEVER);
    }

    /** A spreadsheet quotes some cells, and pads every line with separators. */
    static String trimmed(String line) {
        String text = line.replace("\"", "").strip();
        int end = text.length();
        while (end > 0 && " \t,;".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return text.substring(0, end);
    }

    List<Sounding> read() {
        StringBuilder other = new StringBuilder();
        List<Integer> rows = new ArrayList<>();
        boolean opensAtStart = section.find("opens").isEmpty();
        boolean inRows = opensAtStart;
        for (int index = 0; index < lines.size(); index++) {
            String line = trimmed(lines.get(index));
            if (starts.matcher(line).matches()) {
                finish(other, rows, inRows);
                other.append(line).append('\n');
                inRows = opensAtStart;
            } else if (!inRows && rows.isEmpty() && opens.matcher(line).matches()) {
                other.append(line).append('\n');
                inRows = true;
            } else if (!line.isEmpty() && !skips.matcher(line).matches()) {
                inRows &= !closes.matcher(line).matches();
                if (inRows) {
                    rows.add(index);
                } else {
                    other.append(line).append('\n');
                }
            }
        }
        finish(other, rows, inRows);
        if (soundings.isEmpty()) {
            throw new InputException("it looks like " + section.title() + ", but has no profile with two temperatures");
        }
        if (leftOut > 0) {
            file.tell(Notice.note("Profiles with fewer than two temperatures, " + leftOut + " in all, are left out."));
        }
        return soundings;
    }

    private void finish(StringBuilder other, List<Integer> rows, boolean inRows) {
        Map<String, String> found = facts(other);
        if (rows.isEmpty() && soundings.isEmpty()) {
            shared = found;
        } else if (inRows && section.find("must-close").isPresent()) {
            throw new InputException("a sounding does not finish with "
                    + section.find("must-close").get() + ", so it seems to be cut short");
        } else if (!rows.isEmpty()) {
            if (shared.containsKey("names")) {
                found.putIfAbsent("names", shared.get("names"));
            }
            add(found, rows);
        }
        other.setLength(0);
        rows.clear();
    }

    private Map<String, String> facts(CharSequence text) {
        Map<String, String> found = new HashMap<>();
        for (Pattern fact : facts) {
            Matcher match = fact.matcher(text);
            if (match.find()) {
                GROUP.matcher(fact.pattern())
                        .results()
                        .map(group -> group.group(1))
                        .filter(name -> match.group(name) != null)
                        .forEach(name ->
                                found.putIfAbsent(name, match.group(name).strip()));
            }
        }
        return found;
    }

    private void add(Map<String, String> found, List<Integer> indices) {
        String place = TextFile.place(indices.get(0));
        if (found.containsKey("rows") && !found.get("rows").equals(Integer.toString(indices.size()))) {
            throw new InputException(
                    "the profile " + place + " has " + indices.size() + " rows, but its header declares "
                            + found.get("rows") + ", so it seems to be cut short or damaged");
        }
        List<String> columns =
                section.find("columns").map(Dialect::list).orElseGet(() -> named(found.getOrDefault("names", "")));
        List<Row> rows = rows(indices, columns);
        Set<Double> missing = Stream.concat(section.words("missing").stream(), Stream.ofNullable(found.get("missing")))
                .map(text -> number(text, indices.get(0)))
                .collect(Collectors.toSet());
        Map<String, double[]> samples = new LinkedHashMap<>();
        int[] whole = IntStream.range(0, rows.size()).toArray();
        Optional<List<String>> first = section.find("first").map(Dialect::list);
        first.ifPresent(headings -> fill(samples, headings, rows, new int[1], missing));
        fill(samples, columns, rows, Arrays.copyOfRange(whole, first.isPresent() ? 1 : 0, whole.length), missing);
        if (samples.entrySet().stream()
                .anyMatch(column -> column.getKey().startsWith("temperature")
                        && Arrays.stream(column.getValue())
                                        .filter(Double::isFinite)
                                        .count()
                                < 2)) {
            leftOut++;
            return;
        }
        Optional<Instant> time = time(found, place);
        Sounding sounding = new Sounding((found.getOrDefault("name", "")
                        + time.map(instant -> " " + instant.toString().replace(":00Z", "Z"))
                                .orElse(""))
                .strip());
        samples.forEach(sounding::add);
        time.ifPresent(sounding::at);
        for (String angle : List.of("latitude", "longitude")) {
            if (found.containsKey(angle)) {
                sounding.add(
                        angle + " (deg)",
                        number(found.get(angle), indices.get(0))
                                / Double.parseDouble(section.find("degree").orElse("1")));
            }
        }
        section.words("expects").stream()
                .filter(fact -> !found.containsKey(fact))
                .findFirst()
                .ifPresent(
                        fact -> file.tell(
                                Notice.warning(
                                        "The " + fact
                                                + " is not found in a profile's header, so the sun may not follow from time and place (atmosphere.solar-zenith-angle).")));
        soundings.add(sounding.onLines(rows.stream().mapToInt(Row::line).toArray()));
    }

    private static List<String> list(String text) {
        return List.of(text.split(" \\| ", -1));
    }

    /** Returns the heading for each name of the file's own header. A plugin's input keeps its name. */
    private List<String> named(String header) {
        Map<String, String> headings = new HashMap<>();
        file.wanted().forEach(input -> headings.put(letters(input.name()), input.name()));
        list(section.find("named").orElseThrow()).stream()
                .map(entry -> entry.split(": ", 2))
                .forEach(entry -> headings.put(letters(entry[0]), entry[1]));
        return Stream.of(header.split("[,;\\t]", -1))
                .map(name -> headings.getOrDefault(letters(name), SKIPPED))
                .toList();
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\W_]", "");
    }

    private record Row(int line, List<String> cells) {}

    private List<Row> rows(List<Integer> indices, List<String> columns) {
        List<Row> rows = new ArrayList<>();
        boolean wraps = section.find("wraps").isPresent();
        for (int index : indices) {
            Row last = rows.isEmpty() ? null : rows.get(rows.size() - 1);
            if (wraps && last != null && last.cells().size() < columns.size()) {
                last.cells().addAll(cells(index));
            } else {
                rows.add(new Row(index, cells(index)));
            }
        }
        // Only rows with a header of their own may leave out the empty cells at their end.
        boolean ragged = !wraps && section.find("named").isPresent();
        int width = columns.contains(MORE)
                ? Math.max(columns.size() - 1, rows.get(0).cells().size())
                : columns.size();
        for (Row one : rows.subList(section.find("first").isPresent() ? 1 : 0, rows.size())) {
            int count = one.cells().size();
            if (count > width || (count < width && (!ragged || count < 2))) {
                throw new InputException(
                        "the row " + TextFile.place(one.line()) + " has " + count + (count == 1 ? " value" : " values")
                                + ", but " + section.title() + " should have " + width + " here");
            }
        }
        return rows;
    }

    private List<String> cells(int index) {
        String line = lines.get(index).replace("\"", "");
        if (row.isPresent()) {
            Matcher cut = row.get().matcher(trimmed(line));
            if (!cut.matches()) {
                throw new InputException("line " + (index + 1) + " does not have its values in the places that "
                        + section.title() + " have them. Save the file again with its spaces as they were");
            }
            return IntStream.rangeClosed(1, cut.groupCount())
                    .mapToObj(group -> cut.group(group).strip())
                    .toList();
        }
        // Between spaces, or beside another separator, a comma marks decimals.
        boolean commas = line.contains(",") && !line.matches(".*[^\\s,]\\s+[^\\s,].*");
        boolean tabs = line.contains("\t")
                && section.find("named").isPresent()
                && section.find("wraps").isEmpty();
        List<String> cells = (line.contains(";")
                        ? Separator.SEMICOLON
                        : commas ? Separator.COMMA : tabs ? Separator.TAB : Separator.SPACES)
                .split(line);
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private static void fill(
            Map<String, double[]> samples, List<String> columns, List<Row> rows, int[] chosen, Set<Double> missing) {
        for (int i = 0; i < columns.size(); i++) {
            Matcher column = COLUMN.matcher(columns.get(i));
            if (column.matches()
                    && !column.group(1).equals(SKIPPED)
                    && !column.group(1).equals(MORE)) {
                double[] values = samples.computeIfAbsent(
                        column.group(1),
                        unused -> DoubleStream.generate(() -> Double.NaN)
                                .limit(rows.size())
                                .toArray());
                double divisor = column.group(2) == null ? 1 : Double.parseDouble(column.group(2));
                for (int at : chosen) {
                    Row one = rows.get(at);
                    String cell = column.group(3) != null
                            ? column.group(3)
                            : i < one.cells().size() ? one.cells().get(i) : "";
                    double value = numerals(cell).parse(cell, column.group(1), one.line());
                    values[at] = missing.contains(value) ? Double.NaN : value / divisor;
                }
            }
        }
    }

    /** These formats never mark thousands. */
    private static Numerals numerals(String cell) {
        return new Numerals(Optional.of(cell.contains(",") ? ',' : '.'));
    }

    private static double number(String text, int line) {
        return numerals(text).parse(text, "its header", line);
    }

    /** A year of two digits is from 1950 to 2049. */
    private static Optional<Instant> time(Map<String, String> found, String place) {
        if (!found.containsKey("year") || !found.containsKey("hour")) {
            return Optional.empty();
        }
        String year = found.get("year");
        String zone = found.getOrDefault("zone", "+0:00")
                .replaceFirst("^(?=\\d)", "+")
                .replaceFirst("(?<=[-+])(?=\\d:)", "0");
        String text = (year.length() > 2 ? "" : year.compareTo("50") < 0 ? "20" : "19") + year + "-"
                + found.get("month") + "-" + found.get("day") + " " + found.get("hour") + ":"
                + found.getOrDefault("minute", "00") + ":" + found.getOrDefault("second", "00") + zone;
        double seconds = Times.parse(text)
                .orElseThrow(() -> new InputException("the profile " + place + " has the impossible time " + text));
        return Optional.of(Instant.ofEpochSecond((long) seconds));
    }
}
