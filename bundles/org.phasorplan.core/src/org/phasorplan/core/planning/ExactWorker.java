package org.phasorplan.core.planning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.phasorplan.core.Device;
import org.phasorplan.core.Plan;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Obstacle;
import org.phasorplan.cover.Backends;
import org.phasorplan.cover.Program;
import org.phasorplan.cover.ProgramBackend;

/**
 * Gives the whole program to a back end, for ever more nodes. That raises the bound, with the
 * argument of a {@link CoverWorker}. Where the solution has blind spots, it is solved again in a
 * window around them until it is a plan. That often costs nothing more, and finds the rows that
 * would else come one whole solve at a time. A secondary objective has its turn once the primary
 * one is proven.
 */
final class ExactWorker implements Worker {
  private static final long FIRST_NODES = 300;
  private static final int NODES_GROWTH = 8;
  private static final int MAX_MENDING = 30;

  /** A back end that proves nothing takes too long for a larger program with a budget. */
  private static final int FEW_VARIABLES = 200;

  private final Board board;
  private final Formulation formulation;
  private final Separator separator;
  private final double scale;
  private final Supplier<Floor> floor;
  private final Consumer<List<Device>> lift;
  private final Demands demands;
  private final MatchingRows matching;
  private final Optional<TangentCuts> tangents;
  private final BitSet split = new BitSet();
  private long nodes = FIRST_NODES;
  private final boolean proves = Backends.provesPrograms();
  private long reached;
  private boolean onTies;
  private int rank;
  private boolean provesRanks = true;

  /** The floor at which it had nothing left to do. A higher one gives it work again. */
  private long floorDone = -1;

  /**
   * @param scale how many times as hard the program is as that of the cheapest plan
   * @param floor of the sites
   * @param lift makes a plan of devices that may lack something, and offers it
   */
  ExactWorker(
      Board board,
      Formulation formulation,
      Separator separator,
      double scale,
      Supplier<Floor> floor,
      Consumer<List<Device>> lift) {
    this.scale = scale;
    this.board = board;
    this.formulation = formulation;
    this.separator = separator;
    this.floor = floor;
    this.lift = lift;
    demands = new Demands(formulation.offers);
    matching = new MatchingRows(board.study);
    tangents =
        board.study.limitsDeviation()
            ? Optional.of(new TangentCuts(board.study))
            : Optional.empty();
  }

  /** The work of a first turn. Costly sites make the program several times as hard. */
  static double work(Sites sites) {
    return Math.pow(sites.count(), 1.5) * (sites.anyCosts() ? 0.2 : 0.02);
  }

  @Override
  public double work() {
    return floorDone >= floor.get().weight() && isOnTarget()
        ? NONE
        : 1 + scale * work(formulation.sites) * Math.sqrt((double) nodes / FIRST_NODES);
  }

  /** Lets it end the search after one turn at the changes, once the money is proven. */
  void settleForMoney() {
    provesRanks = false;
  }

  private int openRank() {
    return formulation.weights.ranks.open(board.steadyBound(), board.weight());
  }

  private boolean isOnTarget() {
    return onTies == board.isDownToTies() && rank == openRank();
  }

  @Override
  public boolean turn() {
    boolean gained = solve();
    if (rank > 0 && !provesRanks) {
      board.close();
    }
    return gained;
  }

