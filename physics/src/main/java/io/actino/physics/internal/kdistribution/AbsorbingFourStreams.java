package io.actino.physics.internal.kdistribution;

import static io.actino.physics.internal.kdistribution.FourStreamLayer.MU_X;
import static io.actino.physics.internal.kdistribution.FourStreamLayer.MU_Y;
import static io.actino.physics.kdistribution.GPointGroup.WIDTH;
import static io.actino.physics.kdistribution.GPointGroup.start;

import io.actino.kernels.KernelMath;
import io.actino.kernels.Kernels;
import io.actino.kernels.Lane;
import io.actino.physics.kdistribution.FluxSums;
import io.actino.physics.kdistribution.GPointGroup;
import io.actino.physics.kdistribution.Medium;
import io.actino.physics.kdistribution.Transfer;
import java.util.List;

/** The four-stream method for thermal radiation that nothing scatters, so that the streams meet only at the surface. */
class AbsorbingFourStreams implements Transfer {
    final GPointGroup group;

    /** The pairs of opposite streams, each with its own share of every flux. */
    final List<ThermalField> streams;

    AbsorbingFourStreams(GPointGroup group) {
        this.group = group;
        streams = List.of(Kernels.create(ThermalField.class, group), Kernels.create(ThermalField.class, group));
    }

    @Override
    public void setLayers(Medium medium, int from, int to) {
        absorb(start(from), start(to), medium.absorption(), MU_X, streams.get(0));
        absorb(start(from), start(to), medium.absorption(), MU_Y, streams.get(1));
    }

    /** With the Planck flux linear in optical depth, J↑ = μ(εB + cΔB) and J↓ = μ(εB′ − cΔB); a prime marks the bottom. */
    void absorb(int from, int to, double[] depth, double cosine, Field stream) {
        double[] planck = group.planck();
        for (@Lane int i = from; i < to; i++) {
            double path = depth[i] * (1 / cosine) + 1e-30;
            double emissivity = KernelMath.absorptance(path);
            double transmittance = 1 - emissivity;
            double tilt = (emissivity / path - transmittance) * (planck[i + WIDTH] - planck[i]);
            double up = cosine * (emissivity * planck[i] + tilt);
            double down = cosine * (emissivity * planck[i + WIDTH] - tilt);
            stream.transmittance[i] = transmittance;
            stream.sourceUp[i] = up;
            stream.sourceDown[i] = down;
        }
    }

    @Override
    public void solve(int highestChange, FluxSums sums) {
        ThermalField low = streams.get(0);
        ThermalField high = streams.get(1);
        low.transmitDown(highestChange);
        high.transmitDown(highestChange);
        int surface = group.layerCount();
        for (int lane = 0; lane < WIDTH; lane++) {
            int i = start(surface) + lane;
            double flux =
                    group.emission()[start(0) + lane] + group.albedo()[start(0) + lane] * (low.down[i] + high.down[i]);
            low.up[i] = MU_X * flux;
            high.up[i] = MU_Y * flux;
        }
        for (ThermalField stream : streams) {
            stream.transmitUp(surface);
            stream.report(0, surface + 1, sums);
        }
    }
}
