package org.phasorplan.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Study;
import org.phasorplan.core.Support;
import org.phasorplan.core.planning.PlanSearch;
import org.phasorplan.core.planning.Start;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.Solution;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Status;
import org.phasorplan.cover.Row;

/** A study in the CPLEX LP format, with the blind spots that it took to prove the optimum. */
final class CoveringProgram {
  private static final Support SUPPORT =
      Support.of(
          "propagation topological dc dc-unit ac installed require forbid costs pmu-loss line-outage observe secure channels devices current-cost per-bus measure no-current installed-devices substations site-cost site-costs");

  static final String CAVEAT =
      "\\ The optimum of these rows is the study's. Check a solution, since further blind spots may rule it out.\n";

  private CoveringProgram() {}

  static String of(Study study, SolveOptions limit, Progress progress) {
    SUPPORT.check("the LP export", study);
    if (study.usesDevices()) {
      return DevicesLp.of(study, limit, progress);
    }
    PlanSearch search = new PlanSearch(study);
    Result result =
        Start.place(
            study,
            (posed, context) ->
                posed.dependsOnModel() ? search.solve(context) : Solution.of(posed.candidates()),
            limit,
            progress);
    checkFinished(result);
    int[] sites = study.candidates().stream().toArray();
    StringBuilder out = new StringBuilder(study.dependsOnModel() ? CAVEAT : "");
    out.append(Programs.legend(study, "\\")).append("Minimize\n cost:");
    IntStream.range(0, sites.length)
        .forEach(
            i ->
                out.append("\n + ")
                    .append(Phrases.number(study.cost(sites[i])))
                    .append(" y")
                    .append(i + 1));
    out.append("\nSubject To\n");
    for (Row row :
        search.problem().rows().isEmpty()
            ? List.of(Row.of(0, sites[0]))
            : search.problem().rows()) {
      int[] columns = row.columns();
      IntStream.range(0, columns.length)
          .forEach(
              i ->
                  out.append(i > 0 && i % 16 == 0 ? "\n" : "")
                      .append(" + y")
                      .append(Arrays.binarySearch(sites, columns[i]) + 1));
      out.append(" >= ").append(row.demand()).append('\n');
    }
    out.append("Binary\n");
    IntStream.rangeClosed(1, sites.length).forEach(i -> out.append(" y").append(i).append('\n'));
    return out.append("End\n").toString();
  }

  static void checkFinished(Result result) {
    if (result.status() == Status.INFEASIBLE) {
      throw new InputException(
          "the study is infeasible: " + Phrases.shortened(result.obstacles().get(0).describe()));
    }
    if (result.study().dependsOnModel() && result.status() != Status.OPTIMAL) {
      throw new InputException(
          "the search for the program's blind spots was cancelled or met its time limit, so nothing is written");
    }
  }
}
