package io.actino.particles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.actino.api.Table;
import io.actino.api.Tables;
import io.actino.particles.internal.spheres.Rays;
import io.actino.particles.internal.spheres.Spheres;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class MieTest {
    private static final RefractiveIndex SOOT = new RefractiveIndex(1.95, 0.79);
    private static final RefractiveIndex SULPHATE = new RefractiveIndex(1.43, 0);

    @TestFactory
    Stream<DynamicTest> matchesOtherCodes() {
        Table reference = Tables.beside(MieTest.class).get("mie.csv");
        assertThat(reference.rows()).hasSize(63);
        return reference.rows().stream()
                .map(row -> DynamicTest.dynamicTest(row.text("case") + " " + row.text("shape"), () -> {
                    Efficiencies actual = compute(row);
                    double tolerance = row.number("tolerance");
                    assertThat(actual.scattering())
                            .isCloseTo(row.number("scattering"), withinPercentage(100 * tolerance));
                    assertThat(actual.absorption())
                            .isCloseTo(row.number("absorption"), within(row.number("absorption_tolerance")));
                    assertThat(actual.asymmetry()).isCloseTo(row.number("asymmetry"), within(tolerance));
                }));
    }

    private static Efficiencies compute(Table.Row row) {
        double x = row.number("x");
        RefractiveIndex index = new RefractiveIndex(row.number("real"), row.number("imaginary"));
        double wavelength = 0.55e-6;
        double radius = x * wavelength / (2 * Math.PI);
        return switch (row.text("shape")) {
            case "single" -> Mie.sphere(x, index);
            case "coated" ->
                Mie.coatedSphere(
                        x,
                        index,
                        row.number("core_x"),
                        new RefractiveIndex(row.number("core_real"), row.number("core_imaginary")));
            case "gamma" -> SizeDistribution.gamma(radius, row.number("width")).mean(new Spheres(index, wavelength));
            default -> SizeDistribution.lognormal(radius, row.number("width")).mean(new Spheres(index, wavelength));
        };
    }

    @Test
    void raysMeetMieTheoryInLargeSpheres() {
        RefractiveIndex ice = new RefractiveIndex(1.31, 1e-6);
        Efficiencies rays = Rays.sphere(50_000, ice);
        Efficiencies waves = Mie.sphere(50_000, ice);
        assertThat(rays.scattering()).isCloseTo(waves.scattering(), withinPercentage(0.1));
        assertThat(rays.absorption()).isCloseTo(waves.absorption(), withinPercentage(0.1));
        assertThat(rays.asymmetry()).isCloseTo(waves.asymmetry(), withinPercentage(0.1));
    }

    @Test
    void aLargeSphereMuchLikeItsMediumFollowsAnomalousDiffraction() {
        double delay = 2 * 3000 * 0.0005;
        double vanDeHulst = 2 - 4 * Math.sin(delay) / delay + 4 * (1 - Math.cos(delay)) / (delay * delay);
        Spheres spheres = new Spheres(new RefractiveIndex(1.0005, 0), 2 * Math.PI * 1e-7);
        assertThat(spheres.apply(3000e-7).extinction()).isCloseTo(vanDeHulst, withinPercentage(0.5));
    }

    @Test
    void aTinyMaxwellGarnettSphereAbsorbsAsTheCoatedSphereDoes() {
        Efficiencies mixed = Mie.sphere(0.001, SULPHATE.maxwellGarnett(SOOT, 0.2));
        Efficiencies coated = Mie.coatedSphere(0.001, SULPHATE, 0.001 * Math.cbrt(0.2), SOOT);
        assertThat(mixed.absorption()).isCloseTo(coated.absorption(), withinPercentage(1e-4));
    }

    @Test
    void mixingRulesGiveTheWorkedValues() {
        assertIndex(SULPHATE.maxwellGarnett(SOOT, 0.2), new RefractiveIndex(1.5512, 0.1343), 5e-5);
        assertIndex(SULPHATE.bruggeman(SOOT, 0.2), new RefractiveIndex(1.5434, 0.1397), 5e-5);
        assertIndex(SULPHATE.dissolving(SOOT, 0.2), new RefractiveIndex(1.534, 0.158), 1e-12);
    }

    @Property(seed = "17", tries = 200)
    void bruggemanTreatsBothMaterialsAlikeAndEveryRuleEndsAtThem(
            @ForAll @DoubleRange(min = 0.5, max = 4) double n,
            @ForAll @DoubleRange(max = 4) double k,
            @ForAll @DoubleRange(max = 1) double f) {
        RefractiveIndex other = new RefractiveIndex(n, k);
        assertIndex(SOOT.bruggeman(other, f), other.bruggeman(SOOT, 1 - f), 1e-9);
        assertIndex(SOOT.bruggeman(other, 1), other, 1e-9);
        assertIndex(SOOT.maxwellGarnett(other, 1), other, 1e-9);
        assertIndex(SOOT.maxwellGarnett(other, 0), SOOT, 1e-9);
    }

    @Property(seed = "17", tries = 200)
    void aCoreOfTheShellsOwnMaterialChangesNothing(
            @ForAll @DoubleRange(min = 0.01, max = 200) double x,
            @ForAll @DoubleRange(min = 0.05, max = 1) double core,
            @ForAll @DoubleRange(min = 1.05, max = 3) double n,
            @ForAll @DoubleRange(max = 2) double k) {
        RefractiveIndex index = new RefractiveIndex(n, k);
        Efficiencies whole = Mie.sphere(x, index);
        Efficiencies coated = Mie.coatedSphere(x, index, core * x, index);
        assertThat(coated.scattering()).isCloseTo(whole.scattering(), withinPercentage(1e-6));
        assertThat(coated.absorption()).isCloseTo(whole.absorption(), within(1e-9));
        assertThat(whole.asymmetry()).isStrictlyBetween(-1.0, 1.0);
    }

    @Test
    void aVeryNarrowDistributionIsOneSphere() {
        double wavelength = 0.55e-6;
        Efficiencies one = Mie.sphere(Mie.sizeParameter(0.1e-6, wavelength), SOOT);
        assertThat(SizeDistribution.lognormal(0.1e-6, 1.001)
                        .optics(SOOT, wavelength, 1800)
                        .massExtinction())
                .isCloseTo(0.75 * one.extinction() / (1800 * 0.1e-6), withinPercentage(0.001));
    }

    @Test
    void refusesWhatIsImpossible() {
        assertThatThrownBy(() -> new RefractiveIndex(1.5, -0.01)).hasMessageContaining("k = -0.01");
        assertThatThrownBy(() -> Mie.sphere(0, SOOT)).hasMessageContaining("expected 1e-8 to 1e6");
        assertThatThrownBy(() -> Mie.coatedSphere(1, SULPHATE, 2, SOOT)).hasMessageContaining("core's size");
        assertThatThrownBy(() -> SizeDistribution.gamma(10, 0.2)).hasMessageContaining("in metres");
        assertThatThrownBy(() -> SOOT.bruggeman(SULPHATE, 20)).hasMessageContaining("expected 0 to 1");
    }

    private static void assertIndex(RefractiveIndex actual, RefractiveIndex expected, double tolerance) {
        assertThat(actual.real()).isCloseTo(expected.real(), within(tolerance));
        assertThat(actual.imaginary()).isCloseTo(expected.imaginary(), within(tolerance));
    }
}
