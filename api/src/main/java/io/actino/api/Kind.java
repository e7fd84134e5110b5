package io.actino.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an interface as a kind of part. Any plugin may declare a kind; the host learns of it from the parts that are
 * registered for it. Two interfaces may share a key if they serve different regions.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Kind {
    /** Returns the configuration key that chooses a part of this kind. */
    String value();

    /** Returns the regions in which the kind has a meaning; none for a kind that no scheme uses, such as a command. */
    Region[] regions() default {Region.SHORTWAVE, Region.LONGWAVE};

    /** Returns what every part of the kind must satisfy, besides what the host asks of all parts. */
    Class<? extends Contract<?>>[] contract() default {};

    /**
     * Returns the keys of the kinds to which a part of this kind is fitted, even where it would accept another part of
     * them. Attribution counts them as one cause.
     */
    String[] fittedTo() default {};
}
