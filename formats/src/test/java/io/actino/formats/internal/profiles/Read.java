package io.actino.formats.internal.profiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.actino.api.Columns;
import io.actino.api.Constants;
import io.actino.api.Gas;
import io.actino.api.InputException;
import io.actino.api.Inputs;
import io.actino.api.Notice;
import io.actino.api.Quantity;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.formats.ColumnSource;
import io.actino.formats.internal.Readers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An input read whole, as a test sees it. */
record Read(
        Columns columns,
        String assumptions,
        List<String> warnings,
        List<String> unused,
        List<Optional<String>> names,
        List<Optional<String>> faults,
        String format) {
    /** Reads a file, with settings given as key (under input-format), value, key, value. */
    static Read file(Path path, Object... options) {
        return input(List.of(path), Set.of(), options);
    }

    /** Reads files that make one input, for parts that want some quantities. */
    static Read input(List<Path> files, Set<Quantity> wanted, Object... options) {
        List<List<Path>> inputs = Readers.group(files, settings(options));
        assertThat(inputs).hasSize(1);
        try (ColumnSource source = Readers.open(inputs.get(0), Map.of(), settings(options), wanted)) {
            int count = (int) source.columnCount();
            return new Read(
                    source.read(0, count),
                    String.join("\n", source.assumptions()),
                    source.notices().stream()
                            .filter(Notice::isWarning)
                            .map(Notice::text)
                            .toList(),
                    source.unusedVariables(),
                    IntStream.range(0, count).mapToObj(source::columnName).toList(),
                    IntStream.range(0, count).mapToObj(source::fault).toList(),
                    source.format());
        }
    }

    static Read text(Path folder, String text, Object... options) {
        return bytes(folder, text.getBytes(StandardCharsets.UTF_8), options);
    }

    static Read bytes(Path folder, byte[] bytes, Object... options) {
        try {
            return file(Files.write(folder.resolve("input"), bytes), options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void refused(Runnable reading, String... words) {
        assertThatThrownBy(reading::run).isInstanceOf(InputException.class).hasMessageContainingAll(words);
    }

    static Settings settings(Object... options) {
        Map<String, Object> values = new HashMap<>();
        for (int i = 0; i < options.length; i += 2) {
            String key = options[i].toString();
            values.put(key.startsWith("atmosphere.") ? key : "input-format." + key, options[i + 1]);
        }
        return new Settings() {
            @Override
            public <T> Optional<T> find(Setting<T> setting) {
                return Optional.ofNullable(values.get(setting.key()))
                        .map(setting::cast)
                        .or(setting::defaultValue);
            }
        };
    }

    double[] profile(Quantity quantity) {
        return columns.get(quantity)[0];
    }

    /** Returns the first column's value so many places above its lowest. */
    double fromBottom(Quantity quantity, int places) {
        return profile(quantity)[profile(quantity).length - 1 - places];
    }

    double lowest(Quantity quantity) {
        return fromBottom(quantity, 0);
    }

    double[] lowestOfEach(Quantity quantity) {
        return Stream.of(columns.get(quantity))
                .mapToDouble(row -> row[row.length - 1])
                .toArray();
    }

    /** Returns the first column's mass of something, kg m⁻². */
    double path(Quantity quantity) {
        double[] p = profile(Inputs.PRESSURE);
        return IntStream.range(0, p.length - 1)
                .mapToDouble(i -> profile(quantity)[i] * (p[i + 1] - p[i]) / Constants.GRAVITY)
                .sum();
    }

    /** Checks that another reading has the same air. */
    void isSameAs(Read other) {
        for (Quantity quantity :
                List.of(Inputs.PRESSURE, Inputs.TEMPERATURE, Gas.H2O.massRatio(), Gas.O3.massRatio())) {
            assertThat(profile(quantity)).hasSameSizeAs(other.profile(quantity));
            for (int i = 0; i < profile(quantity).length; i++) {
                assertThat(profile(quantity)[i])
                        .as("%s[%d]", quantity, i)
                        .isCloseTo(other.profile(quantity)[i], withinPercentage(1e-9));
            }
        }
    }
}
