package org.pulsebench.api;

/** A training whose numbers are no longer finite. Other settings may train on the same data. */
public final class DivergenceException extends InputException {
  private static final long serialVersionUID = 1L;

  public DivergenceException(String message) {
    super(message);
  }
}
