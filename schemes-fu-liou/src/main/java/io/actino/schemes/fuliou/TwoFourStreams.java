package io.actino.schemes.fuliou;

import static io.actino.physics.kdistribution.GPointGroup.WIDTH;
import static io.actino.physics.kdistribution.GPointGroup.start;

import io.actino.kernels.KernelMath;
import io.actino.kernels.Lane;
import io.actino.physics.kdistribution.FluxSums;
import io.actino.physics.kdistribution.GPointGroup;
import io.actino.physics.kdistribution.Medium;
import io.actino.physics.kdistribution.ThermalAdding;
import io.actino.physics.kdistribution.Transfer;
import java.util.Arrays;

/**
 * The combined δ-two/four-stream method for thermal radiation (Fu et al. 1997). A two-stream solution supplies the
 * scattered light, and its source function is then integrated along two streams in each hemisphere. Where nothing
 * scatters it equals four streams. The Planck flux B is linear in optical depth.
 */
class TwoFourStreams implements Transfer {
    private static final double MOST_ALBEDO = 0.999999;

    /** Thinner layers neither scatter nor have a slope of B, which would be lost in rounding. */
    private static final double THIN = 1e-8;

    /** What each layer does to one stream, and that stream's intensity, as the flux that it would give if isotropic. */
    static final class Stream {
        final double cosine;
        final double[] transmittance;
        final double[] emittedUp;
        final double[] emittedDown;

        /** The light scattered into it by the two-stream mode that is strongest at the layer's exit, and at its entry. */
        final double[] byExitMode;

        final double[] byEntryMode;
        final double[] up;
        final double[] down;

        Stream(double cosine, GPointGroup group) {
            this.cosine = cosine;
            transmittance = group.newArray();
            emittedUp = group.newArray();
            emittedDown = group.newArray();
            byExitMode = group.newArray();
            byEntryMode = group.newArray();
            up = group.newArray();
            down = group.newArray();
        }
    }

    final GPointGroup group;
    final ThermalAdding twoStreams;
    final Stream slant;
    final Stream steep;

    // Of each layer: τ, the eigenvalue k, Γ = γ₂/(γ₁ + k), E = exp(−kτ), δ = ΔB/((γ₁ + γ₂)τ), and ωg.
    final double[] depth;
    final double[] eigenvalue;
    final double[] coupling;
    final double[] decay;
    final double[] slope;
    final double[] forward;

    // The amplitudes of the two modes, which decay from the layer's bottom and from its top.
    final double[] fromBottom;
    final double[] fromTop;
    final double[] flux;

    private boolean scatters;

    TwoFourStreams(GPointGroup group) {
        this.group = group;
        twoStreams = new ThermalAdding(group);
        slant = new Stream((1 - 1 / Math.sqrt(3)) / 2, group);
        steep = new Stream((1 + 1 / Math.sqrt(3)) / 2, group);
        depth = group.newArray();
        eigenvalue = group.newArray();
        coupling = group.newArray();
        decay = group.newArray();
        slope = group.newArray();
        forward = group.newArray();
        fromBottom = group.newArray();
        fromTop = group.newArray();
        flux = group.newArray();
    }

    @Override
    public void setLayers(Medium medium, int from, int to) {
        boolean all = from == 0 && to == group.layerCount();
        scatters = medium.scatters() || (scatters && !all);
        findModes(medium.absorption(), medium.moment(0), medium.moment(1), group.planck(), start(from), start(to));
        respondInTwoStreams(group.planck(), start(from), start(to));
        for (Stream stream : new Stream[] {slant, steep}) {
            emit(stream, group.planck(), start(from), start(to));
            if (medium.scatters()) {
                scatter(stream, start(from), start(to));
            } else {
                Arrays.fill(stream.byExitMode, start(from), start(to), 0);
                Arrays.fill(stream.byEntryMode, start(from), start(to), 0);
            }
        }
    }

    void findModes(double[] absorption, double[] scattering, double[] moment, double[] planck, int from, int to) {
        for (@Lane int i = from; i < to; i++) {
            double tau = absorption[i] + scattering[i];
            boolean thin = tau < THIN;
            double albedo = thin ? 0 : Math.min(scattering[i] / tau, MOST_ALBEDO);
            double asymmetry = scattering[i] > 0 ? moment[i] / scattering[i] : 0;
            double gamma1 = 2 - albedo * (1 + asymmetry);
            double gamma2 = albedo * (1 - asymmetry);
            double k = Math.sqrt((gamma1 - gamma2) * (gamma1 + gamma2));
            depth[i] = tau;
            eigenvalue[i] = k;
            coupling[i] = gamma2 / (gamma1 + k);
            decay[i] = KernelMath.transmittance(k * tau);
            slope[i] = thin ? 0 : (planck[i + WIDTH] - planck[i]) / ((gamma1 + gamma2) * tau);
            forward[i] = albedo * asymmetry;
        }
    }

