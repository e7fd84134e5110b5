package io.actino.schemes.ec3;

import io.actino.api.Catalog;
import io.actino.api.LongwaveBands;
import io.actino.api.LongwaveGasOptics;
import io.actino.api.LongwaveSolver;
import io.actino.api.LongwaveTransmission;
import io.actino.api.Part;
import io.actino.api.Range;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.api.ShortwaveBands;
import io.actino.api.ShortwaveSolver;
import io.actino.api.ShortwaveTransmission;
import io.actino.api.Table;
import io.actino.api.Tables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The parts through which the fitting program reaches EC3's transmissions, and runs schemes with trial factors. */
public final class FittingParts {
    static final Setting<Path> FOLDER = Setting.path("trial.folder", "The folder of the fitted tables");
    static final Setting<List<Double>> FACTORS =
            Setting.numbers("trial.factors", "1", Range.FINITE, "The factors to try");

    private FittingParts() {}

    /** Adds the parts. */
    public static void register(Catalog catalog) {
        catalog.add(ShortwaveSolver.class, "probe", Ec3.ShortwaveProbe.class, "Hands over its parts");
        catalog.add(LongwaveSolver.class, "probe", Ec3.LongwaveProbe.class, "Hands over its parts");
        addTrial(catalog, ShortwaveBands.class, SolarBands.class);
        addTrial(catalog, ShortwaveTransmission.class, Shortwave.class);
        addTrial(catalog, LongwaveBands.class, ThermalBands.class);
        addTrial(catalog, LongwaveTransmission.class, Longwave.class);
        addTrial(catalog, LongwaveGasOptics.class, Sums.class);
    }

    private static <P extends Part> void addTrial(Catalog catalog, Class<P> kind, Class<? extends P> part) {
        catalog.add(kind, "trial", part, "With trial tables and factors").reads(FOLDER, FACTORS);
    }

    static Tables tablesIn(Path folder) {
        return name -> {
            try {
                return Optional.of(Table.parse(name, Files.readString(folder.resolve(name))));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    private static ShortwaveFactors shortwave(Settings settings) {
        List<Double> factors = settings.get(FACTORS);
        return new ShortwaveFactors(factors.get(0), factors.get(1), factors.get(2));
    }

    private static LongwaveFactors longwave(Settings settings) {
        List<Double> factors = settings.get(FACTORS);
        return new LongwaveFactors(factors.get(0), factors.get(1));
    }

    static final class SolarBands extends CalibratedSolarBands {
        SolarBands(Settings settings) {
            super(shortwave(settings));
        }
    }

    static final class Shortwave extends GeleynShortwave {
        Shortwave(Settings settings) {
            super(tablesIn(settings.get(FOLDER)), shortwave(settings));
        }
    }

    static final class ThermalBands extends JoinedBands {
        ThermalBands(Settings settings) {
            super(tablesIn(settings.get(FOLDER)), Reconstruction.EC1);
        }
    }

    static final class Longwave extends GeleynLongwave {
        Longwave(Settings settings) {
            super(tablesIn(settings.get(FOLDER)), longwave(settings));
        }
    }

    static final class Sums extends ExponentialSumOptics {
        Sums(Settings settings) {
            super(tablesIn(settings.get(FOLDER)), longwave(settings), false);
        }
    }
}
