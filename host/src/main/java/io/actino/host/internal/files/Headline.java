package io.actino.host.internal.files;

import io.actino.api.Fluxes;
import io.actino.api.Outputs;
import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.host.internal.wiring.RegionEngine;
import java.util.ArrayList;
import java.util.List;

/**
 * One number that sums up a column's results.
 *
 * @param region the region that it concerns
 * @param name what it is, such as {@code top up}
 * @param unit its unit
 * @param reader how it follows from a column's results
 */
public record Headline(Region region, String name, String unit, Reader reader) {
    /** The unit of flux. */
    public static final String FLUX = "W m-2";

    /** The name of the total cloud cover. */
    public static final String COVER = "cloud cover";

    /** The name of the cloud's effect on the net downward flux at the top. */
    public static final String CLOUD_EFFECT = "cloud effect at top";

    /** Reads one column. */
    @FunctionalInterface
    public interface Reader {
        double of(Fluxes fluxes, int column);
    }

    /** Returns the fluxes at the boundaries, the absorption, the cloud's effect and the outputs with one value. */
    static List<Headline> of(RegionEngine engine) {
        Region region = engine.plan().region();
        Outputs out = Outputs.of(region);
        Reader topNet = (f, c) -> f.top(out.down(), c) - f.top(out.up(), c);
        List<Headline> headlines = new ArrayList<>();
        if (region == Region.SHORTWAVE) {
            headlines.add(new Headline(region, "top down", FLUX, (f, c) -> f.top(out.down(), c)));
        }
        headlines.add(new Headline(region, "top up", FLUX, (f, c) -> f.top(out.up(), c)));
        headlines.add(new Headline(region, "surface down", FLUX, (f, c) -> f.surface(out.down(), c)));
        headlines.add(new Headline(region, "surface up", FLUX, (f, c) -> f.surface(out.up(), c)));
        headlines.add(new Headline(
                region,
                "absorbed",
                FLUX,
                (f, c) -> topNet.of(f, c) - (f.surface(out.down(), c) - f.surface(out.up(), c))));
        headlines.add(new Headline(
                region,
                CLOUD_EFFECT,
                FLUX,
                (f, c) -> topNet.of(f, c) - (f.top(out.downClear(), c) - f.top(out.upClear(), c))));
        for (Quantity output : engine.outputs(false)) {
            if (output.place() == Place.COLUMN) {
                String name =
                        output.equals(out.cloudCover()) ? COVER : output.name().replace('_', ' ');
                headlines.add(new Headline(region, name, output.unit(), (f, c) -> f.top(output, c)));
            }
        }
        return headlines;
    }
}