  private boolean solve() {
    if (!isOnTarget()) {
      onTies = board.isDownToTies();
      rank = openRank();
      reached = 0;
      nodes = FIRST_NODES;
      floorDone = -1;
    }
    if (!proves) {
      board.excuse("a proof of this study needs SCIP, which does not run on this machine");
      floorDone = Long.MAX_VALUE;
    }
    board.best().ifPresent(board::violatedBy);
    demands.update(separator);
    Encoding model = program();
    if (!proves
        && formulation.isTransformed()
        && model.program.variables().size() > FEW_VARIABLES) {
      return false;
    }
    Floor sites = formulation.sites.anyCosts() ? floor.get() : Floor.ZERO;
    if (sites.weight() > 0) {
      model.last().addFloor(sites.weight());
    }
    List<Object> before = List.of(reached, board.value());
    long[] start = board.best().map(model::values).orElse(new long[0]);
    if (onTies) {
      model.rankByCost(board.weight());
    }
    Ranks ranks = formulation.weights.ranks;
    long best = board.weight();
    ranks.narrow(model.program, rank, best);
    Optional<ProgramBackend.Answer> answer =
        Backends.solve(model.program, start, nodes, board.budget);
    if (answer.isEmpty() || answer.get().isInfeasible()) {
      answer.ifPresent(none -> board.ruleOut(this::reasons, none.proof().and(sites.proof())));
      floorDone = Long.MAX_VALUE;
      return false;
    }
    reached = Math.max(reached, ranks.least(answer.get().bound(), rank, best));
    if (onTies) {
      board.raiseTie(reached, answer.get().proof().and(sites.proof()));
    } else {
      board.raise(reached, answer.get().proof().and(sites.proof()));
    }
    Optional<long[]> values = answer.get().values();
    boolean learnt = values.filter(found -> mend(model.devices(found))).isPresent();
    if (!learnt && !board.budget.isSpent() && isOnTarget()) {
      boolean solved =
          values.filter(found -> model.program.weight(found) <= answer.get().bound()).isPresent();
      if (values.filter(found -> cutsOff(model.devices(found))).isPresent()) {
        learnt = true;
      } else if (solved) {
        refine(model.last().pooling(values.get()));
      } else {
        floorDone = nodes == Long.MAX_VALUE ? Long.MAX_VALUE : floorDone;
        nodes = nodes > Integer.MAX_VALUE / NODES_GROWTH ? Long.MAX_VALUE : nodes * NODES_GROWTH;
      }
    }
    return learnt || !before.equals(List.of(reached, board.value()));
  }

  /** A solution need not be proven for its cuts to pay, and more nodes would cost far more. */
  private boolean cutsOff(List<Device> devices) {
    return tangents
        .filter(cuts -> cuts.separate(new Fitting(board.study, devices).plan()))
        .isPresent();
  }

  private Encoding program() {
    Optional<TangentCuts> cuts = tangents.filter(known -> !known.isEmpty());
    Encoding model =
        (cuts.isPresent() ? formulation.repeating(separator.mostDevices()) : formulation)
            .whole(demands, matching, split);
    cuts.ifPresent(known -> known.addTo(model));
    return model;
  }

  /**
   * The program is solved and has given no new row, so it must become a closer model of the study.
   */
  private void refine(BitSet pooling) {
    pooling.andNot(split);
    split.or(pooling);
    if (pooling.isEmpty() && !separator.tighten()) {
      floorDone = Math.max(floorDone, floor.get().weight());
    }
  }

  /** Returns whether the devices violate a row that was not known. */
  private boolean mend(List<Device> devices) {
    Fitting fitting = new Fitting(board.study, devices);
    BitSet window = new BitSet();
    int rounds = 0;
    for (Plan plan = fitting.plan();
        board.goal.claimed(plan).beats(board.value());
        plan = fitting.plan()) {
      List<BlindSpot> spots = separator.violatedBy(plan);
      boolean learnt = demands.update(separator);
      // Under a budget a window is nearly as hard as the whole.
      if (!learnt
          || ++rounds == MAX_MENDING
          || formulation.isTransformed()
          || board.budget.isSpent()) {
        break;
      }
      spots.forEach(
          spot ->
              Window.nearest(
                      formulation,
                      spot.observers(),
                      spot.observers().length + formulation.thresholds.windowSites() / 3)
                  .forEach(window::set));
      Window around = new Window(formulation, window, formulation.sites.anyCosts());
      around
          .solve(fitting, demands, matching, matching.match(fitting), board.budget)
          .ifPresent(better -> fitting.replace(around.buses, better));
    }
    if (board.goal.claimed(fitting.plan()).beats(board.value())) {
      lift.accept(fitting.devices());
    }
    return rounds > 0;
  }

  /** The fewest demands without which the known rows could be met. */
  private List<Obstacle> reasons() {
    if (!formulation.ceilings.isEmpty() || formulation.isTransformed()) {
      return formulation.isTransformed() ? List.of() : List.of(Obstacle.ofCeilings(board.study));
    }
    Encoding model = formulation.whole(demands, matching, split);
    List<Program.Constraint> soft = new ArrayList<>(model.demands.keySet());
    int first = model.program.variables().size();
    return Backends.solve(model.program.elastic(soft), new long[0], Long.MAX_VALUE, board.budget)
        .flatMap(ProgramBackend.Answer::values)
        .map(
            values ->
                IntStream.range(0, soft.size())
                    .filter(i -> values[first + i] > 0)
                    .mapToObj(i -> model.demands.get(soft.get(i)).reason.get())
                    .toList())
        .orElse(List.of());
  }
}
