package io.actino.formats.internal.profiles.netcdf;

import io.actino.api.InputException;
import io.actino.api.InputFile;
import io.actino.api.Notice;
import io.actino.api.Quantity;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.formats.NetcdfAttributes;
import io.actino.formats.NetcdfFile;
import io.actino.formats.internal.profiles.Field;
import io.actino.formats.internal.profiles.Heading;
import io.actino.formats.internal.profiles.Layout;
import io.actino.formats.internal.profiles.Options;
import io.actino.formats.internal.profiles.Period;
import io.actino.formats.internal.profiles.Profile;
import io.actino.formats.internal.profiles.ProfileReader;
import io.actino.formats.internal.profiles.Reading;
import io.actino.formats.internal.profiles.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The profiles of a sonde or a grid, read a window at a time so that memory does not grow with the file. */
final class NetcdfProfiles implements ProfileReader {
    /** More profiles than this are not all surveyed in advance. */
    private static final int MOST_SURVEYED = 2000;

    private final List<NetcdfFile> files;
    private final Grid grid;
    private final Convention convention;
    private final Optional<GridTimes> times;
    private final Offers offers;
    private final Layout layout;
    private final Map<Field, Term> terms = new TreeMap<>();
    private final List<Notice> notices = new ArrayList<>();
    private final List<String> unreadTimes = new ArrayList<>();
    private final Optional<double[]> sharedLevels;
    private final boolean isSonde;
    private boolean limited;
    private Grid.@Nullable Window window;

    private NetcdfProfiles(List<NetcdfFile> files, Settings settings, Set<Quantity> wanted) {
        this.files = files;
        List<Variable> variables = Variable.in(files);
        this.grid = Grid.find(Variable.in(files.subList(0, 1)), settings)
                .orElseThrow(() -> new InputException("there is no temperature on levels among "
                        + Words.list(Variable.in(files.subList(0, 1)).stream()
                                .map(Variable::name)
                                .toList())
                        + ". If it is in another file with the same times and places, give both files; if it goes by another name, set "
                        + Options.name(Field.TEMPERATURE)));
        if (profileCount() == 0) {
            throw new InputException("it holds no profiles");
        }
        Alignment alignment = new Alignment(grid, settings);
        this.convention = new Convention(variables, grid, alignment, settings);
        this.times = GridTimes.find(variables, grid, alignment, settings);
        this.offers = new Offers(variables, grid, alignment, convention, times.map(GridTimes::offer), settings);
        this.layout = layout(settings, wanted);
        if (convention.needsGround() && !layout.has(Field.SURFACE_PRESSURE)) {
            throw new InputException(
                    "its model levels need the surface pressure (ps, sp or lnsp), which it lacks. Give the file that has it too");
        }
        Optional<Variable> shared = layout.find(Field.PRESSURE)
                .flatMap(reading -> offer(reading).source())
                .filter(pressure ->
                        pressure.dimensions().size() == 1 && !grid.dimensions().isEmpty());
        this.sharedLevels = shared.map(pressure -> Arrays.stream(pressure.data().read())
                .map(layout.get(Field.PRESSURE)::toSi)
                .filter(Double::isFinite)
                .toArray());
        boolean levelsInTime = times.filter(found -> found.offer().onLevels()).isPresent()
                || layout.find(Field.LATITUDE)
                        .filter(reading -> offer(reading).onLevels())
                        .isPresent();
        this.isSonde = shared.isEmpty()
                && offer(layout.vertical())
                        .source()
                        .filter(Variable::isCoordinate)
                        .isEmpty()
                && !convention.isOnLayers()
                && (levelsInTime || grid.dimensions().isEmpty());
        layout.readings().forEach(reading -> terms.put(reading.field(), withoutNoise(reading)));
        notices.addAll(offers.notices(layout));
        describe(variables, settings);
    }

    /** Opens an input, whose first file has its temperature. */
    static ProfileReader open(NetcdfFile first, InputFile input) {
        List<NetcdfFile> files = new ArrayList<>(List.of(first));
        Set<Path> seen = new HashSet<>();
        try {
            Stream.concat(SurfaceFolder.fileFor(input.path(), input.settings()).stream(), input.companions().stream())
                    .filter(path -> seen.add(path.toAbsolutePath().normalize()))
                    .forEach(path -> files.add(NetcdfFile.open(path)));
            return new NetcdfProfiles(files, input.settings(), input.wanted());
        } catch (RuntimeException e) {
            files.forEach(NetcdfFile::close);
            throw e;
        }
    }

