package io.actino.api;

/** Where in a column a quantity lives, which fixes how many values it has there. */
public enum Place {
    /** One value for the column. */
    COLUMN,
    /** One value in each of the N layers, top first. */
    LAYER,
    /** One value at each of the N + 1 interfaces, top first. */
    INTERFACE,
    /** One value for each of the N − 1 pairs of adjacent layers, top first. */
    INNER_INTERFACE,
    /** One value in each wavelength interval of the surface, shortest first; see {@link Columns#wavelengthBounds}. */
    SURFACE_BAND,
    /** One value for each interface and band, at index {@code interface * bands + band}. */
    INTERFACE_BAND;

    /** Returns the number of values in a column of so many layers and bands. */
    public int size(int layers, int bands) {
        return switch (this) {
            case COLUMN -> 1;
            case LAYER -> layers;
            case INTERFACE -> layers + 1;
            case INNER_INTERFACE -> layers - 1;
            case SURFACE_BAND -> bands;
            case INTERFACE_BAND -> (layers + 1) * bands;
        };
    }
}
