package io.actino.formats.internal.profiles.text;

import io.actino.api.InputFile;
import io.actino.api.OpenInput;
import io.actino.api.Setting;
import io.actino.formats.internal.InputFormat;
import io.actino.formats.internal.profiles.Options;
import io.actino.formats.internal.profiles.Section;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The formats of text that {@code dialects.txt} describes. */
public final class DialectFormat implements InputFormat {
    private static final List<Section> DIALECTS = Section.load(DialectFormat.class, "dialects.txt");
    private static final int LINES_SEARCHED = 300;

    @Override
    public String description() {
        return "text: " + DIALECTS.stream().map(Section::title).collect(Collectors.joining(", "));
    }

    @Override
    public List<Setting<?>> settings() {
        return Options.settings();
    }

    @Override
    public boolean recognises(InputFile file) {
        return dialect(file).isPresent();
    }

    private static Optional<Section> dialect(InputFile file) {
        String start = file.lines().stream()
                .limit(LINES_SEARCHED)
                .map(Dialect::trimmed)
                .filter(line -> !line.isEmpty())
                .map(line -> line.substring(0, Math.min(line.length(), 200)) + "\n")
                .collect(Collectors.joining());
        return DIALECTS.stream()
                .filter(dialect -> Dialect.pattern(dialect.find("known").orElseThrow())
                        .matcher(start)
                        .find())
                .findFirst();
    }

    @Override
    public OpenInput open(InputFile file) {
        Section section = dialect(file).orElseThrow();
        return file.soundings(section.title(), new Dialect(section, file).read());
    }
}
