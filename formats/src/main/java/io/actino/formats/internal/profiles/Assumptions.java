package io.actino.formats.internal.profiles;

import io.actino.api.Notice;
import io.actino.api.Notice.Level;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.formats.internal.profiles.Findings.Change;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says what was assumed about an input, one sentence for each thing, with the setting that overrides it. */
final class Assumptions {
    /** A profile that ends below this level, Pa, lacks part of its troposphere. */
    private static final double LOW_TOP = 25_000;

    private final ProfileReader reader;
    private final Layout layout;
    private final Settings settings;
    private final Findings findings;
    private final List<Notice> notices = new ArrayList<>();

    private Assumptions(ProfileReader reader, Settings settings, Findings findings) {
        this.reader = reader;
        this.layout = reader.layout();
        this.settings = settings;
        this.findings = findings;
    }

    static List<Notice> of(ProfileReader reader, Settings settings, Findings findings, String sun, int layers) {
        Assumptions all = new Assumptions(reader, settings, findings);
        all.notices.addAll(reader.notices());
        all.notices.addAll(reader.layout().notices());
        all.doubts();
        all.unreadTimes();
        all.samples();
        all.vertical();
        all.humidity();
        all.completion();
        all.layers(layers);
        all.cloud();
        all.sun(sun);
        all.idleSettings();
        return List.copyOf(all.notices);
    }

    private void say(Level level, String sentence, Object... keys) {
        String advice = Stream.of(keys).map(Object::toString).collect(Collectors.joining(", "));
        notices.add(new Notice(level, sentence + (advice.isEmpty() ? "." : " (" + advice + ").")));
    }

    private void sayIf(Change change, Level level, String sentence, Object... keys) {
        if (findings.has(change)) {
            say(level, sentence, keys);
        }
    }

    private void doubts() {
        sayIf(
                Change.HIGH_GROUND,
                Level.WARNING,
                "The ground is at " + findings.level(Change.HIGH_GROUND)
                        + ", higher than almost any on Earth, so the lower levels may be missing");
        sayIf(
                Change.FAR_FROM_GROUND,
                Level.WARNING,
                "The lowest level is at " + findings.level(Change.FAR_FROM_GROUND)
                        + ", far above the ground, so the air below it is only extrapolated");
        sayIf(
                Change.ZERO_HUMIDITY,
                Level.WARNING,
                "The humidity is exactly 0 at " + findings.level(Change.ZERO_HUMIDITY)
                        + ", between moist levels. If 0 stands for a gap, leave those values out");
        if (findings.has(Change.HUMIDITY_COMPLETED) || findings.has(Change.EXTENDED)) {
            sayIf(
                    Change.HUMIDITY_ENDS_LOW,
                    Level.WARNING,
                    "The humidity ends at " + findings.level(Change.HUMIDITY_ENDS_LOW)
                            + ", so much of the column's water is a standard atmosphere's");
        }
        for (String name : findings.varying()) {
            say(
                    Level.WARNING,
                    Words.quoted(name)
                            + " varies within a profile, but is one value for the whole column, so only the lowest level's is used. Give the column's value on every row, or on one alone");
        }
        List<String> cloud = UnreadCloud.in(reader);
        if (!cloud.isEmpty()) {
            say(
                    Level.WARNING,
                    "Cloud may be in " + Words.list(cloud) + ", which is not read; if so, say what it is",
                    Options.name(Field.LIQUID_WATER),
                    Options.name(Field.ICE_WATER),
                    Options.name(Field.CLOUD_FRACTION));
        }
        List<String> totals = UnreadCloud.totals(reader);
        if (cloud.isEmpty() && !totals.isEmpty()) {
            say(
                    Level.WARNING,
                    "The cloud in " + Words.list(totals)
                            + " is not read, since it has no levels, so the sky is clear. For a cloudy sky, give the cloud's water and fraction on the levels");
        }
    }

