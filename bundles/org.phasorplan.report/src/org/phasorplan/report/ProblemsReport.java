package org.phasorplan.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasorplan.core.Problem;

/** The answer of {@code validate}. As text it is empty if there is no problem. */
public record ProblemsReport(List<Problem> problems) implements Report {
  private static final List<String> COLUMNS =
      List.of("file", "line", "column", "severity", "message");

  public ProblemsReport {
    problems = List.copyOf(problems);
  }

  private static List<Object> values(Problem problem) {
    return List.of(
        problem.source(),
        problem.line(),
        problem.column(),
        problem.isError() ? "error" : "warning",
        problem.message());
  }

  @Override
  public String text() {
    return problems.stream().map(problem -> problem + "\n").collect(Collectors.joining());
  }

  @Override
  public Map<String, Object> data() {
    List<Object> list = new ArrayList<>();
    for (Problem problem : problems) {
      Map<String, Object> data = new LinkedHashMap<>();
      COLUMNS.forEach(column -> data.put(column, values(problem).get(data.size())));
      list.add(data);
    }
    return Map.of("problems", list);
  }

  @Override
  public List<List<String>> table() {
    return Stream.concat(
            Stream.of(COLUMNS),
            problems.stream()
                .map(problem -> values(problem).stream().map(String::valueOf).toList()))
        .toList();
  }
}
