package io.actino.physics.internal.photonpath;

import io.actino.api.ConfigurationException;
import io.actino.api.Gas;
import io.actino.api.Range;
import io.actino.api.Registration;
import io.actino.api.Table;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a table's comments say of each gas: {@code # Range of co2: 0 to 2400 ppm: what goes wrong beyond} and {@code #
 * Bias of co2: how its forcing errs}.
 */
final class GasNotes {
    private static final String NUMBER = "(\\d+(?:\\.\\d+)?)";
    private static final Pattern RANGE = Pattern.compile(NUMBER + " to " + NUMBER + " ppm: *(.+)");

    private GasNotes() {}

    static void declare(Table table, Registration part) {
        for (Gas gas : Gas.withMolarMass()) {
            for (String note : table.notes("Range of " + gas.name())) {
                Matcher range = RANGE.matcher(note);
                if (!range.matches() || ppm(range.group(1)) > ppm(range.group(2))) {
                    throw new ConfigurationException(table.name() + " has the comment 'Range of " + gas + ": " + note
                            + "'; expected one like 'Range of " + gas + ": 0 to 2400 ppm: What goes wrong beyond'");
                }
                part.validFor(gas.moleFraction(), new Range(ppm(range.group(1)), ppm(range.group(2))), range.group(3));
            }
            table.notes("Bias of " + gas.name()).forEach(error -> part.biased(gas.moleFraction(), error));
        }
    }

    private static double ppm(String number) {
        return Double.parseDouble(number + "e-6");
    }
}
