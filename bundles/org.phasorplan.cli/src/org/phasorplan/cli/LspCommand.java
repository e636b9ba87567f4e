package org.phasorplan.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.logging.LogManager;
import org.phasorplan.cli.lsp.GridServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

@Command(description = "Serves the language to other editors, on standard input and output.")
final class LspCommand implements Action {
  @Override
  public void addTo(CommandSpec command) {
    command.addOption(
        OptionSpec.builder("--stdio")
            .description("The only transport. Some editors give it.")
            .build());
  }

  @Override
  public int run(Terminal terminal) {
    // The library logs a malformed message with its stack trace, and answers it too.
    LogManager.getLogManager().reset();
    return ExitCode.of(GridServer.serve(System.in, new FileOutputStream(FileDescriptor.out)));
  }
}
