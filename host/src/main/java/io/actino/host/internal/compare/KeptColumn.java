package io.actino.host.internal.compare;

import io.actino.api.Fluxes;
import io.actino.api.Region;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One column's profiles in every run, kept for the report's chooser. */
public final class KeptColumn implements Serializable {
    private static final long serialVersionUID = 1;

    private final String name;
    private final double[] pressure;
    private final Map<Integer, Map<Profile, double[]>> profiles = new HashMap<>();

    KeptColumn(Scene scene, Scene.Column column, Layout layout, List<Fluxes> results) {
        name = scene.name(column);
        pressure = column.pressure();
        for (int variant = 0; variant < results.size(); variant++) {
            Map<Profile, double[]> rows = new EnumMap<>(Profile.class);
            Region region = layout.variants().get(variant).region();
            for (Profile profile : Profile.ALL) {
                rows.put(profile, results.get(variant).get(profile.in(region))[column.row()]);
            }
            profiles.put(variant, rows);
        }
    }

    /** Returns the name that the input gives it, or an empty string. */
    public String name() {
        return name;
    }

    /** Returns the pressure at its interfaces, Pa. */
    public double[] pressure() {
        return pressure;
    }

    /** Returns a profile of a variant that is not a mixture. */
    public double[] profile(int variant, Profile profile) {
        return Objects.requireNonNull(
                Objects.requireNonNull(profiles.get(variant)).get(profile));
    }
}
