package io.actino.api.internal;

import io.actino.api.Check;
import io.actino.api.CloudOptics;
import io.actino.api.Condensate;
import io.actino.api.Contract;
import io.actino.api.Layers;
import io.actino.api.OpticsModel;
import io.actino.api.Range;
import io.actino.api.Region;
import io.actino.api.Trial;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What holds of the optics of droplets and of ice. */
public final class CloudOpticsContract implements Contract<CloudOptics> {
    /** Spheres of 15 µm have about 100 m² kg⁻¹, and these limits catch a slip of a thousand in a unit. */
    private static final Range LIKELY_EXTINCTION = new Range(2, 5000);

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Cloud(Layers layers, double[] waterPath, double[] radius) implements Condensate {}

    @Override
    public List<Check<CloudOptics>> checks() {
        return List.of(
                new Check<>(
                        "possible-optics",
                        "For every radius in the part's range the optical depth is zero or more, the single-scattering"
                                + " albedo from 0 to 1, and the asymmetry between -1 and 1",
                        CloudOpticsContract::possibleOptics),
                new Check<>("more-water", "More water never makes a cloud thinner", CloudOpticsContract::moreWater),
                new Check<>(
                        "likely-extinction",
                        "The extinction is in m2 kg-1: particles of 15 um have from 2 to 5000 in their strongest band",
                        CloudOpticsContract::likelyExtinction),
                new Check<>(
                        "absorbs-heat",
                        "Wavelengths are in metres: in the longwave, particles of 15 um absorb at least 2 m2 kg-1 in some band",
                        CloudOpticsContract::absorbsHeat),
                Check.independentRows(trial -> {
                    CloudOptics optics = trial.part();
                    OpticsModel<Condensate> model = optics.modelFor(trial.spectrum());
                    return cases -> trial.optics(
                            model,
                            cases.length,
                            cloud(trial, cases, i -> Samples.geometric(1, 1e-4, i), i -> radius(optics, i)));
                }));
    }

    private static void possibleOptics(Trial<CloudOptics> trial) {
        CloudOptics optics = trial.part();
        OpticsModel<Condensate> model = optics.modelFor(trial.spectrum());
        double[] microns = IntStream.of(Samples.all())
                .mapToDouble(i -> 1e6 * radius(optics, i))
                .toArray();
        for (double path : new double[] {1e-9, 1e-3, 0.1, 10}) {
            Samples.requirePossibleOptics(
                    trial,
                    model.spectrum(),
                    trial.optics(model, Trial.CASES, cloud(trial, Samples.all(), i -> path, i -> radius(optics, i))),
                    "a radius of %s um and a water path of " + path + " kg m-2",
                    microns);
        }
    }

    private static void moreWater(Trial<CloudOptics> trial) {
        CloudOptics optics = trial.part();
        OpticsModel<Condensate> model = optics.modelFor(trial.spectrum());
        Condensate cloud = usualCloud(trial, optics, i -> Samples.geometric(1e-6, 10, i));
        double[][] depth = trial.optics(model, Trial.CASES, cloud);
        for (int band = 0; band < model.spectrum().size(); band++) {
            for (int i = 1; i < Trial.CASES; i++) {
                trial.require(
                        depth[band][i] >= depth[band][i - 1],
                        "in band %s the optical depth goes from %s to %s as the water path grows to %s kg m-2",
                        band + 1,
                        depth[band][i - 1],
                        depth[band][i],
                        cloud.waterPath()[i]);
            }
        }
    }

    private static void likelyExtinction(Trial<CloudOptics> trial) {
        CloudOptics optics = trial.part();
        OpticsModel<Condensate> model = optics.modelFor(trial.spectrum());
        double path = 0.01;
        double strongest = Stream.of(trial.optics(model, Trial.CASES, usualCloud(trial, optics, i -> path)))
                .limit(model.spectrum().size())
                .mapToDouble(depth -> depth[0] / path)
                .max()
                .orElseThrow();
        trial.require(LIKELY_EXTINCTION.contains(strongest), "the strongest band has %s m2 kg-1", strongest);
    }

    private static void absorbsHeat(Trial<CloudOptics> trial) {
        CloudOptics optics = trial.part();
        OpticsModel<Condensate> model = optics.modelFor(trial.spectrum());
        int bands = model.spectrum().size();
        double path = 0.01;
        double[][] rows = trial.optics(model, Trial.CASES, usualCloud(trial, optics, i -> path));
        double strongest = IntStream.range(0, bands)
                .mapToDouble(band -> rows[band][0] * (1 - rows[bands + band][0]) / path)
                .max()
                .orElseThrow();
        trial.require(
                trial.region() == Region.SHORTWAVE || strongest >= LIKELY_EXTINCTION.min(),
                "the strongest band absorbs %s m2 kg-1",
                strongest);
    }

    private static double radius(CloudOptics optics, int sample) {
        Range valid = optics.radiusRange();
        return valid.limit(Samples.geometric(valid.limit(1e-6), valid.limit(3e-4), sample));
    }

    /** Returns one layer of the lower troposphere again and again, with particles of 15 µm. */
    private static Condensate usualCloud(Trial<CloudOptics> trial, CloudOptics optics, IntToDoubleFunction path) {
        int[] same = IntStream.of(Samples.all()).map(i -> Trial.CASES - 6).toArray();
        Condensate varied =
                cloud(trial, Samples.all(), path, i -> optics.radiusRange().limit(15e-6));
        return new Cloud(trial.layers(trial.columns(), 0, same), varied.waterPath(), varied.radius());
    }

    private static Condensate cloud(
            Trial<CloudOptics> trial, int[] cases, IntToDoubleFunction path, IntToDoubleFunction radius) {
        return new Cloud(
                trial.layers(trial.columns(), 0, cases),
                trial.row("the water path", cases, path),
                trial.row("the radius", cases, radius));
    }
}
