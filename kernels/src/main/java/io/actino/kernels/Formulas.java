package io.actino.kernels;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a class or record whose methods the kernels of the same module may call. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.SOURCE)
public @interface Formulas {}