    private void unreadTimes() {
        boolean needed = layout.has(Field.LATITUDE)
                && !layout.has(Field.SOLAR_ZENITH_ANGLE)
                && !layout.has(Field.COS_SOLAR_ZENITH_ANGLE)
                && settings.find(Options.SUN).orElse("instant").equals("instant");
        List<String> unread = needed ? reader.unreadTimes() : List.of();
        if (!unread.isEmpty()) {
            say(
                    Level.WARNING,
                    "The time may be in " + Words.list(unread) + ", which is not read, so the sun "
                            + (layout.has(Field.TIME)
                                    ? "takes no account of it"
                                    : "does not follow from time and place")
                            + ". Give the whole time as one 'time', such as 2024-02-01 12:00, in UTC or with an offset such as -06:00");
        }
    }

    private void vertical() {
        if (layout.isAssumed(Field.HEIGHT)) {
            sayIf(
                    Change.FROM_HEIGHTS,
                    Level.WARNING,
                    "The heights have no unit and are taken to be in metres; if they are in feet or kilometres, every pressure is wrong. Look up their unit and state it",
                    Options.unit(Field.HEIGHT));
        }
        sayIf(
                Change.FROM_HEIGHTS,
                Level.NOTE,
                "The pressures follow from the heights by hydrostatic balance, upward from the lowest level, which is taken as the ground",
                Options.LOWEST_PRESSURE);
        if (layout.has(Field.FIRST_PRESSURE)) {
            sayIf(
                    Change.INTERFACES_MIDWAY,
                    Level.NOTE,
                    "The model's interfaces do not join up around its levels from the ground, so each is put midway between two levels");
        } else {
            sayIf(
                    Change.INTERFACES_MIDWAY,
                    Level.DEFAULT,
                    "The file has no interfaces, so each is put midway between two levels");
        }
    }

    /** A grid's columns are not all seen in advance, so no figure that depends on them is given. */
    private boolean isGrid() {
        return reader.gridLevels() > 0;
    }

    private String standard() {
        return settings.find(Options.STANDARD_ATMOSPHERE)
                .or(() -> isGrid() ? Optional.empty() : findings.climate())
                .map(name -> "the " + name + " standard atmosphere")
                .orElse("the standard atmosphere nearest in temperature");
    }

    private void samples() {
        sayIf(
                Change.SORTED,
                Level.NOTE,
                "Levels are out of order and are sorted by pressure, as one profile",
                Options.name(Field.PROFILE));
        sayIf(Change.DESCENT_DROPPED, Level.NOTE, "The descent after the highest sample is left out", Options.SORT);
        sayIf(
                Change.REPEATS_MERGED,
                Level.NOTE,
                "Samples at the same pressure are averaged",
                Options.name(Field.PROFILE));
        if (findings.has(Change.SAMPLES_DROPPED) || findings.has(Change.GAPS_FILLED)) {
            say(
                    Level.NOTE,
                    "Missing values are interpolated in the logarithm of pressure; levels with no pressure, or above the highest temperature, are left out",
                    Options.MISSING_VALUES);
        }
        if (layout.has(Field.SURFACE_PRESSURE)) {
            say(
                    Level.DEFAULT,
                    (reader.isOnLayers() ? "The" : "Levels below the ground are dropped, and the")
                            + " air at the ground has "
                            + layout.find(Field.SURFACE_AIR_TEMPERATURE)
                                    .map(reading -> "the temperature '" + reading.name() + "'")
                                    .orElse("a temperature extrapolated at 6.5 K/km"),
                    Options.name(Field.SURFACE_PRESSURE),
                    Options.name(Field.SURFACE_AIR_TEMPERATURE));
        } else if (reader.sharedLevels().isPresent() && !reader.isOnLayers()) {
            double lowest = Arrays.stream(reader.sharedLevels().get()).max().orElse(0);
            say(
                    lowest < 90_000 ? Level.WARNING : Level.NOTE,
                    "There is no surface pressure, so the lowest level with a temperature, "
                            + Words.hectopascals(lowest) + " at most, is taken as the ground, even under mountains",
                    Options.SURFACE_FILE);
        }
        if (!isGrid()) {
            sayIf(
                    Change.GROUND_RAISED,
                    Level.NOTE,
                    "The lowest levels have no temperature and count as underground; the ground is the lowest level that has one",
                    Options.name(Field.SURFACE_PRESSURE));
        }
        sayIf(
                Change.SURFACE_ABSENT,
                Level.NOTE,
                "A profile whose surface or sun is missing takes the usual default",
                "atmosphere.surface-albedo and the like");
    }

