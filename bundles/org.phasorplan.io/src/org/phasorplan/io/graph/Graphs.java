package org.phasorplan.io.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.io.Document;
import org.phasorplan.io.Source;

/** Makes networks of bare numbers, whether those come from a text, a sheet or MATLAB. */
public final class Graphs {
  public static final String NO_LOADS =
      "the file has no loads, so name the zero injections rather than use auto";

  private static final int MAX_BUSES = 5_000_000;
  private static final int BYTES_PER_BUS = 1_000;
  private static final int MATPOWER_COLUMNS = 11;

  /** One row of numbers, and the line that it stands on. */
  public record Row(int line, double[] values) {
    public Row {
      values = values.clone();
    }

    @Override
    public double[] values() {
      return values.clone();
    }

    double get(int column) {
      return values[column];
    }

    int width() {
      return values.length;
    }
  }

  private Graphs() {}

  /** Several networks of one file, to choose from by name. */
  public static Document together(List<Document> documents) {
    return new Document(
            documents.stream().flatMap(document -> document.networks().stream()).toList(),
            List.of(),
            List.of())
        .withNotes(
            documents.stream().flatMap(document -> document.notes().stream()).distinct().toList());
  }

  /** The buses from {@code first} on, of which nothing is known. */
  static void addNumbered(Network.Builder network, int first, long count) {
    if (count > Math.min(MAX_BUSES, Runtime.getRuntime().maxMemory() / BYTES_PER_BUS)) {
      throw new InputException(
          "a count may declare at most "
              + MAX_BUSES
              + " buses, and one for each kB of Java's memory; this has "
              + count);
    }
    LongStream.range(first, first + count)
        .forEach(bus -> network.add(Bus.of(Long.toString(bus)).withUnknownInjection()));
  }

  /**
   * Whether all entries are 0 and 1, or 0 and -1 as solvers take them, with 0 and 1 in more than
   * two columns.
   */
  public static boolean isZerosAndOnes(List<Row> rows) {
    return rows.size() > 2
        && rows.get(0).width() > 2
        && IntStream.of(1, -1)
            .anyMatch(
                one ->
                    rows.stream()
                        .allMatch(
                            row ->
                                Arrays.stream(row.values)
                                    .allMatch(value -> value == 0 || value == one)));
  }

  static boolean isSymmetric(List<Row> rows) {
    return rows.size() > 2
        && rows.get(0).width() == rows.size()
        && IntStream.range(0, rows.size())
            .allMatch(
                i ->
                    IntStream.range(0, i)
                        .allMatch(
                            j ->
                                Double.compare(rows.get(i).get(j) + 0.0, rows.get(j).get(i) + 0.0)
                                    == 0));
  }

  /**
   * Adds a branch for each entry off the diagonal. The matrix is symmetric, or has one triangle
   * alone.
   *
   * @param labels of the buses, which are in the network already
   */
  public static void addMatrix(
      Source source, List<Row> rows, List<String> labels, Network.Builder network) {
    int size = rows.size();
    if (rows.get(0).width() != size) {
      throw source.error(
          rows.get(0).line,
          0,
          "a connectivity matrix must be square, and this has "
              + Phrases.count(size, "row")
              + " of "
              + Phrases.count(rows.get(0).width(), "column"));
    }
    boolean upper =
        IntStream.range(0, size)
            .anyMatch(i -> IntStream.range(i + 1, size).anyMatch(j -> rows.get(i).get(j) != 0));
    boolean lower =
        IntStream.range(0, size)
            .anyMatch(i -> IntStream.range(0, i).anyMatch(j -> rows.get(i).get(j) != 0));
    for (int i = 0; i < size; i++) {
      for (int j = i + 1; j < size; j++) {
        boolean there = rows.get(i).get(j) != 0;
        boolean back = rows.get(j).get(i) != 0;
        if (there != back && upper && lower) {
          throw source.error(
              rows.get(there ? i : j).line,
              0,
              "the matrix is not symmetric: the row of bus "
                  + labels.get(there ? i : j)
                  + " has bus "
                  + labels.get(there ? j : i)
                  + ", but not the other way round");
        }
        if (there || back) {
          network.add(Branch.line(labels.get(i), labels.get(j), 0));
        }
      }
    }
  }

  /** The network of a connectivity matrix, with its buses numbered from 1. */
  public static Document ofMatrix(Source source, String name, List<Row> rows) {
    Network.Builder network = Network.builder(name);
    addNumbered(network, 1, rows.size());
    addMatrix(
        source,
        rows,
        IntStream.rangeClosed(1, rows.size()).mapToObj(Integer::toString).toList(),
        network);
    return Document.of(network.build())
        .withNotes(
            List.of(
                "a connectivity matrix, whose rows are the buses 1 to " + rows.size(), NO_LOADS));
  }

  private static boolean isBusNumber(double value) {
    return value >= 0 && value % 1 == 0 && value <= 1e15;
  }

  private static boolean arePairs(List<Row> rows, int from) {
    return rows.get(0).width() > from + 1
        && rows.stream()
            .allMatch(
                row ->
                    isBusNumber(row.get(from))
                        && isBusNumber(row.get(from + 1))
                        && Double.compare(row.get(from), row.get(from + 1)) != 0);
  }

