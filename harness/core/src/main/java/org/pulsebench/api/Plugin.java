package org.pulsebench.api;

/**
 * Something that a spec names and {@link java.util.ServiceLoader} finds. Implementations are
 * stateless, and load no native code until they work.
 *
 * @param <S> a public record of {@link Setting}s, which a spec gives beside the name
 */
public interface Plugin<S extends Record> {
  /** The name in a spec, in kebab case. */
  String name();

  /** One line for {@code pulsebench list}. */
  String description();

  S defaults();
}
