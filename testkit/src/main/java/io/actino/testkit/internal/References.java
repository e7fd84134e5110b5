package io.actino.testkit.internal;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.actino.testkit.Reference;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where Actino's own modules keep their references. A reference is named as {@code cloudy-sw6-fu}, and its input is the
 * case that the name starts with.
 */
public final class References {
    /** The photon-path schemes' own direct beam is unphysical, and is not offered. */
    private static final String PHOTON_PATH_BEAM = "flux_dn_direct_surf_sw";

    private References() {}

    /**
     * Returns the few columns of a reference that the module holds in {@code src/test/resources/references}, beside the
     * same columns of its case. The name may start with a folder.
     */
    public static Reference extract(String name) {
        Path file = Path.of("src/test/resources/references", name + ".nc");
        return of(file.resolveSibling(caseOf(file)), file);
    }

    /** Returns a whole reference from the shared folder, and skips the test if there is no such folder. */
    public static Reference whole(String name) {
        Path file = shared("reference/" + name + ".nc");
        return of(shared("cases/" + caseOf(file)), file);
    }

    /** Returns the names of the shared folder's references that match a regular expression. */
    public static List<String> matching(String names) {
        try (Stream<Path> files = Files.list(shared("reference"))) {
            return files.map(file -> file.getFileName().toString().replaceFirst("\\.nc$", ""))
                    .filter(name -> name.matches(names))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a path in the shared folder, and skips the test if it is not there. */
    public static Path shared(String name) {
        Path path = Path.of(System.getProperty("actino.shared", "../../shared"))
                .resolve(name)
                .normalize();
        assumeTrue(Files.exists(path), () -> "Skipped for want of the outside data " + name);
        return path;
    }

    private static Reference of(Path input, Path file) {
        Reference reference = Reference.of(input, file);
        return file.getFileName().toString().matches(".*-sw[246].*") ? reference.ignoring(PHOTON_PATH_BEAM) : reference;
    }

    private static String caseOf(Path reference) {
        return reference.getFileName().toString().replaceFirst("-.*", ".nc");
    }
}
