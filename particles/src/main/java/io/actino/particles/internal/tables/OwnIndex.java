package io.actino.particles.internal.tables;

import io.actino.api.Notices;
import io.actino.api.Region;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.api.Spectrum;
import io.actino.api.Table;
import io.actino.particles.Material;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Optional;

/** A user's own table of refractive indices, which a setting names. */
public final class OwnIndex {
    /** Each row costs a size distribution's worth of Mie theory. */
    private static final int MOST_ROWS = 5000;

    private OwnIndex() {}

    /** Makes the setting {@code PREFIX.refractive-index}. */
    public static Setting<Path> setting(String prefix) {
        return Setting.path(
                prefix + ".refractive-index", "A CSV table of wavelength (um), real and imaginary, in place of ours");
    }

    /** Returns the user's material, if the setting names one. */
    public static Optional<Material> read(Setting<Path> setting, Settings settings, Notices notices) {
        return settings.find(setting).map(path -> {
            Table table = Table.read(path);
            if (table.rows().size() > MOST_ROWS) {
                throw settings.refusal(setting, "it has " + table.rows().size() + " rows; the limit is " + MOST_ROWS);
            }
            Material material = Material.of(table);
            double[] rows = material.wavelengths();
            notices.add(path.getFileName() + " gives the refractive index from " + micrometres(rows[0]) + " to "
                    + micrometres(rows[rows.length - 1]) + " um; beyond that its end rows are used");
            return material;
        });
    }

    /** Warns if a user's material leaves out over a quarter of the energy in the region of some bands. */
    public static void checkCover(Setting<Path> setting, Material material, Spectrum bands, Notices notices) {
        double[] edges = bands.cellEdges();
        // Thermal bands end short of 2.5 um.
        Region region = edges[edges.length - 1] > 4000 ? Region.SHORTWAVE : Region.LONGWAVE;
        double[] rows = material.wavelengths();
        double last = rows[rows.length - 1];
        if (Spectrum.grey(region).share(0, 0.01 / last, 0.01 / rows[0]) < 0.75) {
            notices.warn(setting.key() + " covers only " + micrometres(rows[0]) + " to " + micrometres(last)
                    + " um, which leaves out much of the " + region.key()
                    + ". Its end rows stand in there, so the effect may be far off");
        }
    }

    /** Returns a length as a number of micrometres, to four figures. */
    public static String micrometres(double metres) {
        return new BigDecimal(1e6 * metres, new MathContext(4))
                .stripTrailingZeros()
                .toPlainString();
    }
}
