package org.phasorplan.cover.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.phasorplan.cover.CoverProblem;
import org.phasorplan.cover.linear.Inequality;

/**
 * A cover with aids in linear terms. The first variables are the columns. Then comes a
 * <i>service</i> for each helper and each of its rows. A row that has a chosen column is not
 * served.
 */
final class AidedProgram {
  final Aids aids;
  final long[] weights;

  /** For each column, its aided rows. */
  final int[][] aidedOf;

  private final int[] firstService;

  AidedProgram(CoverProblem known, Aids aids) {
    this.aids = aids;
    weights = IntStream.range(0, known.columnCount()).mapToLong(known::weight).toArray();
    aidedOf = Aids.transposed(aids.columnsOf, weights.length);
    firstService = new int[aids.served.length + 1];
    firstService[0] = weights.length;
    for (int helper = 0; helper < aids.served.length; helper++) {
      firstService[helper + 1] = firstService[helper] + aids.served[helper].length;
    }
  }

  long[] costs() {
    return Arrays.copyOf(weights, firstService[aids.served.length]);
  }

  /** The variable by which a helper serves the {@code i}-th of its rows. */
  int service(int helper, int i) {
    return firstService[helper] + i;
  }

  /** An inequality for each aided row, and then one for each helper. */
  List<Inequality> rows() {
    List<Inequality> rows = new ArrayList<>();
    for (int[] columns : aids.columnsOf) {
      rows.add(Inequality.of(1, 1, columns));
    }
    for (int helper = 0; helper < aids.served.length; helper++) {
      int[] served = aids.served[helper];
      for (int i = 0; i < served.length; i++) {
        rows.set(served[i], rows.get(served[i]).plus(1, service(helper, i)));
      }
      rows.add(
          Inequality.of(
              -1, -1, IntStream.range(firstService[helper], firstService[helper + 1]).toArray()));
    }
    return rows;
  }

  /**
   * A helper serves none of a chosen column's rows. That says more than the rows do where the two
   * share several.
   */
  List<Inequality> exclusions() {
    List<Inequality> exclusions = new ArrayList<>();
    for (int helper = 0; helper < aids.served.length; helper++) {
      Map<Integer, List<Integer>> shared = new TreeMap<>();
      int[] served = aids.served[helper];
      for (int i = 0; i < served.length; i++) {
        for (int column : aids.columnsOf[served[i]]) {
          shared
              .computeIfAbsent(column, first -> new ArrayList<>(List.of(first)))
              .add(service(helper, i));
        }
      }
      for (List<Integer> variables : shared.values()) {
        if (variables.size() > 2) {
          exclusions.add(
              Inequality.of(-1, -1, variables.stream().mapToInt(Integer::intValue).toArray()));
        }
      }
    }
    return exclusions;
  }
}
