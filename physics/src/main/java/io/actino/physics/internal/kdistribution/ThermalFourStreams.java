package io.actino.physics.internal.kdistribution;

import static io.actino.physics.kdistribution.GPointGroup.WIDTH;
import static io.actino.physics.kdistribution.GPointGroup.start;

import io.actino.kernels.Kernels;
import io.actino.kernels.Lane;
import io.actino.physics.kdistribution.FluxSums;
import io.actino.physics.kdistribution.GPointGroup;
import io.actino.physics.kdistribution.Medium;
import io.actino.physics.kdistribution.Transfer;

/** The four-stream method for thermal radiation that cloud scatters, with the Planck flux B linear in optical depth. */
class ThermalFourStreams implements Transfer {
    final GPointGroup group;
    final FourStreams streams;

    ThermalFourStreams(GPointGroup group) {
        this.group = group;
        streams = Kernels.create(FourStreams.class, group);
    }

    /**
     * J↑ = y + z and J↓ = y − z, with y = (B + B′)(I − V)m and z = (B − B′)W(I − Φ)m. A prime marks the bottom, and m is
     * a unit isotropic flux.
     */
    @Override
    public void setLayers(Medium medium, int from, int to) {
        double[] planck = group.planck();
        for (@Lane int i = start(from); i < start(to); i++) {
            FourStreamLayer layer = FourStreamLayer.of(
                    medium.absorption()[i],
                    medium.moment(0)[i],
                    medium.moment(1)[i],
                    medium.moment(2)[i],
                    medium.moment(3)[i]);
            streams.reflectance.set(i, layer.reflectance());
            streams.transmittance.set(i, layer.transmittance());
            Pair m = FourStreamLayer.isotropic();
            Pair y = m.minus(layer.symmetric().times(m)).times(planck[i] + planck[i + WIDTH]);
            Pair z = layer.antisymmetric().times(m.minus(layer.phi().times(m))).times(planck[i] - planck[i + WIDTH]);
            streams.sourceUp.set(i, y.plus(z));
            streams.sourceDown.set(i, y.minus(z));
        }
    }

    @Override
    public void solve(int highestChange, FluxSums sums) {
        streams.solve(group.emission(), sums);
    }
}
