package io.actino.formats.internal.profiles;

import io.actino.api.InputException;
import io.actino.api.Setting;
import java.util.List;
import java.util.Optional;

/** A file of profiles on levels, before anything has been done to them. */
public interface ProfileReader {
    /** Returns the name of its format, in a few words. */
    String format();

    /** Returns what its headings mean. */
    Layout layout();

    /** Returns the number of profiles. */
    long profileCount();

    /** Returns a profile, with every field of the layout. An {@link InputException} faults the whole file. */
    Profile profile(long index);

    /** Returns a profile's name, if it has one. */
    default Optional<String> profileName(long index) {
        return Optional.empty();
    }

    /** Returns the pressures, Pa, of a grid whose profiles share their levels and are too many to survey. */
    default Optional<double[]> sharedLevels() {
        return Optional.empty();
    }

    /** Returns whether its profiles lie in rows of latitude, each row with the same number of them. */
    default boolean hasLatitudeAxis() {
        return false;
    }

    /** Returns whether its times stand for a day or longer, so that the sun of one instant would mislead. */
    default boolean hasMeanTimes() {
        return false;
    }

    /** Returns whether its relative humidity follows ECMWF in referring to ice where the air is cold. */
    default boolean hasMixedPhaseHumidity() {
        return false;
    }

    /** Returns a sentence for each thing that the reader itself assumed. */
    default List<String> assumptions() {
        return List.of();
    }

    /** Returns the file's variables that are not among the layout's headings. */
    default List<String> unread() {
        return List.of();
    }

    /** Returns the settings that mean nothing to its format. */
    default List<Setting<?>> foreignSettings() {
        return List.of(Options.SURFACE_FILE);
    }

    /** Releases its files. */
    default void close() {}
}