    private Layout layout(Settings settings, Set<Quantity> wanted) {
        List<Heading> headings = offers.list().stream().map(Offer::heading).toList();
        if (settings.find(Options.HUMIDITY).isEmpty()
                && headings.stream()
                        .noneMatch(heading -> Field.values().stream()
                                .anyMatch(field -> field.isHumidity() && heading.is(field, settings)))) {
            offers.misfitHumidity().ifPresent(reason -> {
                throw new InputException("its humidity " + reason);
            });
        }
        return new Layout(headings, settings, wanted);
    }

    private void describe(List<Variable> variables, Settings settings) {
        for (NetcdfFile file : files.subList(1, files.size())) {
            List<String> names = variables.stream()
                    .filter(variable -> variable.file().equals(file)
                            && (convention.reads(variable)
                                    || layout.readings().stream()
                                            .anyMatch(reading ->
                                                    offer(reading).source().equals(Optional.of(variable)))))
                    .map(Variable::name)
                    .toList();
            if (names.isEmpty()
                    && file.equals(files.get(1))
                    && settings.find(Options.SURFACE_FILE).isPresent()) {
                throw new InputException("the surface file " + file.name()
                        + " has none of sp, lnsp, skt, t2m, d2m, fal and lsm, by these or by their CF names");
            }
            notices.add(
                    names.isEmpty()
                            ? Notice.warning("Nothing is read from " + file.name() + ".")
                            : Notice.ofDefault("From a further file: " + Words.list(names) + "."));
        }
        if (convention.isOnLayers()) {
            notices.add(Notice.ofDefault("The levels are the middles of a model's layers"
                    + layout.find(Field.FIRST_PRESSURE)
                            .map(reading -> ", whose interfaces are at " + reading.name())
                            .orElse(", at " + layout.vertical().name())
                    + "."));
        }
        boolean needsSun = layout.has(Field.LATITUDE)
                && !layout.has(Field.SOLAR_ZENITH_ANGLE)
                && !layout.has(Field.COS_SOLAR_ZENITH_ANGLE);
        if (needsSun && times.isPresent()) {
            notices.addAll(times.get().notices());
            // Once the day is known, the year hardly moves the sun.
            grid.dimensions().stream()
                    .filter(axis ->
                            !times.get().gridAxes().contains(grid.dimensions().indexOf(axis))
                                    && grid.temperature().length(axis) > 1
                                    && grid.temperature()
                                            .coordinate(axis)
                                            .filter(GridTimes::isLead)
                                            .isEmpty()
                                    && !axis.matches("(?i)years?")
                                    && new Heading(axis, "").looksLikeTime())
                    .forEach(unreadTimes::add);
        } else if (needsSun) {
            Optional<Variable> unclear = variables.stream()
                    .filter(variable -> variable.heading().is(Field.TIME, settings))
                    .findFirst();
            Stream.concat(grid.dimensions().stream(), variables.stream().map(Variable::name))
                    .filter(name -> unclear.isEmpty() && new Heading(name, "").looksLikeTime())
                    .distinct()
                    .forEach(unreadTimes::add);
            String sentence = unclear.map(time -> "The time " + Words.quoted(time.name()) + " in "
                            + Words.quoted(time.attribute("units")) + " is not understood")
                    .orElse("No variable gives a CF time");
            notices.add(new Notice(
                    unclear.isPresent() ? Notice.Level.WARNING : Notice.Level.NOTE,
                    sentence + ", so the sun does not follow from time and place (atmosphere.solar-zenith-angle)."));
        }
    }

    private Offer offer(Reading reading) {
        return offers.list().get(reading.index());
    }

    /**
     * Packing moves a zero by up to half a step, and spectral models leave slightly negative humidity. Neither is the
     * user's mistake.
     */
    private Term withoutNoise(Reading reading) {
        Field field = reading.field();
        Offer offer = offer(reading);
        boolean share = field.unit().equals("1") && (field.isHumidity() || field.isCloud() || field.isSurface());
        if (offer.source().isEmpty() || !(share || field.isCondensate() || (field.isGas() && !field.isOtherGas()))) {
            return offer.term();
        }
        NetcdfAttributes attributes = offer.source().get().data().attributes();
        double step = 0.51 * Math.abs(attributes.number("scale_factor").orElse(0));
        double perUnit = reading.toSi(1e-9) / 1e-9;
        double noise = isSonde ? 0 : share ? (field.isHumidity() ? 0.2 : 1e-4) : field.isHumidity() ? 5e-4 : 1e-8;
        double lowest = -Math.max(step, noise / perUnit);
        double whole = share && !field.isHumidity() ? 1 / perUnit : Double.POSITIVE_INFINITY;
        double zero = attributes.number("add_offset").orElse(0) != 0 && step < 0.01 ? step : 0;
        return offer.term().map(value -> {
            double mended =
                    value >= lowest && value <= zero ? 0 : value > whole && value <= whole - lowest ? whole : value;
            if (mended != value && Math.abs(mended - value) > step) {
                limited = true;
            }
            return mended;
        });
    }

