package org.phasorplan.cli;

import org.phasorplan.dsl.Conversion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Writes a file's networks and studies, with all that it imports, as .grid or .xmi.")
final class ConvertCommand implements Action {
  @Parameters(index = "0", paramLabel = "FILE", description = "A file in any format that is read.")
  String file = "";

  @Parameters(index = "1", paramLabel = "OUT", description = "Ends in .grid or .xmi.")
  String out = "";

  @Override
  public int run(Terminal terminal) {
    Conversion.convert(terminal.source(Arguments.path(file)), Arguments.path(out));
    terminal.print("");
    return ExitCode.ANSWERED;
  }
}
