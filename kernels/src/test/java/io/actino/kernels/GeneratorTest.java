package io.actino.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.actino.kernels.internal.Form;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratorTest {
    interface Work {
        void run(int size, double[] x, double[] y, double[] z);
    }

    @BeforeAll
    static void derive(@TempDir Path folder) throws Exception {
        Path classes = Path.of(
                Sample.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        Kernels.main(new String[] {"src/test/java", classes.toString(), folder.toString()});
    }

    @ParameterizedTest
    @EnumSource
    void everyFormGivesTheBitsOfTheSource(Form form) throws ReflectiveOperationException {
        assertThat(form.of(Sample.class)).isNotEqualTo(Sample.class);
        Work derived = (Work) form.of(Sample.class).getDeclaredConstructors()[0].newInstance(1.7);
        for (int size : new int[] {0, 1, 7, 8, 13, 64, 207, 1500}) {
            double[] x = new SplittableRandom(size).doubles(size + 8).toArray();
            double[][] expected = new double[2][size + 8];
            double[][] actual = new double[2][size + 8];
            new Sample(1.7).run(size, x, expected[0], expected[1]);
            derived.run(size, x, actual[0], actual[1]);
            assertThat(actual).as("size %d", size).isDeepEqualTo(expected);
        }
    }

    @Test
    void theFormThatIsMadeIsTheOneOnRecord() {
        assertThat(Kernels.create(Sample.class, 1.7))
                .isExactlyInstanceOf((Kernels.form().startsWith("vector") ? Form.VECTOR : Form.PLAIN).of(Sample.class));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            total += x[i];                  | may set only its own locals
            x[0] = x[i];                    | may set only its own locals
            x[i] = Math.exp(x[i]);          | expected a method of KernelMath
            if (x[i] > 0) x[i] = 0;         | must not depend on the counter
            x[i] = x[2 * i];                | may only index them
            x[i] = i;                       | may only index them
            x[i] = (int) x[i];              | must not depend on the counter
            x[i] = x[i] % 2;                | vectors lack this operator
            if (total > 0) continue;        | cannot hold this statement
            System.gc();                    | would have no effect
            """)
    void whatVectorsCannotDoIsRefusedWithItsLine(String body, String reason, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("Bad.java"), """
                import io.actino.kernels.Lane;
                class Bad { void run(double[] x, double total) { for (@Lane int i = 0; i < 8; i++) {
                %s
                }}}""".formatted(body));
        String[] folders = {
            folder.toString(), folder.toString(), folder.resolve("derived").toString()
        };
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Kernels.main(folders))
                .withMessageContainingAll("Bad.java:3: ", reason);
    }
}
