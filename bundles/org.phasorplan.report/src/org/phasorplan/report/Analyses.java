package org.phasorplan.report;

import java.util.List;
import java.util.function.BiFunction;
import org.phasorplan.analysis.Attack;
import org.phasorplan.analysis.Comparison;
import org.phasorplan.analysis.Hardening;
import org.phasorplan.analysis.Optima;
import org.phasorplan.analysis.Spares;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Ranking;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Linearisation;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.cover.Budget;
import org.phasorplan.io.DeclaredStudy;

/** Answers a declared analysis. The command line and the workbench both come through here. */
public final class Analyses {
  private Analyses() {}

  public static StudyReport run(
      DeclaredStudy declared, DeclaredStudy.Analysis analysis, Progress progress) {
    Study study = declared.study();
    SolveOptions options = declared.options();
    if (analysis instanceof DeclaredStudy.Check check) {
      return new CheckReport(
          Placement.of(study, Pictures.set(check.pmus())), check.explained(), check.accuracy());
    }
    if (analysis instanceof DeclaredStudy.AllOptima wanted) {
      if (wanted.ranking().filter(Ranking.ACCURACY::equals).isPresent()) {
        Linearisation.checkImpedances(study);
      }
      Optima optima =
          Optima.of(study.toBuilder().maxSori(!wanted.anySori()).build(), options, progress);
      return new OptimaReport(optima, new OptimaChoice(optima, wanted, options, progress));
    }
    if (analysis instanceof DeclaredStudy.Spare spare) {
      return new SpareReport(Spares.of(study, spare.first(), spare.last(), options, progress));
    }
    if (analysis instanceof DeclaredStudy.WorstAttack attack) {
      options.checkDefaultSolver("attack");
      return onPlacement(
          declared,
          attack.pmus(),
          progress,
          (placement, rest) ->
              new AttackReport(
                  placement,
                  attack.budgets(),
                  Attack.worst(placement, attack.budgets(), new Budget(rest.clock(progress)))));
    }
    if (analysis instanceof DeclaredStudy.Harden harden) {
      options.checkDefaultSolver("harden");
      return onPlacement(
          declared,
          harden.pmus(),
          progress,
          (placement, rest) ->
              new HardenReport(
                  placement,
                  Hardening.rounds(
                      placement,
                      harden.budgets(),
                      harden.critical().map(Pictures::set),
                      harden.rounds(),
                      rest,
                      progress)));
    }
    return analysis instanceof DeclaredStudy.Compare
        ? new CompareReport(new Comparison(study, options, progress))
        : new PlaceReport(Planner.place(study, options, progress));
  }

  /** Works on the named and the installed PMUs or, if there are none, on the cheapest placement. */
  private static StudyReport onPlacement(
      DeclaredStudy declared,
      List<Integer> pmus,
      Progress progress,
      BiFunction<Placement, SolveOptions, StudyReport> work) {
    if (!pmus.isEmpty() || !declared.study().installed().isEmpty()) {
      return work.apply(Placement.of(declared.study(), Pictures.set(pmus)), declared.options());
    }
    Result cheapest = Planner.place(declared.study(), declared.options(), progress);
    return cheapest
        .best()
        .map(best -> work.apply(best.placement(), declared.options().after(cheapest.time())))
        .orElseGet(() -> new PlaceReport(cheapest));
  }
}
