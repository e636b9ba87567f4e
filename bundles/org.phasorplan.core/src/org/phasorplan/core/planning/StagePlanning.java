package org.phasorplan.core.planning;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.BlindSpot;
import org.phasorplan.core.observability.Holdings;
import org.phasorplan.core.observability.Observability;
import org.phasorplan.core.observability.Shortfalls;
import org.phasorplan.core.solver.Objective;
import org.phasorplan.core.solver.Solution;
import org.phasorplan.extensions.Proof;

/**
 * A study that is bought in stages, on the engine: under given budgets, or for every budget of one
 * stage.
 */
public final class StagePlanning {
  /** The weights times the stages may add up to this. */
  private static final long MAX_TOTAL = 1L << 50;

  /**
   * @param plan each device has its stage
   * @param open why it is not proven that no schedule scores more, and none as much for less
   */
  public record Found(
      Plan plan, BigDecimal score, BigDecimal bound, Proof proof, List<String> open) {
    public Found {
      open = List.copyOf(open);
    }
  }

  /**
   * @param bound on the weight for any budget below the next point's cost
   */
  public record Point(Plan plan, BigDecimal cost, BigDecimal weight, BigDecimal bound) {}

  /** The points come by rising cost. */
  public record Curve(List<Point> points, Proof proof) {
    public Curve {
      points = List.copyOf(points);
    }
  }

  /**
   * @param exact false for a lower bound
   */
  public record Price(BigDecimal amount, boolean exact) {}

  private final Study study;
  private final Limits limits;
  private final boolean complete;
  private final Formulation formulation;
  private Deadlines deadlines;
  private final Shortfalls shortfalls;
  private final StudyCheck check;
  private final Purchases purchases;
  private final BigDecimal weightUnit;
  private final long[] weights;
  private List<BlindSpot> first = List.of();
  private Floor leastCost = Floor.ZERO;
  private Optional<Proof> impossibility = Optional.empty();

  /**
   * @param busWeights for each bus
   * @param complete whether the last stage must meet the whole study
   * @throws InputException if the weights or the costs have too many digits
   */
  public StagePlanning(
      Study study, List<BigDecimal> busWeights, int stages, boolean complete, Limits limits) {
    this(new Offers(study, 1), busWeights, stages, complete, limits);
  }

  /**
   * For buying exactly the plan's devices, which its study must allow.
   *
   * @since 0.2
   */
  public static StagePlanning ordering(
      Plan plan, List<BigDecimal> busWeights, int stages, Limits limits) {
    StagePlanning planning =
        new StagePlanning(
            Offers.exactly(plan.study(), plan.devices()), busWeights, stages, false, limits);
    planning.leastCost =
        new Floor(planning.formulation.weights.units(plan.cost()), Proof.WHOLE_NUMBERS);
    return planning;
  }

  private StagePlanning(
      Offers offers, List<BigDecimal> busWeights, int stages, boolean complete, Limits limits) {
    study = offers.study;
    this.limits = limits;
    this.complete = complete;
    deadlines = new Deadlines(study, stages);
    formulation = new Formulation(offers, new Weights(offers), limits.thresholds());
    shortfalls = new Shortfalls(study);
    check = new StudyCheck(study, complete ? new Observability(study) : new Holdings(study));
    purchases = new Purchases(formulation);
    weightUnit = Objective.greatestCommonDivisor(new HashSet<>(busWeights));
    weights = new long[busWeights.size() + 1];
    Map<BigDecimal, BigDecimal> units = new HashMap<>();
    double total = 0;
    for (int bus : study.scored().stream().toArray()) {
      BigDecimal count =
          units.computeIfAbsent(busWeights.get(bus), weight -> weight.divide(weightUnit));
      weights[bus] = count.longValue();
      total += count.doubleValue() * stages;
    }
    if (total > MAX_TOTAL) {
      throw new InputException("the weights have too many digits to be added exactly; round them");
    }
  }

  /** Takes over the rows and the bound of a search for the cheapest plan of the whole study. */
  public void learn(Start whole) {
    check.learn(whole.check.rowsFrom(0).stream().filter(spot -> spot.buses().length > 1).toList());
    leastCost =
        new Floor(
            formulation.weights.units(whole.result.lowerBound()),
            whole.result.proof().orElse(Proof.WHOLE_NUMBERS));
  }

