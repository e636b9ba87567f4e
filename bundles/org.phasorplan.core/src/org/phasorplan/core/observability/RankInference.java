package org.phasorplan.core.observability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.phasorplan.core.Device;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Study;
import org.phasorplan.core.leash.Leash;

/**
 * The {@code dc}, {@code dc-unit} and {@code ac} models: a bus is observed if its variables are
 * zero in every null vector of the Jacobian. Equations with one unknown are used up first, and only
 * the rest goes through elimination.
 */
final class RankInference implements ModelInference {
  /** The smallest of this many candidates is taken as the spot around a bus. */
  private static final int BASIC_VECTORS = 8;

  private final Graph graph;
  private final Jacobian<Long> jacobian;
  private final int width;
  private final List<Measurement> measurements;

  /** Each measurement's equations, which hold for the current outage if it is among the stated. */
  private final Equation[][] equations;

  private final BitSet stated = new BitSet();

  /** Those of the intact network. */
  private final Footprints footprints;

  /** The measurements whose variables are known without their coefficients, which are dear. */
  private final BitSet full = new BitSet();

  private final Marks unknown;
  private final Marks touched;
  private final Marks queued;
  private final IntList queue = new IntList();
  private final IntList involved = new IntList();
  private final int[] localIndex;
  private final BitSet muted = new BitSet();
  private final BitSet references;
  private final OutageNumbers outages;
  private int currentOutage = INTACT;
  private int[] out = {};

  RankInference(Study study) {
    outages = new OutageNumbers(study);
    graph = study.network().graph();
    jacobian = Jacobian.of(study.network(), study.model(), new PrimeField());
    width = jacobian.variablesPerBus();
    measurements = study.measurements();
    references = study.references();
    equations = new Equation[measurements.size()][];
    footprints = new Footprints(study);
    for (int i = 0; i < equations.length; i++) {
      if (jacobian.fillsFootprint(measurements.get(i))) {
        full.set(i);
      }
    }
    unknown = new Marks(width * graph.busCount());
    localIndex = new int[width * graph.busCount()];
    touched = new Marks(measurements.size());
    queued = new Marks(measurements.size());
  }

  @Override
  public int[] unobserved(int[] buses, int outage) {
    int[] left = substitute(buses, outage);
    return left.length == 0 ? left : support(left, nullSpace(left).genericVector(0));
  }

  @Override
  public int[] unobservedBeside(int[] buses, Device device) {
    Measurement pmu = Measurement.at(Measurement.Kind.PMU, device.bus());
    int[] unmeasured =
        IntList.filter(
            Jacobian.branches(graph, pmu), circuit -> !device.circuits().contains(circuit));
    Arrays.sort(unmeasured);
    Equation[] currents =
        jacobian.rows(pmu, unmeasured).stream()
            .skip(width)
            .map(Equation::of)
            .toArray(Equation[]::new);
    int[] left = substitute(buses, INTACT);
    return left.length == 0 ? left : support(left, nullSpace(left, currents).genericVector(0));
  }

  @Override
  public void mute(int measurement, boolean value) {
    muted.set(measurement, value);
  }

  /**
   * Two buses give each other if their variables span the same space of functions on the null
   * space.
   */
  @Override
  public List<int[]> islands(int[] buses) {
    NullSpace space = nullSpace(substitute(buses, INTACT));
    // Two buses have twice the width in variables, and that many generic vectors tell their spaces
    // apart.
    List<long[]> vectors = IntStream.range(0, 2 * width).mapToObj(space::genericVector).toList();
    return Islands.byKey(
        buses,
        bus ->
            Islands.echelon(
                IntStream.range(width * bus, width * (bus + 1))
                    .mapToObj(
                        variable ->
                            vectors.stream()
                                .mapToLong(
                                    vector ->
                                        unknown.has(variable) ? vector[localIndex[variable]] : 0)
                                .toArray())
                    .toArray(long[][]::new)));
  }

  /** Variables of the unknown buses that, once fixed, determine all the others. */
  BitSet freeVariables(int[] buses) {
    NullSpace space = nullSpace(substitute(buses, INTACT));
    BitSet free = new BitSet();
    IntStream.range(0, localIndex.length)
        .filter(variable -> unknown.has(variable) && space.isFree(localIndex[variable]))
        .forEach(free::set);
    return free;
  }

  /** The support of a null vector is a blind spot, and that of a basic one is minimal. */
  @Override
  public int[] spotAround(int[] buses, int outage) {
    int[] left = substitute(buses, outage);
    if (left.length == 0 || left[0] != buses[0]) {
      return new int[0];
    }
    NullSpace space = nullSpace(left);
    int[] smallest = new int[0];
    int tried = 0;
    int first = width * buses[0];
    int last = first + width - 1;
    BitSet sources =
        space.sourcesOf(
            localIndex[unknown.has(first) ? first : last],
            localIndex[unknown.has(last) ? last : first] + 1);
    for (int i = 0; i < width * left.length && tried < BASIC_VECTORS; i++) {
      int variable = width * left[i / width] + i % width;
      if (unknown.has(variable)
          && space.isFree(localIndex[variable])
          && sources.get(localIndex[variable])) {
        Leash.checkInterrupt();
        int[] spot = support(left, space.basicVector(localIndex[variable]));
        if (spot[0] == buses[0]) {
          smallest = tried++ == 0 || spot.length < smallest.length ? spot : smallest;
        }
      }
    }
    return smallest;
  }

