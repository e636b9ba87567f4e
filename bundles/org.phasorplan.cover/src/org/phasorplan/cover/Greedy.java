package org.phasorplan.cover;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;

/** Quick covers and bounds, for when there is no time for a proof. */
public final class Greedy {
  private record Candidate(int column, int gain, double gainPerWeight) {}

  private Greedy() {}

  /** Takes the column with most open rows per weight until all are met, then drops spare ones. */
  public static BitSet cover(CoverProblem problem) {
    int[][] rowsOf = problem.rowsByColumn();
    int[] open = new int[problem.rows.size()];
    Arrays.setAll(open, row -> problem.rows.get(row).demand());
    PriorityQueue<Candidate> queue =
        new PriorityQueue<>(
            (a, b) ->
                a.gainPerWeight != b.gainPerWeight
                    ? Double.compare(b.gainPerWeight, a.gainPerWeight)
                    : a.column - b.column);
    for (int column = 0; column < rowsOf.length; column++) {
      offer(queue, problem, column, rowsOf[column].length);
    }
    Deque<Integer> latestFirst = new ArrayDeque<>();
    while (!queue.isEmpty()) {
      Candidate best = queue.remove();
      int gain = countAtLeast(1, open, rowsOf[best.column]);
      if (gain < best.gain) {
        offer(queue, problem, best.column, gain);
      } else {
        latestFirst.push(best.column);
        shift(open, rowsOf[best.column], -1);
      }
    }
    BitSet chosen = new BitSet();
    for (int column : latestFirst) {
      if (countAtLeast(0, open, rowsOf[column]) > 0) {
        chosen.set(column);
      } else {
        shift(open, rowsOf[column], 1);
      }
    }
    return chosen;
  }

  static Cover estimate(CoverProblem problem) {
    return new Cover(problem, cover(problem), lowerBound(problem));
  }

  /**
   * A feasible solution of the dual program: short rows first take what weight their columns have
   * left.
   */
  static long lowerBound(CoverProblem problem) {
    long[] left = problem.weights.clone();
    List<Row> rows = new ArrayList<>(problem.rows);
    rows.sort(Comparator.comparingInt(row -> row.columns.length - row.demand()));
    long bound = 0;
    for (Row row : rows) {
      if (row.demand() <= 0) {
        continue;
      }
      long[] cheapest =
          Arrays.stream(row.columns).mapToLong(column -> left[column]).sorted().toArray();
      long price = cheapest[row.demand() - 1];
      bound += Arrays.stream(cheapest, 0, row.demand()).sum();
      for (int column : row.columns) {
        left[column] -= Math.min(left[column], price);
      }
    }
    return bound;
  }

  private static void offer(
      PriorityQueue<Candidate> queue, CoverProblem problem, int column, int gain) {
    if (gain > 0) {
      queue.add(new Candidate(column, gain, (double) gain / problem.weights[column]));
    }
  }

  private static int countAtLeast(int least, int[] open, int[] rows) {
    int count = 0;
    for (int row : rows) {
      if (open[row] >= least) {
        count++;
      }
    }
    return count;
  }

  private static void shift(int[] open, int[] rows, int change) {
    for (int row : rows) {
      open[row] += change;
    }
  }
}
