package org.phasorplan.cli;

/** The exit codes, which scripts depend on. */
final class ExitCode {
  static final int ANSWERED = 0;
  static final int NO = 1;
  static final int BAD_INPUT = 2;
  static final int FAULT = 3;

  private ExitCode() {}

  static int of(boolean yes) {
    return yes ? ANSWERED : NO;
  }
}
