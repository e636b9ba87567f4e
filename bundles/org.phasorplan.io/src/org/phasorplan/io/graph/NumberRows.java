package org.phasorplan.io.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.io.Document;
import org.phasorplan.io.Source;
import org.phasorplan.io.common.Fields;

/** Rows of numbers without a heading: a connectivity matrix, or branches, perhaps under a count. */
public final class NumberRows {
  /** The cells of one line. */
  public record Line(int number, List<String> cells) {
    public Line {
      cells = List.copyOf(cells);
    }
  }

  private final List<Graphs.Row> rows;

  /** Those that a matrix has over its columns, if any. */
  private final List<String> labels;

  private NumberRows(List<Graphs.Row> rows, List<String> labels) {
    this.rows = rows;
    this.labels = labels;
  }

  /** Empty if there is a word among the numbers, other than the labels around a matrix. */
  public static Optional<NumberRows> of(List<Line> lines) {
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    List<String> top = lines.get(0).cells;
    List<Line> below = lines.subList(1, lines.size());
    List<String> left = below.stream().map(line -> line.cells.get(0)).toList();
    if (below.size() > 2
        && top.size() >= below.size()
        && top.subList(top.size() - below.size(), top.size()).equals(left)
        && new HashSet<>(left).size() == left.size()) {
      return numbers(below, 1, left.size()).map(found -> new NumberRows(found, left));
    }
    if (below.size() > 2 && top.size() == below.size() && new HashSet<>(top).size() == top.size()) {
      Optional<List<Graphs.Row>> matrix =
          numbers(below, 0, 0)
              .filter(
                  found ->
                      found.stream().allMatch(row -> row.width() == top.size())
                          && Graphs.isZerosAndOnes(found));
      if (matrix.isPresent()) {
        return Optional.of(new NumberRows(matrix.get(), top));
      }
    }
    return numbers(lines, 0, 0).map(found -> new NumberRows(found, List.of()));
  }

  /**
   * @param width if not 0, that of a matrix in which an empty cell is 0
   */
  private static Optional<List<Graphs.Row>> numbers(List<Line> lines, int skipped, int width) {
    List<Graphs.Row> rows = new ArrayList<>();
    for (Line line : lines) {
      int end = line.cells.size();
      while (end > skipped && line.cells.get(end - 1).isEmpty()) {
        end--;
      }
      double[] values = new double[Math.max(width, end - skipped)];
      for (int i = skipped; i < end; i++) {
        String cell = line.cells.get(i);
        values[i - skipped] =
            cell.isEmpty() && width > 0
                ? 0
                : Fields.parse(cell.replace(',', '.')).orElse(Double.NaN);
        if (Double.isNaN(values[i - skipped])) {
          return Optional.empty();
        }
      }
      rows.add(new Graphs.Row(line.number, values));
    }
    return Optional.of(rows);
  }

  public Document document(Source source, String name) {
    int counts = countLines();
    List<Graphs.Row> data = rows.subList(counts, rows.size());
    for (Graphs.Row row : data) {
      if (row.width() != data.get(0).width() || row.width() < 2) {
        throw source.error(
            row.line(),
            0,
            "this row has "
                + Phrases.count(row.width(), "value")
                + (row.width() < 2
                    ? ", and a branch needs two"
                    : ", but the one on line "
                        + data.get(0).line()
                        + " has "
                        + data.get(0).width()));
      }
    }
    Network.Builder network = Network.builder(name);
    boolean matrix = Graphs.isZerosAndOnes(data) || !labels.isEmpty();
    if (!matrix && Graphs.isSymmetric(data)) {
      source.warn(
          data.get(0).line(),
          0,
          "this symmetric matrix has other values than 0 and 1, and each that is not 0 is read as one branch");
      matrix = true;
    }
    if (matrix && labels.isEmpty()) {
      return Graphs.ofMatrix(source, name, data);
    }
    if (matrix) {
      labels.forEach(
          label ->
              source.at(
                  data.get(0).line() - 1, () -> network.add(Bus.of(label).withUnknownInjection())));
      Graphs.addMatrix(source, data, labels, network);
      return Document.of(network.build())
          .withNotes(List.of("a connectivity matrix", Graphs.NO_LOADS));
    }
    if (counts > 0) {
      addCounted(
          source,
          rows.subList(0, counts).stream()
              .flatMapToDouble(row -> Arrays.stream(row.values()))
              .toArray(),
          data,
          network);
    }
    data.stream()
        .filter(row -> !Graphs.areBranches(data) && Double.compare(row.get(0), row.get(1)) == 0)
        .findFirst()
        .ifPresent(row -> source.warn(row.line(), 0, "a branch from a bus to itself is left out"));
    String note = Graphs.addBranches(source, data, Branch.Kind.LINE, network);
    return Document.of(network.build())
        .withNotes(counts > 0 ? List.of("the first line is a count, and no branch") : List.of())
        .withNotes(List.of(note, Graphs.NO_LOADS));
  }

  /** How many of the first lines give the number of buses or of branches. */
  private int countLines() {
    if (rows.size() < 2 || !labels.isEmpty()) {
      return 0;
    }
    if (rows.get(0).width() == 1) {
      return rows.size() > 2 && rows.get(1).width() == 1 ? 2 : 1;
    }
    List<Graphs.Row> rest = rows.subList(1, rows.size());
    return rows.get(0).width() == 2
            && rest.stream().allMatch(row -> row.width() >= 2)
            && (rest.get(0).width() > 2
                || Double.compare(rows.get(0).get(1), rest.size()) == 0
                    && rows.get(0).get(0) >= ends(rest).max().orElse(0)
                || rows.get(0).get(0) >= ends(rest).max().orElse(0)
                    && rows.get(0).get(1) > rows.get(0).get(0) + 1
                    && rest.size() > 2
                    && ends(rest).distinct().count() > rows.get(0).get(0) / 2)
        ? 1
        : 0;
  }

  private static DoubleStream ends(List<Graphs.Row> rows) {
    return rows.stream().flatMapToDouble(row -> DoubleStream.of(row.get(0), row.get(1)));
  }

  private void addCounted(
      Source source, double[] counts, List<Graphs.Row> data, Network.Builder network) {
    int line = rows.get(0).line();
    int first = ends(data).min().orElse(1) == 0 ? 0 : 1;
    double highest = ends(data).max().orElse(0);
    if (counts.length > 1 && Double.compare(counts[1], data.size()) != 0) {
      throw source.error(
          line,
          0,
          "this line seems to count "
              + Phrases.number(counts[1])
              + " branches, but "
              + data.size()
              + " follow; is the file cut off? If it is a branch itself, add the heading 'from to'");
    }
    if (rows.get(0).width() == 2
        && data.get(0).width() == 2
        && counts[0] > counts[1]
        && Arrays.stream(counts)
            .allMatch(count -> ends(data).anyMatch(end -> Double.compare(end, count) == 0))) {
      source.warn(
          line,
          0,
          "this line is taken for the numbers of buses and branches; if it is a branch, add the heading 'from to'");
    }
    boolean ofBranches = counts.length == 1 && Double.compare(counts[0], data.size()) == 0;
    if (ofBranches || Double.compare(counts[0], ends(data).distinct().count()) == 0) {
      return;
    }
    if (counts[0] % 1 != 0 || highest >= first + counts[0]) {
      throw source.error(
          line,
          0,
          "this line seems to count "
              + Phrases.number(counts[0])
              + " buses, but the branches name bus "
              + Phrases.number(highest));
    }
    source.at(line, () -> Graphs.addNumbered(network, first, (long) counts[0]));
  }
}
