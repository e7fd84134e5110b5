package io.actino.benchmarks;

import io.actino.api.ActinoException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A configuration of ecRad that is timed beside Actino, under the settings that make it fastest. */
enum Ecrad {
    TRIPLECLOUDS("ecCKD Tripleclouds", "Tripleclouds"),
    MCICA("ecCKD McICA", "McICA"),
    RRTMG("RRTMG McICA", "McICA");

    private static final Pattern TIME = Pattern.compile("Time elapsed in radiative transfer:\\s*(\\S+)");

    private static final String ECCKD_OPTICS = """
            gas_model_name="ECCKD", cloud_type_name(1)="mie_droplet", cloud_type_name(2)="fu-muskatel_ice"
            use_thick_cloud_spectral_averaging(1:2)=true,true""";

    private static final String RRTMG_OPTICS = """
            gas_model_name="RRTMG-IFS", use_general_cloud_optics=false, liquid_model_name="Slingo", ice_model_name="Fu-IFS\"""";

    private final String label;
    private final String solver;

    Ecrad(String label, String solver) {
        this.label = label;
        this.solver = solver;
    }

    String label() {
        return "ecRad " + label;
    }

    /**
     * Returns a timer of the radiation call alone, as ecRad reports it, less the share of the time for which other
     * programs had its core.
     *
     * @param home ecRad's own folder, with {@code bin/ecrad} and {@code data}
     */
    Timer timer(Path home, Path input, int columns) throws IOException {
        Path namelist = Files.writeString(input.resolveSibling(name() + ".nam"), """
                &radiation_driver
                nblocksize=4, iverbose=1, fractional_std=0.0, overlap_decorr_length=2000.0, do_write_double_precision=true
                /
                &radiation
                directory_name="data", iverbose=1, iverbosesetup=1
                sw_solver_name="%1$s", lw_solver_name="%1$s", overlap_scheme_name="Exp-Ran"
                %2$s
                do_surface_sw_spectral_flux=false, do_lw_cloud_scattering=false, do_lw_aerosol_scattering=false, use_aerosols=false
                /
                """.formatted(
                        solver, this == RRTMG ? RRTMG_OPTICS : ECCKD_OPTICS));
        List<String> command = List.of(
                "bin/ecrad",
                namelist.toString(),
                input.toString(),
                input.resolveSibling("ecrad-out.nc").toString());
        // One thread, and an allocator that keeps its memory between blocks.
        Map<String, String> environment =
                Map.of("OMP_NUM_THREADS", "1", "MALLOC_TRIM_THRESHOLD_", "2000000000", "MALLOC_MMAP_MAX_", "0");
        return new Timer(() -> {
            Program run = Program.run(command, home, environment);
            Matcher time = TIME.matcher(run.output());
            if (!time.find()) {
                throw new ActinoException("ecRad did not print its time:\n" + run.output());
            }
            return Double.parseDouble(time.group(1))
                    * Math.min(run.processorSeconds() / run.seconds(), 1)
                    * 1e6
                    / columns;
        });
    }
}
