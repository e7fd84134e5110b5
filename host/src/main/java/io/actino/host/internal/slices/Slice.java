package io.actino.host.internal.slices;

import io.actino.api.Setting;
import io.actino.host.internal.engine.HostKeys;
import io.actino.host.internal.experiment.Schedule;
import io.actino.host.internal.files.InputList;
import io.actino.host.internal.files.InputSet;
import io.actino.host.internal.files.ResultTarget;
import io.actino.host.internal.plugins.Digest;
import io.actino.host.internal.wiring.Plan;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Consecutive columns of one input file, which can be run apart from all the others.
 *
 * @param input the place of its file in the list of inputs
 * @param first its first column, counted through the whole input from 0
 * @param stamp the name, size and time of its file
 * @param key a digest of all that its results depend on: Actino's version, the plugins, the runs, and its own columns
 */
public record Slice(int input, long first, long end, String stamp, String key) implements Serializable {
    private static final int KEY_DIGITS = 24;

    /** Cuts each input into as few equal slices as hold at most so many columns. */
    static List<Slice> cut(Schedule schedule, InputList inputs, InputSet input, long most) {
        String experiment = digest(describe(schedule) + input.coordinates() + schedule.keepsBands(input.columnCount()));
        // Another code's results are matched to the columns by their place in the whole input.
        boolean placeMatters = !schedule.results().isEmpty();
        List<Slice> slices = new ArrayList<>();
        long start = 0;
        for (int index = 0; index < inputs.size(); index++) {
            String stamp = stamp(inputs, index);
            List<String> surface = InputList.of(inputs.only(index).surfaceFiles(schedule.configuration()))
                    .stamps();
            long columns = input.surveys().get(index).columnCount();
            long count = columns == 0 ? 0 : (columns - 1) / most + 1;
            for (long i = 0; i < count; i++) {
                long from = i * columns / count;
                long to = (i + 1) * columns / count;
                String key = digest(experiment + stamp + surface + List.of(from, to, placeMatters ? start : 0));
                slices.add(new Slice(index, start + from, start + to, stamp, key));
            }
            start += columns;
        }
        return slices;
    }

    /** Returns all the slices of an input as one, which changes when any of them does. */
    static Slice whole(List<Slice> slices) {
        long end = slices.stream().mapToLong(Slice::end).max().orElse(0);
        return new Slice(0, 0, end, "", digest(slices.stream().map(Slice::key).collect(Collectors.joining())));
    }

    /** Returns the number of its columns. */
    public long size() {
        return end - first;
    }

    /** Returns whether its file is as it was when the slice was cut. */
    boolean isCurrent(InputList inputs) {
        return stamp.equals(stamp(inputs, input));
    }

    private static String stamp(InputList inputs, int index) {
        return String.join(", ", inputs.only(index).stamps());
    }

    private static String describe(Schedule schedule) {
        List<Object> facts =
                new ArrayList<>(List.of(ResultTarget.version(), schedule.reference(), schedule.attributionLimit()));
        for (int run = 0; run < schedule.runs().size(); run++) {
            facts.add(schedule.names().get(run));
            facts.add(InputList.of(schedule.runs().get(run).results()).stamps());
            facts.add(schedule.engine(run).map(engine -> new ResultTarget(engine).provenance(InputList.of(List.of()))));
        }
        for (Setting<?> setting : HostKeys.settings()) {
            facts.add(schedule.configuration().find(setting).map(Plan::render));
        }
        return facts.toString();
    }

    private static String digest(String text) {
        Digest digest = new Digest();
        digest.add(text);
        return digest.hex(KEY_DIGITS);
    }
}
