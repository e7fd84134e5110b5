package io.actino.formats.internal.profiles;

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
    private final ProfileReader reader;
    private final Layout layout;
    private final Settings settings;
    private final Findings findings;
    private final List<String> sentences = new ArrayList<>();

    private Assumptions(ProfileReader reader, Settings settings, Findings findings) {
        this.reader = reader;
        this.layout = reader.layout();
        this.settings = settings;
        this.findings = findings;
    }

    static List<String> of(ProfileReader reader, Settings settings, Findings findings, String sun, int layers) {
        Assumptions all = new Assumptions(reader, settings, findings);
        all.sentences.addAll(reader.assumptions());
        all.sentences.addAll(reader.layout().assumptions());
        all.samples();
        all.humidity();
        all.completion();
        all.layers(layers);
        all.cloud();
        all.sun(sun);
        all.idleSettings();
        return List.copyOf(all.sentences);
    }

    private void say(String sentence, Object... keys) {
        sentences.add(sentence + " (" + Stream.of(keys).map(Object::toString).collect(Collectors.joining(", ")) + ").");
    }

    private void sayIf(Change change, String sentence, Object... keys) {
        if (findings.has(change)) {
            say(sentence, keys);
        }
    }

    /** A grid's columns are not all seen in advance, so no figure that depends on them is given. */
    private boolean isGrid() {
        return reader.sharedLevels().isPresent();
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
                "Levels are out of order and are sorted by pressure, as one profile",
                Options.name(Field.PROFILE));
        sayIf(Change.DESCENT_DROPPED, "The descent after the highest sample is left out", Options.SORT);
        sayIf(Change.REPEATS_MERGED, "Samples at the same pressure are averaged", Options.name(Field.PROFILE));
        if (findings.has(Change.SAMPLES_DROPPED) || findings.has(Change.GAPS_FILLED)) {
            say(
                    "Missing values are interpolated in the logarithm of pressure; levels with no pressure, or above the highest temperature, are left out",
                    Options.MISSING_VALUES);
        }
        if (layout.has(Field.SURFACE_PRESSURE)) {
            say(
                    "Levels below the ground are dropped, and the air at the ground has "
                            + layout.find(Field.SURFACE_AIR_TEMPERATURE)
                                    .map(reading -> "the temperature '" + reading.name() + "'")
                                    .orElse("a temperature extrapolated at 6.5 K/km"),
                    Options.name(Field.SURFACE_PRESSURE),
                    Options.name(Field.SURFACE_AIR_TEMPERATURE));
        } else if (isGrid()) {
            say(
                    "There is no surface pressure, so the lowest level with a temperature is taken as the ground, even under mountains",
                    Options.SURFACE_FILE);
        }
        if (!isGrid()) {
            sayIf(
                    Change.GROUND_RAISED,
                    "The lowest levels have no temperature and count as underground; the ground is the lowest level that has one",
                    Options.name(Field.SURFACE_PRESSURE));
        }
        sayIf(
                Change.SURFACE_ABSENT,
                "A profile whose surface or sun is missing takes the usual default",
                "atmosphere.surface-albedo and the like");
    }

    private void humidity() {
        List<Reading> humidities = layout.humidities();
        if (humidities.isEmpty()) {
            say("Humidity is that of " + standard() + ", limited to saturation", Options.HUMIDITY);
            return;
        }
        Reading first = humidities.get(0);
        if (humidities.size() > 1) {
            say(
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
                    "Relative humidity is taken over "
                            + (phase.equals("mixed") ? "water above 0 °C and ice below −23 °C, as in ERA5" : phase),
                    Options.SATURATION);
        } else if (first.measure() == Measure.MOLE_RATIO) {
            say(
                    "'" + first.name() + "' is taken as moles of water per mole of "
                            + settings.get(Options.WATER_VOLUME_RATIO).replace('-', ' '),
                    Options.WATER_VOLUME_RATIO);
        } else if (first.field() == Field.WATER_VAPOUR && first.measure() == Measure.MASS_RATIO) {
            say(
                    "'" + first.name() + "' is taken as specific humidity, not as a ratio to the dry air",
                    Options.name(Field.MIXING_RATIO));
        }
        sayIf(
                Change.STRATOSPHERE_DISTRUSTED,
                "Above 100 hPa the humidity exceeds "
                        + Words.amount(1e3 * settings.get(Options.STRATOSPHERIC_HUMIDITY_LIMIT), "g/kg")
                        + ", which is too moist for the stratosphere, so it is set aside there",
                Options.STRATOSPHERIC_HUMIDITY_LIMIT);
        sayIf(
                Change.HUMIDITY_COMPLETED,
                "Above its highest value, humidity is that of " + standard() + ", limited to saturation",
                Options.STANDARD_ATMOSPHERE);
        sayIf(
                Change.HUMIDITY_HELD,
                "Below its lowest value, specific humidity stays the same down to the ground",
                Options.HUMIDITY);
    }

    private void completion() {
        String top = reader.sharedLevels()
                .map(levels -> Words.hectopascals(Arrays.stream(levels).min().orElse(0)))
                .orElseGet(findings::top);
        sayIf(
                Change.EXTENDED,
                "The levels end at " + top + "; the air above is that of " + standard(),
                Options.STANDARD_ATMOSPHERE,
                Options.EXTEND);
        if (!layout.has(Field.OZONE)) {
            say(
                    "There is no ozone, so it is that of " + standard(),
                    Options.STANDARD_ATMOSPHERE,
                    Options.name(Field.OZONE));
        }
        sayIf(
                Change.OZONE_COMPLETED,
                "Beyond its first and last value, ozone is that of " + standard(),
                Options.STANDARD_ATMOSPHERE);
        sayIf(
                Change.GAS_ABSENT,
                "A gas that is missing from a whole profile takes its usual default there",
                "atmosphere.co2 and the like");
    }

    private void layers(int layers) {
        sayIf(
                Change.THINNED,
                "Up to " + reader.sharedLevels().map(levels -> levels.length).orElseGet(findings::mostLevels)
                        + " levels are merged into " + layers + " layers, conserving water and every other gas",
                Options.LAYERS);
        sayIf(
                Change.PADDED,
                "Every column has " + layers
                        + " layers; one with fewer levels gets the rest as thin layers at its very top",
                Options.LAYERS);
    }

    private void cloud() {
        boolean water = layout.has(Field.LIQUID_WATER) || layout.has(Field.ICE_WATER);
        if (water && layout.has(Field.CLOUD_FRACTION)) {
            say(
                    "A layer has the greater of its two levels' cloud fractions, and their mean cloud water, taken as a mean over clear and cloudy air",
                    Options.name(Field.CLOUD_FRACTION));
        }
        boolean clear = settings.get(Options.MISSING_CLOUD).equals("clear");
        sayIf(
                Change.CLOUD_GAPS,
                "Missing cloud values "
                        + (clear
                                ? "mean clear air"
                                : "are interpolated between given ones, and mean clear air beyond them"),
                Options.MISSING_CLOUD);
    }

    private void idleSettings() {
        Stream<Setting<?>> idleUnits = Stream.of(Field.values())
                .filter(field -> field.hasUnit() && !layout.has(field))
                .map(Options::unit);
        Stream.concat(reader.foreignSettings().stream(), idleUnits)
                .filter(setting -> settings.find(setting).isPresent())
                .forEach(setting -> sentences.add(setting + " has no effect on this input."));
    }

    private void sun(String sun) {
        if (sun.equals("instant")) {
            say(
                    "Unless its angle is set, the sun's angle and distance follow from the time (UTC) and place",
                    Options.SUN,
                    "atmosphere.solar-zenith-angle");
        } else if (sun.equals("daily-mean")) {
            say(
                    "Unless its angle is set, the sun gives the day's mean insolation for the date and latitude, at the insolation-weighted zenith angle",
                    Options.SUN,
                    "atmosphere.solar-zenith-angle");
        } else if (layout.has(Field.SOLAR_ZENITH_ANGLE) || layout.has(Field.COS_SOLAR_ZENITH_ANGLE)) {
            settings.find(Options.SUN)
                    .ifPresent(
                            unused -> sentences.add(Options.SUN + " has no effect: the input gives the sun's angle."));
        } else if (layout.has(Field.TIME)
                && layout.has(Field.LATITUDE)
                && settings.find(Options.SUN).isEmpty()) {
            say(
                    "There is no longitude, so the sun does not follow from the time; a daily mean would need none",
                    Options.SUN + " = daily-mean");
        }
    }
}
