package io.actino.benchmarks;

import static io.actino.benchmarks.SideBySide.heading;
import static io.actino.benchmarks.SideBySide.number;
import static io.actino.benchmarks.SideBySide.row;

import io.actino.api.Columns;
import io.actino.host.Actino;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What snow, aerosol and cloud from first principles add to a warm column of ecCKD, and to a whole small run. */
final class ParticleCosts {
    private record Choice(String label, String configuration) {}

    /** The small run is cloudy, so that it reads the tables of cloud. */
    private static final String CLOUD = "atmosphere.cloud { top = 500 hPa, base = 700 hPa, liquid-water-path = 50 g/m2,"
            + " ice-water-path = 20 g/m2 }\n";

    private static final String SNOW =
            "prepare = [snow], snow { mass = 200, soot = 100 ng/g, dust = 1 ug/g, inside = 0.5 }\n";
    private static final String OPTICS = "liquid-optics = droplets, ice-optics = crystals\n";
    private static final String SPECIES = "aerosol-optics = species, species { sulphate.optical-depth = 0.1,"
            + " fine-sea-salt.optical-depth = 0.05, dust.optical-depth = 0.1 }\n";
    private static final List<Choice> CHOICES = List.of(
            new Choice("none of them", ""),
            new Choice("snow", SNOW),
            new Choice("snow in three layers", SNOW + "snow.mass = [2, 20, 200]"),
            new Choice("droplets and crystals", OPTICS),
            new Choice("measured", "aerosol-optics = measured, measured.optical-depth = 0.2"),
            new Choice("three species", SPECIES),
            new Choice("snow, cloud and species", SNOW + OPTICS + SPECIES));

    private ParticleCosts() {}

    static void print(Columns block, int rounds, Path scratch) throws IOException {
        List<Timer> warming = new ArrayList<>();
        List<Timer> warm = new ArrayList<>();
        List<Timer> small = new ArrayList<>();
        for (Choice choice : CHOICES) {
            Actino model = Actino.builder()
                    .config(Subject.TRIPLECLOUDS.configuration())
                    .config(choice.configuration())
                    .threads(1)
                    .build();
            warming.add(Timer.onThisThread(() -> model.compute(block), block.size()));
            warm.add(Timer.ofOneCall(() -> model.compute(block), block.size()));
            Path file = Files.writeString(scratch.resolve(small.size() + ".conf"), CLOUD + choice.configuration());
            List<String> command = SideBySide.launcher(List.of("run", file.toString()));
            small.add(new Timer(() -> Program.run(command, scratch, Map.of()).processorSeconds()));
        }
        Timer.warm(warming);
        Timer.interleave(warm, 40 * rounds);
        Timer.interleave(small, rounds);
        heading("Particles", "us with ecckd tripleclouds", "More, %", "Processor seconds for a small run", "More");
        for (int i = 0; i < CHOICES.size(); i++) {
            row(
                    CHOICES.get(i).label(),
                    number(warm.get(i).best(), 1),
                    number(100 * (warm.get(i).best() / warm.get(0).best() - 1), 1),
                    number(small.get(i).best(), 2),
                    number(small.get(i).best() - small.get(0).best(), 2));
        }
    }
}
