package io.actino.schemes.ckd;

import io.actino.api.Spectrum;
import java.util.Arrays;

/**
 * The weights with which a table's wavenumbers, between which it is linear, enter the mean over each band.
 *
 * <p>A node's tent is 1 at the node and 0 at its neighbours; the outer tents stay at 1 beyond the table. Its weight is
 * its mean over the band, with the four departures of ecRad 1.7.1. They move cloudy fluxes by up to 0.8 W m⁻², and are
 * kept so that the two programs can be compared closely.
 */
final class TentWeights {
    private final double[] nodes;
    private final double[] edges;

    private TentWeights(double[] nodes, double[] edges) {
        this.nodes = nodes;
        this.edges = edges;
    }

    /** Returns the weights {@code [band][node]} for rising wavenumbers, cm⁻¹; each band's sum to 1. */
    static double[][] of(double[] nodes, Spectrum spectrum) {
        TentWeights tents = new TentWeights(nodes, spectrum.cellEdges());
        double[][] shares = new double[spectrum.size()][];
        Arrays.setAll(shares, spectrum::cellShares);
        double[][] weights = new double[shares.length][nodes.length];
        double[][] exact = new double[shares.length][nodes.length];
        for (int node = 0; node < nodes.length; node++) {
            tents.add(node, shares, weights, exact);
        }
        for (int band = 0; band < weights.length; band++) {
            // ecRad's departures can leave a narrow band between two nodes with no weight at all.
            double[] chosen = Arrays.stream(weights[band]).sum() > 0 ? weights[band] : exact[band];
            double total = Arrays.stream(chosen).sum();
            weights[band] = Arrays.stream(chosen).map(weight -> weight / total).toArray();
        }
        return weights;
    }

    private void add(int node, double[][] shares, double[][] weights, double[][] exact) {
        int first = node == 0 ? 0 : cellOf(nodes[node - 1]);
        int last = node == nodes.length - 1 ? edges.length - 2 : cellOf(nodes[node + 1]);
        for (int cell = first; cell <= last; cell++) {
            double mean = (area(node, edges[cell + 1]) - area(node, edges[cell])) / (edges[cell + 1] - edges[cell]);
            double inEcrad = Math.max(depart(node, cell, mean), 0);
            for (int band = 0; band < shares.length; band++) {
                exact[band][node] += shares[band][cell] * mean;
                weights[band][node] += shares[band][cell] * inEcrad;
            }
        }
    }

    /** Returns the area under a node's tent from the node to a wavenumber; it is negative below the node. */
    private double area(int node, double wavenumber) {
        double distance = wavenumber - nodes[node];
        int neighbour = distance < 0 ? node - 1 : node + 1;
        if (neighbour < 0 || neighbour == nodes.length) {
            return distance;
        }
        double width = nodes[neighbour] - nodes[node];
        double reached = Math.min(distance / width, 1);
        return width * reached * (1 - 0.5 * reached);
    }

    /** Returns what ecRad takes for the mean of a node's tent over a cell. */
    private double depart(int node, int cell, double mean) {
        int home = home(node);
        if (home < 0) {
            return 0;
        }
        boolean isLast = node == nodes.length - 1;
        if (cell != home) {
            return cell > home && !isLast && nodes[node + 1] > edges[edges.length - 1] ? 0 : mean;
        }
        double below = (nodes[node] - edges[cell]) / (edges[cell + 1] - edges[cell]);
        if (isLast) {
            return 1 - below;
        }
        return node > 0 && home(node - 1) != home ? mean - 0.5 * below : mean;
    }

    /** Returns the cell that holds a node, or −1 if none does. */
    private int home(int node) {
        return nodes[node] < edges[0] || nodes[node] > edges[edges.length - 1] ? -1 : cellOf(nodes[node]);
    }

    /** Returns the first cell whose upper edge reaches a wavenumber, or else the last cell. */
    private int cellOf(double wavenumber) {
        int found = Arrays.binarySearch(edges, wavenumber);
        int upperEdge = found >= 0 ? found : -found - 1;
        return Math.min(Math.max(upperEdge - 1, 0), edges.length - 2);
    }
}
