package io.actino.formats.internal.profiles;

/** Small made-up files in each text format. */
final class Examples {
    static final String TABLE = """
            pressure (hPa),temperature (K),specific humidity (g/kg),ozone (ppmv)
            1013.25,288.5,8.5,0.03
            850,280.25,5,0.04
            500,252,1.25,0.06
            200,217,0.02,0.4
            25,221,0.004,5
            """;

    static final String WYOMING = """
            00001 TEST Nowhere Observations at 00Z 21 Jun 2020

            -----------------------------------------------------------------------------
               PRES   HGHT   TEMP   DWPT   RELH   MIXR   DRCT   SKNT   THTA   THTE   THTV
                hPa     m      C      C      %    g/kg    deg   knot     K      K      K
            -----------------------------------------------------------------------------
             1000.0     40
              990.0    128   20.0   10.0     53   7.80    155     17  294.0  316.5  295.4
              850.0   1420   11.0*******     54   5.20    200     20  297.7  313.4  298.6
              500.0   5700  -15.0  -30.0     27   0.64    250     40  314.7  317.0  314.8
              200.0  12000  -55.0                         249     52  345.5         345.5
               50.0  20700  -58.0                         110     12  506.4         506.4
               48.0                                       105     24

            Station information and sounding indices
                                       Station latitude: 23.44
                                      Station longitude: 180.0
                          1000 hPa to 500 hPa thickness: 5660.00
            """;

    static final String LIBRADTRAN = """
            # A made-up atmosphere
            #     z(km)      p(mb)        T(K)    air(cm-3)    o3(cm-3)     o2(cm-3)    h2o(cm-3)    co2(cm-3)     no2(cm-3)
                120.000     0.00002     380.000 4.400000E+11 2.200000E+02 3.100000E+10 8.800000E+04 1.760000E+08 6.500000E+01
                118.000     0.00002     350.000 5.000000E+11 2.500000E+02 3.600000E+10 1.000000E+05 2.000000E+08 7.500000E+01
                 30.000    12.00000     230.000 3.800000E+17 2.660000E+12 7.900000E+16 1.900000E+12 1.520000E+14 2.000000E+09
                  1.000   900.00000     284.000 2.300000E+19 6.900000E+11 4.800000E+18 2.300000E+17 9.200000E+15 5.000000E+08
                  0.000  1000.00000     290.000 2.500000E+19 7.500000E+11 5.200000E+18 2.500000E+17 1.000000E+16 5.700000E+08
            """;

    static final String RFM = """
            ! A made-up atmosphere; each block starts with * as in *HCN [ppmv]
                 6 ! levels
            *HGT [km]
              0.0 1.0 5.0 12.0 30.0
              60.0
            *PRE [mb]
              1.0E+03 9.0E+02 5.4E+02 2.0E+02 1.2E+01
              2.0E-01
            *TEM [K]
              290.0 284.0 258.0 217.0 230.0
              245.0
            *H2O [ppmv]
              1.0E+04 1.0E+04 1.0E+03 1.0E+01 5.0E+00
              5.0E+00
            *O3 [ppmv]
              3.0E-02 3.0E-02 5.0E-02 3.0E-01 7.0E+00
              1.0E+00
            *F14 (CF4) [ppmv]
              8.0E-05 8.0E-05 8.0E-05 8.0E-05 8.0E-05
              8.0E-05
            *F11 [ppmv]
              2.6E-04 2.6E-04 2.6E-04 2.5E-04 1.0E-06
              1.0E-12
            *END
            """;

    private Examples() {}
}
