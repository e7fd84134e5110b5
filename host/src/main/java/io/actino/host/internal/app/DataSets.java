package io.actino.host.internal.app;

import io.actino.api.ActinoException;
import io.actino.api.ConfigurationException;
import io.actino.api.DataSet;
import io.actino.host.internal.config.Spelling;
import io.actino.host.internal.data.DataFolder;
import io.actino.host.internal.data.DataInputs;
import io.actino.host.internal.data.Download;
import io.actino.host.internal.data.Origin;
import io.actino.host.internal.engine.KeyCheck;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lists and gets the data sets of the installed plugins. */
public final class DataSets {
    /** The word that stands for every set. */
    public static final String ALL = "all";

    /**
     * One set, and how much of it is in the folder.
     *
     * @param state here, missing, partly or damaged
     * @param addresses where its makers publish its files
     */
    public record Listing(
            String name,
            String state,
            long bytes,
            String summary,
            String licence,
            String credit,
            List<String> addresses) {}

    private final Setup setup;
    private final DataFolder folder;

    public DataSets(Setup setup) {
        this.setup = setup;
        new KeyCheck(setup.installation(), setup.configuration()).checkAllButAtmosphere();
        folder = new DataFolder(new DataInputs(setup.installation(), setup.configuration()).directory());
    }

    public Path folder() {
        return folder.root();
    }

    /** Lists the named sets. */
    public List<Listing> list(List<String> names) {
        return named(names).stream().map(this::listing).toList();
    }

    /**
     * Gets what the named sets lack. One that fails does not stop the others, unless its server cannot be reached.
     *
     * @param mirror a folder or an address to take the files from, or null for their makers' addresses
     * @param done hears of each set once it is whole
     * @throws ActinoException naming each set that could not be had
     */
    public void get(List<String> names, @Nullable String mirror, Duration timeout, Consumer<Listing> done) {
        List<DataSet> sets = named(names);
        Download download =
                new Download(folder, mirror == null ? Origin.MAKERS : Origin.mirror(mirror), timeout, setup.listener());
        List<String> failures = new ArrayList<>();
        for (DataSet set : sets) {
            try {
                download.get(set);
                done.accept(listing(set));
            } catch (Download.Hopeless e) {
                failures.add(String.valueOf(e.getMessage()));
                break;
            } catch (ActinoException e) {
                failures.add(String.valueOf(e.getMessage()));
            }
        }
        if (!failures.isEmpty()) {
            List<String> lacking = sets.stream()
                    .filter(set -> folder.stateOf(set) != DataFolder.State.HERE)
                    .map(DataSet::name)
                    .toList();
            throw new ActinoException(String.join("\n", failures) + "\nStill lacking: " + String.join(", ", lacking));
        }
    }

    private List<DataSet> named(List<String> names) {
        Map<String, DataSet> installed = setup.installation().dataSets();
        for (String name : names) {
            if (!name.equals(ALL) && !installed.containsKey(name)) {
                throw new ConfigurationException("No data set is called '" + name + "'; "
                        + Spelling.advice(name, List.copyOf(installed.keySet())));
            }
        }
        return installed.values().stream()
                .filter(set -> names.contains(ALL) || names.contains(set.name()))
                .toList();
    }

    private Listing listing(DataSet set) {
        return new Listing(
                set.name(),
                folder.stateOf(set).name().toLowerCase(Locale.ROOT),
                set.files().stream().mapToLong(DataSet.File::bytes).sum(),
                set.summary(),
                set.licence(),
                set.credit(),
                set.files().stream().map(file -> file.address().toString()).toList());
    }
}