    private void humidity() {
        List<Reading> humidities = layout.humidities();
        if (humidities.isEmpty()) {
            say(Level.NOTE, "Humidity is that of " + standard() + ", limited to saturation", Options.HUMIDITY);
            return;
        }
        Reading first = humidities.get(0);
        if (humidities.size() > 1) {
            say(
                    Level.DEFAULT,
                    "Humidity comes from '" + first.name() + "', and where that is missing from "
                            + Words.list(humidities.stream()
                                    .skip(1)
                                    .map(Reading::name)
                                    .toList()),
                    Options.HUMIDITY);
        }
        if (first.field() == Field.RELATIVE_HUMIDITY) {
            String phase = Amounts.saturation(reader, settings);
            say(
                    Level.DEFAULT,
                    "Relative humidity is taken over "
                            + switch (phase) {
                                case "mixed" -> "water above 0 °C and ice below −23 °C, as in ERA5";
                                case "ice" -> "ice below 0 °C";
                                default -> phase;
                            },
                    Options.SATURATION);
        } else if (first.measure() == Measure.MOLE_RATIO) {
            say(
                    Level.DEFAULT,
                    "'" + first.name() + "' is taken as moles of water per mole of "
                            + Amounts.waterVolumeRatio(reader, settings).replace('-', ' '),
                    Options.WATER_VOLUME_RATIO);
        } else if (first.field() == Field.WATER_VAPOUR && first.measure() == Measure.MASS_RATIO) {
            say(
                    Level.DEFAULT,
                    "'" + first.name() + "' is taken as specific humidity, not as a ratio to the dry air",
                    Options.name(Field.MIXING_RATIO));
        }
        sayIf(
                Change.STRATOSPHERE_DISTRUSTED,
                Level.NOTE,
                "Above 100 hPa the humidity exceeds "
                        + Words.amount(1e3 * settings.get(Options.STRATOSPHERIC_HUMIDITY_LIMIT), "g/kg")
                        + ", which is too moist for the stratosphere, so it is set aside there",
                Options.STRATOSPHERIC_HUMIDITY_LIMIT);
        sayIf(
                Change.HUMIDITY_COMPLETED,
                Level.DEFAULT,
                "Above its highest value, humidity is that of " + standard() + ", limited to saturation",
                Options.STANDARD_ATMOSPHERE);
        sayIf(
                Change.HUMIDITY_HELD,
                Level.NOTE,
                "Below its lowest value, specific humidity stays the same down to the ground",
                Options.HUMIDITY);
    }

    private void completion() {
        String top = reader.sharedLevels()
                .map(levels -> Words.hectopascals(Arrays.stream(levels).min().orElse(0)))
                .orElseGet(() ->
                        isGrid() ? Words.hectopascals(findings.firstTop()) + " in the first column" : findings.top());
        sayIf(
                Change.EXTENDED,
                findings.lowestTop() > LOW_TOP ? Level.NOTE : Level.DEFAULT,
                "The levels end at " + top + "; the air above is that of " + standard(),
                Options.STANDARD_ATMOSPHERE,
                Options.EXTEND);
        if (!layout.has(Field.OZONE)) {
            say(
                    Level.DEFAULT,
                    "There is no ozone, so it is that of " + standard(),
                    Options.STANDARD_ATMOSPHERE,
                    Options.name(Field.OZONE));
        }
        sayIf(
                Change.OZONE_COMPLETED,
                Level.DEFAULT,
                "Beyond its first and last value, ozone is that of " + standard(),
                Options.STANDARD_ATMOSPHERE);
        sayIf(
                Change.GAS_ABSENT,
                Level.NOTE,
                "A gas that is missing from a whole profile takes its usual default there",
                "atmosphere.co2 and the like");
    }

    private void layers(int layers) {
        sayIf(
                Change.THINNED,
                Level.DEFAULT,
                "Up to "
                        + reader.sharedLevels()
                                .map(levels -> levels.length)
                                .orElse(isGrid() ? reader.gridLevels() : findings.mostLevels())
                        + " levels are merged into " + layers + " layers, conserving water and every other gas",
                Options.LAYERS);
        sayIf(
                Change.PADDED,
                Level.DEFAULT,
                "Every column has " + layers
                        + " layers; one with fewer levels gets the rest as thin layers at its very top",
                Options.LAYERS);
    }

