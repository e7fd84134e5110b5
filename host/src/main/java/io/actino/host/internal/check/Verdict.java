package io.actino.host.internal.check;

import io.actino.api.Region;

/**
 * How a part fared in one check.
 *
 * @param region where it was tried
 * @param check the check's name
 * @param status the outcome
 * @param law what must hold
 * @param finding what was found instead, with the reason for a quirk; empty for a pass
 */
public record Verdict(Region region, String check, Status status, String law, String finding) {
    /** The outcome of a check. */
    public enum Status {
        PASSED,
        FAILED,
        /** It failed, as its registration says that it does. */
        QUIRK,
        /** Its registration declares a quirk that it does not have. */
        STALE_QUIRK,
        /** No installed scheme can run it. */
        NOT_TRIED
    }

    Verdict with(Status other, String otherFinding) {
        return new Verdict(region, check, other, law, otherFinding);
    }
}
