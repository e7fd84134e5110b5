package io.actino.kernels.internal;

/** The forms of a class of kernels, each a subclass whose name ends in a suffix. */
public enum Form {
    PLAIN("_Plain"),
    VECTOR("_Vector");

    /** The module, and the package, of the Vector API. */
    public static final String MODULE = "jdk.incubator.vector";

    final String suffix;

    Form(String suffix) {
        this.suffix = suffix;
    }

    /** Returns this form of a class, or the class itself if the build derived none. */
    public Class<?> of(Class<?> kernels) {
        try {
            return Class.forName(kernels.getName() + suffix, false, kernels.getClassLoader());
        } catch (ClassNotFoundException e) {
            return kernels;
        }
    }
}
