package org.phasorplan.cover.staged;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.phasorplan.cover.Budget;
import org.phasorplan.cover.linear.ExactBound;
import org.phasorplan.cover.linear.Inequality;
import org.phasorplan.cover.linear.Relaxation;
import org.phasorplan.extensions.Proof;

/**
 * The linear relaxation of a staged problem, which gives a ceiling, the price of each stage's
 * money, and a rough schedule. Where conditions are hidden, it holds only those that bind, and
 * looks for more in its own rounded values.
 */
final class LinearStages {
  private static final int ITERATIONS = 60;

  /** A condition is taken in if it is missed by so much, and let go at such a surplus. */
  private static final double MARGIN = 0.02;

  /**
   * It has settled once its bound is this near its own estimate, as a share of the greatest score.
   */
  private static final double SETTLED = 1e-4;

  private final Conditions conditions;
  private final long[] funds;
  private final StagedProgram program;
  private final Relaxation relaxation;
  private final SplittableRandom random;
  private final long greatestScore;
  private final int frameRows;

  /** The condition, item and stage of each row that may be let go. */
  private final Map<Inequality, Long> keys = new IdentityHashMap<>();

  private final Set<Long> held = new HashSet<>();
  private ExactBound best;
  private boolean settled;

  LinearStages(Conditions conditions, long[] funds, SplittableRandom random) {
    this.conditions = conditions;
    this.funds = funds;
    this.random = random;
    program = new StagedProgram(conditions.catalogue, funds);
    relaxation = new Relaxation(program.darkWeights());
    greatestScore = conditions.catalogue.totalWeight() * funds.length;
    program.stateFrame(relaxation::add);
    if (!conditions.mostlyHidden) {
      program.stateAll(conditions.all(), relaxation::add);
    }
    frameRows = relaxation.rowCount();
    best = relaxation.bound();
  }

  void advance(int rounds, Budget budget) {
    settled = false;
    for (int round = 0; round < rounds && !settled && !budget.isSpent(); round++) {
      double missed = 0;
      if (conditions.mostlyHidden) {
        relaxation.dropIdle(frameRows, MARGIN, row -> held.remove(keys.remove(row)));
        inspect(budget);
        missed = takeInViolated();
      }
      relaxation.iterate(ITERATIONS, budget);
      ExactBound bound = relaxation.bound();
      best = dark(bound) > dark(best) ? bound : best;
      settled = missed + Math.abs(relaxation.estimate() - dark(best)) <= SETTLED * greatestScore;
    }
  }

  private static double dark(ExactBound bound) {
    return (double) bound.value() / bound.scale();
  }

  boolean isSettled() {
    return settled;
  }

  /** Asks why the items fail that count more than the columns which the rounding leaves out. */
  private void inspect(Budget budget) {
    for (int stage = 0; stage < funds.length && !budget.isSpent(); stage++) {
      double threshold = random.nextDouble(0.03, 0.9);
      BitSet columns = new BitSet();
      for (int column = 0; column < conditions.catalogue.columnCount(); column++) {
        columns.set(column, relaxation.value(program.bought(column, stage)) > threshold);
      }
      BitSet claimed = new BitSet();
      for (int item = 0; item < conditions.catalogue.weights.length; item++) {
        claimed.set(
            item, conditions.catalogue.matters(item) && counts(item, stage) > threshold + MARGIN);
      }
      int at = stage;
      conditions.add(
          conditions.violated(columns, claimed).stream()
              .filter(
                  condition -> {
                    double met = supply(condition.row().columns(), at) / condition.row().demand();
                    return condition.items().stream()
                        .anyMatch(item -> counts(item, at) > met + MARGIN);
                  })
              .toList());
    }
  }

  private double counts(int item, int stage) {
    return program.isDue(item, stage) ? 1 : 1 - relaxation.value(program.dark(item, stage));
  }

  private double supply(int[] columns, int stage) {
    double sum = 0;
    for (int column : columns) {
      sum += relaxation.value(program.bought(column, stage));
    }
    return sum;
  }

  /**
   * For each item and stage the condition that is missed most. Returns the weight that they take
   * away.
   */
  private double takeInViolated() {
    Conditions.Index index = conditions.index();
    int items = conditions.catalogue.weights.length;
    double missed = 0;
    for (int stage = 0; stage < funds.length; stage++) {
      double[] least = new double[items];
      int[] tightest = new int[items];
      Arrays.fill(least, 1);
      for (int row = 0; row < index.demands.length; row++) {
        double met = supply(index.columnsOf[row], stage) / index.demands[row];
        for (int i = 0; met < 1 && i < index.itemsOf[row].length; i++) {
          int item = index.itemsOf[row][i];
          if (met < least[item] - 1e-9) {
            least[item] = met;
            tightest[item] = row;
          }
        }
      }
      for (int item = 0; item < items; item++) {
        long key = ((long) tightest[item] * items + item) * funds.length + stage;
        double excess = counts(item, stage) - least[item];
        if (excess > MARGIN && held.add(key)) {
          missed += excess * conditions.catalogue.weights[item];
          program.state(
              conditions.all().get(tightest[item]),
              item,
              stage,
              row -> {
                keys.put(row, key);
                relaxation.add(row);
              });
        }
      }
    }
    return missed;
  }

  Ceiling ceiling() {
    long[] prices = new long[funds.length];
    Arrays.setAll(prices, best::price);
    return new Ceiling(
        BigInteger.valueOf(greatestScore * best.scale() - best.value()),
        prices,
        best.scale(),
        funds,
        Proof.WHOLE_NUMBERS);
  }

  /** The score that one more unit of money would bring in each stage. */
  double[] prices() {
    return IntStream.range(0, funds.length).mapToDouble(relaxation::price).toArray();
  }

  int[] rounded() {
    return program.stages(variable -> relaxation.value(variable) > 0.5);
  }

  /** States the values that every schedule has which scores so much. */
  void stateCertain(long score, Consumer<Inequality> sink) {
    long room = (greatestScore - score) * best.scale() - best.value();
    for (int variable = 0;
        variable < program.dark(conditions.catalogue.weights.length, 0);
        variable++) {
      long reduced = best.reducedCost(variable);
      if (Math.abs(reduced) > room) {
        sink.accept(reduced > 0 ? Inequality.of(0, -1, variable) : Inequality.of(1, 1, variable));
      }
    }
  }
}
