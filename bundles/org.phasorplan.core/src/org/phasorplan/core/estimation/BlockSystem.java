package org.phasorplan.core.estimation;

import java.util.Arrays;

/**
 * Linear equations in blocks of two by two, with the pattern of a network. They are eliminated in
 * the order of that pattern, as the large diagonal of a power flow allows. A block is its rows, one
 * after the other.
 */
final class BlockSystem {
  private static final int SIZE = 4;

  private final FactorPattern pattern;
  private final double[][] diagonal;

  // For each bus, its blocks with those that are eliminated later.
  private final double[][] upper;
  private final double[][] lower;

  BlockSystem(FactorPattern pattern, int buses) {
    this.pattern = pattern;
    diagonal = new double[buses][SIZE];
    upper = new double[buses][];
    lower = new double[buses][];
    Arrays.setAll(upper, bus -> new double[SIZE * pattern.later(bus).length]);
    Arrays.setAll(lower, bus -> new double[upper[bus].length]);
  }

  void add(int row, int column, double... block) {
    boolean above = pattern.position(row) < pattern.position(column);
    double[] blocks = row == column ? diagonal[row] : above ? upper[row] : lower[column];
    int start =
        row == column
            ? 0
            : SIZE * Arrays.binarySearch(pattern.later(above ? row : column), above ? column : row);
    for (int i = 0; i < SIZE; i++) {
      blocks[start + i] += block[i];
    }
  }

  /**
   * Turns the right side into the solution, and uses the system up. A singular one gives no finite
   * numbers.
   */
  void solve(double[] side) {
    double[] product = new double[SIZE];
    for (int place = 0; place < diagonal.length; place++) {
      int pivot = pattern.at(place);
      int[] later = pattern.later(pivot);
      double[] own = diagonal[pivot];
      double determinant = own[0] * own[3] - own[1] * own[2];
      // The pivot's row becomes minus the inverse of its block times that row.
      double[] inverse = {
        -own[3] / determinant, own[1] / determinant, own[2] / determinant, -own[0] / determinant
      };
      for (int j = 0; j < later.length; j++) {
        multiply(inverse, 0, upper[pivot], j, product);
        System.arraycopy(product, 0, upper[pivot], SIZE * j, SIZE);
      }
      double first = -(inverse[0] * side[2 * pivot] + inverse[1] * side[2 * pivot + 1]);
      double second = -(inverse[2] * side[2 * pivot] + inverse[3] * side[2 * pivot + 1]);
      side[2 * pivot] = first;
      side[2 * pivot + 1] = second;
      for (int i = 0; i < later.length; i++) {
        addProduct(lower[pivot], i, -first, -second, side, later[i]);
        for (int j = 0; j < later.length; j++) {
          multiply(lower[pivot], i, upper[pivot], j, product);
          add(later[i], later[j], product);
        }
      }
    }
    for (int place = diagonal.length - 1; place >= 0; place--) {
      int pivot = pattern.at(place);
      int[] later = pattern.later(pivot);
      for (int j = 0; j < later.length; j++) {
        addProduct(upper[pivot], j, side[2 * later[j]], side[2 * later[j] + 1], side, pivot);
      }
    }
  }

  private static void multiply(double[] left, int i, double[] right, int j, double[] product) {
    for (int k = 0; k < SIZE; k++) {
      product[k] =
          left[SIZE * i + k / 2 * 2] * right[SIZE * j + k % 2]
              + left[SIZE * i + k / 2 * 2 + 1] * right[SIZE * j + 2 + k % 2];
    }
  }

  private static void addProduct(
      double[] blocks, int i, double first, double second, double[] side, int bus) {
    side[2 * bus] += blocks[SIZE * i] * first + blocks[SIZE * i + 1] * second;
    side[2 * bus + 1] += blocks[SIZE * i + 2] * first + blocks[SIZE * i + 3] * second;
  }
}
