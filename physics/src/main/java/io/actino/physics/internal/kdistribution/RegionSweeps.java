package io.actino.physics.internal.kdistribution;

import io.actino.api.Region;
import io.actino.physics.kdistribution.FluxSums;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;

/** The adding method in a column whose cloudy layers are divided into regions, each with a {@link Field} of its own. */
final class RegionSweeps {
    private final CloudRegions sky;
    private final Group group;

    // The clear region comes first.
    private final Field[] fields;
    private final double[][] albedo;
    private final double[][] rising;
    private final double[][] down;

    /** The beams, of which thermal radiation has none. */
    private final double[][] beam;

    RegionSweeps(CloudRegions sky, Group group, Region region, int regions) {
        this.sky = sky;
        this.group = group;
        fields = Stream.generate(() -> Field.of(region, group)).limit(regions).toArray(Field[]::new);
        albedo = ofEachRegion(field -> field.albedo);
        rising = ofEachRegion(field -> field.rising);
        down = ofEachRegion(field -> field.down);
        beam = region == Region.SHORTWAVE ? ofEachRegion(field -> ((SolarField) field).beam) : new double[0][];
    }

    private double[][] ofEachRegion(Function<Field, double[]> array) {
        return Arrays.stream(fields).map(array).toArray(double[][]::new);
    }

    Field clear() {
        return fields[0];
    }

    /** Adds the fluxes of a partly cloudy column, just after its clear sky was solved. */
    void solve(FluxSums sums) {
        for (int region = 1; region < sky.count(); region++) {
            group.setCloudyLayers(sky.scaling(region), fields[region]);
        }
        clear().startAtSurface();
        ascend();
        clear().solveAbove(group.cloudTop());
        clear().report(0, group.cloudTop() + 1, sums);
        descend(sums);
    }

    /** Goes up to the cloud's top, one cloudy layer or one run of clear layers at a time. */
    private void ascend() {
        int end = group.layerCount();
        crossUpward(end);
        while (end > group.cloudTop()) {
            int start = end - 1;
            while (!sky.isCloudy(start) && !sky.isCloudy(start - 1)) {
                start--;
            }
            for (int region = 0; region < sky.countIn(start); region++) {
                fields[region].ascend(start, end, sky.area(start, region));
            }
            crossUpward(start);
            end = start;
        }
    }

    private void descend(FluxSums sums) {
        int surface = group.layerCount();
        int start = group.cloudTop();
        while (start < surface) {
            int end = start + 1;
            while (end < surface && !sky.isCloudy(start) && !sky.isCloudy(end)) {
                end++;
            }
            sky.crossing(start).passDown(down, start);
            if (beam.length > 0) {
                sky.crossing(start).passDown(beam, start);
            }
            for (int region = 0; region < sky.countIn(start); region++) {
                fields[region].descend(start, end, sky.area(start, region));
                fields[region].report(start + 1, end + 1, sums);
            }
            start = end;
        }
    }

    private void crossUpward(int level) {
        Crossing crossing = sky.crossing(level);
        crossing.averageBelow(albedo, level);
        if (beam.length > 0) {
            crossing.averageBelow(rising, level);
        } else {
            crossing.passUp(rising, level);
        }
    }
}
