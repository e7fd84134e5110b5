package io.actino.schemes.m91;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Chooses between the plain {@link PairLoops} and those in the Vector API. The latter are very slow until they are
 * compiled, so only a long run changes over to them. Both give the same bits.
 */
final class LoopProvider {
    /** About 4,000 columns of 137 layers, on which the vector loops would have saved half their cost of warming up. */
    private static final long PAIRS_BEFORE_VECTORS = 40_000_000;

    private static final String MODULE = "jdk.incubator.vector";
    private static final AtomicLong PAIRS = new AtomicLong();
    private static volatile PairLoops loops = new PairLoops();

    private LoopProvider() {}

    /** Returns the loops to use now. */
    static PairLoops loops() {
        return loops;
    }

    /** Counts a column that is about to be solved. */
    static void count(int layers) {
        long pairs = (long) layers * layers / 2;
        long before = PAIRS.getAndAdd(pairs);
        if (before < PAIRS_BEFORE_VECTORS && before + pairs >= PAIRS_BEFORE_VECTORS) {
            vectorLoops().ifPresent(vector -> loops = vector);
        }
    }

    /** Returns the vector loops, if this Java and this processor allow them. */
    static Optional<PairLoops> vectorLoops() {
        try {
            loadModule();
            if (!optimises()) {
                return Optional.empty();
            }
            return Optional.of(Class.forName(LoopProvider.class.getPackageName() + ".VectorPairLoops")
                    .asSubclass(PairLoops.class)
                    .getDeclaredConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException | LinkageError | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /**
     * Naming the module on Java's command line prints a warning and slows every start. So the launcher only lets us
     * load it later, as Java does for its own agents.
     */
    private static void loadModule() throws ReflectiveOperationException {
        if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, MODULE);
        }
    }

    /** Without the optimising compiler the vector loops would stay a hundred times slower than the plain ones. */
    private static boolean optimises() {
        HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        return vm != null
                && vm.getVMOption("UseCompiler").getValue().equals("true")
                && vm.getVMOption("TieredStopAtLevel").getValue().equals("4");
    }
}
