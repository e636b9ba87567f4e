package org.phasorplan.cli;

import java.util.ArrayList;
import java.util.List;
import org.phasorplan.core.TableChoices;
import org.phasorplan.io.Source;
import picocli.CommandLine.Option;

/** How to read text that is not Unicode, and tables whose headings do not say enough. */
final class ReadingOptions {
  static final List<String> NAMES = List.of("--encoding", "--columns", "--sheets");

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "That of the files which are not UTF-8 or UTF-16, such as windows-1251.")
  String encoding = "";

  @Option(
      names = "--columns",
      paramLabel = "MEANING=TITLE",
      description =
          "Which column of a table means what, by its title or number: from=Anfang,to=Ende or costs.csv:bus=2.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--sheets",
      paramLabel = "ROLE=NAME",
      description = "Which sheet of a workbook holds what: branches=Lines,costs=Offer,skip=Old.")
  List<String> sheets = new ArrayList<>();

  /** Holds for every file that is opened from then on. */
  void applyTo(Terminal terminal) {
    Arguments.at("--encoding", () -> Source.checkEncoding(encoding));
    terminal.readWith(
        source ->
            source
                .withEncoding(encoding)
                .withChoices(new TableChoices(joined(columns), joined(sheets)), false));
  }

  /** A table's name holds only within its own option. */
  private static String joined(List<String> values) {
    return String.join(",:,", values);
  }
}