  private BigDecimal money(long units) {
    return formulation.weights.money(units);
  }

  private BigDecimal score(long dark, int stages) {
    return weightUnit.multiply(BigDecimal.valueOf(Arrays.stream(weights).sum() * stages - dark));
  }

  private Stages goal(long[] funds) {
    if (first.isEmpty()) {
      first =
          Stream.of(Stages.rows(shortfalls.known()), new Holdings(study).known(), deadlines.known())
              .flatMap(List::stream)
              .toList();
      check.learn(first);
    }
    return new Stages(
        formulation, weights, funds, complete, shortfalls, deadlines, check.rowsFrom(0));
  }

  /**
   * Empty if the time has ended before any schedule was checked, or if {@link #impossibility} says
   * that there is none.
   *
   * @param funds for each stage, the most that it and all before it may spend
   * @param start meets all that the last stage must, within its funds
   */
  public Optional<Found> solve(List<BigDecimal> funds, Plan start) {
    // No schedule needs more than everything in each stage, unless it is for accuracy.
    BigDecimal plenty =
        money(study.limitsDeviation() ? MAX_TOTAL : funds.size() * formulation.weights.total)
            .max(start.cost());
    long[] units =
        funds.stream()
            .mapToLong(money -> money.min(plenty).divideToIntegralValue(money(1)).longValue())
            .toArray();
    Board board =
        search(
            units,
            Plan.of(
                study,
                start.devices().stream().map(device -> device.inStage(units.length - 1)).toList()),
            limits);
    impossibility = board.impossible().map(Solution::proof);
    return board
        .best()
        .map(
            plan ->
                new Found(
                    plan,
                    score(board.weight(), units.length),
                    score(board.bound(), units.length),
                    board.proof(),
                    limits.whyOpen(board)));
  }

  /**
   * Present if {@link #solve} has proven that no schedule meets the rules by their stages.
   *
   * @since 0.2
   */
  public Optional<Proof> impossibility() {
    return impossibility;
  }

  private Board search(long[] funds, Plan start, Limits within) {
    Stages goal = goal(funds);
    Board board = within.board(check, goal, "score", dark -> score(dark, funds.length));
    within.run(
        List.of(board),
        engine -> {
          if (!board.offer(start) && deadlines.isEmpty()) {
            throw new IllegalArgumentException(
                "the start is beyond the funds, or misses what is due");
          }
          board.raiseTie(leastCost.weight(), leastCost.proof());
          new StagedCrew(board, goal, purchases, first, within.options.seed(), start).join(engine);
        });
    return board;
  }

  /**
   * @param start the cheapest plan that has what is required
   * @param closing starts the clock for the budgets that the pass leaves open
   */
  public Curve curve(Plan start, Supplier<Limits> closing) {
    deadlines = new Deadlines(study, 0);
    Stages goal = goal(new long[] {formulation.weights.total});
    Board board = new Board(check, goal, limits.budget, changed -> {});
    Frontier frontier =
        new Frontier(
            new Scheduling(
                board,
                goal,
                purchases,
                limits.options.seed(),
                Scheduling.isWorthEstimating(study, limits.thresholds())
                    && !study.hasContingencies(),
                start),
            limits.budget);
    limits.run(List.of(board), engine -> frontier.pass(Plan.of(study, start.devices())));
    Limits each = closing.get();
    frontier.close(
        (dark, bound) -> !limits.options.isWithinGap(score(dark, 1), score(bound, 1)),
        (most, plan) -> search(new long[] {most}, plan, each),
        each.budget);
    return new Curve(
        frontier.steps().stream()
            .map(
                step ->
                    new Point(
                        StudyCheck.asChecked(step.plan()),
                        money(step.cost()),
                        score(step.dark(), 1),
                        score(frontier.bound(step), 1)))
            .toList(),
        frontier.proof());
  }

  /** Less money than this makes no further bus count; empty if no money does. */
  public Optional<Price> leastUsefulCost() {
    return new NextBus(formulation, new Shortfalls(study))
        .cheapest(weights, limits.budget)
        .map(found -> new Price(money(found.cost()), found.exact()));
  }

  /** The plan with its spare channels used. */
  public static Plan filled(Plan plan) {
    return SpareChannels.filled(plan);
  }
}
