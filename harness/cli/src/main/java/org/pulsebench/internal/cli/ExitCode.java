package org.pulsebench.internal.cli;

/** The exit codes that scripts rely on. */
final class ExitCode {
  static final int OK = 0;

  /** A gate, a reproduction or a rig check failed. */
  static final int CHECK_FAILED = 1;

  static final int BAD_INPUT = 2;
  static final int INCOMPLETE = 3;

  private ExitCode() {}
}