    @Override
    public String format() {
        return convention.isOnLayers()
                ? "NetCDF on model levels"
                : sharedLevels.isPresent()
                        ? "CF grid on pressure levels"
                        : isSonde ? "sonde NetCDF" : "NetCDF profiles on levels";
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
        Grid.Window box = window != null && window.holds(indices) ? window : grid.window(indices);
        window = box;
        double ground = !convention.needsGround()
                ? Double.NaN
                : Arrays.stream(Objects.requireNonNull(terms.get(Field.SURFACE_PRESSURE))
                                .at(new Term.Spot(box, indices, Double.NaN)))
                        .map(layout.get(Field.SURFACE_PRESSURE)::toSi)
                        .filter(Double::isFinite)
                        .findFirst()
                        .orElse(Double.NaN);
        Term.Spot spot = new Term.Spot(box, indices, ground);
        Profile profile = new Profile(level -> "at index " + level + " of " + grid.vertical());
        terms.forEach((field, term) -> {
            double[] samples = term.at(spot);
            if (field.isOnLevels() && samples.length < grid.levels()) {
                double only = samples[0];
                samples = new double[grid.levels()];
                Arrays.fill(samples, only);
            }
            profile.put(field, samples);
        });
        times.flatMap(found -> found.period(spot)).ifPresent(profile::setPeriod);
        return profile;
    }

    @Override
    public int gridLevels() {
        return sharedLevels.isPresent() || (!isSonde && grid.size() > MOST_SURVEYED) ? grid.levels() : 0;
    }

    @Override
    public Optional<double[]> sharedLevels() {
        return sharedLevels;
    }

    @Override
    public boolean isOnLayers() {
        return convention.isOnLayers();
    }

    @Override
    public boolean isOnLevels(Heading heading) {
        return offers.list().stream()
                .anyMatch(offer -> offer.heading().equals(heading)
                        && offer.onLevels()
                        && offer.source().filter(Variable::isCoordinate).isEmpty()
                        && offer.source()
                                .filter(source -> source.dimensions().size()
                                        < grid.temperature().dimensions().size() - 1)
                                .isEmpty());
    }

    @Override
    public List<Heading> withoutLevels() {
        return Variable.in(files).stream()
                .filter(variable -> !variable.dimensions().contains(grid.vertical()))
                .map(Variable::heading)
                .toList();
    }

    @Override
    public List<String> unreadTimes() {
        return unreadTimes;
    }

    /** Along a list of stations or a track, longitude or time changes with latitude. */
    @Override
    public boolean hasLatitudeAxis() {
        List<Integer> along = axes(Field.LATITUDE);
        return along.size() == 1
                && Collections.disjoint(along, axes(Field.LONGITUDE))
                && Collections.disjoint(along, times.map(GridTimes::gridAxes).orElse(List.of()))
                && (layout.has(Field.LONGITUDE)
                        || grid.dimensions()
                                .get(along.get(0))
                                .equals(layout.get(Field.LATITUDE).name()));
    }

    private List<Integer> axes(Field field) {
        return layout.has(field) && offer(layout.get(field)).term() instanceof Slab slab ? slab.gridAxes() : List.of();
    }

    @Override
    public List<Period> meanTimes() {
        return times.map(GridTimes::means).orElse(List.of());
    }

    @Override
    public Optional<String> usual(Setting<String> setting) {
        return convention
                .usual(setting)
                .filter(unused ->
                        !isSonde || layout.find(Field.RELATIVE_HUMIDITY).isEmpty());
    }

    @Override
    public List<Notice> notices() {
        Notice limit = Notice.note(
                "Humidity, ozone or cloud that the model's numerics put just outside its range is set to the limit.");
        return Stream.concat(notices.stream(), Stream.of(limit).filter(unused -> limited))
                .toList();
    }

    @Override
    public List<String> unread() {
        return offers.unread();
    }

    @Override
    public List<Setting<?>> foreignSettings() {
        return times.filter(GridTimes::lacksBounds).isPresent()
                ? List.of(Options.COLUMNS, Options.DECIMAL_MARK)
                : List.of(Options.COLUMNS, Options.DECIMAL_MARK, Options.TIME_STAMP);
    }

    @Override
    public void close() {
        files.forEach(NetcdfFile::close);
    }
}
