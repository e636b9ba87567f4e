package org.phasorplan.cover;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Improves a cover by row weighting (Gao, Weise and Li): it stays just below the best weight, swaps
 * columns to meet the open rows, and makes a row count for more the longer it stays open. The same
 * problem gives the same cover.
 */
final class LocalSearch {
  /** So many chosen columns are compared for each removal. */
  private static final int SAMPLE = 500;

  /**
   * The best cover takes over the gains of the current choice after one step for every so many
   * rows.
   */
  private static final int ROWS_PER_STEP = 8;

  private final CoverProblem problem;
  private final long[] weights;
  private final int[][] columnsOf;
  private final int[][] rowsOf;

  /** A row's demand less its chosen columns. */
  private final int[] lack;

  private final long[] urgency;

  /** The urgency that a column would meet if it were added, or leave open if it were removed. */
  private final long[] score;

  private final long[] changedAt;
  private final IndexSet chosen;
  private final IndexSet open;
  private final SplittableRandom random = new SplittableRandom(0);
  private long weight;
  private long step;

  /** A set of small numbers that can be drawn from. */
  private static final class IndexSet {
    final int[] items;
    final int[] position;
    int size;

    IndexSet(int capacity) {
      items = new int[capacity];
      position = new int[capacity];
      Arrays.fill(position, -1);
    }

    boolean has(int item) {
      return position[item] >= 0;
    }

    void add(int item) {
      position[item] = size;
      items[size++] = item;
    }

    void remove(int item) {
      items[position[item]] = items[--size];
      position[items[size]] = position[item];
      position[item] = -1;
    }
  }

  private LocalSearch(CoverProblem problem) {
    this.problem = problem;
    weights = problem.weights;
    rowsOf = problem.rowsByColumn();
    columnsOf = problem.rows.stream().map(row -> row.columns).toArray(int[][]::new);
    lack = problem.rows.stream().mapToInt(Row::demand).toArray();
    urgency = new long[lack.length];
    score = new long[weights.length];
    changedAt = new long[weights.length];
    chosen = new IndexSet(weights.length);
    open = new IndexSet(lack.length);
    IntStream.range(0, lack.length).filter(row -> lack[row] > 0).forEach(open::add);
    raiseUrgency();
  }

  /**
   * @param start need not be a cover
   * @param patience the steps without a gain after which it ends
   * @param bound it ends on reaching this weight
   */
  static BitSet improve(
      CoverProblem problem, BitSet start, long patience, long bound, Budget budget) {
    LocalSearch search = new LocalSearch(problem);
    start.stream().forEach(search::add);
    while (search.open.size > 0) {
      search.add(search.bestToAdd(search.open.items[0]));
    }
    return search.run(patience, bound, budget);
  }

  private BitSet run(long patience, long bound, Budget budget) {
    Crossover crossover = new Crossover(problem, rowsOf);
    BitSet best = new BitSet();
    long least = Long.MAX_VALUE;
    long lightest = Arrays.stream(weights).min().orElse(1);
    for (long end = 0; step <= end && least > bound; ) {
      // In a large problem a gain in one place is mostly hidden by losses elsewhere.
      if (step > 0 && step % (1 + lack.length / ROWS_PER_STEP) == 0) {
        best = crossover.follow(best, current());
        if (problem.weight(best) < least) {
          moveTo(best);
        }
      }
      int added = -1;
      if (open.size == 0 && weight < least) {
        // Where weights differ, a gain of a few cents does not earn the patience of a whole column.
        double gain = Math.min(1, ((double) least - weight) / lightest);
        end = Math.min(step + patience, end + (long) Math.ceil(gain * patience));
        least = weight;
        best = current();
      } else if (open.size > 0) {
        added = bestToAdd(open.items[random.nextInt(open.size)]);
        add(added);
      }
      while (weight >= least && chosen.size > 0) {
        remove(bestToRemove(added));
      }
      raiseUrgency();
      end = ++step % 4096 == 0 && budget.isSpent() ? 0 : end;
    }
    return best;
  }

