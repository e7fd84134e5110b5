package io.actino.physics.internal.kdistribution;

import io.actino.api.GPointRows;
import io.actino.api.OpticalRows;
import io.actino.kernels.Kernels;
import io.actino.physics.kdistribution.Medium;
import java.util.Arrays;

/** The cloud or the aerosol of a column in the terms of a {@link Medium}, with a row for each layer that holds some. */
final class Particles {
    private static final ParticleKernels KERNELS = Kernels.create(ParticleKernels.class);

    /**
     * How the forward peak is removed.
     *
     * @param streams the order of the moment that is taken for the peak, or 0 if scattering is left out
     * @param eachPhase whether each phase keeps its own phase function. If not, the mixture has Henyey and Greenstein's
     *     with the mean asymmetry, unless there are four streams and some phase gives its moments
     */
    record Scaling(int streams, boolean eachPhase) {}

    final Scaling scaling;
    final GPointRows absorption;

    /** The scattering optical depth times each moment; the last is the peak. */
    final GPointRows[] moments;

    private int rows;

    Particles(int layers, int bands, Scaling scaling) {
        this.scaling = scaling;
        absorption = new GPointRows(layers, bands);
        moments = new GPointRows[scaling.streams() == 0 ? 0 : scaling.streams() + 1];
        Arrays.setAll(moments, order -> new GPointRows(layers, bands));
    }

    /** Returns the number of layers that hold particles. */
    int rows() {
        return rows;
    }

    /** Takes the sum of some phases in so many layers. */
    void set(int rows, OpticalRows... phases) {
        this.rows = rows;
        int from = absorption.start(0);
        int to = absorption.start(rows);
        Arrays.fill(absorption.values(), from, to, 0);
        boolean givenMoments = false;
        for (OpticalRows phase : phases) {
            KERNELS.addAbsorption(from, to, phase, absorption.values());
            givenMoments |= phase.hasMoments() && scaling.streams() > 2;
        }
        for (int order = 0; order < moments.length; order++) {
            double[] moment = moments[order].values();
            if (order < 2 || givenMoments || scaling.eachPhase()) {
                Arrays.fill(moment, from, to, 0);
                for (OpticalRows phase : phases) {
                    addMoment(from, to, phase, order, givenMoments && phase.hasMoments());
                }
            } else {
                KERNELS.nextMoment(
                        from, to, moments[0].values(), moments[1].values(), moments[order - 1].values(), moment);
            }
        }
        for (int order = 0; order < scaling.streams(); order++) {
            KERNELS.subtract(from, to, moments[scaling.streams()].values(), moments[order].values());
        }
    }

    private void addMoment(int from, int to, OpticalRows phase, int order, boolean given) {
        double[] sum = moments[order].values();
        if (order == 0) {
            KERNELS.addScattering(from, to, phase, sum);
        } else if (order == 1 || given) {
            KERNELS.addMoment(from, to, phase, phase.moment(order).values(), sum);
        } else {
            KERNELS.addPower(from, to, phase, order, sum);
        }
    }
}
