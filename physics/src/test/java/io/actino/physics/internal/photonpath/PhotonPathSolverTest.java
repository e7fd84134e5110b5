package io.actino.physics.internal.photonpath;

import static io.actino.physics.internal.photonpath.Rig.OUT;
import static io.actino.physics.internal.photonpath.Rig.SUN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.actino.api.Columns;
import io.actino.api.ConfigurationException;
import io.actino.api.Constants;
import io.actino.api.Fluxes;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Layers;
import io.actino.api.Outputs;
import io.actino.api.Quantity;
import io.actino.api.ShortwaveBands.Band;
import io.actino.api.ShortwaveTransmission;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The solver against analytic limits and conservation laws. */
class PhotonPathSolverTest {
    /** The carbon dioxide of {@link Rig#column}, kg m⁻². */
    private static final double GAS = 1e-3 * Rig.SURFACE_PRESSURE / Constants.GRAVITY;

    private final Rig rig = new Rig();

    /** Carbon dioxide with a second amount, three times the first, which alone sets the transmission. */
    private record SecondAmount(double diffusivity, DoubleUnaryOperator law) implements ShortwaveTransmission {
        @Override
        public List<Absorber> absorbers() {
            return List.of(new Absorber(Gas.CO2, false, List.of(Constants.DIFFUSIVITY, diffusivity)));
        }

        @Override
        public void amounts(Layers layers, double[][][] amounts) {
            for (int i = 0; i < layers.size(); i++) {
                amounts[0][0][i] = layers.get(Gas.CO2.massRatio())[i] * layers.mass()[i];
                amounts[0][1][i] = 3 * amounts[0][0][i];
            }
        }

        @Override
        public Optional<Curve> curve(int absorber, Band band) {
            return Optional.of((size, paths, result) -> {
                for (int i = 0; i < size; i++) {
                    result[i] = law.applyAsDouble(paths[1][i] / 3);
                }
            });
        }
    }

    private static void assertNetFluxIsUniform(Fluxes fluxes, double tolerance) {
        double[] down = fluxes.get(OUT.down())[0];
        double[] up = fluxes.get(OUT.up())[0];
        for (int i = 0; i < down.length; i++) {
            assertThat(down[i] - up[i]).as("net flux at level %d", i).isCloseTo(SUN - up[0], within(tolerance));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.5, 0.01, 1e-16})
    void withoutScatteringAGreyGasFollowsBeersLaw(double cosZenith) {
        rig.rayleighDepth = 0;
        rig.gases = new Rig.GreyGases(List.of(Gas.CO2), 0.02);
        Fluxes fluxes = rig.solve(Rig.column(7).set(Inputs.COS_SOLAR_ZENITH_ANGLE, cosZenith));
        double airMass = 35 / Math.sqrt(1224 * cosZenith * cosZenith + 1);
        double surface = SUN * cosZenith * Math.exp(-0.02 * GAS * airMass);
        assertThat(fluxes.surface(OUT.down(), 0)).isCloseTo(surface, withinPercentage(1e-10));
        assertThat(fluxes.surface(Outputs.DIRECT, 0)).isCloseTo(surface, withinPercentage(1e-10));
        assertThat(fluxes.top(OUT.up(), 0))
                .isCloseTo(0.3 * surface * Math.exp(-0.02 * GAS * 1.66), withinPercentage(1e-10));
    }

    @Test
    void eachAmountHasItsOwnDiffusivity() {
        rig.rayleighDepth = 0;
        rig.gases = new SecondAmount(25.0 / 16, path -> Math.exp(-0.02 * path));
        assertThat(rig.solve(Rig.column(4)).top(OUT.up(), 0))
                .isCloseTo(0.3 * SUN * Math.exp(-0.02 * GAS * (1 + 25.0 / 16)), within(1e-9));
    }

    @Test
    void cloudsLengthenAllAmountsAlike() {
        DoubleUnaryOperator law = path -> 1 / Math.sqrt(1 + 0.1 * path);
        rig.nearInfrared = true;
        rig.gases = new SecondAmount(Constants.DIFFUSIVITY, law);
        Fluxes bySecond = rig.solve(Rig.cloudyColumn());
        rig.gases = new ShortwaveTransmission.Simple() {
            @Override
            public List<Gas> gases() {
                return List.of(Gas.CO2);
            }

            @Override
            public double transmission(Gas gas, Band band, double path) {
                return law.applyAsDouble(path);
            }
        };
        Fluxes byOnlyAmount = rig.solve(Rig.cloudyColumn());
        for (Quantity flux : List.of(OUT.up(), OUT.down())) {
            assertThat(bySecond.get(flux)[0]).containsExactly(byOnlyAmount.get(flux)[0], within(1e-9));
        }
    }

