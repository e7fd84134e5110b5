package io.actino.formats.internal.profiles;

import io.actino.api.InputException;
import io.actino.api.Notice;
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

    /** Returns the number of levels of a grid whose profiles are too many to survey, or else zero. */
    default int gridLevels() {
        return 0;
    }

    /** Returns the pressures, Pa, of a grid whose profiles share them. */
    default Optional<double[]> sharedLevels() {
        return Optional.empty();
    }

    /** Returns whether its levels are the middles of a model's layers. */
    default boolean isOnLayers() {
        return false;
    }

    /** Returns whether one of its layout's headings has a value on each level. */
    default boolean isOnLevels(Heading heading) {
        return true;
    }

    /** Returns the variables that have no levels, whether or not they are read. */
    default List<Heading> withoutLevels() {
        return List.of();
    }

    /** Returns the names of the unread columns or axes that seem to say more about the time than is known. */
    default List<String> unreadTimes() {
        boolean dated = layout().has(Field.TIME);
        return layout().unusedHeadings()
                .filter(heading -> (dated && !hasOnlyDates())
                        ? heading.mentions(FieldNames.ZONE)
                        // The seconds since a launch are of no use without a date.
                        : heading.looksLikeTime() && (dated || !heading.unit().matches("s|sec\\w*|min\\w*")))
                .map(Heading::path)
                .toList();
    }

    /** Returns whether its profiles lie in rows of latitude, each row with the same number of them. */
    default boolean hasLatitudeAxis() {
        return false;
    }

    /** Returns whether its times are dates alone, so that the sun of one instant would mislead. */
    default boolean hasOnlyDates() {
        return false;
    }

    /** Returns the times for which its profiles stand, if they are means. */
    default List<Period> meanTimes() {
        return List.of();
    }

    /** Returns the value of a setting that is usual in the file's convention. */
    default Optional<String> usual(Setting<String> setting) {
        return Optional.empty();
    }

    /** Returns what the reader itself assumed, changed or doubts. */
    default List<Notice> notices() {
        return List.of();
    }

    /** Returns the file's variables that are not among the layout's headings. */
    default List<String> unread() {
        return List.of();
    }

    /** Returns the settings that mean nothing to its format. */
    default List<Setting<?>> foreignSettings() {
        return List.of(Options.SURFACE_FILE, Options.TIME_STAMP);
    }

    /** Releases its files. */
    default void close() {}
}
