package org.phasorplan.backend.ojalgo;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.RawStore;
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
  public static Optional<Optimisation.Result> minimise(
      ExpressionsBasedModel model, Supplier<Duration> timeLeft) {
    Budget budget = new Budget(timeLeft);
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

  /** The eigenvectors of a symmetric matrix whose eigenvalues are at most the limit. */
  public static List<double[]> eigenvectorsBelow(double[][] symmetric, double limit) {
    Eigenvalue<Double> decomposition = Eigenvalue.R064.make(symmetric.length, true);
    if (!decomposition.decompose(RawStore.wrap(symmetric))) {
      return List.of();
    }
    return IntStream.range(0, symmetric.length)
        .filter(i -> decomposition.getD().doubleValue(i, i) <= limit)
        .mapToObj(i -> decomposition.getV().sliceColumn(i).toRawCopy1D())
        .toList();
  }
}
