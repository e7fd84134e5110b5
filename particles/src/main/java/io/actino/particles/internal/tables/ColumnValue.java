package io.actino.particles.internal.tables;

import io.actino.api.Place;
import io.actino.api.Quantity;
import io.actino.api.Range;
import io.actino.api.Setting;
import io.actino.api.Settings;
import java.util.Map;

/**
 * A number that the configuration gives for all columns, or else the input for each. The input's name is the key with
 * underscores, so {@code snow.grain-radius} stands in for {@code snow_grain_radius}.
 */
public final class ColumnValue {
    private ColumnValue() {}

    /** Returns the input for which a setting stands in. */
    public static Quantity inputOf(Setting<?> setting) {
        Range range = setting.range();
        return Quantity.of(
                        setting.key().replace('.', '_').replace('-', '_'),
                        setting.unit(),
                        Place.COLUMN,
                        setting.description())
                .between(range.min(), range.max());
    }

    /** Adds the setting's value, if it has one, to a part's settled inputs. */
    public static void settle(
            Setting<Double> setting, Quantity input, Settings settings, Map<Quantity, Double> settled) {
        settings.find(setting).ifPresent(value -> settled.put(input, value));
    }
}
