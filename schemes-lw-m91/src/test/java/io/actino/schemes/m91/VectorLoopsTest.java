package io.actino.schemes.m91;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.actino.schemes.m91.GasTables.MalkmusBand;
import io.actino.schemes.m91.GasTables.MalkmusGas;
import io.actino.schemes.m91.GasTables.Scaling;
import io.actino.schemes.m91.PadeFits.Fit;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A run changes over from the plain loops to the vector ones at any moment, so they must give the same bits. */
class VectorLoopsTest {
    /** Found by reflection, so that no loop can be left out. */
    static Stream<Method> loops() {
        return Stream.of(PairLoops.class.getDeclaredMethods())
                .filter(method -> !Modifier.isStatic(method.getModifiers()));
    }

    @Test
    void theModuleLoadsAsTheLauncherAllows() throws ClassNotFoundException {
        LoopProvider.vectorLoops()
                .ifPresent(loops -> assertThat(loops.getClass()).isNotEqualTo(PairLoops.class));

        assertThat(Class.forName("jdk.incubator.vector.DoubleVector")
                        .getModule()
                        .isNamed())
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("loops")
    void paddedRowsGiveTheSameBits(Method loop) throws ReflectiveOperationException {
        assertSameBits(loop, true);
    }

    static Stream<Method> loopsOnAnySolversRows() {
        return loops().filter(loop -> !List.of("weigh", "addTrapezoid").contains(loop.getName()));
    }

    @ParameterizedTest
    @MethodSource("loopsOnAnySolversRows")
    void soDoRowsWithNoRoomToSpare(Method loop) throws ReflectiveOperationException {
        assertSameBits(loop, false);
    }

    private static void assertSameBits(Method loop, boolean padded) throws ReflectiveOperationException {
        Optional<PairLoops> vector = LoopProvider.vectorLoops();
        assumeTrue(vector.isPresent(), "This processor's vectors are too short for the vector loops");
        for (int size : new int[] {0, 1, 7, 8, 13, 64, 207}) {
            Call plain = new Call(size, padded);
            Call fast = new Call(size, padded);

            assertThat(fast.results(loop, vector.get())).isEqualTo(plain.results(loop, new PairLoops()));
        }
    }

    /** Calls a loop with seeded arguments. */
    private static final class Call {
        private final Random random;
        private final int size;
        private final boolean padded;

        Call(int size, boolean padded) {
            random = new Random(size);
            this.size = size;
            this.padded = padded;
        }

        /** Returns the last row, which is the result, and the one before it where there are two. */
        List<String> results(Method loop, PairLoops loops) throws ReflectiveOperationException {
            List<Object> arguments = new ArrayList<>();
            for (Class<?> type : loop.getParameterTypes()) {
                arguments.add(type == int.class ? arguments.isEmpty() ? size : 0 : argument(type));
            }
            boolean malkmus = loop.getName().equals("malkmus");
            if (malkmus) {
                arguments.set(3, new double[] {1.5, 2.5});
            }
            loop.invoke(loops, arguments.toArray());
            int results = malkmus || loop.getName().equals("pade") ? 2 : 1;
            return arguments.subList(arguments.size() - results, arguments.size()).stream()
                    .map(row -> Arrays.toString(Arrays.copyOf((double[]) row, size)))
                    .toList();
        }

        private Object argument(Class<?> type) {
            if (type == double.class) {
                return random.nextDouble();
            } else if (type == double[].class) {
                return row();
            } else if (type == double[][].class) {
                return new double[][] {row(), row()};
            } else if (type == Fit.class) {
                return fit();
            } else if (type == MalkmusGas.class) {
                return new MalkmusGas(band(), band(), Scaling.constant(0, 0), Scaling.constant(0, 0));
            }
            FitRows fits = new FitRows(size);
            for (int i = 0; i < size; i++) {
                fits.set(i, i + 1, fit());
            }
            return fits;
        }

        private double[] row() {
            return random.doubles(padded ? Rows.padded(size) : size).toArray();
        }

        private Fit fit() {
            return new Fit(random.nextDouble(), random.nextDouble(), random.nextDouble());
        }

        private MalkmusBand band() {
            return new MalkmusBand(random.nextDouble(), random.nextDouble(), random.nextDouble());
        }
    }
}
