package org.phasorplan.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(description = "Prints a script that completes commands and options in Bash and Zsh.")
final class CompletionCommand implements Action {
  @Override
  public int run(Terminal terminal) {
    terminal.print(AutoComplete.bash("phasorplan", Commands.parser("", terminal)));
    return ExitCode.ANSWERED;
  }
}
