package io.actino.formats.internal.profiles;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The direction in which a latitude or a longitude is counted. */
public enum Bearing {
    NORTH,
    SOUTH,
    EAST,
    WEST;

    private static final Pattern UNIT =
            Pattern.compile("(?i)(?:[°º˚]|deg(?:rees?|\\.)?)?[ _]?(n(?:orth)?|s(?:outh)?|e(?:ast)?|w(?:est)?)");

    /** Returns the direction that a unit names, as {@code degrees_west} and {@code °S} do. */
    public static Optional<Bearing> of(String unit) {
        Matcher named = UNIT.matcher(unit);
        return named.matches()
                ? Optional.of(values()[
                        "NSEW".indexOf(Character.toUpperCase(named.group(1).charAt(0)))])
                : Optional.empty();
    }

    /** Returns the coordinate that is counted in this direction. */
    public Field field() {
        return this == NORTH || this == SOUTH ? Field.LATITUDE : Field.LONGITUDE;
    }

    /** Returns so many degrees in this direction as degrees north or east. */
    public double northOrEast(double degrees) {
        return switch (this) {
            case NORTH, EAST -> degrees;
            case SOUTH -> 0 - degrees;
            case WEST -> (degrees > 180 && degrees <= 360 ? 360 : 0) - degrees;
        };
    }
}
