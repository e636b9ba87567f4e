package org.phasorplan.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Deviations;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.cover.Budget;

/**
 * The errors that a plan's estimates had in true power flows with drawn errors.
 *
 * @since 0.2
 */
public final class Simulation {
  public static final int MAX_RUNS = 1_000_000;

  private final int asked;
  private final double[] squares;
  private int runs;
  private int unsolved;

  private Simulation(int asked, int buses) {
    this.asked = asked;
    squares = new double[2 * buses];
  }

  /**
   * @throws InputException if the study has no errors to draw, or the number is out of range
   */
  public static void check(Study study, int runs) {
    if (runs < 1 || runs > MAX_RUNS) {
      throw new InputException(
          "the number of runs must be from 1 to " + MAX_RUNS + ", not " + runs);
    }
    if (!study.references().isEmpty()) {
      throw new InputException("a simulation does not support a reference bus");
    }
    if (!study.hasFieldErrors()) {
      throw new InputException(
          "the ideal model has no power flow to simulate; give a transformer-error, an impedance-error or pseudo-loads, even as 0");
    }
  }

  /**
   * It ends early with the time limit, or if it is cancelled.
   *
   * @throws InputException as {@link #check} does
   */
  public static Simulation of(
      Examination examination, int runs, SolveOptions options, Progress progress) {
    Study study = examination.placement().study();
    check(study, runs);
    Budget budget = new Budget(options.clock(progress));
    Deviations deviations = examination.accuracy().deviations;
    Simulation simulation = new Simulation(runs, study.network().busCount());
    Random random = new Random(options.seed());
    for (int run = 1; run <= runs && !budget.isSpent(); run++) {
      deviations.trial(random).ifPresentOrElse(simulation::add, () -> simulation.unsolved++);
      if (run % Math.max(1, runs / 100) == 0) {
        progress.improved("runs", BigDecimal.valueOf(run), BigDecimal.valueOf(runs));
      }
    }
    return simulation;
  }

  private void add(double[] errors) {
    runs++;
    for (int variable = 0; variable < errors.length; variable++) {
      squares[variable] += errors[variable] * errors[variable];
    }
  }

  /** Those that count. */
  public int runs() {
    return runs;
  }

  /**
   * The root mean square of the errors of a determined bus's angle, 0, or magnitude, 1. NaN without
   * a run.
   */
  public double seen(int bus, int variable) {
    return Math.sqrt(squares[2 * bus + Objects.checkIndex(variable, 2)] / runs);
  }

  /** Why fewer runs count than were asked for. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (unsolved > 0) {
      notes.add(
          "the power flow had no solution in "
              + Phrases.count(unsolved, "run")
              + " of the simulation, which are left out");
    }
    if (runs + unsolved < asked) {
      notes.add(
          "the simulation was stopped after "
              + (runs + unsolved)
              + " of "
              + Phrases.count(asked, "run"));
    }
    return notes;
  }
}
