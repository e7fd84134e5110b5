package io.actino.particles.internal.tables;

import io.actino.api.Notices;
import io.actino.api.Setting;
import io.actino.api.Settings;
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

    /** Returns a length as a number of micrometres, to four figures. */
    public static String micrometres(double metres) {
        return new BigDecimal(1e6 * metres, new MathContext(4))
                .stripTrailingZeros()
                .toPlainString();
    }
}
