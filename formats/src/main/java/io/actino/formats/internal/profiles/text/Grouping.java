package io.actino.formats.internal.profiles.text;

import io.actino.formats.internal.profiles.Field;
import io.actino.formats.internal.profiles.Layout;
import io.actino.formats.internal.profiles.Options;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells a table's profiles apart: by their names, by their times and places, or by where the pressure starts again. */
final class Grouping {
    private final Samples samples;
    private final Layout layout;
    private final List<String> assumptions;

    Grouping(Samples samples, Layout layout, List<String> assumptions) {
        this.samples = samples;
        this.layout = layout;
        this.assumptions = assumptions;
    }

    /**
     * Returns the profiles in order of first appearance.
     *
     * @param names each row's profile name, if the table has them
     * @param onlyByName whether rows of one name are one profile, whatever else they say
     */
    List<Group> groups(List<String> names, boolean onlyByName) {
        int[] all = IntStream.range(0, samples.size()).toArray();
        List<Group> named = new ArrayList<>();
        List<int[]> byName = names.isEmpty() ? List.of() : byKey(all, names::get);
        // A column that differs in every row numbers the rows, not the profiles.
        if (!byName.isEmpty() && byName.size() < all.length) {
            byName.forEach(rows ->
                    named.add(new Group(Optional.of(names.get(rows[0])).filter(given -> !given.isEmpty()), rows)));
        } else {
            layout.setAside(Field.PROFILE);
            named.add(new Group(Optional.empty(), all));
        }
        if (onlyByName) {
            return named;
        }
        List<Group> placed = split(named, this::byTimeAndPlace, "Rows with the same time and place make one profile");
        return split(placed, this::byRestart, "A new profile begins wherever the pressure starts again");
    }

    private List<Group> split(List<Group> groups, Function<int[], List<int[]>> rule, String sentence) {
        List<Group> parts = new ArrayList<>();
        for (Group group : groups) {
            List<int[]> cut = rule.apply(group.rows());
            for (int i = 0; i < cut.size(); i++) {
                String suffix = cut.size() > 1 ? " " + (i + 1) : "";
                parts.add(new Group(group.name().map(name -> name + suffix), cut.get(i)));
            }
        }
        if (parts.size() > groups.size()) {
            assumptions.add(sentence + " (" + Options.SORT + ", " + Options.name(Field.PROFILE) + ").");
        }
        return parts;
    }

    /** Every row may have a key of its own, so no key is kept: a hash table holds the first row of each group. */
    private static List<int[]> byKey(int[] rows, IntFunction<Object> key) {
        int[] table = new int[2 * rows.length + 1];
        Arrays.fill(table, -1);
        int[] group = new int[rows.length];
        int[] sizes = new int[rows.length];
        int count = 0;
        for (int i = 0; i < rows.length; i++) {
            Object own = key.apply(rows[i]);
            int slot = (int) (((own.hashCode() * 0x9E3779B97F4A7C15L) >>> 1) % table.length);
            while (table[slot] >= 0 && !key.apply(rows[table[slot]]).equals(own)) {
                slot = (slot + 1) % table.length;
            }
            if (table[slot] < 0) {
                table[slot] = i;
                group[i] = count++;
            }
            group[i] = group[table[slot]];
            sizes[group[i]]++;
        }
        List<int[]> groups = Arrays.stream(sizes, 0, count).mapToObj(int[]::new).toList();
        for (int i = rows.length - 1; i >= 0; i--) {
            groups.get(group[i])[--sizes[group[i]]] = rows[i];
        }
        return groups;
    }

    /** A drifting sonde also changes its time and place, but then no one of them has most of the pressures. */
    private List<int[]> byTimeAndPlace(int[] rows) {
        if (Stream.of(Field.TIME, Field.LATITUDE, Field.LONGITUDE).noneMatch(layout::has)) {
            return List.of(rows);
        }
        List<int[]> parts = byKey(
                rows,
                row -> List.of(
                        samples.get(Field.TIME, row),
                        samples.get(Field.LATITUDE, row),
                        samples.get(Field.LONGITUDE, row)));
        double whole = span(rows);
        long deep = parts.stream().filter(part -> span(part) > 0.6 * whole).count();
        return deep > 1 && 2 * deep > parts.size() ? parts : List.of(rows);
    }

    /** Where the rows are placed by height, a rough pressure serves to tell the profiles apart. */
    private double pressure(int row) {
        return layout.has(Field.HEIGHT)
                ? 1e5 * Math.exp(-layout.get(Field.HEIGHT).toSi(samples.get(Field.HEIGHT, row)) / 8000)
                : layout.get(Field.PRESSURE).toSi(samples.get(Field.PRESSURE, row));
    }

    private double span(int[] rows) {
        DoubleSummaryStatistics pressures = Arrays.stream(rows)
                .mapToDouble(this::pressure)
                .filter(Double::isFinite)
                .summaryStatistics();
        return pressures.getMax() - pressures.getMin();
    }

    /** Cuts only if every piece is a deep profile that starts near the ground or ends there, as shuffled rows are not. */
    private List<int[]> byRestart(int[] rows) {
        double whole = span(rows);
        List<int[]> parts = new ArrayList<>();
        int start = 0;
        double first = Double.NaN;
        double previous = Double.NaN;
        for (int i = 0; i < rows.length; i++) {
            double p = pressure(rows[i]);
            if ((p - previous) * Math.signum(previous - first)
                    < -0.5 * Math.max(Math.abs(previous - first), 0.3 * whole)) {
                parts.add(Arrays.copyOfRange(rows, start, i));
                start = i;
                first = p;
            }
            first = Double.isNaN(first) ? p : first;
            previous = Double.isNaN(p) ? previous : p;
        }
        parts.add(Arrays.copyOfRange(rows, start, rows.length));
        double ground = deepest(rows);
        boolean plain = parts.stream()
                .allMatch(part -> part.length >= 3
                        && deepest(part) > 0.5 * ground
                        && span(part) > 0.3 * whole
                        && isMonotonic(part));
        return plain && !continues(parts) ? parts : List.of(rows);
    }

    /** One mistyped pressure also looks like a restart, but the rows around it then carry on in order. */
    private boolean continues(List<int[]> parts) {
        if (parts.size() != 2) {
            return false;
        }
        int[] before = parts.get(0);
        int[] after = parts.get(1);
        return isMonotonic(IntStream.concat(Arrays.stream(before, 0, before.length - 1), Arrays.stream(after))
                        .toArray())
                || isMonotonic(IntStream.concat(Arrays.stream(before), Arrays.stream(after, 1, after.length))
                        .toArray());
    }

    private double deepest(int[] rows) {
        return Arrays.stream(rows)
                .mapToDouble(this::pressure)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** Allows for a sonde's bobbing. */
    private boolean isMonotonic(int[] rows) {
        double[] p = Arrays.stream(rows)
                .mapToDouble(this::pressure)
                .filter(Double::isFinite)
                .toArray();
        double travel = IntStream.range(1, p.length)
                .mapToDouble(i -> Math.abs(p[i] - p[i - 1]))
                .sum();
        return p.length > 0 && travel <= 1.02 * Math.abs(p[p.length - 1] - p[0]);
    }
}
