package org.phasorplan.cover.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.phasorplan.cover.Budget;

/**
 * Raises the bound over some clusters by subgradient ascent on the prices of the rows between them.
 *
 * <p><b>Argument:</b> give each such row a price of 0 or more. A cover meets every row, so its
 * weight is at least its weight plus, for each row, the price times (demand minus what it
 * supplies). That sum falls apart into one term for each cluster, so each cluster's cheapest choice
 * gives a bound. A choice that is dearer than its cluster's cheapest by more than the room up to
 * the ceiling is in no cover below the ceiling, and is dropped. Floating point only steers the
 * prices; the bound for any prices is added in whole numbers. <b>Cost:</b> one look at each open
 * choice in a round.
 *
 * <p>See M. L. Fisher, "The Lagrangian relaxation method for solving integer programming problems",
 * Management Science 27(1), 1981, pages 1-18.
 */
final class Pricing {
  private static final int PATIENCE = 6;

  /** Looking at one choice, in the steps of a {@link Merger}. */
  private static final int CHOICE_STEPS = 4;

  private final Scale scale;
  private final List<Cluster> clusters;
  private final long ceiling;

  /** The rows on a boundary. */
  private final int[] rows;

  /** For each cluster, the row of each bit. */
  private final int[][] rowOfBit;

  /**
   * For each cluster, the offsets of the choices that no prices have ruled out yet, and their
   * values.
   */
  private final int[][] open;

  private final long[][] values;
  private final int[] openCount;
  private final long[] least;
  private final long[] bitPrices;
  private final int[] slope;
  private long steps;

  Pricing(Scale scale, List<Cluster> clusters, long ceiling) {
    this.scale = scale;
    this.clusters = clusters;
    this.ceiling = ceiling;
    rowOfBit = new int[clusters.size()][];
    open = new int[clusters.size()][];
    values = new long[clusters.size()][];
    openCount = new int[clusters.size()];
    least = new long[clusters.size()];
    slope = new int[scale.demands.length];
    BitSet between = new BitSet();
    int widest = 0;
    for (int i = 0; i < open.length; i++) {
      Cluster cluster = clusters.get(i);
      rowOfBit[i] = rowOfBit(cluster, between);
      widest = Math.max(widest, rowOfBit[i].length);
      openCount[i] = cluster.size();
      values[i] = new long[cluster.size()];
      open[i] = new int[cluster.size()];
      Arrays.setAll(open[i], choice -> choice * cluster.stride);
    }
    rows = between.stream().toArray();
    bitPrices = new long[widest];
  }

  private int[] rowOfBit(Cluster cluster, BitSet between) {
    int[] rowOf = new int[Long.SIZE * (cluster.stride - Cluster.STATE)];
    int bit = 0;
    for (long edge : cluster.boundary) {
      int row = Boundary.row(edge);
      between.set(row);
      int first = Boundary.firstBit(bit, scale.demands[row]);
      bit = first + scale.demands[row];
      Arrays.fill(rowOf, first, bit, row);
    }
    return Arrays.copyOf(rowOf, bit);
  }

  long steps() {
    return steps;
  }

  /**
   * The clusters under the best prices found, without the choices that take the bound past the
   * ceiling.
   *
   * @param pace the first steps' share of the way to the ceiling
   */
  Priced raise(long[] start, int rounds, double pace, Budget budget) {
    long[] prices = start.clone();
    long[] best = start.clone();
    double[] direction = new double[rows.length];
    long highest = Long.MIN_VALUE;
    double share = pace;
    for (int round = 0, gained = 0;
        round < rounds && (round % 8 > 0 || !budget.isSpent());
        round++) {
      long bound = evaluate(prices);
      if (bound > highest) {
        highest = bound;
        gained = round;
        System.arraycopy(prices, 0, best, 0, best.length);
        if (bound > ceiling) {
          break;
        }
        ruleOut(ceiling - bound);
      } else if (round - gained >= PATIENCE) {
        share /= 2;
        gained = round;
      }
      move(prices, direction, share * (ceiling + scale.unit / 2.0 + 1 - bound));
    }
    long bound = evaluate(best);
    ruleOut(Math.max(0, ceiling - bound));
    return new Priced(reordered(), best, bound);
  }

