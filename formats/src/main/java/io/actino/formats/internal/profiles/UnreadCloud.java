package io.actino.formats.internal.profiles;

import io.actino.formats.Units;
import java.util.List;

/** Finds the unread headings that may be the cloud water or the cloud fraction that a file seems to lack. */
final class UnreadCloud {
    private UnreadCloud() {}

    static List<String> in(ProfileReader reader) {
        Layout layout = reader.layout();
        List<Heading> unread = layout.unusedHeadings()
                .filter(heading -> !heading.isKnown() && !heading.name().matches("-?") && reader.isOnLevels(heading))
                .filter(heading -> heading.mentions(FieldNames.CLOUDY) || !heading.mentions(FieldNames.AEROSOL))
                .toList();
        // Water that is only suspected has its fraction somewhere too.
        boolean water = hasWater(layout)
                || unread.stream().anyMatch(heading -> !isPureNumber(heading) && mayBeCloud(heading, layout, false));
        return unread.stream()
                .filter(heading -> mayBeCloud(heading, layout, water))
                .map(Heading::path)
                .toList();
    }

    /** Returns the covers and water paths of whole columns, in a file that has no cloud water on its levels. */
    static List<String> totals(ProfileReader reader) {
        return reader.withoutLevels().stream()
                .filter(heading -> !hasWater(reader.layout())
                        && heading.mentions(FieldNames.CLOUDY)
                        && (isPureNumber(heading) || Units.converts(heading.unit(), "kg m-2")))
                .map(Heading::path)
                .distinct()
                .toList();
    }

    private static boolean hasWater(Layout layout) {
        return layout.has(Field.LIQUID_WATER) || layout.has(Field.ICE_WATER);
    }

    private static boolean isPureNumber(Heading heading) {
        String unit = heading.unit();
        return unit.isEmpty() || (Units.basis(unit) == Units.Basis.NEITHER && Units.converts(unit, "1"));
    }

    private static boolean mayBeCloud(Heading heading, Layout layout, boolean water) {
        boolean bothPhases = layout.has(Field.LIQUID_WATER) && layout.has(Field.ICE_WATER);
        boolean fraction = layout.has(Field.CLOUD_FRACTION);
        boolean cloudy = heading.mentions(FieldNames.CLOUDY);
        String unit = heading.unit();
        if (isPureNumber(heading)) {
            // It may be the half of the cloud that is lacking, unless it is described as something else.
            return cloudy
                    ? !(water && fraction)
                    : water != fraction && (heading.descriptions().isEmpty() || (water && !unit.isEmpty()));
        }
        boolean amount = Units.basis(unit) == Units.Basis.MASS || Units.converts(unit, "kg m-3");
        return !bothPhases
                && (cloudy
                        ? amount || Units.converts(unit, "kg m-2")
                        : amount && (heading.descriptions().isEmpty() || (fraction && !water)));
    }
}
