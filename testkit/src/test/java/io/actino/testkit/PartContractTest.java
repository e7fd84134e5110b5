package io.actino.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.actino.api.Overlap;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

/** It extends the contract as an author would, so the sound rule's checks run too. */
class PartContractTest extends PartContract {
    PartContractTest() {
        super(Overlap.class, "largest");
    }

    /** Returns what the tests of a rule throw, by name. */
    private static Map<String, Throwable> thrownBy(String name) {
        Map<String, Throwable> thrown = new TreeMap<>();
        new PartContract(Overlap.class, name) {}.contract().forEach(test -> {
            Throwable failure = catchThrowable(test.getExecutable()::execute);
            if (failure != null) {
                thrown.put(test.getDisplayName(), failure);
            }
        });
        return thrown;
    }

    @Test
    void aWrongPartFailsWithTheLawAndTheNumbers() {
        assertThat(thrownBy("sum").get("longwave joint-cover"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("at most their sum or the whole sky", "cover 1.2 together");
    }

    @Test
    void aDeclaredQuirkIsSkippedWithItsReason() {
        assertThat(thrownBy("confessed").values())
                .isNotEmpty()
                .allSatisfy(thrown -> assertThat(thrown)
                        .isInstanceOf(TestAbortedException.class)
                        .hasMessageContaining("more than the sky"));
    }

    @Test
    void aQuirkThatIsGoneFails() {
        assertThat(thrownBy("mended").get("longwave joint-cover"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("remove the quirk");
    }

    @Test
    void anUnknownPartIsRefused() {
        assertThatThrownBy(() -> thrownBy("largst")).hasMessageContaining("did you mean 'largest'");
    }
}
