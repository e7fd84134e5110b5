package io.actino.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** What a user sees of one command. */
record Outcome(int status, String out, String err) {
    /** Runs {@code actino} in this process; arguments may be paths. */
    static Outcome of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Outcome(status, out.toString(), err.toString());
    }

    /** Runs a command that must succeed. */
    static Outcome ok(Object... arguments) {
        Outcome outcome = of(arguments);
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return outcome;
    }

    /** Runs a command that must be refused as bad input, with no stack trace, and returns its message. */
    static String refused(Object... arguments) {
        Outcome outcome = of(arguments);
        assertThat(outcome.status()).as(outcome.err()).isEqualTo(Main.BAD_INPUT);
        assertThat(outcome.err()).doesNotContain("\tat ");
        return outcome.err();
    }

    JsonElement json() {
        return JsonParser.parseString(out);
    }
}
