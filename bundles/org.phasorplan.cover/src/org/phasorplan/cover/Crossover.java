package org.phasorplan.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Combines two choices of columns. Where they differ, they fall into patches that share no row, and
 * each patch can be taken from either.
 */
public final class Crossover {
  private final CoverProblem problem;
  private final int[][] rowsOf;

  public Crossover(CoverProblem problem) {
    this(problem, problem.rowsByColumn());
  }

  Crossover(CoverProblem problem, int[][] rowsOf) {
    this.problem = problem;
    this.rowsOf = rowsOf;
  }

  /**
   * The cover, with each patch of the other that is lighter and meets its rows. The other need not
   * be a cover.
   */
  public BitSet improve(BitSet cover, BitSet other) {
    return combine(cover, other, 1);
  }

  /** The same, but a patch of equal weight is taken too. */
  BitSet follow(BitSet cover, BitSet other) {
    return combine(cover, other, 0);
  }

  /** Where two choices differ, in patches that share no row. */
  public List<BitSet> patches(BitSet first, BitSet second) {
    List<BitSet> patches = new ArrayList<>();
    forEachPatch(
        first,
        second,
        (patch, size, met) -> {
          patches.add(new BitSet());
          Arrays.stream(patch, 0, size).forEach(patches.get(patches.size() - 1)::set);
        });
    return patches;
  }

  private BitSet combine(BitSet cover, BitSet other, long leastGain) {
    BitSet result = (BitSet) cover.clone();
    forEachPatch(
        cover,
        other,
        (patch, size, met) -> {
          long gain = 0;
          for (int i = 0; i < size; i++) {
            gain += cover.get(patch[i]) ? problem.weights[patch[i]] : -problem.weights[patch[i]];
          }
          for (int i = 0; met && gain >= leastGain && i < size; i++) {
            result.flip(patch[i]);
          }
        });
    return result;
  }

  private interface PatchVisitor {
    /**
     * @param met whether the second choice meets the patch's rows
     */
    void visit(int[] columns, int size, boolean met);
  }

  private void forEachPatch(BitSet cover, BitSet other, PatchVisitor visitor) {
    BitSet left = (BitSet) cover.clone();
    left.xor(other);
    boolean[] seen = new boolean[problem.rows.size()];
    int[] patch = new int[left.cardinality()];
    for (int first = left.nextSetBit(0); first >= 0; first = left.nextSetBit(first)) {
      left.clear(first);
      patch[0] = first;
      int size = 1;
      boolean met = true;
      for (int next = 0; next < size; next++) {
        for (int row : rowsOf[patch[next]]) {
          if (!seen[row]) {
            seen[row] = true;
            met = met && problem.rows.get(row).shortfall(other) <= 0;
            size = append(problem.rows.get(row), left, patch, size);
          }
        }
      }
      visitor.visit(patch, size, met);
    }
  }

  private static int append(Row row, BitSet left, int[] patch, int size) {
    int end = size;
    for (int column : row.columns) {
      if (left.get(column)) {
        left.clear(column);
        patch[end++] = column;
      }
    }
    return end;
  }
}
