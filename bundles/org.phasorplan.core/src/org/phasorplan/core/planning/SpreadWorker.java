package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Device;
import org.phasorplan.core.DeviceSettings;
import org.phasorplan.core.Graph;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Study;
import org.phasorplan.core.leash.Leash;
import org.phasorplan.core.observability.Holdings;
import org.phasorplan.core.observability.Spread;
import org.phasorplan.core.planning.Wirings.Purchase;

/**
 * Anneals the best plan of a study without contingencies, each time for twice as long. A {@link
 * Spread} judges each move, so it needs no rows, and it never leaves more dark than there was. A
 * device is sold, and one that sees what then is dark is bought if need be. Now and then one is
 * bought for nothing.
 */
final class SpreadWorker implements Worker {
  /** The temperatures, in usual costs of a device. */
  private static final double HOT = 0.11;

  private static final double COLD = 0.065;
  private static final int FIRST_SWEEPS = 8;
  private static final int MAX_SWEEPS = 1 << 14;
  private static final int REPLACEMENTS = 4;
  private static final double WORK_PER_BUS = 0.001;

  private final Board board;
  private final Wirings wirings;
  private final Graph graph;
  private final Consumer<List<Device>> lift;
  private final SplittableRandom random = new SplittableRandom(0);

  private final Spread spread;
  private final int[][] reach;

  /** For each bus, how many more devices it may get. */
  private final int[] room;

  /** The buses whose devices the study may insist on. */
  private final BitSet pinned = new BitSet();

  private final List<Purchase> bought = new ArrayList<>();
  private int sweeps = FIRST_SWEEPS;

  /**
   * @param lift makes a plan of devices that may lack something, and offers it
   */
  SpreadWorker(Board board, Formulation formulation, Consumer<List<Device>> lift) {
    this.board = board;
    wirings = new Wirings(formulation);
    this.lift = lift;
    graph = board.study.network().graph();
    spread = new Spread(board.study, new long[graph.busCount()]);
    reach = IntStream.range(0, graph.busCount()).mapToObj(graph::reach).toArray(int[][]::new);
    room = new int[graph.busCount()];
    board.study.candidates().stream()
        .forEach(
            bus -> room[bus] = board.study.usesDevices() ? board.study.hardware().room(bus) : 1);
    Demands asked = new Demands(formulation.offers);
    asked.add(new Holdings(board.study).known());
    asked.all().forEach(row -> row.buses().forEach(pinned::set));
  }

  static boolean suits(Study study) {
    return !study.hasContingencies()
        && study.states().isEmpty()
        && !study.limitsDeviation()
        && Stream.of(DeviceSettings.UPGRADES, ProgrammeSettings.WORTH, ProgrammeSettings.BASELINE)
            .noneMatch(study::has);
  }

  static double work(Study study) {
    return work(study, FIRST_SWEEPS);
  }

  private static double work(Study study, int sweeps) {
    return Runs.OVERHEAD + WORK_PER_BUS * study.network().busCount() * sweeps;
  }

  @Override
  public double work() {
    return sweeps > MAX_SWEEPS || board.best().isEmpty() ? NONE : work(board.study, sweeps);
  }

  @Override
  public boolean turn() {
    long before = board.weight();
    bought.forEach(this::sell);
    bought.clear();
    board.best().orElseThrow().devices().forEach(device -> bought.add(buy(wirings.of(device))));
    double usual = bought.stream().mapToLong(purchase -> purchase.cost).average().orElse(1);

    for (Cooling cooling = new Cooling(HOT * usual, COLD * usual, sweeps, board.budget);
        cooling.next(); ) {
      sweep(cooling.heat());
      buyIdle(
          (int)
              Math.round(
                  graph.busCount() * Math.exp(-usual / cooling.heat())
                      + random.nextDouble()
                      - 0.5));
    }
    sweep(0);
    sweeps *= 2;

    lift.accept(bought.stream().map(wirings::device).toList());
    return board.weight() < before;
  }

  private Purchase buy(Purchase purchase) {
    room[purchase.bus]--;
    spread.watch(purchase.seen);
    return purchase;
  }

  private void sell(Purchase purchase) {
    room[purchase.bus]++;
    spread.unwatch(purchase.seen);
  }

  private void buyIdle(int count) {
    for (int i = 0; i < count; i++) {
      int bus = random.nextInt(room.length);
      if (room[bus] > 0 && !pinned.get(bus)) {
        bought.add(buy(wirings.drawn(bus, spread::isDark, random)));
      }
    }
  }

  private void sweep(double heat) {
    Leash.checkInterrupt();
    int kept = 0;
    for (Purchase own : bought) {
      int dark = spread.darkCount();
      if (pinned.get(own.bus)) {
        bought.set(kept++, own);
        continue;
      }
      sell(own);
      if (spread.darkCount() > dark) {
        bought.set(kept++, replacement(own, dark, heat).orElseGet(() -> buy(own)));
      }
    }
    bought.subList(kept, bought.size()).clear();
  }

  /** It is bought, and leaves no more than so many buses dark. */
  private Optional<Purchase> replacement(Purchase sold, int dark, double heat) {
    for (int i = 0; i < REPLACEMENTS; i++) {
      int bus = near(darkNear(sold));
      if (room[bus] > 0 && !pinned.get(bus)) {
        Purchase other = wirings.drawn(bus, spread::isDark, random);
        if (!Arrays.equals(other.seen, sold.seen)
            && Cooling.accepts(other.cost - sold.cost, heat, random)) {
          buy(other);
          if (spread.darkCount() <= dark) {
            return Optional.of(other);
          }
          sell(other);
        }
      }
    }
    return Optional.empty();
  }

  private int near(int bus) {
    return reach[bus][random.nextInt(reach[bus].length)];
  }

  /** One of the dark buses that the device saw, or now and then a neighbour of one. */
  private int darkNear(Purchase sold) {
    int first = random.nextInt(sold.seen.length);
    int bus = sold.bus;
    for (int i = 0; i < sold.seen.length && !(i > 0 && spread.isDark(bus)); i++) {
      bus = sold.seen[(first + i) % sold.seen.length];
    }
    int next = near(bus);
    return spread.isDark(next) ? next : bus;
  }
}
