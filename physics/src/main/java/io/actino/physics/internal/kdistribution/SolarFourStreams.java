package io.actino.physics.internal.kdistribution;

import static io.actino.physics.internal.kdistribution.FourStreamLayer.MU_X;
import static io.actino.physics.internal.kdistribution.FourStreamLayer.MU_Y;
import static io.actino.physics.internal.kdistribution.FourStreamLayer.legendre2;
import static io.actino.physics.internal.kdistribution.FourStreamLayer.legendre3;
import static io.actino.physics.kdistribution.GPointGroup.WIDTH;
import static io.actino.physics.kdistribution.GPointGroup.start;

import io.actino.kernels.KernelMath;
import io.actino.kernels.Kernels;
import io.actino.kernels.Lane;
import io.actino.physics.internal.twostream.MeadorWeaver;
import io.actino.physics.kdistribution.FluxSums;
import io.actino.physics.kdistribution.GPointGroup;
import io.actino.physics.kdistribution.Medium;
import io.actino.physics.kdistribution.Transfer;

/** The four-stream method for sunlight. */
class SolarFourStreams implements Transfer {
    final GPointGroup group;
    final FourStreams streams;

    /** The share t₀ of the beam that passes a layer unscattered. */
    final double[] unscattered;

    /** The shares r and t of the beam that leave a layer's top and bottom. Truncating the phase function may make them negative. */
    final Pair.Array beamUp;

    final Pair.Array beamDown;
    final double[] beam;
    final double[] reflected = new double[start(1)];

    SolarFourStreams(GPointGroup group) {
        this.group = group;
        streams = Kernels.create(FourStreams.class, group);
        unscattered = group.newArray();
        beamUp = new Pair.Array(group);
        beamDown = new Pair.Array(group);
        beam = group.newArray();
    }

    @Override
    public void setLayers(Medium medium, int from, int to) {
        double sun = group.cosine();
        for (@Lane int i = start(from); i < start(to); i++) {
            FourStreamLayer layer = FourStreamLayer.of(
                    medium.absorption()[i],
                    medium.moment(0)[i],
                    medium.moment(1)[i],
                    medium.moment(2)[i],
                    medium.moment(3)[i]);
            Matrix r = layer.reflectance();
            Matrix t = layer.transmittance();
            streams.reflectance.set(i, r);
            streams.transmittance.set(i, t);
            double path = layer.depth() * (1 / sun);
            double passed = KernelMath.transmittance(path);
            unscattered[i] = passed;

            // A layer that resonates scatters as for a slightly lower sun. The beam itself keeps the true one.
            Pair products = layer.eigenvalues().times(sun * sun);
            double gap = Math.min(Math.abs(1 - products.x()), Math.abs(1 - products.y()));
            double shift = gap < MeadorWeaver.RESONANCE ? MeadorWeaver.DETUNING : 0;
            double cosine = sun * (1 - shift);
            passed *= 1 - path * shift;

            // The even and odd parts, e and o, of the scattering from the beam into each stream.
            FourStreamLayer.Phase c = layer.phase();
            Pair e = new Pair(0.5, 0.5)
                    .times(c.c0())
                    .plus(new Pair(legendre2(MU_X) / 2, legendre2(MU_Y) / 2).times(c.c2() * legendre2(cosine)));
            Pair o = new Pair(MU_X / 2, MU_Y / 2)
                    .times(c.c1() * cosine)
                    .plus(new Pair(legendre3(MU_X) / 2, legendre3(MU_Y) / 2).times(c.c3() * legendre3(cosine)));

            // The fluxes a (up) and b (down) that would accompany a unit beam in an endless layer have the sum
            // u = (μ₀²H − I)⁻¹(o + μ₀Oe) and the difference v = e − μ₀Eu.
            Pair u = layer.coupling()
                    .times(cosine * cosine)
                    .plus(-1)
                    .inverse()
                    .times(o.plus(layer.odd().times(e).times(cosine)));
            Pair v = e.minus(layer.even().times(u).times(cosine));
            Pair a = u.plus(v).times(0.5);
            Pair b = u.minus(v).times(0.5);

            // These let no diffuse light enter: r = a − Rb − Tt₀a and t = t₀b − Tb − Rt₀a.
            Pair aBelow = a.times(passed);
            beamUp.set(i, a.minus(r.times(b)).minus(t.times(aBelow)));
            beamDown.set(i, b.times(passed).minus(t.times(b)).minus(r.times(aBelow)));
        }
    }

    @Override
    public void solve(int highestChange, FluxSums sums) {
        int surface = start(group.layerCount());
        Field.put(group.incoming(), beam, 0);
        for (@Lane int i = start(highestChange); i < surface; i++) {
            double above = beam[i];
            beam[i + WIDTH] = unscattered[i] * above;
            streams.sourceUp.set(i, beamUp.at(i).times(above));
            streams.sourceDown.set(i, beamDown.at(i).times(above));
        }
        for (int lane = 0; lane < WIDTH; lane++) {
            reflected[start(0) + lane] = group.directAlbedo()[start(0) + lane] * beam[surface + lane];
        }
        streams.solve(reflected, sums);
        sums.addDirect(beam, 0, group.layerCount() + 1);
    }
}
