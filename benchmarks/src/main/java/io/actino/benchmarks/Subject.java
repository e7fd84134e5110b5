package io.actino.benchmarks;

import io.actino.api.Columns;
import io.actino.host.Actino;

/** The configurations that are timed, with the time of each one's peer where that is known. */
enum Subject {
    SW6_G00("sw6 + g00", "", Peer.original(0.62 + 5.7, 0.35 + 5.6)),
    SW6("sw6", "longwave.scheme = none", Peer.original(0.62, 0.35)),
    SW4("sw4", "shortwave.scheme = sw4, longwave.scheme = none", Peer.original(0.48, Double.NaN)),
    EC3_SHORTWAVE("ec3 shortwave", "shortwave.scheme = ec3, longwave.scheme = none", Peer.original(0.24, Double.NaN)),
    G00("g00", "shortwave.scheme = none", Peer.original(5.7, 5.6)),
    M91("m91", "shortwave.scheme = none, longwave.scheme = m91", Peer.original(5.7, 5.6)),
    EC3("ec3", "scheme = ec3", Peer.NONE),
    EC2("ec2", "scheme = ec2", Peer.NONE),
    EC1("ec1", "scheme = ec1", Peer.NONE),
    TWO_STREAM("ecckd two-stream", "scheme = ecckd", Peer.NONE),
    TRIPLECLOUDS(
            "ecckd tripleclouds",
            "scheme = ecckd, solver = tripleclouds, overlap = exponential-random",
            Peer.of(Ecrad.TRIPLECLOUDS)),
    MCICA("ecckd mcica", "scheme = ecckd, solver = mcica, overlap = exponential-random", Peer.of(Ecrad.MCICA)),
    FOUR_STREAM("ecckd four-stream", "scheme = ecckd, solver = four-stream", Peer.NONE),
    RRTMG(
            "rrtmg mcica",
            "scheme = mcrad, overlap = exponential-random, cloud-scattering = false",
            Peer.of(Ecrad.RRTMG));

    /**
     * The code with which a scheme is compared. docs/performance.md gives the source of the originals' costs.
     *
     * @param unit the configuration of ecRad that is timed
     * @param cost the peer's time as a multiple of that of ecRad's first build
     * @param bestCost the same at the peer's best compiler flags
     */
    record Peer(String name, Ecrad unit, double cost, double bestCost) {
        static final Peer NONE = new Peer("", Ecrad.TRIPLECLOUDS, Double.NaN, Double.NaN);

        static Peer original(double cost, double bestCost) {
            return new Peer("ECMWF's original", Ecrad.TRIPLECLOUDS, cost, bestCost);
        }

        static Peer of(Ecrad ecrad) {
            return new Peer(ecrad.label(), ecrad, 1, Double.NaN);
        }

        boolean isEcrad() {
            return name.equals(unit.label());
        }
    }

    private final String label;
    private final String configuration;

    @SuppressWarnings("ImmutableEnumChecker") // A record of a string, an enum and numbers.
    private final Peer peer;

    Subject(String label, String configuration, Peer peer) {
        this.label = label;
        this.configuration = configuration;
        this.peer = peer;
    }

    String label() {
        return label;
    }

    String configuration() {
        return configuration;
    }

    Peer peer() {
        return peer;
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
