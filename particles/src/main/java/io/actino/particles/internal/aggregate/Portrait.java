package io.actino.particles.internal.aggregate;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Draws an aggregate from three sides. */
public final class Portrait {
    private static final String SHADING = """
            <radialGradient id="soot" cx=".35" cy=".3" r=".7"><stop stop-color="#aaa"/>\
            <stop offset="1" stop-color="#1c1c1c"/></radialGradient>
            <radialGradient id="sulphate" cx=".35" cy=".3" r=".7"><stop stop-color="#fff6cf"/>\
            <stop offset="1" stop-color="#d9a514"/></radialGradient>
            """;

    private Portrait() {}

    public static String svg(Aggregate aggregate) {
        List<Vector> centres = aggregate.centres();
        double half = Growth.farthest(centres) + 1.5;
        StringBuilder svg = new StringBuilder(String.format(
                        Locale.ROOT,
                        "<svg xmlns='http://www.w3.org/2000/svg' width='900' height='300' viewBox='0 0 %.2f %.2f'>",
                        6 * half,
                        2 * half))
                .append(SHADING);
        for (int view = 0; view < 3; view++) {
            int depth = view;
            List<Integer> farthestFirst = IntStream.range(0, centres.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> centres.get(i).along(depth)))
                    .toList();
            for (int monomer : farthestFirst) {
                double x = (2 * view + 1) * half + centres.get(monomer).along((view + 1) % 3);
                double y = half - centres.get(monomer).along((view + 2) % 3);
                boolean closed = aggregate.cell() == Cell.CLOSED;
                svg.append(circle(x, y, 1, aggregate.holdsSoot(monomer) && !closed ? "soot" : "sulphate"));
                if (closed) {
                    svg.append(circle(x, y, Cell.CORE, "soot"));
                }
            }
        }
        return svg.append("</svg>\n").toString();
    }

    private static String circle(double x, double y, double radius, String material) {
        return String.format(
                Locale.ROOT, "<circle cx=\"%.2f\" cy=\"%.2f\" r=\"%.2f\" fill=\"url(#%s)\"/>", x, y, radius, material);
    }
}
