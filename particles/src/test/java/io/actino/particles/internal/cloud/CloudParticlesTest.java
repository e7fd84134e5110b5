package io.actino.particles.internal.cloud;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.actino.api.CloudOptics.Particles;
import io.actino.api.Columns;
import io.actino.api.Fluxes;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.api.Region;
import io.actino.formats.NetcdfFile;
import io.actino.host.Actino;
import io.actino.particles.Material;
import io.actino.testkit.internal.References;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CloudParticlesTest {
    /** The values are those of an independent program for the same model. */
    @ParameterizedTest
    @CsvSource({
        "water, 10, 0.55, 157.4, 1.0000, 0.861",
        "water, 10, 1.6,  165.4, 0.9931, 0.842",
        "water, 10, 11,   112.5, 0.429,  0.926",
        "ice,   30, 0.55, 54.53, 1.0000, 0.798",
        "ice,   30, 1.6,  54.53, 0.9314, 0.835",
        "ice,   30, 11,   56.89, 0.480,  0.958"
    })
    void givesTheWorkedValues(String material, double radius, double wavelength, double kappa, double omega, double g) {
        Particles optics = new CloudRecipe(material.equals("ice"), Material.named(material))
                .at(1e-6 * wavelength)
                .apply(1e-6 * radius);
        assertThat(optics.massExtinction()).isCloseTo(kappa, withinPercentage(0.05));
        assertThat(optics.albedo()).isCloseTo(omega, within(omega > 0.9 ? 5e-5 : 5e-4));
        assertThat(optics.asymmetry()).isCloseTo(g, within(5e-4));
    }

    /** The limits are RMS differences: of extinction and co-albedo in percent, and of the asymmetry. */
    @ParameterizedTest
    @CsvSource({
        "water, mie_droplet,      4,  30,  0.25, 4,   0.4,  3.2, 0.004",
        "water, mie_droplet,      4,  30,  4,    100, 4.1,  2.3, 0.007",
        "ice,   fu-muskatel_ice,  10, 100, 0.25, 4,   1.4,  7.1, 0.016",
        "ice,   fu-muskatel_ice,  10, 100, 4,    100, 10.4, 4.9, 0.029"
    })
    void isNearEcradsTable(
            String material,
            String file,
            double smallest,
            double largest,
            double from,
            double to,
            double extinction,
            double coalbedo,
            double asymmetry) {
        CloudRecipe recipe = new CloudRecipe(material.equals("ice"), Material.named(material));
        Map<Double, DoubleFunction<Particles>> byWavelength = new HashMap<>();
        List<Double> extinctions = new ArrayList<>();
        List<Double> coalbedos = new ArrayList<>();
        List<Double> asymmetries = new ArrayList<>();
        try (NetcdfFile theirs = NetcdfFile.open(References.shared("data/ecckd/" + file + "_scattering.nc"))) {
            double[] radii = theirs.variable("effective_radius").read();
            double[] wavenumbers = theirs.variable("wavenumber").read();
            double[] kappa = theirs.variable("mass_extinction_coefficient").read();
            double[] omega = theirs.variable("single_scattering_albedo").read();
            double[] g = theirs.variable("asymmetry_factor").read();
            for (int i = 0; i < kappa.length; i++) {
                double radius = radii[i / wavenumbers.length];
                double wavelength = 0.01 / wavenumbers[i % wavenumbers.length];
                long microns = Math.round(1e6 * radius);
                if (microns >= smallest && microns <= largest && wavelength >= 1e-6 * from && wavelength < 1e-6 * to) {
                    Particles ours =
                            byWavelength.computeIfAbsent(wavelength, recipe::at).apply(radius);
                    extinctions.add(100 * (ours.massExtinction() / kappa[i] - 1));
                    asymmetries.add(ours.asymmetry() - g[i]);
                    if (1 - omega[i] > 1e-4) {
                        coalbedos.add(100 * ((1 - ours.albedo()) / (1 - omega[i]) - 1));
                    }
                }
            }
        }
        // The limits are rounded to their last digit.
        assertThat(rms(extinctions)).isLessThan(extinction + 0.05);
        assertThat(rms(coalbedos)).isLessThan(coalbedo + 0.05);
        assertThat(rms(asymmetries)).isLessThan(asymmetry + 0.0005);
    }

    /** The limits are the RMS and the largest change, W m⁻², upward at the top and then downward at the surface. */
    @ParameterizedTest
    @CsvSource({
        "liquid-optics = droplets, SHORTWAVE, 0.1, 0.3, 0.1, 0.4",
        "liquid-optics = droplets, LONGWAVE,  0.0, 0.1, 0.1, 0.4",
        "ice-optics = crystals,    SHORTWAVE, 1.9, 7.5, 1.7, 6.6",
        "ice-optics = crystals,    LONGWAVE,  1.1, 3.0, 0.7, 1.9"
    })
    void givesNearlyTheFluxesOfEcradsTable(
            String choice, Region region, double top, double topMost, double surface, double surfaceMost) {
        Columns columns = References.whole("meridian-ecckd").columns();
        Actino.Builder ecckd = Actino.builder()
                .config("shortwave.scheme = ecckd, longwave.scheme = ecckd, aerosol-optics = none")
                .set("ecckd.directory", References.shared("data/ecckd").toString());
        Fluxes theirs = ecckd.build().compute(columns).fluxes();
        Fluxes ours = ecckd.config(choice).build().compute(columns).fluxes();
        Outputs outputs = Outputs.of(region);
        List<Integer> cloudy = IntStream.range(0, columns.size())
                .filter(i ->
                        DoubleStream.of(columns.get(Inputs.CLOUD_FRACTION)[i]).sum() > 0)
                .filter(i -> theirs.top(outputs.up(), i) > 0)
                .boxed()
                .toList();
        List<Double> up = cloudy.stream()
                .map(i -> Math.abs(ours.top(outputs.up(), i) - theirs.top(outputs.up(), i)))
                .toList();
        List<Double> down = cloudy.stream()
                .map(i -> Math.abs(ours.surface(outputs.down(), i) - theirs.surface(outputs.down(), i)))
                .toList();
        assertThat(rms(up)).isPositive().isLessThan(top + 0.05);
        assertThat(rms(down)).isLessThan(surface + 0.05);
        assertThat(up).allMatch(change -> change < topMost + 0.05);
        assertThat(down).allMatch(change -> change < surfaceMost + 0.05);
    }

    private static double rms(List<Double> values) {
        return Math.sqrt(values.stream().mapToDouble(v -> v * v).average().orElseThrow());
    }
}
