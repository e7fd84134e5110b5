package io.actino.physics.internal.kdistribution;

import static io.actino.physics.kdistribution.GPointGroup.WIDTH;
import static io.actino.physics.kdistribution.GPointGroup.start;

import io.actino.kernels.Lane;
import io.actino.physics.kdistribution.FluxSums;
import io.actino.physics.kdistribution.GPointGroup;

/** The adding of layers with four streams, whose coefficients are 2×2 matrices. A prime marks the level below. */
class FourStreams {
    final Matrix.Array reflectance;
    final Matrix.Array transmittance;

    /** What leaves the top of a layer of itself, J↑. */
    final Pair.Array sourceUp;

    /** What leaves its bottom, J↓. */
    final Pair.Array sourceDown;

    /** The albedo A of everything below an interface. */
    final Matrix.Array albedo;

    /** The factor d = (I − RA′)⁻¹ for reflections between a layer and everything below it. */
    final Matrix.Array bounces;

    /** The flux G that rises through an interface when no diffuse light falls on it. */
    final Pair.Array rising;

    /** The flux F↓. Before the descent it holds the part that does not come from above. */
    final Pair.Array down;

    final double[] totalUp;
    final double[] totalDown;
    final GPointGroup group;

    FourStreams(GPointGroup group) {
        this.group = group;
        reflectance = new Matrix.Array(group);
        transmittance = new Matrix.Array(group);
        sourceUp = new Pair.Array(group);
        sourceDown = new Pair.Array(group);
        albedo = new Matrix.Array(group);
        bounces = new Matrix.Array(group);
        rising = new Pair.Array(group);
        down = new Pair.Array(group);
        totalUp = group.newArray();
        totalDown = group.newArray();
    }

    /** Adds the diffuse fluxes over a Lambertian surface that sends some flux up of itself. */
    void solve(double[] fromSurface, FluxSums sums) {
        startAtSurface(fromSurface);
        ascendAlbedo();
        ascendSources();
        descend();
        sums.addUp(totalUp, 0, group.layerCount() + 1);
        sums.addDiffuse(totalDown, 0, group.layerCount() + 1);
    }

    private void startAtSurface(double[] flux) {
        for (int lane = 0; lane < WIDTH; lane++) {
            Pair reflected = FourStreamLayer.isotropic().times(group.albedo()[start(0) + lane]);
            int i = start(group.layerCount()) + lane;
            albedo.set(i, new Matrix(reflected.x(), reflected.x(), reflected.y(), reflected.y()));
            rising.set(i, FourStreamLayer.isotropic().times(flux[start(0) + lane]));
        }
    }

    /** A = R + TA′dT. */
    void ascendAlbedo() {
        for (@Lane int i = start(group.layerCount()) - 1; i >= start(0); i--) {
            Matrix r = reflectance.at(i);
            Matrix t = transmittance.at(i);
            Matrix below = albedo.at(i + WIDTH);
            Matrix d = r.times(below).inverseOfComplement();
            bounces.set(i, d);
            albedo.set(i, r.plus(t.times(below).times(d.times(t))));
        }
    }

    /** With q = d(RG′ + J↓), G = J↑ + T(G′ + A′q). */
    void ascendSources() {
        for (@Lane int i = start(group.layerCount()) - 1; i >= start(0); i--) {
            Pair below = rising.at(i + WIDTH);
            Pair q = bounces.at(i).times(reflectance.at(i).times(below).plus(sourceDown.at(i)));
            Pair returned = below.plus(albedo.at(i + WIDTH).times(q));
            down.set(i + WIDTH, q);
            rising.set(i, sourceUp.at(i).plus(transmittance.at(i).times(returned)));
        }
    }

    /** F↓′ = dTF↓ + q, from nothing at the top, and F↑ = G + AF↓. */
    void descend() {
        for (int i = start(0); i < start(1); i++) {
            totalUp[i] = rising.at(i).sum();
        }
        for (@Lane int i = start(0); i < start(group.layerCount()); i++) {
            int below = i + WIDTH;
            Pair flux =
                    bounces.at(i).times(transmittance.at(i).times(down.at(i))).plus(down.at(below));
            down.set(below, flux);
            totalDown[below] = flux.sum();
            totalUp[below] = rising.at(below).plus(albedo.at(below).times(flux)).sum();
        }
    }
}
