package io.actino.particles.internal.spheres;

import java.util.ArrayList;
import java.util.List;

/** A node of Gauss-Legendre quadrature from −1 to 1. The weights of a rule sum to 2. */
public record GaussLegendre(double node, double weight) {
    /** Returns the rule of so many nodes, which Newton's method finds as the roots of Legendre's polynomial. */
    public static List<GaussLegendre> rule(int order) {
        List<GaussLegendre> rule = new ArrayList<>();
        for (int i = 0; i < order; i++) {
            double x = Math.cos(Math.PI * (i + 0.75) / (order + 0.5));
            double slope = 1;
            for (int iteration = 0; iteration < 8; iteration++) {
                double before = 0;
                double polynomial = 1;
                for (int n = 1; n <= order; n++) {
                    double next = ((2 * n - 1) * x * polynomial - (n - 1) * before) / n;
                    before = polynomial;
                    polynomial = next;
                }
                slope = order * (x * polynomial - before) / (x * x - 1);
                x -= polynomial / slope;
            }
            rule.add(new GaussLegendre(x, 2 / ((1 - x * x) * slope * slope)));
        }
        return List.copyOf(rule);
    }
}
