package org.phasorplan.io.matpower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;

/** The variables of a case file, as far as its simple statements define them. */
final class Workspace {
  private static final List<String> COLUMNS =
      List.of(
          "BUS_I BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN",
          "F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS ANGMIN ANGMAX",
          "GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN",
          "PQ PV REF NONE");

  final Map<String, Double> numbers = new HashMap<>();
  final Map<String, Matrix> matrices = new HashMap<>();

  /**
   * The shape of the part of a matrix that is being assigned to, and the cell in it whose value is
   * wanted.
   */
  private int[] shape = {1, 1};

  private final int[] cell = new int[2];

  Workspace() {
    for (String names : COLUMNS) {
      List<String> constants = List.of(names.split(" "));
      constants.forEach(name -> numbers.put(name, constants.indexOf(name) + 1.0));
    }
  }

  void forget(String name) {
    numbers.remove(name);
    matrices.remove(name);
  }

  /** A number, or the wanted cell of a part of a matrix; empty if the name is neither. */
  OptionalDouble value(String name, MatlabText text) {
    if (!matrices.containsKey(name) || text.peek() != '(') {
      return numbers.containsKey(name)
          ? OptionalDouble.of(numbers.get(name))
          : OptionalDouble.empty();
    }
    Indices[] part = part(matrices.get(name), text);
    boolean single = part[0].count() == 1 && part[1].count() == 1;
    if (!single && (part[0].count() != shape[0] || part[1].count() != shape[1])) {
      throw text.error("the two sides differ in size");
    }
    return OptionalDouble.of(
        matrices
            .get(name)
            .get(part[0].get(single ? 0 : cell[0]), part[1].get(single ? 0 : cell[1])));
  }

  /** Rows or columns, from 0. */
  private record Indices(int count, IntUnaryOperator index) {
    int get(int position) {
      return index.applyAsInt(position);
    }
  }

  private Indices[] part(Matrix matrix, MatlabText text) {
    text.expect('(');
    Indices rows = indices(text, matrix.size());
    text.expect(',');
    Indices columns = indices(text, matrix.width());
    text.expect(')');
    return new Indices[] {rows, columns};
  }

  private Indices indices(MatlabText text, int size) {
    text.skipBlanks();
    if (text.accept(':')) {
      return new Indices(size, position -> position);
    }
    if (text.accept('[')) {
      List<Integer> listed = new ArrayList<>();
      for (text.skipBlanks(); !text.accept(']'); text.skipBlanks()) {
        listed.add(index(text, true, size));
        text.accept(',');
      }
      return new Indices(listed.size(), listed::get);
    }
    int first = index(text, false, size);
    int last = text.accept(':') ? index(text, false, size) : first;
    return new Indices(Math.max(0, last - first + 1), position -> first + position);
  }

  private int index(MatlabText text, boolean inMatrix, int size) {
    numbers.put("end", (double) size);
    double index = text.nested(() -> new Constant(text, this, inMatrix).read());
    if (index % 1 != 0 || index < 1 || index > size) {
      throw text.error("an index is outside its matrix");
    }
    return (int) index - 1;
  }

  /** Carries out {@code (rows, columns) = expression}, cell by cell, or changes nothing. */
  void assignPart(String name, MatlabText text) {
    Matrix changed = matrices.get(name).copy();
    Indices[] part = part(changed, text);
    text.expect('=');
    MatlabText.Mark expression = text.mark();
    shape = new int[] {part[0].count(), part[1].count()};
    try {
      for (cell[0] = 0; cell[0] < shape[0]; cell[0]++) {
        for (cell[1] = 0; cell[1] < shape[1]; cell[1]++) {
          text.reset(expression);
          changed.set(
              part[0].get(cell[0]), part[1].get(cell[1]), new Constant(text, this, false).read());
        }
      }
    } finally {
      shape = new int[] {1, 1};
      Arrays.fill(cell, 0);
    }
    if (!text.atStatementEnd()) {
      throw text.error("'" + text.peek() + "' is unexpected");
    }
    matrices.put(name, changed);
  }
}
