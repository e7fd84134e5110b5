package io.actino.host.internal.run;

/** Hears how far a run has come. */
@FunctionalInterface
public interface Progress {
    /** For a run that nobody watches. */
    Progress NONE = (done, total) -> {};

    /** Reports that so many of the columns are finished. */
    void reached(long done, long total);
}
