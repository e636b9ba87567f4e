package org.phasorplan.core.planning;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Observability;
import org.phasorplan.core.observability.Obstacle;
import org.phasorplan.core.observability.Requirement;
import org.phasorplan.core.solver.Solution;
import org.phasorplan.core.solver.SolveContext;
import org.phasorplan.cover.CoverProblem;
import org.phasorplan.cover.CoverSolver;

/**
 * The cheapest plan of a study, by the {@link Engine}. For ideal PMUs it keeps the rows that it has
 * found, so that an analysis can go on from them.
 *
 * <p><b>Precondition:</b> the study has no {@link Obstacle}, and all that can be bought meets the
 * further requirement.
 */
public final class PlanSearch {
  private final Study study;
  private final BusColumns columns;
  private final Observability observability;
  private final Requirement requirement;
  final StudyCheck check;
  private List<BlindSpot> first = List.of();
  private Optional<BlindSpotRows> rows = Optional.empty();

  /**
   * What a search leaves to one on an edited study. Each part of it is checked before it is used.
   */
  private record Memory(Study study, List<BlindSpot> spots, BitSet placement, CoverSolver solver) {}

  /** For a study of ideal PMUs. */
  public PlanSearch(Study study) {
    this(study, Requirement.NONE);
  }

  /**
   * @param further what is demanded of a plan that meets the study
   */
  public PlanSearch(Study study, Requirement further) {
    this.study = study;
    columns = new BusColumns(study);
    observability = Observability.forRepairs(study);
    requirement = observability.then(further);
    check = new StudyCheck(study, requirement);
  }

  /**
   * The cheapest plan of any study.
   *
   * @param demand the most devices that a row of the further requirement demands
   */
  public static Solution cheapest(
      Study study, Requirement further, int demand, SolveContext context) {
    return cheapest(study, further, demand, context, Thresholds.USUAL);
  }

  static Solution cheapest(
      Study study, Requirement further, int demand, SolveContext context, Thresholds thresholds) {
    return DevicePlanning.isNeededFor(study)
        ? new DevicePlanning(study, further, demand, context, thresholds).solve()
        : new PlanSearch(study, further).solve(context, thresholds);
  }

  /** The first spots wait until it is known whether an earlier search has them already. */
  private BlindSpotRows rows(Supplier<List<BlindSpot>> spots) {
    if (rows.isEmpty()) {
      first = spots.get();
      rows = Optional.of(new BlindSpotRows(columns, first));
    }
    return rows.orElseThrow();
  }

  private BlindSpotRows rows() {
    return rows(() -> observability.knownSpots().ofSingleBuses());
  }

  public Solution solve(SolveContext context) {
    return solve(context, Thresholds.USUAL);
  }

  Solution solve(SolveContext context, Thresholds thresholds) {
    Optional<Memory> memory = context.memory(Memory.class);
    CoverSolver solver = memory.map(earlier -> earlier.solver.copy()).orElseGet(CoverSolver::new);
    Optional<BitSet> start = memory.map(this::recall);
    BlindSpotRows known = rows();
    Cheapest cheapest = new Cheapest(check, columns, context);
    Board board = cheapest.board;
    new Crew(board, first, cheapest.engine(thresholds)).placeIdeal(known, solver, start);
    Solution solution = cheapest.solution();
    return board
        .best()
        .map(
            plan -> solution.withMemory(new Memory(study, board.rowsFrom(0), plan.buses(), solver)))
        .orElse(solution);
  }

  /**
   * Takes over the blind spots that still hold, and returns what is still allowed of the placement.
   */
  private BitSet recall(Memory earlier) {
    rows(() -> observability.knownSpots().after(earlier.study, earlier.spots));
    BitSet pmus = study.required();
    earlier.placement.stream()
        .map(bus -> study.network().counterpart(earlier.study.network(), bus))
        .filter(bus -> bus >= 0)
        .forEach(pmus::set);
    pmus.and(study.candidates());
    return pmus;
  }

  /** Adds PMUs until all demands are met, and keeps the blind spots on the way. */
  public BitSet repair(BitSet start) {
    return rows().repair(start, requirement);
  }

  public void add(List<BlindSpot> spots) {
    rows().add(spots, new BitSet());
  }

  /** The blind spots known so far. Its columns are the buses. */
  public CoverProblem problem() {
    return rows().distinct();
  }
}
