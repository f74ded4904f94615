package org.pulsebench.internal.rig.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.checks.Check;
import org.pulsebench.internal.rig.host.SensorChannel;

/** Collects a suite's checks, and skips those that an earlier failure makes meaningless. */
final class CheckCollector {
  private final List<Check> checks = new ArrayList<>();
  private final Consumer<Check> progress;

  CheckCollector(Consumer<Check> progress) {
    this.progress = progress;
  }

  /** Ends the check that is running, as failed. */
  static void require(boolean holds, Supplier<String> otherwise) {
    if (!holds) {
      throw new Unmet(otherwise.get());
    }
  }

  /** Writes a figure in the same way under every locale. */
  static String figure(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  static String eachChannel(Function<SensorChannel, String> finding) {
    return Stream.of(SensorChannel.values())
        .map(channel -> channel + " " + finding.apply(channel))
        .collect(Collectors.joining(", "));
  }

  /**
   * Runs a check, which returns what it measured.
   *
   * @param needs checks that must have passed
   */
  void check(ConformanceCheck topic, Supplier<String> body, ConformanceCheck... needs) {
    for (ConformanceCheck need : needs) {
      Check earlier =
          checks.stream()
              .filter(check -> check.name().equals(need.title()))
              .findFirst()
              .orElseThrow();
      if (earlier.status() != Check.Status.PASSED) {
        skip(topic, earlier.failed() ? "needs '" + need.title() + "' to pass" : earlier.detail());
        return;
      }
    }
    try {
      add(topic, Check.Status.PASSED, body.get());
    } catch (Unmet | SetupException e) {
      add(topic, Check.Status.FAILED, String.valueOf(e.getMessage()));
    }
  }

  /** Returns every check, with those that were not run skipped for this reason. */
  List<Check> skipTheRest(String reason) {
    for (ConformanceCheck topic : ConformanceCheck.values()) {
      if (checks.stream().noneMatch(check -> check.name().equals(topic.title()))) {
        skip(topic, reason);
      }
    }
    return checks();
  }

  List<Check> checks() {
    return List.copyOf(checks);
  }

  private void skip(ConformanceCheck topic, String reason) {
    add(topic, Check.Status.SKIPPED, reason);
  }

  private void add(ConformanceCheck topic, Check.Status status, String detail) {
    Check check = new Check(topic.suite(), topic.title(), status, detail);
    checks.add(check);
    progress.accept(check);
  }

  private static final class Unmet extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unmet(String message) {
      super(message);
    }
  }
}
