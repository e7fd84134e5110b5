package io.actino.kernels;

import com.sun.management.HotSpotDiagnosticMXBean;
import io.actino.kernels.internal.Form;
import io.actino.kernels.internal.Generator;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;

/**
 * Makes kernels in the form that suits this run. The choice is made once: vectors are used if Java was started with
 * {@code --add-modules jdk.incubator.vector}, has its optimising compiler, and finds vectors of at least 256 bits. They
 * take about a second to warm up, so a short run is better off without the module.
 */
public final class Kernels {
    /** The most numbers in one vector. */
    public static final int MOST_LANES = 8;

    private static final int LANES = countLanes();

    private Kernels() {}

    /** Returns the form in which kernels run, for the record: {@code plain}, {@code vector-256} or {@code vector-512}. */
    public static String form() {
        return LANES == 1 ? "plain" : "vector-" + LANES * Double.SIZE;
    }

    /** Rounds a length up to whole vectors of any width. */
    public static int padded(int size) {
        return (size + MOST_LANES - 1) & -MOST_LANES;
    }

    /** Calls the one constructor of a class that has kernels, or that of the subclass that the build derived from it. */
    public static <T> T create(Class<T> kernels, Object... arguments) {
        Constructor<?> constructor =
                (LANES == 1 ? Form.PLAIN : Form.VECTOR).of(kernels).getDeclaredConstructors()[0];
        try {
            constructor.setAccessible(true);
            return kernels.cast(constructor.newInstance(arguments));
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(kernels + " cannot be made", e);
        }
    }

    /** Derives the vector forms, given the folders of the sources, of their classes, and for the derived sources. */
    public static void main(String[] folders) throws IOException {
        if (folders.length != 3) {
            throw new IllegalArgumentException("Expected three folders: SOURCES CLASSES GENERATED");
        }
        new Generator(Path.of(folders[0]), Path.of(folders[1]), Path.of(folders[2])).run();
    }

    private static int countLanes() {
        if (ModuleLayer.boot().findModule(Form.MODULE).isEmpty() || !hasOptimisingCompiler()) {
            return 1;
        }
        try {
            Object species = Class.forName(Form.MODULE + ".DoubleVector")
                    .getField("SPECIES_PREFERRED")
                    .get(null);
            int lanes = (int) Class.forName(Form.MODULE + ".VectorSpecies")
                    .getMethod("length")
                    .invoke(species);
            return lanes == 4 || lanes == MOST_LANES ? lanes : 1;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(
                    "This Java's Vector API is not one that Actino knows; leave out its module", e);
        }
    }

    /** Under any other compiler the Vector API is a hundred times slower than plain loops. */
    private static boolean hasOptimisingCompiler() {
        HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        return vm != null
                && is(vm, "UseCompiler", "true")
                && is(vm, "TieredStopAtLevel", "4")
                && !is(vm, "UseJVMCICompiler", "true");
    }

    private static boolean is(HotSpotDiagnosticMXBean vm, String option, String value) {
        try {
            return vm.getVMOption(option).getValue().equals(value);
        } catch (IllegalArgumentException noSuchOption) {
            return false;
        }
    }
}
