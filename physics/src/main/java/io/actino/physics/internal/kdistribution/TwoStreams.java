package io.actino.physics.internal.kdistribution;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The two-stream method, in a uniform column or in one whose cloudy layers are divided into regions. */
final class TwoStreams implements Streams {
    private final ColumnOptics optics;
    private final TwoStreamLayers layers;

    // The clear region comes first.
    private final Field[] fields;
    private final double[][] albedo;
    private final double[][] rising;
    private final double[][] beam;
    private final double[][] down;

    TwoStreams(ColumnOptics optics, TwoStreamLayers layers, int regions, Supplier<Field> newField) {
        this.optics = optics;
        this.layers = layers;
        fields = Stream.generate(newField).limit(regions).toArray(Field[]::new);
        albedo = ofEachRegion(field -> field.albedo);
        rising = ofEachRegion(field -> field.rising);
        beam = ofEachRegion(field -> field.beam);
        down = ofEachRegion(field -> field.down);
    }

    private double[][] ofEachRegion(Function<Field, double[]> array) {
        return Arrays.stream(fields).map(array).toArray(double[][]::new);
    }

    @Override
    public void clearSky(int first, FluxSums sums) {
        layers.clear(first, fields[0]);
        fields[0].solveClear(first, sums);
    }

    @Override
    public void subColumns(int first, double[][] scaling, FluxSums sums) {
        layers.cloudy(first, scaling, fields[0]);
        fields[0].solveFilled(optics.cloudTop(), first, sums);
    }

    /** Adds the fluxes of a partly cloudy column. It builds on the {@link #clearSky} call just before it. */
    void regions(int first, CloudRegions sky, FluxSums sums) {
        for (int region = 1; region < sky.count(); region++) {
            layers.cloudy(first, sky.scaling(region), fields[region]);
        }
        fields[0].startAtSurface(first);
        ascend(sky);
        fields[0].solveAbove(optics.cloudTop(), first, sums);
        descend(first, sky, sums);
    }

    /** Goes up to the cloud's top, one cloudy layer or one run of clear layers at a time. */
    private void ascend(CloudRegions sky) {
        int top = optics.cloudTop();
        int end = optics.layerCount();
        crossUpward(end, sky);
        while (end > top) {
            int start = end - 1;
            while (!sky.isCloudy(start) && !sky.isCloudy(start - 1)) {
                start--;
            }
            for (int region = 0; region < sky.countIn(start); region++) {
                fields[region].ascend(start, end, sky.area(start, region));
            }
            crossUpward(start, sky);
            end = start;
        }
    }

    private void descend(int first, CloudRegions sky, FluxSums sums) {
        int surface = optics.layerCount();
        int start = optics.cloudTop();
        while (start < surface) {
            int end = start + 1;
            while (end < surface && !sky.isCloudy(start) && !sky.isCloudy(end)) {
                end++;
            }
            sky.crossing(start).passDown(down, start);
            if (fields[0].hasBeam()) {
                sky.crossing(start).passDown(beam, start);
            }
            for (int region = 0; region < sky.countIn(start); region++) {
                fields[region].descend(start, end, sky.area(start, region), first, sums);
            }
            start = end;
        }
    }

    private void crossUpward(int level, CloudRegions sky) {
        Crossing crossing = sky.crossing(level);
        crossing.averageBelow(albedo, level);
        if (fields[0].hasBeam()) {
            crossing.averageBelow(rising, level);
        } else {
            crossing.passUp(rising, level);
        }
    }
}
