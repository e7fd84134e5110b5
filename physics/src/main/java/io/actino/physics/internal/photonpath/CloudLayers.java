package io.actino.physics.internal.photonpath;

import io.actino.api.OpticalProperties;
import io.actino.physics.RowMath;

/**
 * The reflection and transmission of clouds by the δ-Eddington method (Joseph, Wiscombe and Weinman 1976). A column has
 * few cloudy layers, so those of all its bands and scattering problems are queued in one row and solved together.
 */
final class CloudLayers {
    /** How near λν may come to 1, where the solution has a removable pole. */
    private static final double POLE_MARGIN = 1e-8;

    /** Keeps 0/0 away from a layer that is empty or does not scatter. */
    private static final double NOTHING = 1e-100;

    /** The reflectance for the incoming beam, over a black base. */
    final double[] reflectance;

    /** The direct and diffuse transmittance for the incoming beam, over a black base. */
    final double[] transmittance;

    final double[] diffuseReflectance;
    final double[] diffuseTransmittance;

    private final Scene scene;
    private final double[] depth;
    private final double[] albedo;
    private final double[] asymmetry;
    private final double[] cosine;
    private final double[] gamma1;
    private final double[] gamma2;
    private final double[] lambda;
    private final double[] diffuseLoss;
    private final double[] beamLoss;
    private final double[] sourceUp;
    private final double[] sourceDown;
    private int size;

    /** Makes room for so many scattering problems. */
    CloudLayers(Scene scene, int problems) {
        this.scene = scene;
        int capacity = problems * scene.layers;
        reflectance = new double[capacity];
        transmittance = new double[capacity];
        diffuseReflectance = new double[capacity];
        diffuseTransmittance = new double[capacity];
        depth = new double[capacity];
        albedo = new double[capacity];
        asymmetry = new double[capacity];
        cosine = new double[capacity];
        gamma1 = new double[capacity];
        gamma2 = new double[capacity];
        lambda = new double[capacity];
        diffuseLoss = new double[capacity];
        beamLoss = new double[capacity];
        sourceUp = new double[capacity];
        sourceDown = new double[capacity];
    }

    void clear() {
        size = 0;
    }

    /** Queues a band's clouds with their background, and returns the place of the first. */
    int add(OpticalProperties cloud, int band, Medium medium) {
        double[] tau = cloud.depth(band);
        double[] omega = cloud.albedo(band);
        double[] g = cloud.asymmetry(band);
        Background air = medium.background;
        int first = size;
        for (int c = 0; c < scene.cloudCount; c++) {
            int k = scene.cloudLayer[c];
            // The method takes both depths for scattering depths. Until the δ-scaling, albedo holds their sum.
            depth[first + c] = tau[c] / (omega[c] + NOTHING) + air.depth[k] / (air.albedo[k] + NOTHING) + NOTHING;
            albedo[first + c] = tau[c] + air.depth[k] + NOTHING;
            asymmetry[first + c] = tau[c] * g[c] + air.depth[k] * air.asymmetry[k];
            cosine[first + c] = medium.cloudy.secant[k];
        }
        size += scene.cloudCount;
        return first;
    }

    /** Queues the clouds at a place again with a grey absorber in them, and returns the place of the first. */
    int addAbsorbing(int gasFree, double coefficient, double[] amount) {
        int first = size;
        for (int c = 0; c < scene.cloudCount; c++) {
            depth[first + c] = depth[gasFree + c] + coefficient * amount[c];
            albedo[first + c] = albedo[gasFree + c];
            asymmetry[first + c] = asymmetry[gasFree + c];
            cosine[first + c] = cosine[gasFree + c];
        }
        size += scene.cloudCount;
        return first;
    }

    /** Solves all that is queued. */
    void solve() {
        removeForwardPeak();
        findCoefficients();
        avoidPole();
        attenuate();
        solveDiffuse();
        findSources();
        solveBeam();
    }

    /** Turns the queued extinction, scattering, moment and secant into δ-scaled properties and a cosine. */
    private void removeForwardPeak() {
        for (int i = 0; i < size; i++) {
            double scattering = albedo[i];
            double moment = asymmetry[i];
            double peak = moment * moment / scattering;
            depth[i] -= peak;
            albedo[i] = scattering - peak;
            asymmetry[i] = moment / (scattering + moment);
        }
        for (int i = 0; i < size; i++) {
            albedo[i] = Math.min(albedo[i] / depth[i], 1 - Scene.TINY);
            cosine[i] = 1 / cosine[i];
        }
    }

    private void findCoefficients() {
        for (int i = 0; i < size; i++) {
            double omega = albedo[i];
            double moment = 0.75 * omega * asymmetry[i];
            gamma1[i] = 1.75 - omega - moment;
            gamma2[i] = omega - moment - 0.25;
        }
        for (int i = 0; i < size; i++) {
            lambda[i] = Math.sqrt(3 * (1 - albedo[i]) * (1 - albedo[i] * asymmetry[i]));
        }
    }

    private void avoidPole() {
        for (int i = 0; i < size; i++) {
            if (Math.abs(1 - lambda[i] * cosine[i]) < POLE_MARGIN) {
                cosine[i] = (1 - POLE_MARGIN) / lambda[i];
            }
        }
    }

    /** Finds 1 − exp(−λτ) and 1 − exp(−τ/ν). */
    private void attenuate() {
        for (int i = 0; i < size; i++) {
            diffuseLoss[i] = lambda[i] * depth[i];
            beamLoss[i] = depth[i] / cosine[i];
        }
        RowMath.absorptance(size, diffuseLoss, diffuseLoss);
        RowMath.absorptance(size, beamLoss, beamLoss);
    }

    private void solveDiffuse() {
        for (int i = 0; i < size; i++) {
            double loss = diffuseLoss[i];
            double twoWayLoss = loss * (2 - loss);
            double scale = 1 / (lambda[i] * (2 - twoWayLoss) + gamma1[i] * twoWayLoss);
            diffuseReflectance[i] = gamma2[i] * twoWayLoss * scale;
            diffuseTransmittance[i] = 2 * lambda[i] * (1 - loss) * scale;
        }
    }

    /** Finds the amplitudes of the particular solution, which follows the beam. */
    private void findSources() {
        double[] gamma3 = reflectance;
        double[] strength = transmittance;
        for (int i = 0; i < size; i++) {
            double product = lambda[i] * cosine[i];
            gamma3[i] = 0.5 - 0.75 * asymmetry[i] * cosine[i];
            strength[i] = albedo[i] / ((1 - product) * (1 + product));
        }
        for (int i = 0; i < size; i++) {
            double up = gamma3[i];
            sourceUp[i] = strength[i] * (up - cosine[i] * (gamma1[i] * up + gamma2[i] * (1 - up)));
        }
        for (int i = 0; i < size; i++) {
            double up = gamma3[i];
            sourceDown[i] = strength[i] * (up - 1 - cosine[i] * (gamma1[i] * (1 - up) + gamma2[i] * up));
        }
    }

    private void solveBeam() {
        for (int i = 0; i < size; i++) {
            double direct = 1 - beamLoss[i];
            reflectance[i] =
                    sourceUp[i] * (1 - direct * diffuseTransmittance[i]) - sourceDown[i] * diffuseReflectance[i];
        }
        for (int i = 0; i < size; i++) {
            double direct = 1 - beamLoss[i];
            transmittance[i] = direct
                    + sourceDown[i] * (direct - diffuseTransmittance[i])
                    - sourceUp[i] * direct * diffuseReflectance[i];
        }
    }
}
