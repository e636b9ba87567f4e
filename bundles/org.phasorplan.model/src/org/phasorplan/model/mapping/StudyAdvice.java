package org.phasorplan.model.mapping;

import static org.phasorplan.model.GridPackage.Literals.BUS_RANGE__FIRST;
import static org.phasorplan.model.GridPackage.Literals.NAMED__NAME;
import static org.phasorplan.model.GridPackage.Literals.STUDY__FORBID_ZERO_INJECTION;
import static org.phasorplan.model.GridPackage.Literals.STUDY__PMU_LOSS;
import static org.phasorplan.model.GridPackage.Literals.STUDY__SOLVER;

import java.util.List;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.StudyBuilder;
import org.phasorplan.core.analysis.InstalledAnalyses;
import org.phasorplan.core.analysis.Question;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.Obstacle;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.Solvers;
import org.phasorplan.io.DeclaredStudy;
import org.phasorplan.model.BusRange;
import org.phasorplan.model.GridPackage;
import org.phasorplan.model.PlaceAnalysis;
import org.phasorplan.model.Study;

/** Warns of a valid study that cannot be solved, or that its installed PMUs do not meet. */
final class StudyAdvice {
  private static final int MAX_OBSTACLES = 20;

  /** Checking the losses of more PMUs at once can take too long for validation while typing. */
  private static final int MAX_PMU_LOSS = 3;

  private final Study element;
  private final DeclaredStudy declared;
  private final org.phasorplan.core.Study study;
  private final Findings findings;

  StudyAdvice(Study element, DeclaredStudy declared, Findings findings) {
    this.element = element;
    this.declared = declared;
    study = declared.study();
    this.findings = findings;
  }

  void collect() {
    if (element.getSolver() != null) {
      try {
        Solvers.installed().get(declared.options().solver()).checkSupports(study);
      } catch (InputException e) {
        findings.at(element, STUDY__SOLVER).warn(e.problem().message());
      }
    }
    if (!declared.questions().contains(Question.of("compare"))) {
      element.getSolverOptions().forEach(this::checkOption);
    }
    for (int i = 0; i < element.getAnalyses().size(); i++) {
      String id = declared.questions().get(i).analysis();
      try {
        new InstalledAnalyses().find(id).ifPresent(analysis -> analysis.support().check(id, study));
      } catch (InputException e) {
        findings.at(element, GridPackage.Literals.STUDY__ANALYSES, i).warn(e.problem().message());
      }
    }
    if (study.mostLostPmus() > MAX_PMU_LOSS && study.dependsOnModel()) {
      return;
    }
    // A plug-in's code may fail or hang, so it does not run while the user types.
    StudyBuilder unimposed = study.toBuilder();
    study.constraints().forEach(unimposed::lift);
    org.phasorplan.core.Study own = study.constraints().isEmpty() ? study : unimposed.build();
    List<Obstacle> obstacles = Obstacle.of(own);
    obstacles.stream()
        .limit(MAX_OBSTACLES)
        .forEach(
            obstacle ->
                cause(obstacle)
                    .warn("the study is infeasible: " + Phrases.shortened(obstacle.describe())));
    // A study that says "place" asks for more PMUs, and so knows that it lacks some.
    if (obstacles.isEmpty()
        && element.getAnalyses().stream().noneMatch(PlaceAnalysis.class::isInstance)
        && !study.installed().isEmpty()
        && (!study.usesDevices() || study.required().isEmpty())) {
      List<String> faults = Assessment.of(Placement.of(own, own.required())).faults();
      if (!faults.isEmpty()) {
        String pmus = study.required().isEmpty() ? "installed" : "installed and required";
        findings
            .at(element, NAMED__NAME)
            .warn(
                Finding.Kind.UNOBSERVED,
                "the set of " + pmus + " PMUs " + Phrases.shortened(faults.get(0)));
      }
    }
  }

  private void checkOption(org.phasorplan.model.SolverOption option) {
    try {
      Solvers.installed()
          .get(declared.options().solver())
          .checkOptions(
              SolveOptions.DEFAULT.withOption(
                  option.getKey(), Double.parseDouble(option.getValue())));
    } catch (InputException e) {
      findings.at(option, GridPackage.Literals.SOLVER_OPTION__KEY).warn(e.problem().message());
    }
  }

  private Findings.Place cause(Obstacle obstacle) {
    for (BusRange range : element.getForbidden()) {
      if (Ranges.buses(range, study.toBuilder().selectors(), doubt -> {})
          .intersects(obstacle.forbidden())) {
        return findings.at(range, BUS_RANGE__FIRST);
      }
    }
    return findings.at(
        element,
        !obstacle.forbidden().isEmpty()
            ? STUDY__FORBID_ZERO_INJECTION
            : study.pmuLoss() > 0 ? STUDY__PMU_LOSS : NAMED__NAME);
  }
}