    void respondInTwoStreams(double[] planck, int from, int to) {
        double[] reflectance = twoStreams.reflectance();
        double[] transmittance = twoStreams.transmittance();
        double[] sourceUp = twoStreams.sourceUp();
        double[] sourceDown = twoStreams.sourceDown();
        for (@Lane int i = from; i < to; i++) {
            double gamma = coupling[i];
            double e = decay[i];
            double bounces = 1 / (1 - gamma * gamma * e * e);
            double r = gamma * (1 - e * e) * bounces;
            double t = e * (1 - gamma * gamma) * bounces;
            double top = planck[i] - slope[i];
            double bottom = planck[i + WIDTH] + slope[i];
            double ifThin = 0.5 * (1 - t) * (top + bottom);
            reflectance[i] = r;
            transmittance[i] = t;
            sourceUp[i] = depth[i] < THIN ? ifThin : planck[i] + slope[i] - r * top - t * bottom;
            sourceDown[i] = depth[i] < THIN ? ifThin : planck[i + WIDTH] - slope[i] - r * bottom - t * top;
        }
    }

    void emit(Stream stream, double[] planck, int from, int to) {
        double secant = 1 / stream.cosine;
        for (@Lane int i = from; i < to; i++) {
            double path = secant * depth[i];
            double absorbed = KernelMath.absorptance(path);
            double mean = meanDecay(path, absorbed);
            double tilt = forward[i] * slope[i] * absorbed;
            double t = 1 - absorbed;
            stream.transmittance[i] = t;
            stream.emittedUp[i] = planck[i] * (1 - mean) + planck[i + WIDTH] * (mean - t) + tilt;
            stream.emittedDown[i] = planck[i + WIDTH] * (1 - mean) + planck[i] * (mean - t) - tilt;
        }
    }

    void scatter(Stream stream, int from, int to) {
        double secant = 1 / stream.cosine;
        for (@Lane int i = from; i < to; i++) {
            double path = secant * depth[i];
            double k = eigenvalue[i];
            double t = stream.transmittance[i];
            double e = decay[i];
            double gap = Math.abs(path - k * depth[i]);
            double overlap = gap < 1e-4 ? Math.max(t, e) * nearlyOne(gap) : Math.abs(t - e) / gap;
            stream.byExitMode[i] = coupling[i] * (1 + k / 2) * path * meanDecay(path + k * depth[i], 1 - t * e);
            stream.byEntryMode[i] = (1 - k / 2) * path * overlap;
        }
    }

    /** Returns (1 − e⁻ˣ)/x, given x and 1 − e⁻ˣ. */
    private static double meanDecay(double x, double absorbed) {
        return x < 1e-4 ? nearlyOne(x) : absorbed / x;
    }

    private static double nearlyOne(double x) {
        return 1 - x * (0.5 - x * (1.0 / 6));
    }

    @Override
    public void solve(int highestChange, FluxSums sums) {
        int surface = start(group.layerCount());
        if (scatters) {
            twoStreams.solve();
            findAmplitudes(twoStreams.up(), twoStreams.down(), group.planck(), surface);
        }
        descend(slant, surface);
        descend(steep, surface);
        combine(slant.down, steep.down, surface + WIDTH);
        sums.addDiffuse(flux, 0, group.layerCount() + 1);
        ascend(slant, group.emission(), group.albedo(), surface);
        ascend(steep, group.emission(), group.albedo(), surface);
        combine(slant.up, steep.up, surface + WIDTH);
        sums.addUp(flux, 0, group.layerCount() + 1);
    }

    void findAmplitudes(double[] up, double[] down, double[] planck, int surface) {
        for (@Lane int i = start(0); i < surface; i++) {
            double u = up[i + WIDTH] - planck[i + WIDTH] - slope[i];
            double v = down[i] - planck[i] + slope[i];
            double across = coupling[i] * decay[i];
            double bounces = 1 / (1 - across * across);
            fromBottom[i] = (u - across * v) * bounces;
            fromTop[i] = (v - across * u) * bounces;
        }
    }

    void descend(Stream stream, int surface) {
        for (@Lane int i = start(0); i < surface; i++) {
            double scattered = stream.byExitMode[i] * fromBottom[i] + stream.byEntryMode[i] * fromTop[i];
            stream.down[i + WIDTH] = stream.transmittance[i] * stream.down[i] + (stream.emittedDown[i] + scattered);
        }
    }

    /** It starts from the surface, which reflects the downward flux that was last combined. */
    void ascend(Stream stream, double[] emission, double[] albedo, int surface) {
        int offset = surface - start(0);
        for (@Lane int i = start(0); i < start(1); i++) {
            stream.up[offset + i] = emission[i] + albedo[i] * flux[offset + i];
        }
        for (@Lane int i = surface - 1; i >= start(0); i--) {
            double scattered = stream.byExitMode[i] * fromTop[i] + stream.byEntryMode[i] * fromBottom[i];
            stream.up[i] = stream.transmittance[i] * stream.up[i + WIDTH] + (stream.emittedUp[i] + scattered);
        }
    }

    /** By Gauss's rule, each stream's weight in the flux is its cosine. */
    void combine(double[] slanting, double[] steeper, int end) {
        for (@Lane int i = start(0); i < end; i++) {
            flux[i] = slant.cosine * slanting[i] + steep.cosine * steeper[i];
        }
    }
}
