package org.phasorplan.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasorplan.core.Study;

/** The answers of {@code run}: one for each analysis of each study. */
public record RunReport(List<StudyReport> reports) implements Report {
  public RunReport {
    reports = List.copyOf(reports);
  }

  /** The study's name, or that of the network for a plain study. */
  public static String name(StudyReport report) {
    Study study = report.assessment().placement().study();
    return study.name().isEmpty() ? study.network().name() : study.name();
  }

  /** The study with its network, and the answer in one line. */
  public static String title(StudyReport report) {
    Study study = report.assessment().placement().study();
    String network = study.network().name();
    return (name(report).equals(network) ? "" : study.name() + " on ")
        + network
        + ": "
        + report.headline();
  }

  @Override
  public String text() {
    return reports.stream()
        .map(
            report ->
                "== "
                    + Fact.layOut(name(report) + ": " + report.analysis(), List.of())
                    + Format.TEXT.render(report))
        .collect(Collectors.joining("\n"));
  }

  @Override
  public Map<String, Object> data() {
    return Map.of(
        "results", reports.stream().map(report -> result(report, report.data())).toList());
  }

  static Map<String, Object> result(StudyReport report, Map<String, Object> own) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("study", name(report));
    data.put("analysis", report.analysis());
    data.putAll(own);
    return data;
  }

  @Override
  public List<List<String>> table() {
    List<List<List<String>>> tables =
        reports.stream().map(report -> report.rows().toList()).toList();
    List<String> columns =
        tables.stream().flatMap(table -> table.get(0).stream()).distinct().toList();
    List<List<String>> rows =
        new ArrayList<>(List.of(joined(List.of("study", "analysis"), columns.stream(), "answer")));
    for (int i = 0; i < tables.size(); i++) {
      List<String> header = tables.get(i).get(0);
      List<String> origin = List.of(name(reports.get(i)), reports.get(i).analysis());
      String answer = String.valueOf(i + 1);
      tables.get(i).stream()
          .skip(1)
          .forEach(
              row ->
                  rows.add(
                      joined(
                          origin,
                          columns.stream()
                              .map(
                                  column ->
                                      header.contains(column)
                                          ? row.get(header.indexOf(column))
                                          : ""),
                          answer)));
    }
    return rows;
  }

  private static List<String> joined(List<String> origin, Stream<String> cells, String answer) {
    return Stream.of(origin.stream(), cells, Stream.of(answer)).flatMap(part -> part).toList();
  }
}
