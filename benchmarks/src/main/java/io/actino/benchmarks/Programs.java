package io.actino.benchmarks;

import io.actino.api.ActinoException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs other programs, to time them. */
final class Programs {
    private static final Pattern ECRAD_TIME = Pattern.compile("Time elapsed in radiative transfer:\\s*(\\S+)");

    private Programs() {}

    /** Runs a program to its end and returns all that it printed. */
    static String run(ProcessBuilder program) {
        try {
            Process process = program.redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new ActinoException(String.join(" ", program.command()) + " failed:\n" + output);
            }
            return output;
        } catch (IOException e) {
            throw new ActinoException("Cannot run " + program.command().get(0) + ": " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ActinoException("Interrupted", e);
        }
    }

    /**
     * Returns a timer of ecRad's radiation call alone, as ecRad reports it, under the settings that make it fastest.
     *
     * @param home ecRad's own folder, with {@code bin/ecrad} and {@code data}
     */
    static Timer ecrad(Path home, String solver, Path input, int columns) throws IOException {
        Path namelist = Files.writeString(input.resolveSibling(solver + ".nam"), """
                &radiation_driver
                nblocksize=4, iverbose=1, fractional_std=0.0, overlap_decorr_length=2000.0, do_write_double_precision=true
                /
                &radiation
                directory_name="data", iverbose=1, iverbosesetup=1, gas_model_name="ECCKD"
                sw_solver_name="%s", lw_solver_name="%s", overlap_scheme_name="Exp-Ran"
                cloud_type_name(1)="mie_droplet", cloud_type_name(2)="fu-muskatel_ice"
                use_thick_cloud_spectral_averaging(1:2)=true,true, do_surface_sw_spectral_flux=false
                do_lw_cloud_scattering=false, do_lw_aerosol_scattering=false, use_aerosols=false
                /
                """.formatted(solver, solver));
        ProcessBuilder program = new ProcessBuilder(
                        "sh",
                        "-c",
                        "ulimit -s unlimited; exec bin/ecrad \"$@\"",
                        "ecrad",
                        namelist.toString(),
                        input.toString(),
                        input.resolveSibling("ecrad-out.nc").toString())
                .directory(home.toFile());
        // One thread, and an allocator that keeps its memory between blocks.
        program.environment()
                .putAll(Map.of(
                        "OMP_NUM_THREADS", "1", "MALLOC_TRIM_THRESHOLD_", "2000000000", "MALLOC_MMAP_MAX_", "0"));
        return new Timer(() -> {
            String output = run(program);
            Matcher time = ECRAD_TIME.matcher(output);
            if (!time.find()) {
                throw new ActinoException("ecRad did not print its time:\n" + output);
            }
            return Double.parseDouble(time.group(1)) * 1e6 / columns;
        });
    }
}
