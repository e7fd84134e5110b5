package io.actino.formats.internal.profiles.netcdf;

import io.actino.api.InputException;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.formats.NetcdfFile;
import io.actino.formats.NetcdfVariable;
import io.actino.formats.internal.profiles.Field;
import io.actino.formats.internal.profiles.Heading;
import io.actino.formats.internal.profiles.Layout;
import io.actino.formats.internal.profiles.Options;
import io.actino.formats.internal.profiles.Profile;
import io.actino.formats.internal.profiles.ProfileReader;
import io.actino.formats.internal.profiles.Reading;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The profiles of a sonde or a grid, read a window at a time so that memory does not grow with the file. */
final class NetcdfProfiles implements ProfileReader {
    private final List<NetcdfFile> files;
    private final Grid grid;
    private final Layout layout;
    private final Map<Field, Slab> slabs = new EnumMap<>(Field.class);
    private final Map<Field, DoubleUnaryOperator> mends = new EnumMap<>(Field.class);
    private final List<String> unread = new ArrayList<>();
    private final List<String> assumptions = new ArrayList<>();
    private final Optional<double[]> sharedLevels;
    private Grid.@Nullable Window window;

    private NetcdfProfiles(List<NetcdfFile> files, Grid grid, Settings settings) {
        this.files = files;
        this.grid = grid;
        NetcdfFile file = files.get(0);
        List<NetcdfVariable> offered = new ArrayList<>();
        List<Heading> headings = new ArrayList<>();
        Optional<NetcdfVariable> time = time(file, settings);
        for (NetcdfVariable variable : file.variables()) {
            Optional<Heading> heading = time.filter(variable::equals).isPresent()
                    ? Optional.of(new Heading(variable.name(), "", List.of("time")))
                    : heading(variable);
            heading.ifPresentOrElse(
                    found -> {
                        offered.add(variable);
                        headings.add(found);
                    },
                    () -> unread.add(variable.name()));
        }
        int own = offered.size();
        if (files.size() > 1) {
            addSurface(files.get(1), offered, headings, settings);
            new SurfaceFile(file, files.get(1), grid).checkSingleCoordinates();
        }
        this.layout = new Layout(headings, settings);
        for (Reading reading : layout.readings()) {
            NetcdfVariable variable = offered.get(reading.index());
            slabs.put(
                    reading.field(),
                    reading.index() < own
                            ? Slab.of(variable, grid)
                            : new SurfaceFile(file, files.get(1), grid).slab(variable));
            mends.put(
                    reading.field(),
                    reading.field() == Field.TIME
                            ? Calendars.toEpochSeconds(variable).orElseThrow()
                            : noiseFilter(reading, variable));
        }
        this.sharedLevels = grid.sharesLevels()
                ? Optional.of(Arrays.stream(grid.pressure().read())
                        .map(layout.get(Field.PRESSURE)::toSi)
                        .filter(Double::isFinite)
                        .toArray())
                : Optional.empty();
        if (grid.sharesLevels()) {
            assumptions.add(
                    "Humidity, ozone and cloud that packing or the model's numerics put just outside their range are set to the limit ("
                            + Options.MISSING_VALUES + ").");
        }
        if (grid.sharesLevels()
                && isAlwaysMidnight()
                && !hasMeanTimes()
                && settings.find(Options.SUN).isEmpty()) {
            assumptions.add(
                    "Every time is 00:00 UTC, and is taken as an instant. If the values are daily or monthly means, set "
                            + Options.SUN + " = daily-mean.");
        }
        if (time.isEmpty() && layout.has(Field.LATITUDE)) {
            assumptions.add(
                    "No variable gives a CF time, so the sun does not follow from time and place (atmosphere.solar-zenith-angle).");
        }
    }

    static ProfileReader open(Path path, NetcdfFile file, Settings settings) {
        Grid grid = Grid.of(file, settings);
        Optional<NetcdfFile> surface = SurfaceFolder.fileFor(path, settings).map(NetcdfFile::open);
        try {
            return new NetcdfProfiles(
                    Stream.concat(Stream.of(file), surface.stream()).toList(), grid, settings);
        } catch (RuntimeException e) {
            surface.ifPresent(NetcdfFile::close);
            throw e;
        }
    }

    private Optional<NetcdfVariable> time(NetcdfFile file, Settings settings) {
        return file.variables().stream()
                .filter(variable -> grid.fits(variable)
                        && Variables.heading(variable).is(Field.TIME, settings)
                        && Calendars.toEpochSeconds(variable).isPresent())
                .min(Variables.VALID_TIME_FIRST);
    }

    private Optional<Heading> heading(NetcdfVariable variable) {
        if (variable.equals(grid.pressure())) {
            return Optional.of(
                    new Heading(variable.name(), Variables.attribute(variable, "units"), List.of("pressure")));
        }
        boolean onLevels = variable.dimensions().contains(grid.vertical());
        Heading heading = onLevels ? Variables.heading(variable) : Variables.surfaceHeading(variable);
        boolean usable = grid.fits(variable)
                && heading.fields().stream()
                        .allMatch(field -> field.hasUnit() && (onLevels || !field.isOnLevels() || field.isOtherGas()));
        return Optional.of(heading).filter(unused -> usable);
    }

