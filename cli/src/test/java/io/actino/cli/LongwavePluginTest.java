package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.ConfigFactory;
import io.actino.api.Catalog;
import io.actino.api.Columns;
import io.actino.api.ConfigurationException;
import io.actino.api.Fluxes;
import io.actino.api.LongwaveBands;
import io.actino.api.Outputs;
import io.actino.api.Plugin;
import io.actino.api.Range;
import io.actino.api.Table;
import io.actino.api.Tables;
import io.actino.host.internal.config.ConfigLayer;
import io.actino.host.internal.config.Configuration;
import io.actino.host.internal.config.HoconFiles;
import io.actino.host.internal.engine.Block;
import io.actino.host.internal.engine.Engine;
import io.actino.host.internal.engine.Workshop;
import io.actino.host.internal.plugins.ClassPathPlugins;
import io.actino.host.internal.plugins.Installation;
import io.actino.host.internal.plugins.PluginBundle;
import io.actino.host.internal.plugins.PluginInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Another plugin's longwave parts beside the built-in ones. */
class LongwavePluginTest {
    private static final Path OWN_TABLES =
            Path.of(System.getProperty("actino.root"), "schemes-lw-m91/src/main/resources/io/actino/schemes/m91");

    /** One band for the whole spectrum. */
    public static final class OneBand implements LongwaveBands.Simple {
        @Override
        public List<Band> bands() {
            return List.of(new Band(0, List.of(new Range(0, 3000)), false));
        }

        @Override
        public double emission(Band band, double temperature) {
            return LongwaveColumns.blackBody(temperature);
        }
    }

    private static Engine run(Map<String, String> files, String longwave) {
        Plugin plugin = new Plugin() {
            @Override
            public void register(Catalog catalog) {
                catalog.add(LongwaveBands.class, "one", OneBand.class, "One band");
            }
        };
        Tables tables = name -> Optional.ofNullable(files.get(name)).map(text -> Table.parse(name, text));
        List<PluginBundle> bundles =
                ClassPathPlugins.find(LongwavePluginTest.class.getClassLoader(), new ArrayList<>());
        bundles.add(
                new PluginBundle(new PluginInfo("mine", "1"), List.of(plugin), List.of(tables), ConfigFactory.empty()));
        String hocon = "shortwave.scheme = none, longwave { " + longwave + " }";
        return new Engine(
                new Workshop(new Installation(bundles), notice -> {}),
                Configuration.EMPTY.overriddenBy(ConfigLayer.of(HoconFiles.parse(hocon, "the test"))));
    }

    @Test
    void aTransmissionIsRefusedWithOtherBandsNamingBoth() {
        assertThatThrownBy(() -> run(Map.of(), "scheme = g00, bands = one"))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContainingAll("transmission = g00", "bands = m91 or g00 or ec3", "not with bands = one");
    }

    @Test
    void tablesAloneAddAContinuumAndATransmission() throws IOException {
        Map<String, String> files = Map.of(
                "lw-continuum.csv",
                rowsOf("lw-continuum.csv", "set", "g00"),
                "lw-scaling-water.csv",
                rowsOf("lw-scaling-water.csv", "scheme", "g00"),
                "lw-pade-water-copy.csv",
                Files.readString(OWN_TABLES.resolve("lw-pade-water-g00.csv")));
        Columns column = LongwaveColumns.column(8, 220, 290).build();

        Fluxes copied = run(files, "scheme = m91, transmission = copy, continuum = copy")
                .compute(Block.of(column, 0), notice -> {})
                .result()
                .fluxes();
        Fluxes g00 = LongwaveColumns.model("g00", "").compute(column).fluxes();
        assertThat(copied.get(Outputs.LONGWAVE.down())).isDeepEqualTo(g00.get(Outputs.LONGWAVE.down()));
    }

    /** Returns a built-in table's heading and its rows of one name, under the name {@code copy}. */
    private static String rowsOf(String file, String firstColumn, String name) throws IOException {
        return Files.readAllLines(OWN_TABLES.resolve(file)).stream()
                .filter(line -> line.startsWith(firstColumn + ",") || line.startsWith(name + ","))
                .map(line -> line.replace(name + ",", "copy,"))
                .collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"g00", "m91", "ec3", "emissivity"})
    void describeWarnsOfFineGrids(String name) {
        assertThat(Outcome.ok("describe", name).out().replaceAll("\\s+", " ")).contains("weakens on fine grids");
    }
}
