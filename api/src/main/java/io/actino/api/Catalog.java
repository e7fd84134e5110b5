package io.actino.api;

/** Where a plugin registers its parts. */
public interface Catalog {
    /**
     * Adds a part. Its name must be unique within its kind and region.
     *
     * @param kind an interface marked with {@link Kind}
     * @param name what the configuration calls it: lower-case letters, digits and hyphens
     * @param implementation a class with one constructor, or with one marked {@code @Inject}; see {@link Part}
     * @param summary one line for {@code list} and {@code describe}
     */
    <P extends Part> Registration add(Class<P> kind, String name, Class<? extends P> implementation, String summary);

    /** Adds a data set, which {@code actino data} then lists and gets. Its name must be unique. */
    default void add(DataSet set) {}
}
