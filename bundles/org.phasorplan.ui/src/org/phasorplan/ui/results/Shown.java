package org.phasorplan.ui.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Bill;
import org.phasorplan.core.Device;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.AnalysisDescriptor;
import org.phasorplan.core.analysis.InstalledAnalyses;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.report.Fact;
import org.phasorplan.report.Frame;
import org.phasorplan.report.Glossary;
import org.phasorplan.report.RunModels;
import org.phasorplan.report.Section;
import org.phasorplan.report.Sites;
import org.phasorplan.report.StudyReport;
import org.phasorplan.report.diagram.Diagram;
import org.phasorplan.ui.Ui;

/**
 * A report, with what is slow to derive from it done ahead, off the UI thread.
 *
 * @param details the notes, the further facts, the assumptions and the terms
 * @param view the id of the view that shows it best
 * @param stages the same for the plan up to each of the report's frames
 */
public record Shown(
    Question question,
    StudyReport report,
    List<Fact> figures,
    List<String> notes,
    List<Fact> details,
    String view,
    OrderLines order,
    Section table,
    Diagram diagram,
    List<Shown> stages) {
  private static final int MAX_VALUE = 200;
  private static final int MAX_NOTE = 1500;
  private static final int MAX_UNDER_ONE_LABEL = 12;

  static Shown of(Question question, StudyReport report) {
    return of(
        question,
        report,
        IntStream.range(0, report.frames().size())
            .mapToObj(frame -> of(question, report.upTo(frame), List.of()))
            .toList());
  }

  private static Shown of(Question question, StudyReport report, List<Shown> stages) {
    List<List<String>> table = withBusData(report.table(), report.assessment().placement());
    List<Kind> kinds =
        new ArrayList<>(report.tableKinds().stream().limit(table.get(0).size() - 1L).toList());
    kinds.addAll(Collections.nCopies(table.get(0).size() - 1 - kinds.size(), Kind.TEXT));
    kinds.add(Kind.MONEY);
    return new Shown(
        question,
        report,
        report.figures(),
        report.notes(),
        details(report, table.get(0)),
        view(report),
        OrderLines.of(report instanceof KeptReport kept ? kept.plan() : RunModels.plan(report)),
        new Section(
            "Buses",
            "",
            table.get(0),
            table.stream()
                .skip(1)
                .map(cells -> new Section.Row(cells, UnaryOperator.identity()))
                .toList(),
            Optional.empty(),
            kinds),
        report.diagram(),
        stages);
  }

  /** That of a row of the table. */
  int bus(int row) {
    return network().indexOf(table.rows().get(row).cells().get(0));
  }

  /** The tables and the reports have the whole of a list. */
  private static List<Fact> details(StudyReport report, List<String> columns) {
    List<Fact> details = new ArrayList<>();
    int unlabelled = 0;
    for (Fact fact :
        Stream.concat(report.answer().stream(), report.assumptions().stream())
            .filter(each -> each.kind() != Kind.ORDER && each.kind() != Kind.STUDY)
            .sorted(Comparator.comparing(each -> each.kind() != Kind.NOTE))
            .toList()) {
      boolean isNote = fact.kind() == Kind.NOTE;
      unlabelled = fact.label().isEmpty() && !isNote ? unlabelled + 1 : 0;
      if (unlabelled <= MAX_UNDER_ONE_LABEL) {
        details.add(
            new Fact(
                fact.label(),
                unlabelled == MAX_UNDER_ONE_LABEL
                    ? "\u2026 the report has the others"
                    : Ui.cut(fact.value(), isNote ? MAX_NOTE : MAX_VALUE)));
      }
    }
    String words =
        report.headline()
            + " "
            + columns
            + details.stream().map(fact -> fact.label() + " " + fact.value()).toList();
    details.add(new Fact("", ""));
    Glossary.in(words).forEach(term -> details.add(new Fact(term.label(), term.value() + ".")));
    return details;
  }

  private static String view(StudyReport report) {
    return new InstalledAnalyses()
        .find(report.analysis())
        .map(AnalysisDescriptor::view)
        .filter(id -> !id.isEmpty())
        .orElse(FindingsView.ID);
  }

  /** The table's rows are buses. */
  private static List<List<String>> withBusData(List<List<String>> table, Placement placement) {
    Study study = placement.study();
    Map<Integer, BigDecimal> bought = new HashMap<>();
    for (Device device : placement.plan().devices()) {
      bought.merge(device.bus(), Bill.price(study.hardware(), device), BigDecimal::add);
    }
    List<List<String>> rows = new ArrayList<>();
    for (List<String> row : table) {
      OptionalInt bus = study.network().find(row.get(0));
      List<String> more =
          rows.isEmpty()
              ? with(Sites.WHEREABOUTS, "cost")
              : bus.isEmpty() ? List.of("", "", "", "") : data(study, bus.getAsInt(), bought);
      rows.add(
          Stream.concat(row.stream(), more.stream())
              .collect(Collectors.toCollection(ArrayList::new)));
    }
    // A column that says nothing would push the cost out of sight.
    for (int column = rows.get(0).size() - 2; column >= table.get(0).size(); column--) {
      int tried = column;
      if (rows.stream().skip(1).allMatch(row -> row.get(tried).isEmpty())) {
        rows.forEach(row -> row.remove(tried));
      }
    }
    return rows;
  }

  private static List<String> data(Study study, int bus, Map<Integer, BigDecimal> bought) {
    return with(
        Sites.whereabouts(study, bus),
        bought.containsKey(bus) ? Phrases.number(bought.get(bus)) : "");
  }

  private static List<String> with(List<String> cells, String last) {
    return Stream.concat(cells.stream(), Stream.of(last)).toList();
  }

  /** Which of the report's frames the picture is drawn from. */
  OptionalInt frameOf(Diagram picture) {
    List<Frame> frames = report.frames();
    return IntStream.range(0, frames.size())
        .filter(frame -> frames.get(frame).diagram().isDrawnFrom(picture))
        .findFirst();
  }

  public Network network() {
    return diagram.network();
  }
}
