package org.phasorplan.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Study;
import org.phasorplan.core.planning.DevicePlanning;
import org.phasorplan.core.planning.Start;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Solution;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.cover.Program;

/**
 * A study of devices in the CPLEX LP format, with the blind spots that it took to prove the
 * optimum.
 */
final class DevicesLp {
  private static final int TERMS_PER_LINE = 10;

  private DevicesLp() {}

  static String of(Study study, SolveOptions limit, Progress progress) {
    AtomicReference<DevicePlanning> latest = new AtomicReference<>();
    CoveringProgram.checkFinished(
        Start.place(
            study,
            (posed, context) -> {
              latest.set(new DevicePlanning(posed, context));
              return posed.dependsOnModel() ? latest.get().solve() : Solution.of(List.of());
            },
            limit,
            progress));
    DevicePlanning.Export export = latest.get().export();
    Program program = export.program();
    List<Program.Variable> variables = program.variables();
    List<String> meanings =
        IntStream.range(0, variables.size()).mapToObj(export.meaning()).toList();
    StringBuilder out = new StringBuilder(study.dependsOnModel() ? CoveringProgram.CAVEAT : "");
    for (int i = 0; i < variables.size(); i++) {
      out.append(
          meanings.get(i).isEmpty()
              ? ""
              : "\\ y" + (i + 1) + ": " + meanings.get(i).replaceAll("[^ -~]", "?") + "\n");
    }
    out.append("Minimize\n cost:");
    for (int i = 0; i < variables.size(); i++) {
      out.append(
          "\n + "
              + Phrases.number(
                  export.unit().multiply(BigDecimal.valueOf(variables.get(i).weight())))
              + " y"
              + (i + 1));
    }
    out.append("\nSubject To\n + y1 >= 0\n");
    for (Program.Constraint row : program.constraints()) {
      int count = 0;
      for (Map.Entry<Integer, Long> term : row.factors().entrySet()) {
        out.append(++count % TERMS_PER_LINE == 0 ? "\n" : "")
            .append(
                (term.getValue() < 0 ? " - " : " + ")
                    + Math.abs(term.getValue())
                    + " y"
                    + (term.getKey() + 1));
      }
      out.append(" >= " + row.least() + "\n");
    }
    out.append("Bounds\n");
    IntStream.range(0, variables.size())
        .forEach(i -> out.append(" 0 <= y" + (i + 1) + " <= " + variables.get(i).most() + "\n"));
    out.append("General\n");
    IntStream.range(0, variables.size())
        .filter(i -> variables.get(i).whole())
        .forEach(i -> out.append(" y" + (i + 1) + "\n"));
    return out.append("End\n").toString();
  }
}
