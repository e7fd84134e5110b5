package io.actino.host.internal.data;

import io.actino.api.DataSet;
import io.actino.api.DataSet.Role;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.plugins.Installation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Finds the files for which a data set's name stands in a configuration. */
public record DataInputs(Installation installation, Configuration configuration) {
    /** Returns the folder of the data sets. */
    public Path directory() {
        return configuration
                .backedBy(installation.defaults())
                .map(installation::place)
                .get(DataSet.DIRECTORY);
    }

    /** Returns the names of the sets that have files in a role. */
    public List<String> names(Role role) {
        return installation.dataSets().values().stream()
                .filter(set -> set.files().stream().anyMatch(file -> file.role() == role))
                .map(DataSet::name)
                .toList();
    }

    /** Returns whether a word of an entry names such a set. A file of the same name comes first. */
    public boolean isSet(Entry entry, String word, Role role) {
        return names(role).contains(word) && !Files.isRegularFile(entry.path(word));
    }

    /** Returns a set's files in a role, and refuses the run if they are not there. */
    public List<Path> files(String name, Role role) {
        DataSet set = Objects.requireNonNull(installation.dataSets().get(name));
        return set.files().stream()
                .filter(file -> file.role() == role)
                .map(file -> set.locate(directory(), file.name()))
                .toList();
    }
}
