package io.actino.schemes.fuliou;

import io.actino.api.Cache;
import io.actino.api.DataSet;
import io.actino.api.GPoints;
import io.actino.api.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One region's part of the file ckd.dat. It is immutable. */
final class GasTables {
    private record Key(Bands bands, Object directory) {}

    /** One absorber's record in the file, with its tables. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Entry(
            String name, int band, double temperature, double[] weights, double[] pressures, List<double[][]> tables) {
        static Entry read(Words file) {
            String name = file.word();
            int band = file.count() - 1;
            int tableCount = file.count();
            int terms = file.count();
            int pressureCount = file.count();
            int powers = file.count();
            double temperature = file.numbers(3)[2];
            Entry entry = new Entry(
                    name, band, temperature, file.numbers(terms), file.numbers(pressureCount), new ArrayList<>());
            for (int table = 0; table < tableCount; table++) {
                entry.tables.add(file.rows(powers * pressureCount, terms));
            }
            return entry;
        }
    }

    final Bands bands;
    final GPoints gPoints;
    final List<Absorber> absorbers = new ArrayList<>();

    /** Each g-point's share of its band. */
    final double[] weights;

    /** Each band's sunlight, W m⁻². */
    final double[] sunlight;

    GasTables(Bands bands, Words file) {
        this.bands = bands;
        int bandCount = file.count();
        int entryCount = file.count();
        file.numbers(bandCount + 1);
        sunlight = Arrays.copyOfRange(file.numbers(bandCount), bands.first, bands.first + bands.size());
        List<Entry> entries = new ArrayList<>();
        double[][] weightsByBand = new double[bands.size()][];
        Arrays.fill(weightsByBand, new double[] {1});
        for (int i = 0; i < entryCount; i++) {
            Entry entry = Entry.read(file);
            int band = entry.band - bands.first;
            if (band >= 0 && band < bands.size()) {
                entries.add(entry);
                if (entry.weights.length > weightsByBand[band].length) {
                    weightsByBand[band] = entry.weights;
                }
            }
        }
        int[] terms = Arrays.stream(weightsByBand).mapToInt(band -> band.length).toArray();
        gPoints = GPoints.inBands(bands.spectrum(), terms);
        weights = Arrays.stream(weightsByBand).flatMapToDouble(Arrays::stream).toArray();
        for (Entry entry : entries) {
            int band = entry.band - bands.first;
            for (int table = 0; table < entry.tables.size(); table++) {
                absorbers.add(new Absorber(
                        Absorber.Amount.of(entry.name, table),
                        Arrays.stream(terms, 0, band).sum(),
                        terms[band],
                        entry.pressures,
                        entry.temperature,
                        entry.tables.get(table)));
            }
        }
    }

    /** Returns the tables of the data set, which are read once. */
    static GasTables of(Bands bands, Settings settings, Cache cache) {
        return cache.get(
                GasTables.class,
                new Key(bands, settings.get(DataSet.DIRECTORY)),
                () -> new GasTables(bands, new Words(FuLiouPlugin.DATA.read(settings, FuLiouPlugin.GASES))));
    }
}