    @Test
    void theBeamIsAttenuatedByAirAndByEachCloud() {
        Fluxes fluxes = rig.solve(Rig.cloudyColumn());
        double cover = 1 - 0.6 * 0.3;
        double layerMass = Rig.SURFACE_PRESSURE / 5 / Constants.GRAVITY;
        double pastUpper = 1 + 0.4 / cover * Math.expm1(-100 * 1e-5 / 0.4 * layerMass * (1 - 0.85 * 0.85));
        double pastLower = 1 + 0.7 / cover * Math.expm1(-100 * 3e-5 / 0.7 * layerMass * (1 - 0.85 * 0.85));
        double[] pastCloud = {1, 1, pastUpper, pastUpper, pastUpper * pastLower, pastUpper * pastLower};
        for (int level = 0; level <= 5; level++) {
            double clear = SUN * Math.exp(-0.1 * level / 5);
            assertThat(fluxes.get(Outputs.DIRECT_CLEAR)[0][level]).isCloseTo(clear, within(1e-9));
            assertThat(fluxes.get(Outputs.DIRECT)[0][level])
                    .isCloseTo(clear * (1 - cover + cover * pastCloud[level]), within(1e-9));
        }
    }

    @Test
    void theBeamCountsTheAerosolsForwardPeakOnce() {
        Fluxes fluxes = rig.solve(Rig.column(4).set(Inputs.AEROSOLS.get(0), 0.1));
        assertThat(fluxes.surface(Outputs.DIRECT, 0))
                .isCloseTo(SUN * Math.exp(-0.1 - 0.4 * (1 - 0.6 * 0.6)), within(1e-9));
    }

    @Test
    void theBeamNeverExceedsTheTotal() {
        // Much of the scattered light is lost here, so its diffuse path costs the total more than scattering returns.
        rig.rayleighDepth = 0.05;
        rig.gases = new Rig.GreyGases(List.of(Gas.CO2), 1);
        rig.overlap = (upper, lower) -> upper + lower - upper * lower;
        Fluxes fluxes = rig.solve(Rig.column(10));
        assertThat(fluxes.surface(OUT.down(), 0)).isLessThan(SUN * Math.exp(-0.05 - GAS));
        assertThat(fluxes.surface(Outputs.DIRECT, 0)).isEqualTo(fluxes.surface(OUT.down(), 0));
        assertThat(fluxes.surface(Outputs.DIRECT_CLEAR, 0)).isEqualTo(fluxes.surface(OUT.downClear(), 0));
    }

    @Test
    void aWhiteCloudConservesEnergy() {
        Fluxes fluxes = rig.solve(Rig.column(5)
                .set(Inputs.CLOUD_FRACTION, new double[] {0, 1, 0, 1, 0})
                .set(Inputs.LIQUID_WATER, 3e-5));
        assertThat(fluxes.top(OUT.up(), 0)).isGreaterThan(fluxes.top(OUT.upClear(), 0) + 100);
        assertNetFluxIsUniform(fluxes, 1e-6);
    }

    @Test
    void aThousandOpaqueLayersNeitherUnderflowNorLoseEnergy() {
        rig.aerosolAsymmetry = 0;
        Fluxes fluxes = rig.solve(Rig.column(1000).set(Inputs.AEROSOLS.get(0), 10));
        // Deep inside, the reflectance is the fixed point of adding: r(1.66) from above over r(2) from below.
        assertThat(fluxes.get(OUT.up())[0][500] / fluxes.get(OUT.down())[0][500])
                .isCloseTo((8.3 / 9.3) / (10.0 / 11), within(1e-5));
        assertNetFluxIsUniform(fluxes, 1e-3);
    }

