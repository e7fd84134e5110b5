package io.actino.physics.internal.solaroptics;

import io.actino.api.AerosolOptics;
import io.actino.api.Catalog;
import io.actino.api.IceOptics;
import io.actino.api.LiquidOptics;
import io.actino.api.Plugin;
import io.actino.api.Region;
import io.actino.api.Registration;
import io.actino.api.Table;
import io.actino.api.Tables;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The shortwave optics of droplets, ice and aerosol that tables define: this plugin's own, and any other's in the same
 * layouts. A part is named by the table's {@code set} column or, without one, by the layout and the scheme, as in
 * {@code slingo-sw6}.
 */
public final class SolarOpticsPlugin implements Plugin {
    /** A form of cloud table, with the radii to assume for one that states none. */
    private record Layout(boolean ice, String name, Function<Table.Row, BandFit> fit, String radii) {
        String file() {
            return "cloud-sw-" + (ice ? "ice-" : "liquid-") + name + ".csv";
        }
    }

    private static final List<Layout> LAYOUTS = List.of(
            new Layout(false, "fouquart", FouquartFit::of, "0.01 to 100000 um"),
            new Layout(false, "slingo", PolynomialFit::ofRadius, "0.35 to 37 um"),
            new Layout(true, "ebert-curry", PolynomialFit::ofRadius, "0.01 to 281 um"),
            new Layout(true, "fu-liou", PolynomialFit::ofForwardPeak, "0.01 to 187 um"),
            new Layout(true, "fu", PolynomialFit::ofDiameter, "0.06 to 90 um"));

    /** Makes the plugin. */
    public SolarOpticsPlugin() {}

    @Override
    public void registerTables(Tables tables, Catalog catalog) {
        for (Layout layout : LAYOUTS) {
            forEachPart(tables, layout.file(), layout.name(), (name, table) -> {
                String summary = table.summary().orElse("Cloud optics from " + table.name());
                Registration part = layout.ice()
                        ? catalog.add(IceOptics.class, name, TabulatedCloudOptics.class, summary)
                        : catalog.add(LiquidOptics.class, name, TabulatedCloudOptics.class, summary);
                table.describe(part)
                        .only(Region.SHORTWAVE)
                        .given(CloudTable.class, () -> CloudTable.read(table, tables, layout.fit(), layout.radii()));
            });
        }
        forEachPart(tables, "aerosol-sw-optics.csv", "aerosol", (name, table) -> {
            String summary = table.summary().orElse("Aerosol optics from " + table.name());
            Supplier<OpticsTable> optics = () -> OpticsTable.read(table, tables, TabulatedAerosolOptics.TYPES);
            Registration part = table.describe(
                            catalog.add(AerosolOptics.class, name, TabulatedAerosolOptics.class, summary))
                    .only(Region.SHORTWAVE)
                    .given(OpticsTable.class, optics);
            AerosolSheets.show(part, optics);
        });
    }

    private static void forEachPart(Tables tables, String file, String layout, BiConsumer<String, Table> register) {
        Table table = tables.find(file).orElse(null);
        if (table == null) {
            return;
        }
        boolean named = table.has("set");
        String column = named ? "set" : "scheme";
        for (String name : table.distinct(column)) {
            register.accept(named ? name : layout + "-" + name, table.where(column, name));
        }
    }
}
