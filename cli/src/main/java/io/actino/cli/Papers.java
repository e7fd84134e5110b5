package io.actino.cli;

import io.actino.api.ActinoException;
import io.actino.api.ConfigurationException;
import io.actino.api.Tables;
import io.actino.formats.StandardAtmospheres;
import io.actino.host.internal.compare.RunBlocks;
import io.actino.host.internal.compare.Schedule;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.Entry;
import io.actino.host.internal.config.HoconFiles;
import io.actino.host.internal.files.InputList;
import io.actino.host.internal.files.InputSet;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.run.Computed;
import io.actino.host.internal.run.Run;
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
import java.util.stream.Collectors;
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

    private final Installation installation;
    private final Configuration user;
    private final Terminal terminal;
    private final Path folder;
    private final Map<List<String>, Optional<Computed>> results = new HashMap<>();

    /** The user's configuration, if there is any, beats the experiments'. */
    Papers(Installation installation, Configuration user, Terminal terminal) {
        this.installation = installation;
        this.user = user;
        this.terminal = terminal;
        try {
            folder = Files.createTempDirectory("actino-papers");
        } catch (IOException e) {
            throw new ActinoException("Cannot make a temporary folder: " + e, e);
        }
        copyTo(folder);
        if (!user.entries().isEmpty()) {
            terminal.warn("Your settings change the papers' conditions: "
                    + user.entries().stream().map(Entry::key).collect(Collectors.joining(", ")));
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

    List<PublishedTable> tables() {
        return TABLES.stream()
                .map(name -> PublishedTable.compute(Tables.beside(Papers.class).get("papers/" + name), this))
                .toList();
    }

    Schedule schedule(String experiment) {
        return new Schedule(installation, configuration(experiment));
    }

    private Configuration configuration(String experiment) {
        return user.backedBy(List.of(ConfigLayer.of(HoconFiles.read(folder.resolve(experiment + ".conf")))));
    }

    /** Returns the results for an atmosphere, or for all if none is named; nothing if the scheme is not installed. */
    List<PaperColumn> columns(String experiment, String run, String atmosphere) {
        return results.computeIfAbsent(List.of(experiment, run), unused -> compute(experiment, run)).stream()
                .flatMap(computed -> IntStream.range(0, computed.fluxes().size())
                        .filter(i -> atmosphere.isEmpty()
                                || computed.block().origin().label(i).equals(Optional.of(atmosphere)))
                        .mapToObj(i -> new PaperColumn(computed.fluxes(), i)))
                .toList();
    }

    private Optional<Computed> compute(String experiment, String name) {
        Configuration configuration = RunBlocks.read(installation, configuration(experiment)).stream()
                .filter(declared -> declared.name().equals(name))
                .findFirst()
                .orElseThrow()
                .configuration();
        Run run;
        try {
            run = new Run(installation, configuration);
        } catch (ConfigurationException e) {
            if (!user.entries().isEmpty()) {
                throw e;
            }
            terminal.warn(
                    "Left out " + name + " of " + String.valueOf(e.getMessage()).replace(folder + File.separator, ""));
            return Optional.empty();
        }
        try (InputSet input = InputList.of(configuration).open(configuration, run.inputs())) {
            return Optional.of(
                    run.compute(input.block(0, StandardAtmospheres.names().size())));
        }
    }

    @Override
    public void close() {
        EXPERIMENTS.forEach(name -> folder.resolve(name).toFile().delete());
        folder.toFile().delete();
    }
}