  private BitSet current() {
    BitSet columns = new BitSet(weights.length);
    for (int i = 0; i < chosen.size; i++) {
      columns.set(chosen.items[i]);
    }
    return columns;
  }

  private void moveTo(BitSet columns) {
    BitSet changes = current();
    changes.xor(columns);
    changes.stream()
        .forEach(
            column -> {
              if (columns.get(column)) {
                add(column);
              } else {
                remove(column);
              }
            });
  }

  private void raiseUrgency() {
    for (int i = 0; i < open.size; i++) {
      urgency[open.items[i]]++;
      for (int column : columnsOf[open.items[i]]) {
        score[column]++;
      }
    }
  }

  /** Whether a has the greater score for its weight, or the same and has waited longer. */
  private boolean outranks(int a, int b, int sign) {
    double difference = sign * ((double) score[a] * weights[b] - (double) score[b] * weights[a]);
    return difference > 0 || difference == 0 && changedAt[a] < changedAt[b];
  }

  private int bestToAdd(int row) {
    int best = -1;
    for (int column : columnsOf[row]) {
      // One that was only just removed comes last, or the search would swing back.
      boolean fresh = best >= 0 && isRecent(column) != isRecent(best);
      if (!chosen.has(column)
          && (best < 0 || (fresh ? isRecent(best) : outranks(column, best, 1)))) {
        best = column;
      }
    }
    return best;
  }

  private boolean isRecent(int column) {
    return step > 0 && changedAt[column] >= step - 1;
  }

  private int bestToRemove(int spared) {
    int best = -1;
    int from = chosen.size <= SAMPLE ? 0 : random.nextInt(chosen.size - SAMPLE + 1);
    double least = Double.POSITIVE_INFINITY;
    for (int i = from; i < Math.min(from + SAMPLE, chosen.size); i++) {
      int column = chosen.items[i];
      if (score[column] <= least * weights[column]) {
        best = betterToRemove(column, best, spared);
        least = best == spared ? least : (score[best] + 1e-6) / weights[best];
      }
    }
    // Those beside the last addition have just become cheaper to lose, and a sample would miss
    // them.
    for (int i = 0; spared >= 0 && chosen.size > SAMPLE && i < rowsOf[spared].length; i++) {
      int row = rowsOf[spared][i];
      for (int j = 0; lack[row] == -1 && j < columnsOf[row].length; j++) {
        best =
            chosen.has(columnsOf[row][j]) ? betterToRemove(columnsOf[row][j], best, spared) : best;
      }
    }
    return best;
  }

  private int betterToRemove(int column, int best, int spared) {
    return best < 0 || best == spared || column != spared && outranks(column, best, -1)
        ? column
        : best;
  }

  private void add(int column) {
    for (int row : rowsOf[column]) {
      if (--lack[row] == 0) {
        open.remove(row);
      }
      rescore(row, column, lack[row], -urgency[row]);
    }
    chosen.add(column);
    weight += weights[column];
    changedAt[column] = step;
  }

  private void remove(int column) {
    for (int row : rowsOf[column]) {
      rescore(row, column, lack[row], urgency[row]);
      if (lack[row]++ == 0) {
        open.add(row);
      }
    }
    chosen.remove(column);
    weight -= weights[column];
    changedAt[column] = step;
  }

  /**
   * At a lack of 0 the row starts or stops to want the unchosen columns; at -1, to need the chosen
   * ones.
   */
  private void rescore(int row, int moved, int lackWithIt, long change) {
    if (lackWithIt == 0 || lackWithIt == -1) {
      for (int column : columnsOf[row]) {
        if (column != moved && chosen.has(column) == (lackWithIt == -1)) {
          score[column] += change;
        }
      }
    }
  }
}
