package org.pulsebench.internal.checks;

import java.util.List;

/**
 * One verdict of a gate or a conformance suite.
 *
 * @param suite the group that it is shown under
 * @param detail what was measured, and against what
 */
public record Check(
    String suite, String name, Status status, String detail, List<Attachment> attachments) {
  public Check(String suite, String name, Status status, String detail) {
    this(suite, name, status, detail, List.of());
  }

  /** How a check ended. */
  public enum Status {
    PASSED,
    FAILED,
    SKIPPED
  }

  /** Text shown with a check, such as an SVG plot or a log. */
  public record Attachment(String name, String mediaType, String content) {}

  public boolean failed() {
    return status == Status.FAILED;
  }
}
