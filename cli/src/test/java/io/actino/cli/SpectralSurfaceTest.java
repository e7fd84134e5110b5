package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.actino.api.Columns;
import io.actino.api.ConfigurationException;
import io.actino.api.Gas;
import io.actino.api.Inputs;
import io.actino.api.Outputs;
import io.actino.host.Actino;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectralSurfaceTest {
    private static final String STEPS = "atmosphere.spectral-albedo { bounds = [0.7 um], values = [0.9, 0.6] }\n";

    @TempDir
    private Path folder;

    private static Columns.Builder air() {
        return Columns.builder(1, 2)
                .set(Inputs.PRESSURE, new double[] {0, 50_000, 100_000})
                .set(Inputs.TEMPERATURE, new double[] {220, 255, 288})
                .set(Gas.H2O.massRatio(), new double[] {2e-4, 5e-3});
    }

    private Actino model(String configuration, String table) throws IOException {
        Files.writeString(folder.resolve("surface.csv"), table.replace('/', '\n'));
        return Actino.builder()
                .config(Files.writeString(folder.resolve("run.conf"), configuration))
                .build();
    }

    private static double up(Outputs region, Actino model, Columns.Builder air) {
        return model.compute(air.build()).fluxes().top(region.up(), 0);
    }

    @Test
    void stepsAndATableGiveWhatTheSameAlbedoInTheInputGives() throws IOException {
        double expected = up(
                Outputs.SHORTWAVE,
                Actino.configure(""),
                air().set(Inputs.ALBEDO, new double[] {0.7e-6}, new double[][] {{0.9, 0.6}}));
        Actino table = model("atmosphere.spectral-albedo.table = surface.csv", "wavelength_nm,albedo/900,0.6/500,0.9");
        Actino halved =
                model(STEPS + "atmosphere.spectral-albedo.values = [0.45, 0.3], atmosphere.surface-albedo = 2 x", "");
        model("", "wavelength,albedo/0.5,0.9/0.9,0.6");
        for (Actino model : new Actino[] {Actino.configure(STEPS), table, halved}) {
            Columns.Builder air = air().set(Inputs.DIRECT_ALBEDO, 0.1);
            assertThat(up(Outputs.SHORTWAVE, model, air)).isCloseTo(expected, within(1e-9));
            assertThat(up(Outputs.SHORTWAVE, Actino.configure(model.configuration()), air))
                    .isCloseTo(expected, within(1e-9));
        }
    }

    @Test
    void soDoesAnEmissivity() {
        Columns.Builder desert = air().set(Inputs.EMISSIVITY, new double[] {8e-6, 10e-6}, new double[][] {{1, 0.7, 1}});
        Actino model =
                Actino.configure("atmosphere.spectral-emissivity { bounds = [8 um, 10 um], values = [1, 0.7, 1] }");
        assertThat(up(Outputs.LONGWAVE, model, air()))
                .isCloseTo(up(Outputs.LONGWAVE, Actino.configure(""), desert), within(1e-9))
                .isLessThan(up(Outputs.LONGWAVE, Actino.configure(""), air()) - 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bounds = [0.7 um], values = [0.9]                | /                             | expected 2 values
            bounds = [0.7], values = [0.9, 0.6]              | /                             | but this is 0.7 m
            bounds = [1 um, 0.7 um], values = [0, 0, 0]      | /                             | wavelengths that rise
            values = [0.9, 0.6]                              | /                             | either bounds and values, or a table
            table = surface.csv                              | wavelength,albedo/400,1/900,1 | named wavelength_nm
            table = surface.csv                              | wavelength,albedo/0.5,95      | line 2: albedo is '95'; expected 0 to 1
            table = surface.csv                              | wavelength,albedo/1,0/1.0,1   | each once
            table = absent.csv                               | /                             | absent.csv is not a file
            """)
    void refusesWithTheCause(String block, String table, String cause) {
        assertThatThrownBy(() -> model("atmosphere.spectral-albedo { " + block + " }", table))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aSchemeOfTwoBandsWarnsOverSnow() {
        assertThat(Actino.configure("prepare = [snow], shortwave.scheme = ec3")
                        .compute(air().build())
                        .notices())
                .anyMatch(notice -> notice.contains("0.02 too low"));
        assertThat(Actino.configure("prepare = [snow]").compute(air().build()).notices())
                .noneMatch(notice -> notice.contains("0.02 too low"));
    }

    @Test
    void refusesAGreyAlbedoBesideIt() {
        assertThatThrownBy(() -> Actino.configure(STEPS + "atmosphere.surface-albedo = 0.3"))
                .hasMessageContaining("keep one of them");
    }
}
