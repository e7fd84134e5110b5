package io.actino.api;

import java.util.Arrays;

/**
 * The weights of a table that is linear between its nodes. A node's tent is 1 at the node and 0 at its neighbours, and
 * the outer tents stay at 1 beyond the table. The node's weight is the mean of its tent over the band.
 */
enum TentWeights implements BandWeights {
    EXACT,

    /** With the four departures of ecRad 1.7.1. */
    ECRAD;

    @Override
    public double[][] ofSamples(Spectrum bands, double[] wavenumbers) {
        Tents tents = new Tents(wavenumbers, bands.cellEdges());
        double[][] shares = new double[bands.size()][];
        Arrays.setAll(shares, bands::cellShares);
        double[][] weights = new double[shares.length][wavenumbers.length];
        for (int node = 0; node < wavenumbers.length; node++) {
            int last = tents.lastCell(node);
            for (int cell = tents.firstCell(node); cell <= last; cell++) {
                double mean = this == EXACT ? tents.mean(node, cell) : Math.max(tents.meanInEcrad(node, cell), 0);
                for (int band = 0; band < shares.length; band++) {
                    weights[band][node] += shares[band][cell] * mean;
                }
            }
        }
        return weights;
    }

    private static final class Tents {
        private final double[] nodes;
        private final double[] edges;

        Tents(double[] nodes, double[] edges) {
            this.nodes = nodes;
            this.edges = edges;
        }

        int firstCell(int node) {
            return node == 0 ? 0 : cellOf(nodes[node - 1]);
        }

        int lastCell(int node) {
            return node == nodes.length - 1 ? edges.length - 2 : cellOf(nodes[node + 1]);
        }

        double mean(int node, int cell) {
            return (area(node, edges[cell + 1]) - area(node, edges[cell])) / (edges[cell + 1] - edges[cell]);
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

        double meanInEcrad(int node, int cell) {
            int home = home(node);
            if (home < 0) {
                return 0;
            }
            boolean isLast = node == nodes.length - 1;
            if (cell != home) {
                return cell > home && !isLast && nodes[node + 1] > edges[edges.length - 1] ? 0 : mean(node, cell);
            }
            double below = (nodes[node] - edges[cell]) / (edges[cell + 1] - edges[cell]);
            if (isLast) {
                return 1 - below;
            }
            return mean(node, cell) - (node > 0 && home(node - 1) != home ? 0.5 * below : 0);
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
}
