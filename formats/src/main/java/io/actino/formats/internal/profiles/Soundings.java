package io.actino.formats.internal.profiles;

import io.actino.api.InputException;
import io.actino.api.Quantity;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.api.Sounding;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The profiles that a reader has collected as {@link Sounding}s. One that lacks another's heading has gaps there. */
public final class Soundings implements ProfileReader {
    private final String format;
    private final List<Sounding> soundings;
    private final List<String> headings;
    private final Layout layout;

    /** Understands the soundings' headings. */
    public Soundings(String format, List<Sounding> soundings, Settings settings, Set<Quantity> wanted) {
        if (soundings.isEmpty()) {
            throw new InputException("it holds no profiles");
        }
        this.format = format;
        this.soundings = List.copyOf(soundings);
        this.headings = soundings.stream()
                .flatMap(sounding -> sounding.samples().keySet().stream())
                .distinct()
                .toList();
        // Seconds since the launch may be called the time too, but only a sounding's own time is a date.
        Stream<Heading> given = headings.stream()
                .map(Heading::parse)
                .map(heading -> heading.fields().stream().allMatch(Field::hasUnit)
                        ? heading
                        : new Heading(heading.name() + " as a number", ""));
        Stream<Heading> time = Stream.of(new Heading("time", ""))
                .filter(unused ->
                        soundings.stream().anyMatch(sounding -> sounding.time().isPresent()));
        this.layout = new Layout(Stream.concat(given, time).toList(), settings, wanted);
    }

    @Override
    public String format() {
        return format;
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public long profileCount() {
        return soundings.size();
    }

    @Override
    public Profile profile(long index) {
        Sounding sounding = soundings.get((int) index);
        int levels = sounding.samples().values().stream()
                .mapToInt(values -> values.length)
                .max()
                .orElse(0);
        Profile profile = new Profile(sounding::place);
        for (Reading reading : layout.readings()) {
            double[] values = reading.field() == Field.TIME
                    ? new double[] {
                        sounding.time()
                                .map(time -> (double) time.getEpochSecond())
                                .orElse(Double.NaN)
                    }
                    : sounding.samples().getOrDefault(headings.get(reading.index()), new double[] {Double.NaN});
            if (values.length != 1 && values.length != levels) {
                throw new InputException(Words.quoted(reading.name()) + " has " + values.length + " values in profile "
                        + index + ", which has " + levels + " levels");
            }
            profile.put(
                    reading.field(),
                    values.length == 1 && reading.field().isOnLevels()
                            ? DoubleStream.generate(() -> values[0])
                                    .limit(levels)
                                    .toArray()
                            : values);
        }
        return profile;
    }

    @Override
    public Optional<String> profileName(long index) {
        return Optional.of(soundings.get((int) index).name()).filter(name -> !name.isEmpty());
    }

    @Override
    public List<Setting<?>> foreignSettings() {
        return List.of(Options.SURFACE_FILE, Options.COLUMNS);
    }
}
