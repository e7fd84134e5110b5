package io.actino.host.internal.scores.result;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One column's profiles, kept for the report's chooser. Nobody may change its arrays.
 *
 * @param name what the input calls it, or an empty string
 * @param pressure at its interfaces, Pa
 * @param profiles those of each variant that is not a mixture
 */
@SuppressWarnings("ArrayRecordComponent")
public record KeptColumn(String name, double[] pressure, List<Map<Profile, double[]>> profiles)
        implements Serializable {
    /** Returns one profile of a variant. */
    public double[] profile(int variant, Profile profile) {
        return Objects.requireNonNull(profiles.get(variant).get(profile));
    }
}
