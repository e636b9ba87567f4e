package org.phasorplan.cli;

/** One command, whose options picocli has filled in. */
interface Action {

  /** Returns one of {@link ExitCode}. */
  int run(Terminal terminal);
}
