package org.pulsebench.internal.binding;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a component that a stored file may lack, because an earlier release did not write it. It
 * then reads as an empty list or map, false, the whole number 0, or NaN.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface AddedComponent {}