    @Test
    void aGasTooThinToAbsorbIsTransparent() {
        rig.nearInfrared = true;
        Fluxes without = rig.solve(Rig.cloudyColumn());
        rig.gases = new Rig.GreyGases(List.of(Gas.CO2, Gas.H2O), 1);
        for (double amount : new double[] {0, 1e-300, 1e-22, 1e-19}) {
            Fluxes with = rig.solve(Rig.cloudyColumn().set(Gas.CO2.massRatio(), amount));
            assertThat(with.get(OUT.down())[0]).containsExactly(without.get(OUT.down())[0], within(1e-6));
        }
    }

    @Test
    void aGasThatTransmitsNothingLeavesDarkness() {
        rig.nearInfrared = true;
        rig.gases = new Rig.GreyGases(List.of(Gas.CO2), 1e4);
        Fluxes fluxes = rig.solve(Rig.cloudyColumn());
        assertThat(fluxes.surface(OUT.down(), 0)).isCloseTo(0, within(1e-6));
        assertThat(fluxes.top(OUT.up(), 0)).isCloseTo(0, within(1e-6));
    }

    @Test
    void blackCloudAndAerosolReflectNothing() {
        rig.rayleighDepth = 0;
        rig.cloudAlbedo = 0;
        rig.aerosolAlbedo = 0;
        Fluxes fluxes = rig.solve(Rig.column(1)
                .set(Inputs.AEROSOLS.get(0), 1)
                .set(Inputs.CLOUD_FRACTION, 1)
                .set(Inputs.LIQUID_WATER, 1e-4));
        assertThat(fluxes.surface(OUT.down(), 0)).isCloseTo(0, within(1e-9));
        assertThat(fluxes.top(OUT.up(), 0)).isCloseTo(0, within(1e-9));
    }

    @Test
    void aCloudWithoutWaterOrAreaLeavesTheSkyClear() {
        for (Columns.Builder column : List.of(
                Rig.cloudyColumn().set(Inputs.LIQUID_WATER, 0),
                Rig.cloudyColumn().set(Inputs.CLOUD_FRACTION, 0))) {
            Fluxes fluxes = rig.solve(column.set(Inputs.LIQUID_RADIUS, 0));
            assertThat(fluxes.top(OUT.cloudCover(), 0)).isZero();
            assertThat(fluxes.get(OUT.up()))
                    .isDeepEqualTo(rig.solve(Rig.column(5)).get(OUT.upClear()));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -0.5})
    void theNightHasCloudCoverButNoFlux(double cosZenith) {
        rig.gases = new SecondAmount(2, path -> {
            throw new AssertionError("No transmission is needed at night");
        });
        Fluxes fluxes = rig.solve(Rig.cloudyColumn().set(Inputs.COS_SOLAR_ZENITH_ANGLE, cosZenith));
        assertThat(fluxes.top(OUT.cloudCover(), 0)).isCloseTo(1 - 0.6 * 0.3, within(1e-15));
        for (Quantity flux : List.of(OUT.up(), OUT.down(), OUT.upClear(), OUT.downClear(), Outputs.DIRECT)) {
            assertThat(fluxes.get(flux)[0]).containsOnly(0);
        }
    }

    @Test
    void theClearSkySeesTheDirectAlbedoAndTheCloudySkyTheDiffuse() {
        Fluxes fluxes =
                rig.solve(Rig.cloudyColumn().set(Inputs.CLOUD_FRACTION, 1).set(Inputs.DIRECT_ALBEDO, 0.1));
        assertThat(fluxes.surface(OUT.upClear(), 0) / fluxes.surface(OUT.downClear(), 0))
                .isCloseTo(0.1, within(1e-14));
        assertThat(fluxes.surface(OUT.up(), 0) / fluxes.surface(OUT.down(), 0)).isCloseTo(0.3, within(1e-14));
    }

    @Test
    void anAlbedoStepWithinABandIsWeightedBySunlight() {
        Fluxes fluxes = rig.solve(Rig.column(3).set(Inputs.ALBEDO, new double[] {0.6e-6}, new double[][] {{0, 1}}));
        // A black body at 5777 K emits 12.2, 37.6 and 58.5% of its energy below 0.4, 0.6 and 0.8 µm.
        assertThat(fluxes.surface(OUT.up(), 0) / fluxes.surface(OUT.down(), 0))
                .isCloseTo((58.5 - 37.6) / (58.5 - 12.2), within(0.003));
    }

    @Test
    void bandsThatLoseSunlightAreRefused() {
        rig.solarShare = 0.9;
        assertThatThrownBy(rig::solver)
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining("sum to 0.9");
    }
}
