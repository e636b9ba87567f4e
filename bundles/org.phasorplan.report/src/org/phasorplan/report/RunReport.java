package org.phasorplan.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasorplan.core.Study;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.io.DeclaredStudy;

/** The answers of {@code run}: one for each analysis of each study. */
public record RunReport(List<StudyReport> reports) implements Report {
  public RunReport {
    reports = List.copyOf(reports);
  }

  /** Runs one declared analysis. */
  public static StudyReport run(
      DeclaredStudy declared, DeclaredStudy.Analysis analysis, Progress progress) {
    return analysis instanceof DeclaredStudy.Check check
        ? new CheckReport(check.placement(declared.study()))
        : new PlaceReport(Planner.place(declared.study(), declared.options(), progress));
  }

  /** The study's name, or that of the network for a plain study. */
  public static String name(StudyReport report) {
    Study study = report.assessment().placement().study();
    return study.name().isEmpty() ? study.network().name() : study.name();
  }

  private static String analysis(StudyReport report) {
    return report instanceof CheckReport ? "check" : "place";
  }

  @Override
  public String text() {
    return reports.stream()
        .map(
            report ->
                "== "
                    + Fact.layOut(name(report) + ": " + analysis(report), List.of())
                    + report.text())
        .collect(Collectors.joining("\n"));
  }

  @Override
  public Map<String, Object> data() {
    List<Object> results = new ArrayList<>();
    for (StudyReport report : reports) {
      Map<String, Object> data = new LinkedHashMap<>();
      data.put("study", name(report));
      data.put("analysis", analysis(report));
      data.putAll(report.data());
      results.add(data);
    }
    return Map.of("results", results);
  }

  @Override
  public List<List<String>> table() {
    List<List<String>> rows = new ArrayList<>();
    for (StudyReport report : reports) {
      List<List<String>> table = report.table();
      for (int i = rows.isEmpty() ? 0 : 1; i < table.size(); i++) {
        Stream<String> origin =
            i == 0 ? Stream.of("study", "analysis") : Stream.of(name(report), analysis(report));
        rows.add(Stream.concat(origin, table.get(i).stream()).toList());
      }
    }
    return rows;
  }
}
