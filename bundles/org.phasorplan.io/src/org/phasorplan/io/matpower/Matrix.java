package org.phasorplan.io.matpower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Phrases;
import org.phasorplan.io.Source;
import org.phasorplan.io.graph.Graphs;

/** A MATLAB matrix of constants, in which each row remembers its line. */
final class Matrix {
  private static final int MAX_ROWS = 5_000_000;

  private final String name;
  private final List<double[]> rows = new ArrayList<>();
  private final List<Integer> lines = new ArrayList<>();

  /** One row. Columns count from 1, as in MATPOWER's manual. */
  record Cells(String table, double[] values) {
    double get(int column) {
      if (column > values.length) {
        throw new InputException(
            "a row of the "
                + table
                + " table needs at least "
                + column
                + " columns, and this has "
                + values.length);
      }
      if (!Double.isFinite(values[column - 1])) {
        throw new InputException(
            "column " + column + " of the " + table + " table is not a finite number");
      }
      // Adding 0 turns -0 into 0.
      return values[column - 1] + 0.0;
    }

    /** NaN if the row is too short. */
    double optional(int column) {
      return column > values.length ? Double.NaN : values[column - 1] + 0.0;
    }

    String label(int column) {
      double number = get(column);
      if (number % 1 != 0 || Math.abs(number) > 1e15) {
        throw new InputException(
            "the bus number "
                + Phrases.number(number)
                + " is not a whole number of at most 15 digits");
      }
      return Long.toString((long) number);
    }
  }

  /** An empty table. */
  Matrix(String name) {
    this.name = name;
  }

  /** A table that was not read from text, or whose rows all count as on one line. */
  static Matrix of(
      String name, int line, int size, int width, ToDoubleBiFunction<Integer, Integer> cell) {
    if (!fits(size, width)) {
      throw new InputException(Source.tooLarge("the matrix " + name));
    }
    Matrix matrix = new Matrix(name);
    for (int i = 0; i < size && width > 0; i++) {
      int row = i;
      matrix.rows.add(
          IntStream.range(0, width)
              .mapToDouble(column -> cell.applyAsDouble(row, column))
              .toArray());
      matrix.lines.add(line);
    }
    return matrix;
  }

  static boolean fits(int size, long width) {
    return size * Math.max(1, width) <= Source.maxBytes() / Double.BYTES && size <= MAX_ROWS;
  }

  String name() {
    return name;
  }

  /** That of the first row, which must exist. */
  int line() {
    return lines.get(0);
  }

  List<Graphs.Row> rows() {
    return IntStream.range(0, size())
        .mapToObj(i -> new Graphs.Row(lines.get(i), rows.get(i)))
        .toList();
  }

  /** Reads from the opening bracket to the closing one. A row ends at a semicolon or a line end. */
  static Matrix read(String name, MatlabText text, Workspace workspace) {
    Matrix matrix = new Matrix(name);
    int opened = text.line();
    text.next();
    Constant constant = new Constant(text, workspace, true);
    double[] row = new double[32];
    int size = 0;
    int line = opened;
    while (true) {
      text.skipBlanks();
      char c = text.peek();
      if (c == MatlabText.END) {
        throw text.error(
            "the file ends inside the "
                + name
                + " table that starts on line "
                + opened
                + "; is it cut off?");
      }
      if (c == ';' || c == '\n' || c == ']') {
        matrix.add(Arrays.copyOf(row, size), line, text);
        size = 0;
        if (text.next() == ']') {
          return matrix;
        }
      } else if (size > 0 || !Character.isLetter(c) || !matrix.addNamed(text, workspace)) {
        line = size == 0 ? text.line() : line;
        row = size == row.length ? Arrays.copyOf(row, 2 * size) : row;
        int plain = text.plainCells(row, size);
        if (plain > size) {
          size = plain;
        } else {
          row[size++] = constant.read();
          text.accept(',');
        }
      }
    }
  }

  /** The helper matrix whose name alone stands here. If there is none, the position stays. */
  static Optional<Matrix> named(MatlabText text, Workspace workspace) {
    MatlabText.Mark start = text.mark();
    String name = text.name();
    text.skipBlanks();
    if (workspace.matrices.containsKey(name)
        && (";\n]" + MatlabText.END).indexOf(text.peek()) >= 0) {
      return Optional.of(workspace.matrices.get(name));
    }
    text.reset(start);
    return Optional.empty();
  }

  private boolean addNamed(MatlabText text, Workspace workspace) {
    Optional<Matrix> other = named(text, workspace);
    if (other.filter(matrix -> size() + matrix.size() > MAX_ROWS).isPresent()) {
      throw text.error("a table may be joined up to at most " + MAX_ROWS + " rows");
    }
    other.ifPresent(
        matrix ->
            IntStream.range(0, matrix.size())
                .forEach(i -> add(matrix.rows.get(i), matrix.lines.get(i), text)));
    return other.isPresent();
  }

  Matrix as(String otherName) {
    Matrix copy = new Matrix(otherName);
    rows.forEach(row -> copy.rows.add(row.clone()));
    copy.lines.addAll(lines);
    return copy;
  }

  Matrix copy() {
    return as(name);
  }

  int width() {
    return rows.isEmpty() ? 0 : rows.get(0).length;
  }

  /** Both count from 0. */
  double get(int row, int column) {
    return rows.get(row)[column];
  }

  void set(int row, int column, double value) {
    rows.get(row)[column] = value;
  }

  private void add(double[] row, int line, MatlabText text) {
    if (row.length == 0) {
      return;
    }
    if (!rows.isEmpty() && row.length != rows.get(0).length) {
      throw text.error(
          "this row of the "
              + name
              + " table has "
              + Phrases.count(row.length, "value")
              + ", but the one on line "
              + lines.get(0)
              + " has "
              + rows.get(0).length);
    }
    rows.add(row);
    lines.add(line);
  }

  int size() {
    return rows.size();
  }

  /** Gives each error that {@code visit} throws the row's line. */
  void forEachRow(Source source, ObjIntConsumer<Cells> visit) {
    for (int i = 0; i < rows.size(); i++) {
      int index = i;
      source.at(lines.get(i), () -> visit.accept(new Cells(name, rows.get(index)), index));
    }
  }
}