  /** Whether the first column only numbers the rows, and the ends come after it. */
  private static boolean isNumbered(List<Row> rows) {
    return rows.size() > 2
        && IntStream.range(0, rows.size())
            .allMatch(i -> Double.compare(rows.get(i).get(0), i + 1) == 0)
        && arePairs(rows, 1)
        && rows.stream().map(row -> row.get(2)).distinct().count() > 2;
  }

  /** Whether each row could be a branch. */
  public static boolean areBranches(List<Row> rows) {
    return !rows.isEmpty() && (arePairs(rows, 0) || isNumbered(rows));
  }

  /** The two buses of each row that could be a branch. */
  public static Stream<Set<Double>> ends(List<Row> rows) {
    int from = isNumbered(rows) ? 1 : 0;
    return rows.stream()
        .filter(row -> row.width() > from + 1)
        .map(row -> Set.copyOf(List.of(row.get(from), row.get(from + 1))));
  }

  /**
   * A last column of mostly ones and some zeros is a status, where ratios would have other values
   * too.
   */
  private static boolean endsInStatus(Source source, List<Row> rows, int values) {
    int last = rows.get(0).width() - 1;
    long ones = rows.stream().filter(row -> row.get(last) == 1).count();
    long zeros = rows.stream().filter(row -> row.get(last) == 0).count();
    if (values < 5 || ones == 0 || zeros == 0 || ones + zeros < rows.size()) {
      return false;
    }
    source.warn(
        rows.get(0).line,
        0,
        "the last column has only 0 and 1, and "
            + (ones > zeros
                ? "is taken for the status, with "
                    + Phrases.count((int) zeros, "branch")
                    + " out of service"
                : "is not taken for the status, since most are 0")
            + "; a table with a heading would settle it");
    return ones > zeros;
  }

  /**
   * * Adds rows that start with a branch's ends, and any of their buses that are not there yet.
   *
   * @param kind that of a row without a ratio
   * @return how the columns were read
   */
  public static String addBranches(
      Source source, List<Row> rows, Branch.Kind kind, Network.Builder network) {
    int from = isNumbered(rows) ? 1 : 0;
    int all = rows.get(0).width() - from;
    if (from == 1 && arePairs(rows, 0)) {
      source.warn(
          rows.get(0).line,
          0,
          "the first column counts 1, 2, 3, and is taken for the branch's number; if it is a bus, add a heading");
    }
    boolean matpower =
        all >= MATPOWER_COLUMNS
            && rows.stream().allMatch(row -> row.get(from + 10) == 0 || row.get(from + 10) == 1);
    boolean status = !matpower && endsInStatus(source, rows, all);
    int values = status ? all - 1 : all;
    SortedSet<Long> named = new TreeSet<>();
    for (Row row : rows) {
      for (int end = from; end <= from + 1; end++) {
        if (!isBusNumber(row.get(end))) {
          throw source.error(row.line, 0, "a branch must start with the numbers of its two buses");
        }
        named.add((long) row.get(end));
      }
    }
    named.stream()
        .map(String::valueOf)
        .filter(label -> !network.has(label))
        .forEach(label -> network.add(Bus.of(label).withUnknownInjection()));
    for (Row row : rows) {
      IntToDoubleFunction value =
          column -> values >= 4 && column < values ? row.get(from + column) + 0.0 : 0;
      double ratio =
          matpower
              ? value.applyAsDouble(8)
              : values == 6 && Math.abs(value.applyAsDouble(5) - 1) < 0.5
                  ? value.applyAsDouble(5)
                  : 0;
      double shift = matpower ? value.applyAsDouble(9) : 0;
      source.at(
          row.line,
          () ->
              network.add(
                  new Branch(
                      ratio == 0 && shift == 0 || !matpower && ratio == 1
                          ? kind
                          : Branch.Kind.TRANSFORMER,
                      Long.toString((long) row.get(from)),
                      Long.toString((long) row.get(from + 1)),
                      value.applyAsDouble(2),
                      value.applyAsDouble(3),
                      matpower
                          ? value.applyAsDouble(4)
                          : values <= 6 ? 2 * value.applyAsDouble(4) : 0,
                      ratio == 0 ? 1 : ratio,
                      shift,
                      "",
                      matpower
                          ? value.applyAsDouble(10) > 0
                          : !status || row.get(from + values) > 0)));
    }
    String read =
        matpower
            ? "MATPOWER's"
            : (from == 1 ? "number, " : "")
                + String.join(
                    ", ",
                    List.of("from", "to", "r", "x", "b/2", "tap")
                        .subList(0, values < 4 ? 2 : values > 6 ? 4 : values))
                + (status ? ", and last the status" : "");
    boolean more = !matpower && (values == 3 || values > 6);
    if (more) {
      source.warn(
          rows.get(0).line,
          0,
          "without a heading, the columns are read as " + read + ", and the others are not used");
    }
    return "the columns of the branches are read as " + read;
  }
}
