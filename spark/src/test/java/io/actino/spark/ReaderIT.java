package io.actino.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.actino.formats.NetcdfFile;
import io.actino.formats.internal.netcdf.NetcdfWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plugin's reader, and files that make one input together, reach the executors. */
class ReaderIT {
    private static final String READER = """
   import io.actino.api.*;
   import java.util.List;

   public class Mast implements Plugin, InputReader {
       public void register(Catalog catalog) {
           catalog.add(InputReader.class, "mast", Mast.class, "One temperature");
       }

       public boolean recognises(InputFile file) {
           return file.lines().size() == 2 && file.lines().get(0).equals("MAST");
       }

       public OpenInput open(InputFile file) {
           return file.soundings("mast", List.of(new Sounding("mast")
                   .add("p (hPa)", 1000, 200)
                   .add("T (K)", Double.parseDouble(file.lines().get(1)), 220)
                   .add("q (g/kg)", 5, 0.02)));
       }
   }
   """;

    @TempDir
    Path folder;

    private void write(String name, String unit, double... values) {
        NetcdfWriter file = new NetcdfWriter().dimension("plev", 2);
        file.variable("plev", "plev").attribute("units", "hPa").values(1000, 200);
        file.variable(name, "plev").attribute("units", unit).values(values);
        file.write(folder.resolve(name + ".nc"));
    }

    @Test
    void theSameAirInEitherFormGivesTheSameFluxes() throws Exception {
        Files.writeString(folder.resolve("Mast.java"), READER);
        Files.writeString(folder.resolve("mast.log"), "MAST\n290\n");
        Files.writeString(
                folder.resolve("experiment.conf"),
                "input = [hus.nc, mast.log, ta.nc], input-format.layers = 20, timing = false, runs { old { longwave.scheme = m91 }, new {} }");
        write("ta", "K", 290, 220);
        write("hus", "g/kg", 5, 0.02);

        Submit.of(folder, "local[1]", Map.of(), "experiment.conf", "--plugins", "Mast.java", "-o", "out")
                .succeeded();

        List<double[]> fluxes = new ArrayList<>();
        try (Stream<Path> parts = Files.list(folder.resolve("out/new"))) {
            for (Path part :
                    parts.filter(path -> path.toString().endsWith(".nc")).toList()) {
                try (NetcdfFile file = NetcdfFile.open(part)) {
                    fluxes.add(file.variable("flux_up_lw").read());
                }
            }
        }
        assertThat(fluxes).hasSize(2);
        assertThat(fluxes.get(0)).containsExactly(fluxes.get(1));
    }
}
