package org.phasorplan.cli;

import java.util.function.Consumer;
import org.phasorplan.report.Format;
import org.phasorplan.report.Report;
import org.phasorplan.report.Screen;
import picocli.CommandLine.Option;

/** The form of the result. */
final class FormatOption {
  @Option(
      names = "--format",
      paramLabel = "text|json|csv",
      description = "The form of the result; the default is text.")
  String format = "text";

  /** Checks the option, and returns what prints a report. */
  Consumer<Report> printer(Terminal terminal) {
    Format chosen = Format.of(format);
    boolean onScreen = chosen == Format.TEXT && Boolean.getBoolean("phasorplan.screen");
    return report ->
        terminal.print(
            out -> {
              if (onScreen) {
                Screen.write(report, out);
              } else {
                chosen.write(report, out);
              }
            });
  }

  boolean isJson() {
    return Format.of(format) == Format.JSON;
  }

  /** Whether the form has no place for the notes of a study. */
  boolean isBare() {
    return Format.of(format) == Format.CSV;
  }
}
