package org.phasorplan.benchmark;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Study;

/**
 * The peer: the textbook program on SCIP. Each zero injection may observe one bus on or beside it,
 * which is the usual program, and a lower bound under every model.
 */
final class TextbookScip {
  static final int LIMIT_SECONDS = 60;

  /** The best count found, and whether it is proven. */
  record Answer(long count, boolean proven) {}

  private TextbookScip() {}

  /** Times the solve alone, without building the program. */
  static Timing<Answer> solve(Study study) {
    MPSolver scip = MPSolver.createSolver("SCIP");
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      state(study, scip);
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
      scip.setTimeLimit(LIMIT_SECONDS * 1000L);
      return Timing.once(
          () -> {
            boolean proven = scip.solve(parameters) == MPSolver.ResultStatus.OPTIMAL;
            return new Answer(Math.round(scip.objective().value()), proven);
          });
    } finally {
      parameters.delete();
      scip.delete();
    }
  }

  private static void state(Study study, MPSolver scip) {
    Graph graph = study.network().graph();
    MPVariable[] pmus = scip.makeBoolVarArray(graph.busCount());
    List<MPConstraint> observed = new ArrayList<>();
    for (int bus = 0; bus < pmus.length; bus++) {
      scip.objective().setCoefficient(pmus[bus], 1);
      observed.add(scip.makeConstraint(1 + study.pmuLoss(), MPSolver.infinity()));
      for (int observer : graph.reach(bus)) {
        observed.get(bus).setCoefficient(pmus[observer], 1);
      }
    }
    for (int injection : study.buses(Measurement.Kind.ZERO_INJECTION).stream().toArray()) {
      MPConstraint once = scip.makeConstraint(1, 1);
      for (int bus : graph.reach(injection)) {
        MPVariable assigned = scip.makeBoolVar("");
        once.setCoefficient(assigned, 1);
        observed.get(bus).setCoefficient(assigned, 1);
      }
    }
  }
}
