package io.actino.formats.internal.profiles.text;

import io.actino.api.InputFile;
import io.actino.api.OpenInput;
import io.actino.api.Quantity;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.formats.internal.InputFormat;
import io.actino.formats.internal.profiles.Options;
import io.actino.formats.internal.profiles.ProfileReader;
import io.actino.formats.internal.profiles.ProfileSource;
import java.util.List;
import java.util.Set;

/** Every input that is text. */
public final class TextFormat implements InputFormat {
    @Override
    public String description() {
        return "text: a table of levels with a header, a University of Wyoming sounding, or a libRadtran or RFM atmosphere";
    }

    @Override
    public List<Setting<?>> settings() {
        return Options.settings();
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.lines() instanceof TextFile;
    }

    @Override
    public OpenInput open(InputFile file) {
        TextFile text = (TextFile) file.lines();
        return ProfileSource.open(
                file.path().toString(), () -> reader(text, file.settings(), file.wanted()), file.settings());
    }

    private static ProfileReader reader(TextFile text, Settings settings, Set<Quantity> wanted) {
        if (RfmReader.recognises(text)) {
            return RfmReader.read(text, settings, wanted);
        }
        boolean sounding = settings.find(Options.COLUMNS).isEmpty() && WyomingReader.recognises(text);
        return sounding ? WyomingReader.read(text, settings, wanted) : TableReader.read(text, settings, wanted);
    }
}
