package org.phasorplan.backend.ojalgo;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.phasorplan.cover.Budget;

/** Runs ojAlgo quietly, and within a budget. */
public final class OjAlgo {
  private static final long POLL_MILLIS = 20;

  static {
    // Otherwise ojAlgo prints a notice about unknown hardware to standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private OjAlgo() {}

  public static ExpressionsBasedModel newModel() {
    return new ExpressionsBasedModel();
  }

  /**
   * A feasible solution, if ojAlgo finds one in time. It overruns its own limit, so it runs on a
   * thread that can be left behind.
   */
  public static Optional<Optimisation.Result> minimise(ExpressionsBasedModel model, Budget budget) {
    model.options.time_abort = Math.max(1, budget.millisLeft() * 9 / 10);
    model.options.time_suffice = model.options.time_abort;
    FutureTask<Optimisation.Result> task = new FutureTask<>(model::minimise);
    Thread worker = new Thread(task, "ojAlgo");
    worker.setDaemon(true);
    worker.start();
    try {
      while (!task.isDone() && !budget.isSpent()) {
        worker.join(POLL_MILLIS);
      }
      return task.isDone()
          ? Optional.of(task.get()).filter(result -> result.getState().isFeasible())
          : Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    } catch (ExecutionException e) {
      return Optional.empty();
    } finally {
      model.options.time_abort = 0;
      worker.interrupt();
    }
  }
}
