package io.actino.schemes.ckd;

import io.actino.api.Catalog;
import io.actino.api.ConfigurationException;
import io.actino.api.IceOptics;
import io.actino.api.LiquidOptics;
import io.actino.api.Plugin;
import io.actino.api.Registration;
import io.actino.api.Table;
import io.actino.api.Tables;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Makes cloud optics of any plugin's scattering tables: ecRad's files {@code NAME_scattering.nc}, and plain tables
 * {@code NAME_scattering.csv}. The part is called NAME, with hyphens for underscores, and NAME says the phase.
 */
public final class ScatteringPlugin implements Plugin {
    private static final String STEM = "_scattering";
    private static final List<String> ICE = List.of("ice", "snow", "graupel");
    private static final List<String> LIQUID = List.of("droplet", "droplets", "liquid", "rain");

    @Override
    public void registerTables(Tables tables, Catalog catalog) {
        for (String file : tables.endingIn(STEM + ".csv")) {
            Table table = tables.get(file);
            table.describe(add(catalog, file, table.summary().orElse("Cloud optics from " + file)))
                    .given(ScatteringTable.class, () -> ScatteringTable.read(table));
        }
        for (String file : tables.endingIn(STEM + ".nc")) {
            Path path = tables.path(file).orElseThrow();
            add(catalog, file, "Cloud optics from " + file)
                    .given(ScatteringTable.class, () -> TableFile.read(path, ScatteringTable::read));
        }
    }

    private static Registration add(Catalog catalog, String file, String summary) {
        String lower = file.toLowerCase(Locale.ROOT);
        String name = lower.substring(0, lower.lastIndexOf(STEM)).replaceAll("[^a-z0-9]+", "-");
        List<String> words = List.of(name.split("-"));
        boolean ice = words.stream().anyMatch(ICE::contains);
        if (ice == words.stream().anyMatch(LIQUID::contains)) {
            throw new ConfigurationException("The name " + file + " must say whether the table is for ice or for"
                    + " liquid, as my_ice_scattering.csv and my_droplet_scattering.csv do");
        }
        return (ice
                        ? catalog.add(IceOptics.class, name, TabulatedOptics.class, summary)
                        : catalog.add(LiquidOptics.class, name, TabulatedOptics.class, summary))
                .limit("Beyond the table's wavelengths, its first and last values are used.");
    }
}
