package io.actino.benchmarks;

import io.actino.api.Columns;
import io.actino.host.Actino;

/** The configurations that are timed, with the time of each one's peer where that is known. */
enum Subject {
    SW6_G00("sw6 + g00", "", "ECMWF's originals", 0.62 + 5.7),
    SW6("sw6", "longwave.scheme = none", "its original", 0.62),
    SW4("sw4", "shortwave.scheme = sw4, longwave.scheme = none", "its original", 0.48),
    EC3_SHORTWAVE("ec3 shortwave", "shortwave.scheme = ec3, longwave.scheme = none", "its original", 0.24),
    G00("g00", "shortwave.scheme = none", "its original", 5.7),
    M91("m91", "shortwave.scheme = none, longwave.scheme = m91", "its original", 5.7),
    EC3("ec3", "scheme = ec3"),
    EC2("ec2", "scheme = ec2"),
    EC1("ec1", "scheme = ec1"),
    TWO_STREAM("ecckd two-stream", "scheme = ecckd"),
    TRIPLECLOUDS(
            "ecckd tripleclouds",
            "scheme = ecckd, solver = tripleclouds, overlap = exponential-random",
            "ecRad Tripleclouds",
            1),
    MCICA("ecckd mcica", "scheme = ecckd, solver = mcica, overlap = exponential-random", "ecRad McICA", Double.NaN),
    FOUR_STREAM("ecckd four-stream", "scheme = ecckd, solver = four-stream");

    private final String label;
    private final String configuration;
    private final String peer;
    private final double peerCost;

    Subject(String label, String configuration) {
        this(label, configuration, "", Double.NaN);
    }

    Subject(String label, String configuration, String peer, double peerCost) {
        this.label = label;
        this.configuration = configuration;
        this.peer = peer;
        this.peerCost = peerCost;
    }

    String label() {
        return label;
    }

    /** Returns the peer's name, or an empty string. */
    String peer() {
        return peer;
    }

    /** Returns the peer's time as a multiple of ecRad's with Tripleclouds; docs/performance.md gives the source. */
    double peerCost() {
        return peerCost;
    }

    Actino model(int threads) {
        return Actino.builder().config(configuration).threads(threads).build();
    }

    /** A shortwave scheme alone is timed on sunlit columns, as its original was. */
    Columns workload(Columns columns, int count) {
        return Workloads.repeated(
                configuration.contains("longwave.scheme = none") ? Workloads.daytime(columns) : columns, count);
    }
}
