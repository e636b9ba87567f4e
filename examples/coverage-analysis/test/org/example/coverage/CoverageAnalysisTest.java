package org.example.coverage;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.phasorplan.analysis.contract.AnalysisContract;
import org.phasorplan.core.analysis.InstalledAnalyses;
import org.phasorplan.core.analysis.Question;

class CoverageAnalysisTest {
  @Test
  void keepsTheContract() {
    AnalysisContract contract =
        new AnalysisContract(
            new InstalledAnalyses().get("coverage"),
            study -> Question.of("coverage").with("goal", "90"));
    // contract.study(seed) gives the study of a breach.
    assertEquals(List.of(), contract.breaches());
  }
}
