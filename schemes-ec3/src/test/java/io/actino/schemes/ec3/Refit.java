package io.actino.schemes.ec3;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Regenerates the tables of EC1 and EC2: it fits both methods to EC3's transmissions, and then calibrates them. */
public final class Refit {
    private Refit() {}

    /** Writes the tables into the folder that is the one argument. */
    public static void main(String[] arguments) throws IOException {
        for (Path table : into(Path.of(arguments[0]))) {
            System.out.println("Wrote " + table);
        }
    }

    static List<Path> into(Path folder) throws IOException {
        Ec3 ec3 = Ec3.load();
        List<Path> written = new ArrayList<>();
        written.add(IntervalFitting.table(ec3).write(folder));
        written.add(GeleynFitting.shortwave(ec3).write(folder));
        written.add(GeleynFitting.longwave(ec3).write(folder));
        written.add(SumFitting.sums(ec3).write(folder));
        written.add(SumFitting.continuum(ec3).write(folder));
        // The calibration runs the schemes on the tables just written.
        Calibration calibration = new Calibration(folder);
        written.add(calibration.shortwave().write(folder));
        written.add(calibration.longwave().write(folder));
        return written;
    }
}
