package io.actino.cli;

import io.actino.api.ActinoException;
import io.actino.api.ConfigurationException;
import io.actino.api.Tables;
import io.actino.formats.StandardAtmospheres;
import io.actino.host.internal.app.Setup;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The papers' figures and the experiments that compute them, which are ordinary configuration files. */
final class Papers implements AutoCloseable {
    private static final List<String> TABLES = List.of(
            "morcrette-table-2.csv",
            "morcrette-table-3.csv",
            "giorgetta-wild-table-3.csv",
            "giorgetta-wild-table-4.csv",
            "giorgetta-wild-table-5.csv",
            "sw6-sw4.csv",
            "overlap.csv");
    private static final List<String> EXPERIMENTS = List.of(
            "conditions.conf",
            "morcrette-longwave.conf",
            "morcrette-shortwave.conf",
            "ec-series.conf",
            "giorgetta-wild.conf",
            "sw6-sw4.conf",
            "overlap.conf",
            "two-clouds.csv");

    private final Setup user;
    private final Terminal terminal;
    private final Path folder;
    private final Map<List<String>, Optional<Setup.Sample>> results = new HashMap<>();

    /** The user's configuration, if there is any, beats the experiments'. */
    Papers(Setup user, Terminal terminal) {
        this.user = user;
        this.terminal = terminal;
        try {
            folder = Files.createTempDirectory("actino-papers");
        } catch (IOException e) {
            throw new ActinoException("Cannot make a temporary folder: " + e, e);
        }
        copyTo(folder);
        if (!user.keys().isEmpty()) {
            terminal.warn("Your settings change the papers' conditions: " + String.join(", ", user.keys()));
        }
    }

    void copyTo(Path target) {
        try {
            Files.createDirectories(target);
            for (String name : EXPERIMENTS) {
                try (InputStream in =
                        Objects.requireNonNull(Papers.class.getResourceAsStream("papers/" + name), name)) {
                    Files.copy(in, target.resolve(name), StandardCopyOption.REPLACE_EXISTING);
                }
            }
        } catch (IOException e) {
            throw new ActinoException("Cannot write the experiments into " + target + ": " + e, e);
        }
    }

    Setup user() {
        return user;
    }

    List<PublishedTable> tables() {
        return TABLES.stream()
                .map(name -> PublishedTable.compute(Tables.beside(Papers.class).get("papers/" + name), this))
                .toList();
    }

    Path file(String experiment) {
        return folder.resolve(experiment + ".conf");
    }

    /** Returns the results for an atmosphere, or for all if none is named; nothing if the scheme is not installed. */
    List<PaperColumn> columns(String experiment, String run, String atmosphere) {
        return results.computeIfAbsent(List.of(experiment, run), unused -> compute(experiment, run)).stream()
                .flatMap(computed -> IntStream.range(0, computed.fluxes().size())
                        .filter(i ->
                                atmosphere.isEmpty() || computed.names().get(i).equals(atmosphere))
                        .mapToObj(i -> new PaperColumn(computed.fluxes(), i)))
                .toList();
    }

    private Optional<Setup.Sample> compute(String experiment, String name) {
        try {
            return Optional.of(user.backedBy(file(experiment))
                    .sample(name, StandardAtmospheres.names().size()));
        } catch (ConfigurationException e) {
            if (!user.keys().isEmpty()) {
                throw e;
            }
            terminal.warn(
                    "Left out " + name + " of " + String.valueOf(e.getMessage()).replace(folder + File.separator, ""));
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        EXPERIMENTS.forEach(name -> folder.resolve(name).toFile().delete());
        folder.toFile().delete();
    }
}
