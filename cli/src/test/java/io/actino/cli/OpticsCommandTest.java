package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpticsCommandTest {
    private record Column(String name, String unit, List<Double> values) {}

    private record Sheet(String title, List<String> labels, List<Column> columns) {
        double at(String row, String column) {
            return columns.stream()
                    .filter(one -> one.name().equals(column))
                    .findFirst()
                    .orElseThrow()
                    .values()
                    .get(labels.indexOf(row));
        }
    }

    private record Printed(List<Sheet> tables) {}

    private static Sheet sheet(String title, Object... arguments) {
        return new Gson()
                .fromJson(Outcome.ok(arguments).out(), Printed.class).tables().stream()
                        .filter(sheet -> sheet.title().equals(title))
                        .findFirst()
                        .orElseThrow();
    }

    @Test
    void showsCloudsSideBySide() {
        Sheet extinction = sheet("Cloud: extinction", "optics", "crystals", "slingo", "--radius", "20 um", "--json");
        // Large particles intercept twice their area, and Slingo's fit is 0.02838 + 1.3/r m² g⁻¹ there.
        assertThat(extinction.at("crystals", "0.55 µm")).isCloseTo(1.5 / (917 * 20e-6), within(0.1));
        assertThat(extinction.at("slingo", "0.55 µm")).isCloseTo(93.4, within(0.1));
    }

    @Test
    void showsEachSpeciesAgainstHumidityAndTheMixtureOfTheSettings() {
        assertThat(sheet("Aerosol: extinction by humidity", "optics", "species", "--json")
                        .at("sulphate", "80%"))
                .isCloseTo(7958, within(40.0));
        Sheet mixture = sheet(
                "species",
                "optics",
                "species",
                "--set",
                "species.dust.optical-depth=0.3",
                "--set",
                "species.soot.optical-depth=0.1",
                "--json");
        assertThat(mixture.at("0.55 µm", "extinction")).isCloseTo(0.4, within(1e-4));
    }

    @Test
    void showsAPluginsPart(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("Haze.java"), """
                import io.actino.api.*;
                import io.actino.particles.*;

                public class Haze implements Plugin, LiquidOptics, CloudOptics.Simple {
                    public void register(Catalog catalog) {
                        catalog.add(LiquidOptics.class, "haze", Haze.class, "Grey");
                    }

                    public Particles optics(double wavelength, double radius) {
                        return new Efficiencies(1.8, 0.2, 0.8).perMass(radius, 1000);
                    }
                }
                """);
        Sheet haze = sheet("haze", "optics", "haze", "--plugins", folder, "--wavelengths", "1um,12um", "--json");
        assertThat(haze.at("12 µm", "extinction")).isCloseTo(150, within(0.01));
        assertThat(haze.at("1 µm", "single-scattering albedo")).isCloseTo(0.9, within(1e-9));
    }

    @Test
    void drawsAnAggregateAndSnow(@TempDir Path folder) throws IOException {
        String out = Outcome.ok(
                        "optics",
                        "species",
                        "snow",
                        "--set",
                        "species.soot.shape=ballistic",
                        "--set",
                        "species.soot.monomers=8",
                        "-o",
                        folder)
                .out();
        assertThat(out).contains("snow, direct", "species soot");
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("ballistic aggregate of 8 monomers", "Albedo against wavelength");
    }

    @Test
    void namesTheChoicesForAnUnknownPart() {
        assertThat(Outcome.refused("optics", "droplet")).contains("'droplet'", "liquid-optics:", "droplets");
    }

    @Test
    void describeShowsTheFactorsOfEcmwfsAerosol() {
        assertThat(Outcome.ok("describe", "ecmwf").out()).containsPattern("0.440 to 0.69 um +1.694 +1.119");
    }
}
