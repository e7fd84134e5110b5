package io.actino.formats.internal.profiles.text;

import io.actino.api.Quantity;
import io.actino.api.Setting;
import io.actino.api.Settings;
import io.actino.formats.ColumnSource;
import io.actino.formats.internal.InputFile;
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
        return file.netcdf().isEmpty() && TextFile.recognises(file.path());
    }

    @Override
    public ColumnSource open(InputFile file, Settings settings, Set<Quantity> wanted) {
        return ProfileSource.open(file.path().toString(), () -> reader(TextFile.read(file.path()), settings), settings);
    }

    private static ProfileReader reader(TextFile text, Settings settings) {
        if (RfmReader.recognises(text)) {
            return RfmReader.read(text, settings);
        }
        boolean sounding = settings.find(Options.COLUMNS).isEmpty() && WyomingReader.recognises(text);
        return sounding ? WyomingReader.read(text, settings) : TableReader.read(text, settings);
    }
}
