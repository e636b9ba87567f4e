package org.phasorplan.cli;

import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.phasorplan.core.Network;
import org.phasorplan.io.Document;
import org.phasorplan.io.Documents;
import org.phasorplan.io.Source;
import org.phasorplan.report.InfoReport;
import org.phasorplan.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

@Command(
    description =
        "Tells what was read from a file, and from the tables that the options of a study name.")
final class InfoCommand implements Action {
  @Mixin InputOptions input = new InputOptions();
  @Mixin FormatOption format = new FormatOption();

  private final StudyOptions study = new StudyOptions();
  private BooleanSupplier posesStudy = () -> false;

  @Override
  public void addTo(CommandSpec command) {
    Set<String> own = Set.copyOf(command.optionsMap().keySet());
    study.addTo(command);
    posesStudy =
        () ->
            command.commandLine().getParseResult().matchedOptions().stream()
                .anyMatch(option -> !own.contains(option.longestName()));
  }

  @Override
  public int run(Terminal terminal) {
    Consumer<Report> printer = format.printer(terminal);
    Source source = input.source(terminal);
    Document document = Documents.open(source);
    List<String> studies =
        document.studies().stream().map(declared -> declared.study().name()).toList();
    Network network = input.network(document);
    if (posesStudy.getAsBoolean()) {
      study.override(input.study(document).study(), terminal);
    }
    terminal.checkChoices();
    printer.accept(
        new InfoReport(
            network, Documents.format(source), studies, document.notes(), source.readings()));
    return ExitCode.ANSWERED;
  }
}