  private int[] support(int[] buses, long[] vector) {
    IntPredicate moves = variable -> unknown.has(variable) && vector[localIndex[variable]] != 0;
    return IntList.filter(
        buses, bus -> moves.test(width * bus) || moves.test(width * bus + width - 1));
  }

  /** Uses up the equations with one unknown, and returns the buses that still have one. */
  private int[] substitute(int[] buses, int outage) {
    switchTo(outage);
    unknown.clear();
    touched.clear();
    involved.clear();
    for (int bus : buses) {
      for (int variable = width * bus + (references.get(bus) ? 1 : 0);
          variable < width * (bus + 1);
          variable++) {
        unknown.add(variable);
      }
      for (int i = footprints.start[bus]; i < footprints.start[bus + 1]; i++) {
        int measurement = footprints.measurements[i];
        if (!muted.get(measurement) && touched.add(measurement)) {
          involved.add(measurement);
          queued.add(measurement);
          queue.add(measurement);
        }
      }
    }
    while (!queue.isEmpty()) {
      int measurement = queue.pop();
      queued.remove(measurement);
      if (full.get(measurement) && !isAtOutage(measurement)) {
        solveIfSingle(footprints.buses[measurement]);
      } else {
        for (Equation equation : equationsOf(measurement)) {
          solveIfSingle(equation.variables);
        }
      }
    }
    return IntList.filter(buses, this::hasUnknown);
  }

  private boolean isAtOutage(int measurement) {
    for (int branch : out) {
      if (isAt(measurement, branch)) {
        return true;
      }
    }
    return false;
  }

  private boolean isAt(int measurement, int branch) {
    int bus = measurements.get(measurement).bus();
    return bus == graph.from(branch) || bus == graph.to(branch);
  }

  private boolean hasUnknown(int bus) {
    return unknown.has(width * bus) || unknown.has(width * bus + width - 1);
  }

  private void switchTo(int outage) {
    if (outage != currentOutage) {
      for (int branch : out) {
        restate(branch);
      }
      currentOutage = outage;
      out = outages.branches(outage);
      for (int branch : out) {
        restate(branch);
      }
    }
  }

  // Whatever measures a branch involves both its ends, so looking at one is enough.
  private void restate(int branch) {

    int bus = graph.from(branch);
    for (int i = footprints.start[bus]; i < footprints.start[bus + 1]; i++) {
      if (isAt(footprints.measurements[i], branch)) {
        stated.clear(footprints.measurements[i]);
      }
    }
  }

  private Equation[] equationsOf(int measurement) {
    if (!stated.get(measurement)) {
      stated.set(measurement);
      List<Map<Integer, Long>> rows = jacobian.rows(measurements.get(measurement), out);
      equations[measurement] = new Equation[rows.size()];
      for (int row = 0; row < rows.size(); row++) {
        equations[measurement][row] = Equation.of(rows.get(row));
      }
    }
    return equations[measurement];
  }

  private void revisit(int bus) {
    for (int i = footprints.start[bus]; i < footprints.start[bus + 1]; i++) {
      int measurement = footprints.measurements[i];
      if (!muted.get(measurement) && queued.add(measurement)) {
        queue.add(measurement);
      }
    }
  }

  private void solveIfSingle(int[] variables) {
    int single = -1;
    for (int variable : variables) {
      if (unknown.has(variable)) {
        if (single >= 0) {
          return;
        }
        single = variable;
      }
    }
    if (single >= 0) {
      unknown.remove(single);
      revisit(single / width);
    }
  }

  private NullSpace nullSpace(int[] buses, Equation... further) {
    int[] ascending = buses.clone();
    Arrays.sort(ascending);
    int count = 0;
    for (int bus : ascending) {
      for (int variable = width * bus; variable < width * (bus + 1); variable++) {
        if (unknown.has(variable)) {
          localIndex[variable] = count++;
        }
      }
    }
    List<Equation> rows = new ArrayList<>();
    for (int i = 0; i < involved.size(); i++) {
      if (anyUnknown(footprints.buses[involved.get(i)])) {
        for (Equation equation : equationsOf(involved.get(i))) {
          addRestricted(equation, rows);
        }
      }
    }
    for (Equation equation : further) {
      addRestricted(equation, rows);
    }
    return new NullSpace(rows, count);
  }

  private boolean anyUnknown(int[] buses) {
    for (int bus : buses) {
      if (hasUnknown(bus)) {
        return true;
      }
    }
    return false;
  }

  private void addRestricted(Equation equation, List<Equation> rows) {
    int[] variables = new int[equation.size()];
    long[] coefficients = new long[equation.size()];
    int size = 0;
    for (int i = 0; i < equation.size(); i++) {
      if (unknown.has(equation.variables[i])) {
        variables[size] = localIndex[equation.variables[i]];
        coefficients[size++] = equation.coefficients[i];
      }
    }
    if (size > 0) {
      rows.add(new Equation(variables, coefficients, size));
    }
  }
}
