package org.pulsebench.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes a component of a settings record. Its key in a spec is its name in snake case.
 *
 * <p>A component is a boolean, int, long, double, String, Path (resolved against the spec's
 * folder), enum (written in kebab case), List, Map with String keys, or another such record. A
 * constructor may refuse a combination with an {@link IllegalArgumentException}, whose message the
 * user sees.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Setting {
  /** One sentence for editors and the spec reference. */
  String value();

  /** The least value allowed, for a number or each number in a list or map. */
  double min() default Double.NEGATIVE_INFINITY;

  double max() default Double.POSITIVE_INFINITY;

  /** Whether a spec must give it, even though the defaults hold a value. */
  boolean required() default false;
}
