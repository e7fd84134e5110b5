package io.actino.formats.internal.profiles.text;

import io.actino.api.Notice;
import io.actino.formats.internal.profiles.Layout;
import io.actino.formats.internal.profiles.Profile;
import io.actino.formats.internal.profiles.ProfileReader;
import java.util.List;
import java.util.Optional;

/** The profiles of a text file, held in memory. */
record TextProfiles(
        String format,
        Layout layout,
        Samples samples,
        List<Group> groups,
        boolean hasOnlyDates,
        List<String> assumptions)
        implements ProfileReader {
    @Override
    public List<Notice> notices() {
        return assumptions.stream().map(Notice::note).toList();
    }

    @Override
    public long profileCount() {
        return groups.size();
    }

    @Override
    public Profile profile(long index) {
        return samples.profile(layout, groups.get((int) index).rows());
    }

    @Override
    public Optional<String> profileName(long index) {
        return groups.get((int) index).name();
    }
}