    private void addSurface(
            NetcdfFile surface, List<NetcdfVariable> offered, List<Heading> headings, Settings settings) {
        int before = offered.size();
        for (NetcdfVariable variable : surface.variables()) {
            Heading heading = Variables.surfaceHeading(variable);
            if (variable.isNumeric()
                    && Stream.of(Field.values()).anyMatch(field -> field.isSurface() && heading.is(field, settings))) {
                offered.add(variable);
                headings.add(heading);
            } else if (!surface.dimensions().containsKey(variable.name())) {
                unread.add(variable.name());
            }
        }
        if (offered.size() == before) {
            throw new InputException("the surface file " + surface.name()
                    + " has none of sp, skt, t2m, d2m, fal and lsm, by these or by their CF names");
        }
    }

    /**
     * Packing moves a zero by up to half a step, and spectral models leave slightly negative humidity. Neither is the
     * user's mistake.
     */
    private DoubleUnaryOperator noiseFilter(Reading reading, NetcdfVariable variable) {
        Field field = reading.field();
        boolean amount = field.isHumidity()
                || field == Field.OZONE
                || field.isCondensate()
                || field.unit().equals("1");
        if (!amount || field.unit().equals("K") || field == Field.COS_SOLAR_ZENITH_ANGLE) {
            return DoubleUnaryOperator.identity();
        }
        double step =
                0.51 * Math.abs(variable.attributes().number("scale_factor").orElse(0));
        double perUnit = reading.toSi(1e-9) / 1e-9;
        double noise = !grid.sharesLevels()
                ? 0
                : field.unit().equals("1") ? (field.isHumidity() ? 0.2 : 1e-4) : field.isHumidity() ? 1e-5 : 1e-8;
        double lowest = -Math.max(step, noise / perUnit);
        double whole = field.unit().equals("1") && !field.isHumidity() ? 1 / perUnit : Double.POSITIVE_INFINITY;
        boolean packed = variable.attributes().number("add_offset").orElse(0) != 0;
        double zero = packed && step < 0.01 ? step : 0;
        return value -> value >= lowest && value <= zero ? 0 : value > whole && value <= whole - lowest ? whole : value;
    }

    @Override
    public String format() {
        return grid.sharesLevels() ? "CF grid on pressure levels" : "sonde NetCDF";
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public long profileCount() {
        return grid.levels() == 0 ? 0 : grid.size();
    }

    @Override
    public Profile profile(long index) {
        int[] indices = grid.indices(index);
        if (window == null || !window.holds(indices)) {
            window = null;
            Grid.Window next = grid.window(indices);
            slabs.forEach((field, slab) -> slab.load(next, Objects.requireNonNull(mends.get(field))));
            window = next;
        }
        Profile profile = new Profile(level -> "at index " + level + " of " + grid.vertical());
        slabs.forEach((field, slab) ->
                profile.put(field, slab.samples(indices, field.isOnLevels() || slab.hasLevels() ? grid.levels() : 1)));
        return profile;
    }

    @Override
    public Optional<double[]> sharedLevels() {
        return sharedLevels;
    }

    /** Along a list of stations or a track, longitude or time changes with latitude. */
    @Override
    public boolean hasLatitudeAxis() {
        List<String> along = axes(Field.LATITUDE);
        return along.size() == 1
                && grid.dimensions().containsAll(along)
                && Collections.disjoint(along, axes(Field.LONGITUDE))
                && Collections.disjoint(along, axes(Field.TIME))
                && (layout.has(Field.LONGITUDE)
                        || along.contains(layout.get(Field.LATITUDE).name()));
    }

    /** Returns the dimensions along which a field has more than one value. */
    private List<String> axes(Field field) {
        Slab slab = slabs.get(field);
        if (slab == null) {
            return List.of();
        }
        int[] lengths = slab.variable().shape();
        return IntStream.range(0, lengths.length)
                .filter(axis -> lengths[axis] > 1)
                .mapToObj(slab.variable().dimensions()::get)
                .toList();
    }

    /** ERA5's older monthly means show only in that every time is the start of a month. */
    @Override
    public boolean hasMeanTimes() {
        double[] times = times();
        return Variables.isTimeMean(grid.temperature())
                || (times.length > 1
                        && isAlwaysMidnight()
                        && Arrays.stream(times)
                                .allMatch(seconds -> LocalDate.ofEpochDay((long) seconds / 86_400)
                                                .getDayOfMonth()
                                        == 1));
    }

    private boolean isAlwaysMidnight() {
        double[] times = times();
        return times.length > 0
                && Arrays.stream(times).allMatch(seconds -> Math.abs(seconds) < 1e12 && seconds % 86_400 == 0);
    }

    /** Returns the profiles' times in seconds since 1970, or none if they vary along a profile. */
    private double[] times() {
        Slab time = slabs.get(Field.TIME);
        return time == null || time.hasLevels()
                ? new double[0]
                : Arrays.stream(time.variable().read())
                        .map(Objects.requireNonNull(mends.get(Field.TIME)))
                        .toArray();
    }

    @Override
    public boolean hasMixedPhaseHumidity() {
        return grid.sharesLevels()
                && layout.find(Field.RELATIVE_HUMIDITY)
                        .filter(reading -> reading.name().equals("r"))
                        .isPresent();
    }

    @Override
    public List<String> assumptions() {
        return assumptions;
    }

    @Override
    public List<String> unread() {
        return unread;
    }

    @Override
    public List<Setting<?>> foreignSettings() {
        return List.of(Options.COLUMNS, Options.DECIMAL_MARK);
    }

    @Override
    public void close() {
        files.forEach(NetcdfFile::close);
    }
}