    private void cloud() {
        boolean water = layout.has(Field.LIQUID_WATER) || layout.has(Field.ICE_WATER);
        if (layout.has(Field.SNOW)) {
            say(
                    Level.NOTE,
                    "The snow '" + layout.get(Field.SNOW).name() + "' is added to the cloud ice, as in ECMWF's model",
                    Options.SNOW);
        }
        List<String> inCloud = layout.inCloudWater().stream().map(Reading::name).toList();
        if (!inCloud.isEmpty()) {
            boolean fraction = layout.has(Field.CLOUD_FRACTION);
            say(
                    fraction ? Level.NOTE : Level.WARNING,
                    "The water in " + Words.list(inCloud) + " is a mean over the cloud alone, "
                            + (fraction
                                    ? "so it is multiplied by the cloud fraction"
                                    : "but there is no cloud fraction, so the cloud may be far too thick"),
                    fraction ? Options.CLOUD_WATER : Options.name(Field.CLOUD_FRACTION));
        }
        if (water && layout.has(Field.CLOUD_FRACTION) && !reader.isOnLayers()) {
            say(
                    Level.DEFAULT,
                    "A layer has the greater of its two levels' cloud fractions, and their mean cloud water, taken as a mean over clear and cloudy air",
                    Options.name(Field.CLOUD_FRACTION));
        }
        boolean clear = settings.get(Options.MISSING_CLOUD).equals("clear");
        sayIf(
                Change.CLOUD_GAPS,
                Level.NOTE,
                "Missing cloud values "
                        + (clear
                                ? "mean clear air"
                                : "are interpolated between given ones, and mean clear air beyond them"),
                Options.MISSING_CLOUD);
    }

    private void idleSettings() {
        Stream<Setting<?>> idleUnits = Field.values().stream()
                .filter(field -> field.hasUnit() && !layout.has(field))
                .map(Options::unit);
        Stream<Setting<?>> idleCloud =
                layout.readings().stream().anyMatch(reading -> reading.field().isCondensate())
                        ? Stream.of()
                        : Stream.of(Options.CLOUD_WATER);
        Stream<Setting<?>> idleHeights =
                findings.has(Change.FROM_HEIGHTS) ? Stream.of() : Stream.of(Options.LOWEST_PRESSURE);
        Stream.of(reader.foreignSettings().stream(), idleUnits, idleHeights, idleCloud)
                .flatMap(some -> some)
                .filter(setting -> settings.find(setting).isPresent())
                .forEach(setting -> say(Level.NOTE, setting + " has no effect on this input"));
    }

    private void sun(String sun) {
        if (sun.equals("instant")) {
            say(
                    Level.DEFAULT,
                    "Unless its angle is set, the sun's angle and distance follow from the time (UTC) and place",
                    Options.SUN,
                    "atmosphere.solar-zenith-angle");
        } else if (!sun.equals("none")) {
            say(
                    Level.DEFAULT,
                    "Unless its angle is set, the sun gives "
                            + switch (sun) {
                                case "daily-mean" -> "the day's mean insolation for the date and latitude";
                                case "monthly-mean" -> "the month's mean insolation for the latitude";
                                default -> "the mean insolation of the time for which each value stands";
                            }
                            + ", at the insolation-weighted zenith angle",
                    Options.SUN,
                    "atmosphere.solar-zenith-angle");
        } else if (layout.has(Field.SOLAR_ZENITH_ANGLE) || layout.has(Field.COS_SOLAR_ZENITH_ANGLE)) {
            settings.find(Options.SUN)
                    .ifPresent(unused ->
                            say(Level.NOTE, Options.SUN + " has no effect on the sun's angle, which the input gives"));
        } else if (layout.has(Field.TIME)
                && layout.has(Field.LATITUDE)
                && settings.find(Options.SUN).isEmpty()) {
            say(
                    Level.NOTE,
                    "There is no longitude, so the sun does not follow from the time; a daily mean would need none",
                    Options.SUN + " = daily-mean");
        }
    }
}
