package org.example.greedy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.phasorplan.analysis.contract.SolverContract;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Solvers;

class GreedySolverTest {
  @Test
  void keepsTheContract() {
    SolverContract contract =
        new SolverContract(Solvers.installed().get("greedy"), SolveOptions.DEFAULT);
    // contract.study(seed) gives the study of a breach.
    assertEquals(List.of(), contract.breaches(Progress.NONE));
  }
}
