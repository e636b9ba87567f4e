package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Plan;
import org.phasorplan.core.leash.Leash;
import org.phasorplan.core.observability.BlindSpot;

/**
 * Anneals a plan on its exposure by the known rows, each time for twice as long, and separates rows
 * on the way. With flows or injections one loss can blind a whole region, which no cover foresees.
 *
 * <p>A device that can be spared is sold at a multiplier, which is kept just so high that some are,
 * and is bought again elsewhere. Cost counts only in the last sweeps.
 */
final class SwapWorker implements Worker {
  private static final double HOT = 3;
  private static final double COLD = 0.35;

  /** The share by which a sweep changes the multiplier. */
  private static final double STEERING = 0.08;

  private static final int SWEEPS_PER_SEPARATION = 15;
  private static final int FIRST_SEPARATIONS = 4;
  private static final int MAX_SEPARATIONS = 1024;
  private static final int SWAPS = 6;

  /** The separations in a row that may find the plan short of a row, or beyond its quota. */
  private static final int PATIENCE = 2;

  private static final double WORK_PER_BUS = 0.01;

  private final Board board;
  private final Purchases purchases;
  private final Graph graph;
  private final int quota;
  private final SplittableRandom random;
  private final Demands demands;
  private final Runs runs = new Runs(FIRST_SEPARATIONS);
  private ExposureTally tally;
  private Schedule schedule;

  /** The latest plan that has met the study. */
  private Plan sound;

  private int unsound;
  private int count;
  private double multiplier = ExposureWorker.SAVED;

  /** What a unit of cost counts beside an exposed bus. */
  private double costWeight;

  SwapWorker(Board board, Purchases purchases, int quota, long seed) {
    this.board = board;
    this.purchases = purchases;
    this.quota = quota;
    graph = purchases.graph;
    random = new SplittableRandom(seed);
    demands = new Demands(purchases.formulation.offers);
    tally = tally();
    schedule = new Schedule(purchases, 1, stage -> tally);
    sound = schedule.plan();
  }

  private ExposureTally tally() {
    demands.update(board);
    return new ExposureTally(
        new RowIndex(
            demands.all(),
            row -> row.protects.isEmpty() ? 0 : BlindSpot.NEVER,
            new long[graph.busCount() + 1]),
        graph.busCount());
  }

  @Override
  public double work() {
    return runs.length() > MAX_SEPARATIONS
        ? NONE
        : Runs.OVERHEAD + WORK_PER_BUS * graph.busCount() * runs.length();
  }

  @Override
  public boolean turn() {
    Value before = board.value();
    sound = board.best().orElseThrow();
    separate(sound);
    runs.take(
        board.budget,
        length -> {
          costWeight = 0;
          for (Cooling cooling = new Cooling(HOT, COLD, length, board.budget);
              cooling.next();
              separate(PATIENCE)) {
            IntStream.range(0, SWEEPS_PER_SEPARATION).forEach(sweep -> sweep(cooling.heat()));
          }
          costWeight = 1 / (schedule.spent(0) + 1.0);
          for (int round = 0; round < 2 * FIRST_SEPARATIONS; round++) {
            IntStream.range(0, SWEEPS_PER_SEPARATION / 3).forEach(sweep -> sweep(0));
            if (!separate(1) || board.budget.isSpent()) {
              break;
            }
          }
        });
    return board.value().beats(before);
  }

  /**
   * Offers a sound plan. A device beyond the quota mends what a new row shows, and is mostly saved
   * again soon. If not, it goes back.
   */
  private boolean separate(int patience) {
    boolean wrong = separate(schedule.plan());
    unsound = tally.overdue() == 0 && count <= quota ? 0 : unsound + 1;
    if (unsound == 0) {
      sound = schedule.plan();
      if (schedule.value().beats(board.value())) {
        board.offer(sound);
      }
    }
    if (unsound > patience) {
      unsound = 0;
      separate(sound);
      return true;
    }
    return wrong;
  }

  /** Goes on from this plan, and returns whether the known rows were wrong about it. */
  private boolean separate(Plan plan) {
    boolean wrong = !board.violatedBy(plan).isEmpty();
    tally = tally();
    schedule = new Schedule(purchases, 1, stage -> tally);
    plan.devices().forEach(device -> schedule.buy(purchases.of(device), 0));
    count = plan.chosen().cardinality();
    return wrong;
  }

  private void sweep(double heat) {
    Leash.checkInterrupt();
    for (int bus = 0; bus < graph.busCount(); bus++) {
      List<Schedule.Purchase> here = schedule.at(bus);
      for (int swap = 0; swap < SWAPS * here.size(); swap++) {
        trySwap(here.get(random.nextInt(here.size())), heat);
      }
      if (!here.isEmpty()
          && (heat > 0 || count > quota || purchases.study.usesDevices())
          && tally.canSpare(here.get(0))) {
        tryChange(() -> schedule.move(here.get(0), 1), -1, heat);
      }
      if ((count < quota || tally.overdue() > 0) && schedule.hasRoom(bus)) {
        Purchases.Column column = fresh(bus);
        tryChange(() -> schedule.buy(column, 0), 1, heat);
      }
    }
    if (heat > 0) {
      multiplier =
          Math.max(
              COLD,
              Math.min(
                  graph.busCount(), multiplier * (count >= quota ? 1 + STEERING : 1 - STEERING)));
    }
  }

  /** Moves the device to a bus nearby, wires it anew, or changes one or two of its currents. */
  private void trySwap(Schedule.Purchase own, double heat) {
    int bus = own.column.bus;
    int near = Moves.step(graph, Moves.step(graph, bus, random), random);
    List<Integer> circuits = purchases.circuits(bus);
    Purchases.Column other = own.column;
    if (purchases.study.usesDevices() && !circuits.isEmpty() && random.nextBoolean()) {
      for (int changes = 0;
          changes == 0 || other.circuits().size() > purchases.channels;
          changes++) {
        List<Integer> choice = changes == 0 ? circuits : other.circuits();
        other = purchases.toggled(other, choice.get(random.nextInt(choice.size())));
      }
    } else if (schedule.hasRoom(near)) {
      other = fresh(near);
    }
    if (other != own.column) {
      Purchases.Column replacement = other;
      tryChange(
          () -> {
            schedule.buy(replacement, 0);
            if (tally.overdue() > 0 || tally.canSpare(own)) {
              schedule.move(own, 1);
            } else {
              schedule.undo(0);
            }
          },
          0,
          heat);
    }
  }

  /** With as many currents as it can have. */
  private Purchases.Column fresh(int bus) {
    if (!purchases.study.usesDevices()) {
      return purchases.ofSite(purchases.formulation.sites.of(bus));
    }
    List<Integer> circuits = new ArrayList<>(purchases.circuits(bus));
    while (circuits.size() > purchases.channels) {
      circuits.remove(random.nextInt(circuits.size()));
    }
    return purchases.wired(bus, circuits);
  }

  private void tryChange(Runnable change, int devices, double heat) {
    schedule.commit();
    double before = energy();
    change.run();
    double loss =
        energy()
            + devices
                * (count + Math.max(0, devices) > quota
                    ? graph.busCount()
                    : heat == 0 ? 0 : multiplier)
            - before;
    if (Cooling.accepts(loss, heat, random)) {
      count += devices;
    } else {
      schedule.undo(0);
    }
  }

  private double energy() {
    return tally.loss() + 2.0 * graph.busCount() * tally.overdue() + costWeight * schedule.spent(0);
  }
}
