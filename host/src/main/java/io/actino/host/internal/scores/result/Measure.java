package io.actino.host.internal.scores.result;

import io.actino.api.Fluxes;
import io.actino.api.Outputs;
import java.util.List;

/** A number that sums up one column's fluxes in one region, W m⁻². Net fluxes and cloud effects count downward. */
public enum Measure {
    TOP_UP("top_up", "upward flux at the top"),
    SURFACE_DOWN("surface_down", "downward flux at the surface"),
    ABSORPTION("absorption", "absorption by the atmosphere"),
    TOP_CLOUD_EFFECT("top_cloud_effect", "cloud effect at the top"),
    SURFACE_CLOUD_EFFECT("surface_cloud_effect", "cloud effect at the surface"),
    TOP_DOWN("top_down", "downward flux at the top"),
    SURFACE_UP("surface_up", "upward flux at the surface"),
    TOP_NET("top_net", "net flux at the top"),
    TROPOPAUSE_NET("tropopause_net", "net flux at the tropopause"),
    SURFACE_NET("surface_net", "net flux at the surface");

    /** All the measures, in order. */
    public static final List<Measure> ALL = List.of(values());

    private final String key;
    private final String description;

    Measure(String key, String description) {
        this.key = key;
        this.description = description;
    }

    /** Returns its name in files. */
    public String key() {
        return key;
    }

    /** Returns what it is, in a few words. */
    public String description() {
        return description;
    }

    /** Returns its value in one column; a cloud effect is NaN for results without clear-sky fluxes. */
    public double of(Fluxes fluxes, Outputs outputs, int column, int tropopause) {
        double[] up = fluxes.get(outputs.up())[column];
        double[] down = fluxes.get(outputs.down())[column];
        int surface = up.length - 1;
        return switch (this) {
            case TOP_UP -> up[0];
            case TOP_DOWN -> down[0];
            case SURFACE_UP -> up[surface];
            case SURFACE_DOWN -> down[surface];
            case TOP_NET -> down[0] - up[0];
            case TROPOPAUSE_NET -> down[tropopause] - up[tropopause];
            case SURFACE_NET -> down[surface] - up[surface];
            case ABSORPTION -> (down[0] - up[0]) - (down[surface] - up[surface]);
            case TOP_CLOUD_EFFECT -> (down[0] - up[0]) - clearNet(fluxes, outputs, column, 0);
            case SURFACE_CLOUD_EFFECT -> (down[surface] - up[surface]) - clearNet(fluxes, outputs, column, surface);
        };
    }

    private static double clearNet(Fluxes fluxes, Outputs outputs, int column, int level) {
        return fluxes.has(outputs.upClear()) && fluxes.has(outputs.downClear())
                ? fluxes.get(outputs.downClear())[column][level] - fluxes.get(outputs.upClear())[column][level]
                : Double.NaN;
    }
}
