package io.actino.host.internal.files;

import java.util.Locale;

/** Hears how far a run has come. */
@FunctionalInterface
public interface Progress {
    /** For a run that nobody watches. */
    Progress NONE = (done, total) -> {};

    /** Reports that so many of the columns are finished. */
    void reached(long done, long total);

    /** Returns how much is done, the rate and the time left, in words. */
    static String line(long done, long total, double seconds) {
        double rate = done / seconds;
        long left = Math.round((total - done) / rate);
        return String.format(
                Locale.ROOT,
                "%,d of %,d columns (%d%%), %,.0f a second, %d:%02d:%02d left",
                done,
                total,
                100 * done / total,
                rate,
                left / 3600,
                left / 60 % 60,
                left % 60);
    }
}
