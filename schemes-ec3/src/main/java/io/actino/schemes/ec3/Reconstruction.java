package io.actino.schemes.ec3;

import io.actino.api.Setting;
import io.actino.api.Tables;

/** One of the two schemes whose coefficients are lost, and have been fitted to EC3 and then calibrated. */
enum Reconstruction {
    EC1("ec1"),
    EC2("ec2");

    /** The tables that the fitting program has written. */
    static final Tables TABLES = Tables.beside(Reconstruction.class);

    private final String key;

    Reconstruction(String key) {
        this.key = key;
    }

    /** Returns the name of the scheme, and of its parts. */
    String key() {
        return key;
    }

    /** Returns the switch for its calibration. */
    Setting<Boolean> calibrated() {
        return Setting.flag(
                        key + ".calibrated",
                        "Apply the factors fitted to the published tropical and subarctic-winter fluxes; false leaves"
                                + " the method with EC3's absorption")
                .withDefault(true);
    }
}