  private void move(long[] prices, double[] direction, double gain) {
    double square = 1e-9;
    for (int i = 0; i < rows.length; i++) {
      // The mean of the last slopes zigzags less than the last one.
      direction[i] = 0.7 * direction[i] + 0.3 * slope[rows[i]];
      square += prices[rows[i]] > 0 || direction[i] > 0 ? direction[i] * direction[i] : 0;
    }
    double length = gain / square;
    for (int i = 0; i < rows.length; i++) {
      prices[rows[i]] =
          Math.max(
              0,
              Math.min(scale.maxPrice(rows[i]), (long) (prices[rows[i]] + length * direction[i])));
    }
  }

  /** The bound at these prices. Leaves its slope behind, and the value of each choice. */
  private long evaluate(long[] prices) {
    long bound = 0;
    for (int row : rows) {
      slope[row] = scale.demands[row];
      bound += prices[row] * slope[row];
    }
    for (int i = 0; i < open.length; i++) {
      int[] rowOf = rowOfBit[i];
      for (int bit = 0; bit < rowOf.length; bit++) {
        bitPrices[bit] = prices[rowOf[bit]];
      }
      Cluster cluster = clusters.get(i);
      int best = cheapest(i);
      for (int word = 0; word < cluster.stride - Cluster.STATE; word++) {
        for (long rest = cluster.choices[best + Cluster.STATE + word];
            rest != 0;
            rest &= rest - 1) {
          slope[rowOf[word << 6 | Long.numberOfTrailingZeros(rest)]]--;
        }
      }
      bound += least[i];
      steps += (long) (CHOICE_STEPS + rowOf.length / 8) * openCount[i] + rowOf.length;
    }
    return bound;
  }

  private int cheapest(int index) {
    long[] choices = clusters.get(index).choices;
    int words = clusters.get(index).stride - Cluster.STATE;
    int best = 0;
    long lowest = Long.MAX_VALUE;
    for (int i = 0; i < openCount[index]; i++) {
      int at = open[index][i];
      long value = choices[at + Cluster.WEIGHT];
      for (int word = 0; word < words; word++) {
        for (long rest = choices[at + Cluster.STATE + word]; rest != 0; rest &= rest - 1) {
          value -= bitPrices[word << 6 | Long.numberOfTrailingZeros(rest)];
        }
      }
      values[index][i] = value;
      if (value < lowest) {
        lowest = value;
        best = at;
      }
    }
    least[index] = lowest;
    return best;
  }

  private void ruleOut(long slack) {
    for (int index = 0; index < open.length; index++) {
      int count = 0;
      for (int i = 0; i < openCount[index]; i++) {
        if (values[index][i] - least[index] <= slack) {
          values[index][count] = values[index][i];
          open[index][count++] = open[index][i];
        }
      }
      openCount[index] = count;
    }
  }

  private List<Cluster> reordered() {
    List<Cluster> result = new ArrayList<>();
    Candidates sorter = new Candidates();
    for (int index = 0; index < open.length; index++) {
      Cluster cluster = clusters.get(index);
      long[] state = new long[cluster.stride - Cluster.STATE];
      sorter.clear(state.length);
      for (int i = 0; i < openCount[index]; i++) {
        int at = open[index][i];
        System.arraycopy(cluster.choices, at + Cluster.STATE, state, 0, state.length);
        sorter.offer(
            state,
            cluster.choices[at + Cluster.WEIGHT],
            values[index][i],
            cluster.choices[at + Cluster.ORIGIN]);
      }
      sorter.sort();
      long[] choices = new long[sorter.size * cluster.stride];
      for (int place = 0; place < sorter.size; place++) {
        sorter.copy(place, choices, place * cluster.stride);
      }
      result.add(new Cluster(cluster, choices, least[index]));
    }
    return result;
  }
}
