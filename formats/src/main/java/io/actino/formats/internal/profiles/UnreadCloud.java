package io.actino.formats.internal.profiles;

import io.actino.formats.Units;
import java.util.List;

/** Finds the unread headings that may be the cloud water or the cloud fraction that a file seems to lack. */
final class UnreadCloud {
    private UnreadCloud() {}

    static List<String> in(ProfileReader reader) {
        return reader.layout()
                .unusedHeadings()
                .filter(heading -> !heading.isKnown()
                        && !heading.name().matches("-?")
                        && reader.isOnLevels(heading)
                        && mayBeCloud(heading, reader.layout()))
                .map(Heading::path)
                .toList();
    }

    private static boolean mayBeCloud(Heading heading, Layout layout) {
        boolean water = layout.has(Field.LIQUID_WATER) || layout.has(Field.ICE_WATER);
        boolean bothPhases = layout.has(Field.LIQUID_WATER) && layout.has(Field.ICE_WATER);
        boolean fraction = layout.has(Field.CLOUD_FRACTION);
        boolean cloudy = heading.mentions(FieldNames.CLOUDY);
        String unit = heading.unit();
        if (unit.isEmpty() || (Units.basis(unit) == Units.Basis.NEITHER && Units.converts(unit, "1"))) {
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
