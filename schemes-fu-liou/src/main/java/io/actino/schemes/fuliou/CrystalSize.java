package io.actino.schemes.fuliou;

import io.actino.api.IceRadius;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.Notice;
import io.actino.api.Notices;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.api.Table;
import io.actino.api.Tables;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;

/** The size of ice crystals from the ice water content, by the curves of Liou et al. (2008) for each latitude. */
final class CrystalSize implements IceRadius {
    static final Setting<String> REGION = Setting.choice(
                    "liou-2008.region",
                    List.of("tropics", "midlatitude", "arctic"),
                    "Whose curve gives the size of ice where the input has no latitude")
            .withDefault("midlatitude");

    /** Dₑ, µm. */
    private static final Range SIZES = new Range(10, 150);

    /** Mid-latitude cloud has a curve of its own below this temperature, K. */
    private static final double COLD = 233;

    /** ln Dₑ = a + bx + cx², where x is the logarithm of the water content; that is in g m⁻³ and Dₑ in µm. */
    private record Curve(double a, double b, double c, double leastWater, double leastSize) {
        static Curve of(Table table, String region) {
            Table.Row row = table.where("region", region).rows().get(0);
            return new Curve(
                    row.number("a"),
                    row.number("b"),
                    row.number("c"),
                    row.number("least_water"),
                    row.number("least_size"));
        }

        double size(double water) {
            double x = Math.log(water);
            return SIZES.limit(water <= leastWater ? leastSize : Math.exp(a + x * (b + c * x)));
        }
    }

    private final Curve tropics;
    private final Curve cold;
    private final Curve warm;
    private final Curve arctic;
    private final double usualLatitude;
    private final String withoutLatitude;
    private final Notices notices;

    @Inject
    CrystalSize(Settings settings, Notices notices) {
        this.notices = notices;
        Table table = Tables.beside(CrystalSize.class).get("fu-liou-ice-size.csv");
        tropics = Curve.of(table, "tropics");
        cold = Curve.of(table, "midlatitude-cold");
        warm = Curve.of(table, "midlatitude-warm");
        arctic = Curve.of(table, "arctic");
        String region = settings.get(REGION);
        usualLatitude = 45 * REGION.choices().indexOf(region);
        withoutLatitude = "The input has no latitude, so the size of ice follows " + REGION + " = " + region;
    }

    @Override
    public Set<Quantity> inputs() {
        return Set.of(Inputs.LATITUDE);
    }

    @Override
    public void radius(Layers layers, double[] waterContent, double[] radius) {
        double latitude = layers.has(Inputs.LATITUDE) ? Math.abs(layers.get(Inputs.LATITUDE)[0]) : usualLatitude;
        if (!layers.has(Inputs.LATITUDE)) {
            notices.tell(Notice.ofDefault(withoutLatitude));
        }
        double[] temperature = layers.temperature();
        for (int i = 0; i < layers.size(); i++) {
            Curve curve = latitude < 30 ? tropics : latitude > 60 ? arctic : temperature[i] < COLD ? cold : warm;
            radius[i] = 0.5e-6 * curve.size(1000 * waterContent[i]);
        }
    }
}
