package io.actino.formats.internal.profiles.netcdf;

import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Settings;
import io.actino.formats.NetcdfFile;
import io.actino.formats.internal.profiles.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the files that make one input together, as when each holds one variable. */
public final class Companions {
    /** Beyond so many files, one stands for all those whose names differ from its own only in their digits. */
    private static final int FEW = 6;

    /** What a file holds of a profile. */
    public enum Share {
        /** The temperature on levels. */
        TEMPERATURE,
        /** Other things, but not that. */
        REST,
        /** Nothing that can be joined. */
        NONE
    }

    /**
     * What decides whether a file goes with another.
     *
     * @param share what it holds
     * @param places its times, latitudes and longitudes
     */
    public record Contents(Share share, Map<Field, double[]> places) {
        /** Of a file that is not NetCDF, or that will be refused in its turn. */
        public static final Contents NONE = new Contents(Share.NONE, Map.of());

        /** Looks into a file. */
        public static Contents of(Path path, Settings settings) {
            try (NetcdfFile file = NetcdfFile.open(path)) {
                if (file.has(Inputs.PRESSURE.name()) || file.has("pres_level") || !NetcdfProfileFormat.hasAir(file)) {
                    return NONE;
                }
                boolean leads = Grid.find(Variable.in(List.of(file)), settings)
                        .filter(grid -> grid.levels() != 1)
                        .isPresent();
                return new Contents(leads ? Share.TEMPERATURE : Share.REST, new Coordinates(settings).places(file));
            } catch (InputException e) {
                return NONE;
            }
        }
    }

    private Companions() {}

    /**
     * Returns the inputs in order, each as its files. A file that has parts of a profile but no temperature on levels
     * goes with every file that has the temperature of its times and places, and comes after it.
     */
    public static List<List<Path>> group(List<Path> files, Function<Path, Contents> look) {
        Map<Path, Contents> seen = new HashMap<>();
        Function<Path, Contents> contents = file -> seen.computeIfAbsent(file, look);
        Set<String> patterns = new HashSet<>();
        boolean any = files.size() > 1
                && files.stream()
                        .filter(file ->
                                patterns.add(String.valueOf(file.getFileName()).replaceAll("\\d+", "0"))
                                        || seen.size() < FEW)
                        .anyMatch(file -> contents.apply(file).share() == Share.REST);
        List<Path> rest = files.stream()
                .filter(file -> any && contents.apply(file).share() == Share.REST)
                .toList();
        List<List<Path>> groups = new ArrayList<>();
        Set<Path> joined = new HashSet<>();
        for (Path file : files) {
            List<Path> others = rest.stream()
                    .filter(other -> contents.apply(file).share() == Share.TEMPERATURE
                            && Coordinates.meet(
                                    contents.apply(file).places(),
                                    contents.apply(other).places()))
                    .toList();
            joined.addAll(others);
            groups.add(Stream.concat(Stream.of(file), others.stream()).toList());
        }
        groups.removeIf(group -> joined.contains(group.get(0)));
        return groups;
    }
}
