package io.actino.host.internal.compare;

import io.actino.api.Fluxes;
import io.actino.api.Quantity;
import io.actino.api.Region;
import io.actino.host.internal.statistics.RowMoments;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** One variant's profiles and their differences from the reference's, level by level. */
public final class MeanProfiles implements Serializable {
    private static final long serialVersionUID = 1;

    private final Region region;
    private final RowMoments pressure;
    private final Map<Profile, RowMoments> values = new EnumMap<>(Profile.class);
    private final Map<Profile, RowMoments> differences = new EnumMap<>(Profile.class);

    MeanProfiles(Region region, int layers) {
        this.region = region;
        pressure = new RowMoments(layers + 1);
        for (Profile profile : Profile.ALL) {
            int length = profile.in(region).place().size(layers, 1);
            values.put(profile, new RowMoments(length));
            differences.put(profile, new RowMoments(length));
        }
    }

    void add(Scene.Column column, Fluxes results, Fluxes reference) {

        pressure.add(column.pressure(), column.weight());
        for (Profile profile : Profile.ALL) {
            Quantity quantity = profile.in(region);
            double[] row = results.get(quantity)[column.row()];
            values(profile).add(row, column.weight());
            differences(profile).addDifference(row, reference.get(quantity)[column.row()], column.weight());
        }
    }

    void merge(MeanProfiles other) {

        pressure.merge(other.pressure);
        for (Profile profile : Profile.ALL) {
            values(profile).merge(other.values(profile));
            differences(profile).merge(other.differences(profile));
        }
    }

    /** Returns the mean pressure of each interface, Pa. */
    public double[] pressure() {
        return pressure.mean();
    }

    /** Returns the statistics of a profile. */
    public RowMoments values(Profile profile) {
        return Objects.requireNonNull(values.get(profile));
    }

    /** Returns the statistics of a profile minus the reference's. */
    public RowMoments differences(Profile profile) {
        return Objects.requireNonNull(differences.get(profile));
    }
}
