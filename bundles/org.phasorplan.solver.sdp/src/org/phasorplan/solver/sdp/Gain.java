package org.phasorplan.solver.sdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.phasorplan.backend.ojalgo.OjAlgo;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Linearisation;

/**
 * The gain matrix G0 of the conventional measurements, scaled to a diagonal of ones where it is not
 * zero.
 */
final class Gain {
  /** An entry of a null vector below this share of the largest is taken for a rounding error. */
  private static final double NEGLIGIBLE = 1e-7;

  private final double tolerance;
  private final int width;
  private final List<Map<Integer, Double>> matrix = new ArrayList<>();

  Gain(Study study, double tolerance) {
    this.tolerance = tolerance;
    Optional<Linearisation> jacobian =
        study.dependsOnModel()
            ? Optional.of(new Linearisation(Placement.of(study, new BitSet())))
            : Optional.empty();
    width = jacobian.map(Linearisation::variablesPerBus).orElse(1);
    IntStream.range(0, width * study.network().busCount())
        .forEach(variable -> matrix.add(new TreeMap<>()));
    jacobian.stream()
        .flatMap(rows -> rows.rows().stream())
        .filter(row -> row.measurement().kind() != Measurement.Kind.PMU)
        .map(Linearisation.Row::normalised)
        .forEach(
            row ->
                row.forEach(
                    (i, a) -> row.forEach((j, b) -> matrix.get(i).merge(j, a * b, Double::sum))));
    double[] scale =
        IntStream.range(0, matrix.size())
            .mapToDouble(i -> entry(i, i) > 0 ? 1 / Math.sqrt(entry(i, i)) : 0)
            .toArray();
    IntStream.range(0, matrix.size())
        .forEach(i -> matrix.get(i).replaceAll((j, value) -> value * scale[i] * scale[j]));
  }

  private double entry(int i, int j) {
    return matrix.get(i).getOrDefault(j, 0.0);
  }

  private int[] buses(IntStream variables) {
    return variables.map(variable -> variable / width).distinct().toArray();
  }

  /**
   * The buses of each zero on the diagonal, and of each other 2 x 2 principal minor that vanishes.
   */
  List<int[]> singularMinors() {
    List<int[]> minors = new ArrayList<>();
    for (int i = 0; i < matrix.size(); i++) {
      if (entry(i, i) == 0) {
        minors.add(buses(IntStream.of(i)));
      }
      for (Map.Entry<Integer, Double> other : matrix.get(i).entrySet()) {
        if (other.getKey() > i && 1 - other.getValue() * other.getValue() <= tolerance) {
          minors.add(buses(IntStream.of(i, other.getKey())));
        }
      }
    }
    return minors;
  }

  /** The buses of each vector of a sparse basis of the block's null space. */
  List<int[]> nullDirections(int[] block) {
    int[] variables =
        Arrays.stream(block)
            .flatMap(bus -> IntStream.range(width * bus, width * (bus + 1)))
            .toArray();
    double[][] dense =
        Arrays.stream(variables)
            .mapToObj(i -> Arrays.stream(variables).mapToDouble(j -> entry(i, j)).toArray())
            .toArray(double[][]::new);
    List<double[]> basis = OjAlgo.eigenvectorsBelow(dense, tolerance);
    // Eigenvectors mix all directions. Elimination parts them, and a smaller support makes a
    // stronger cut.
    for (double[] vector : basis) {
      int pivot = largest(vector);
      for (double[] other : basis) {
        double factor = other == vector ? 0 : other[pivot] / vector[pivot];
        Arrays.setAll(other, i -> other[i] - factor * vector[i]);
      }
    }
    return basis.stream()
        .map(
            vector -> {
              double least = NEGLIGIBLE * Math.abs(vector[largest(vector)]);
              return buses(
                  IntStream.range(0, vector.length)
                      .filter(i -> Math.abs(vector[i]) > least)
                      .map(i -> variables[i]));
            })
        .toList();
  }

  private static int largest(double[] vector) {
    return IntStream.range(0, vector.length)
        .boxed()
        .max(Comparator.comparingDouble(i -> Math.abs(vector[i])))
        .orElseThrow();
  }
}
