package org.pulsebench.internal.bench;

import org.pulsebench.api.InputException;

/**
 * How long each case is measured.
 *
 * @param forks the fresh JVMs for a case
 * @param latencyForks the same for a run's own latency, whose noise is the spread between them
 * @param warmupSeconds in each fork
 * @param measureSeconds in each fork
 */
public record TimingBudget(
    int forks, int latencyForks, double warmupSeconds, double measureSeconds) {
  public static final TimingBudget QUICK = new TimingBudget(1, 3, 1.5, 0.6);
  public static final TimingBudget FULL = new TimingBudget(2, 5, 3, 2);

  /** The parts that a fork's measurement is cut into. */
  static final int ITERATIONS = 3;

  private static final int MOST_FORKS = 100;
  private static final int MOST_SECONDS = 3600;

  public TimingBudget {
    if (forks < 1 || forks > MOST_FORKS) {
      throw new InputException("--forks must be from 1 to " + MOST_FORKS + ", not " + forks);
    }
    if (!(warmupSeconds >= 0 && warmupSeconds <= MOST_SECONDS)) {
      throw new InputException(
          "--warmup must be from 0 to " + MOST_SECONDS + " seconds, not " + warmupSeconds);
    }
    if (!(measureSeconds >= 0.01 && measureSeconds <= MOST_SECONDS)) {
      throw new InputException(
          "--measure must be from 0.01 to " + MOST_SECONDS + " seconds, not " + measureSeconds);
    }
  }
}
