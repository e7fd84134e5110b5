package io.actino.host.internal.data;

import io.actino.api.ConfigurationException;
import io.actino.api.DataSet;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the files of data sets come from. */
@FunctionalInterface
public interface Origin {
    /** The addresses at which the makers publish them. */
    Origin MAKERS = (set, file) -> file.address();

    /** Returns a file's address, which is on the web or is a {@code file:} one. */
    URI addressOf(DataSet set, DataSet.File file);

    /** Returns a folder or a web address that holds copies as {@code SET/FILE}. A folder may also hold them loose. */
    static Origin mirror(String place) {
        if (place.matches("(?i)https?://.*")) {
            URI root = address(place);
            return (set, file) -> root.resolve(set.name() + "/" + file.name());
        }
        Path folder = Path.of(place.replaceFirst("^file://", ""));
        if (!Files.isDirectory(folder)) {
            throw new ConfigurationException(place + " is neither a folder nor an http or https address");
        }
        return (set, file) -> {
            Path inSet = folder.resolve(set.name()).resolve(file.name());
            Path loose = folder.resolve(file.name());
            return (!Files.exists(inSet) && Files.exists(loose) ? loose : inSet).toUri();
        };
    }

    private static URI address(String place) {
        try {
            URI root = URI.create(place.endsWith("/") ? place : place + "/");
            if (!Web.canOpen(root)
                    || root.getUserInfo() != null
                    || root.getQuery() != null
                    || root.getPort() > 65_535) {
                throw new IllegalArgumentException("expected http://HOST[:PORT]/FOLDER");
            }
            return root;
        } catch (IllegalArgumentException e) {
            throw new ConfigurationException("The mirror's address cannot be used: " + e.getMessage(), e);
        }
    }
}
