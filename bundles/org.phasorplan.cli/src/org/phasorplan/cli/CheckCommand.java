package org.phasorplan.cli;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.io.Document;
import org.phasorplan.io.Documents;
import org.phasorplan.report.CheckReport;
import org.phasorplan.report.Report;
import org.phasorplan.report.StudyReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Tells whether a placement meets the study, and where it is weak.")
final class CheckCommand implements Action {
  @Mixin InputOptions input = new InputOptions();

  @Option(
      names = "--pmus",
      paramLabel = "LIST",
      description = "The buses with a PMU, besides the installed ones.")
  List<String> pmus = new ArrayList<>();

  @Mixin StudyOptions study = new StudyOptions();
  @Mixin FormatOption format = new FormatOption();
  @Mixin ReportOption page = new ReportOption();

  @Override
  public int run(Terminal terminal) {
    Consumer<Report> printer = format.printer(terminal);
    Document document = Documents.open(terminal.source(input.path()));
    Study posed = study.override(input.study(document).study(), terminal).build();
    BitSet buses = new BitSet();
    new BusList(posed.network(), terminal)
        .forEachBus(
            "--pmus",
            pmus,
            (bus, warn) -> {
              posed.network().checkHoldsPmu(bus);
              buses.set(bus);
            });
    Consumer<List<? extends StudyReport>> writer = page.writer(input.path(), document, study);
    CheckReport report = new CheckReport(Placement.of(posed, buses));
    printer.accept(report);
    writer.accept(List.of(report));
    return ExitCode.of(report.isYes());
  }
}
