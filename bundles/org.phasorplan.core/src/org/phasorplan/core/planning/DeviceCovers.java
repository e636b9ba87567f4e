package org.phasorplan.core.planning;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.phasorplan.core.Device;
import org.phasorplan.core.Plan;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.cover.CoverSolver;

/**
 * Makes the covers of a study of devices. One that has hubs gives way to a tighter one, once they
 * cost more of the gap than its own search does.
 */
final class DeviceCovers {
  private final Board board;
  private final Weights weights;
  private final Choices choices;
  private final Supplier<Separator> separator;
  private final Consumer<List<Device>> lift;
  private final CoverSolver solver = new CoverSolver();

  /** The best devices of the cover before. */
  private Set<Device> earlier = Set.of();

  /**
   * @param lift makes a plan of devices that may lack something, and offers it
   */
  DeviceCovers(
      Board board,
      Weights weights,
      Choices choices,
      Supplier<Separator> separator,
      Consumer<List<Device>> lift) {
    this.board = board;
    this.weights = weights;
    this.choices = choices;
    this.separator = separator;
    this.lift = lift;
  }

  /**
   * @param first the rows that are known before any plan is tried
   */
  Optional<CoverWorker> next(List<BlindSpot> first) {
    Separator own = separator.get();
    return DeviceColumns.of(choices, weights, !own.isValid)
        .map(columns -> workerOn(columns, own, first));
  }

  private CoverWorker workerOn(DeviceColumns columns, Separator own, List<BlindSpot> first) {
    Columns all =
        board.goal instanceof Outlay outlay && outlay.hasWishes()
            ? new WishColumns(columns, board, outlay, weights.worth)
            : columns;
    BlindSpotRows rows = new BlindSpotRows(all, first);
    CoverWorker worker =
        new CoverWorker(
            board, rows, own, solver, chosen -> lift.accept(choices.trimmed(all.plan(chosen))));
    if (!earlier.isEmpty()) {
      rows.add(board.rowsFrom(first.size()), new BitSet());
      worker.prefer(columns.buying(earlier));
    }
    return worker;
  }

  /** Whether the next cover is tighter, and should take this one's place. */
  boolean outgrows(CoverWorker cover) {
    if (!choices.hasHubs()) {
      return false;
    }
    Columns columns = cover.rows.columns;
    long weight = cover.rows.weight(cover.best());
    if (board.weight() - columns.planWeight(weight) <= weight - cover.floor().weight()) {
      return false;
    }
    Plan plan = columns.plan(cover.best());
    earlier = new HashSet<>(plan.devices());
    return choices.countMore(plan);
  }
}
