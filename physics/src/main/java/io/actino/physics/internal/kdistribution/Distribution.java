package io.actino.physics.internal.kdistribution;

import io.actino.api.Registration;
import io.actino.api.Setting;
import io.actino.api.Settings;
import java.util.List;

/** How the water is spread within a cloud, given w, its standard deviation divided by its mean. */
enum Distribution {
    GAMMA {
        @Override
        double thickShare(double w) {
            return Math.min(Math.max(0.5 - 0.4 * (w - 1.5) / 2.225, 0.1), 0.5);
        }

        @Override
        double thinScaling(double w) {
            return 0.025 + 0.975 * Math.exp(-w * (1 + w * (0.5 + 0.25 * w)));
        }

        @Override
        double quantile(double w, double deviate) {
            return GammaQuantiles.at(w, deviate);
        }
    },

    LOGNORMAL {
        @Override
        double thickShare(double w) {
            return 0.5;
        }

        @Override
        double thinScaling(double w) {
            return quantile(w, -1);
        }

        @Override
        double quantile(double w, double deviate) {
            double variance = Math.log(1 + w * w);
            return Math.exp(Math.sqrt(variance) * deviate - 0.5 * variance);
        }
    };

    private static final Setting<String> CHOICE = Setting.choice(
                    "condensate-distribution",
                    List.of("gamma", "lognormal"),
                    "How water is spread within a cloud whose fractional_std is above zero")
            .withDefault("gamma");

    /** Declares that a solver lets the water vary. */
    static Registration describe(Registration solver) {
        return solver.reads(CHOICE)
                .limit("Cloud is homogeneous unless fractional_std or atmosphere.condensate-variability is given.");
    }

    static Distribution of(Settings settings) {
        return settings.get(CHOICE).equals("lognormal") ? LOGNORMAL : GAMMA;
    }

    /** Returns the share of the cloud that Tripleclouds' thick region takes. */
    abstract double thickShare(double w);

    /** Returns the water in Tripleclouds' thin region as a multiple of the cloud's mean. */
    abstract double thinScaling(double w);

    /** Returns the water, as a multiple of the mean, that has the same rank as a standard normal deviate. */
    abstract double quantile(double w, double deviate);
}
