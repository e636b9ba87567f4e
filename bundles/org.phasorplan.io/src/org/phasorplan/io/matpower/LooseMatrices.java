package org.phasorplan.io.matpower;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Power;
import org.phasorplan.io.Document;
import org.phasorplan.io.Source;
import org.phasorplan.io.graph.Graphs;

/** Finds the networks among a script's or a MAT-file's matrices, by their shapes and names. */
final class LooseMatrices {
  private static final Pattern BRANCHES =
      Pattern.compile("(?i).*(line|branch|edge|link|zdata|topolog|connect).*");
  private static final Pattern TRANSFORMERS =
      Pattern.compile("(?i).*(transformer|trafo|xfmr|trans_?da?ta?).*");
  private static final Pattern BUSES =
      Pattern.compile("(?i)(.*\\.)?bus_?(da?ta?)?_?\\d*|.*bus_?da?ta?.*");
  private static final Pattern OTHERS =
      Pattern.compile("(?i).*(bus|gen|load|cost|meas|flow|pmu|shunt).*");

  /** Some scripts keep their measurements, by type and bus, under this name. */
  private static final Pattern UNSURE = Pattern.compile("(?i).*(zdata|flow|meas).*");

  private final Source source;
  private final List<Matrix> matrices;

  LooseMatrices(Source source, List<Matrix> matrices) {
    this.source = source;
    this.matrices = matrices.stream().filter(matrix -> matrix.size() > 0).toList();
  }

  private static boolean isConnectivity(Matrix matrix) {
    return matrix.size() == matrix.width()
        && Graphs.isZerosAndOnes(matrix.rows())
        && IntStream.range(0, matrix.size())
            .anyMatch(
                i ->
                    IntStream.range(0, matrix.size())
                        .anyMatch(j -> i != j && matrix.get(i, j) != 0));
  }

  private static boolean isNamed(Matrix matrix, Pattern names) {
    return names.matcher(matrix.name()).matches();
  }

  /** Each is named after its variable, unless it is the only one. */
  Document document() {
    List<Matrix> found =
        matrices.stream()
            .filter(
                matrix ->
                    isConnectivity(matrix)
                        || isNamed(matrix, BRANCHES)
                            && !isNamed(matrix, UNSURE)
                            && matrix.width() > 1
                            && (matrix.size() > 1 || Graphs.areBranches(matrix.rows())))
            .toList();
    if (found.isEmpty()) {
      found =
          matrices.stream()
              .filter(
                  matrix ->
                      matrix.size() > 1
                          && !isNamed(matrix, OTHERS)
                          && (Graphs.areBranches(matrix.rows())
                              || Graphs.isZerosAndOnes(matrix.rows())))
              .toList();
    }
    if (found.isEmpty()) {
      throw source.error(
          matrices.stream().findFirst().map(Matrix::line).orElse(1),
          0,
          "there is no MATPOWER case, square matrix of 0 and 1, or table of branches"
              + (matrices.isEmpty()
                  ? ""
                  : "; found: "
                      + Phrases.some(
                          matrices.stream()
                              .map(
                                  matrix ->
                                      matrix.name()
                                          + " ("
                                          + matrix.size()
                                          + " by "
                                          + matrix.width()
                                          + ")")
                              .toList())));
    }
    List<Document> documents = new ArrayList<>();
    List<Matrix> used = new ArrayList<>(found);
    for (Matrix matrix : found) {
      long namesakes = found.stream().filter(other -> other.name().equals(matrix.name())).count();
      String name =
          found.size() == 1
              ? source.stem()
              : matrix.name().replace('.', '_') + (namesakes > 1 ? "_line" + matrix.line() : "");
      List<Matrix> wound = transformersOf(matrix, found);
      Optional<Matrix> buses =
          Graphs.isZerosAndOnes(matrix.rows()) ? Optional.empty() : busesOf(matrix, wound);
      buses.ifPresent(used::add);
      used.addAll(wound);
      documents.add(
          Graphs.isZerosAndOnes(matrix.rows())
                  && !(matrix.size() != matrix.width() && Graphs.areBranches(matrix.rows()))
              ? Graphs.ofMatrix(source, name, matrix.rows())
              : ofBranches(name, matrix, wound, buses));
    }
    List<String> unused =
        matrices.stream()
            .filter(matrix -> !used.contains(matrix))
            .map(Matrix::name)
            .distinct()
            .toList();
    matrices.stream()
        .filter(matrix -> isNamed(matrix, TRANSFORMERS) && !used.contains(matrix))
        .forEach(
            matrix ->
                source.warn(
                    matrix.line(),
                    0,
                    matrix.name()
                        + " may hold transformers, but is not read, since its rows are no further branches of one network"));
    return Graphs.together(documents)
        .withNotes(
            unused.isEmpty()
                ? List.of()
                : List.of("matrices that are not used: " + Phrases.some(unused)));
  }

  /**
   * Those that are kept apart from the lines: in the same struct, or beside the only table of
   * lines.
   */
  private List<Matrix> transformersOf(Matrix lines, List<Matrix> found) {
    UnaryOperator<String> struct = name -> name.substring(0, name.lastIndexOf('.') + 1);
    String home = struct.apply(lines.name());
    if (Graphs.isZerosAndOnes(lines.rows())
        || found.stream().filter(other -> struct.apply(other.name()).equals(home)).count() > 1) {
      return List.of();
    }
    Set<Set<Double>> ends = Graphs.ends(lines.rows()).collect(Collectors.toSet());
    return matrices.stream()
        .filter(
            matrix ->
                isNamed(matrix, TRANSFORMERS)
                    && !found.contains(matrix)
                    && struct.apply(matrix.name()).equals(home)
                    && Graphs.areBranches(matrix.rows())
                    && !Graphs.ends(matrix.rows()).allMatch(ends::contains))
        .toList();
  }

  /**
   * * The nearest table of buses that has just those which the branches name, or else the only one.
   */
  private Optional<Matrix> busesOf(Matrix branches, List<Matrix> wound) {
    List<Matrix> tables =
        matrices.stream().filter(matrix -> isNamed(matrix, BUSES) && matrix.width() > 1).toList();
    Set<Double> ends =
        Stream.concat(Stream.of(branches), wound.stream())
            .flatMap(matrix -> Graphs.ends(matrix.rows()))
            .flatMap(Set::stream)
            .collect(Collectors.toSet());
    return tables.stream()
        .filter(
            table ->
                IntStream.range(0, table.size())
                    .mapToObj(i -> table.get(i, 0))
                    .collect(Collectors.toSet())
                    .equals(ends))
        .min(Comparator.comparingInt(table -> Math.abs(table.line() - branches.line())))
        .or(
            () ->
                tables.stream()
                    .filter(
                        table ->
                            tables.size() == 1
                                && matrices.stream()
                                        .filter(matrix -> isNamed(matrix, BRANCHES))
                                        .count()
                                    < 2)
                    .findFirst());
  }

  private Document ofBranches(
      String name, Matrix branches, List<Matrix> wound, Optional<Matrix> buses) {
    Network.Builder network = Network.builder(name);
    String busNote = buses.map(table -> addBuses(table, network)).orElse(Graphs.NO_LOADS);
    List<String> notes =
        new ArrayList<>(
            List.of(Graphs.addBranches(source, branches.rows(), Branch.Kind.LINE, network)));
    wound.forEach(
        matrix ->
            notes.add(
                "for the transformers of "
                    + matrix.name()
                    + ", "
                    + Graphs.addBranches(source, matrix.rows(), Branch.Kind.TRANSFORMER, network)));
    notes.add(busNote);
    return Document.of(network.withTransformersBetweenLevels().build()).withNotes(notes);
  }

  /**
   * Textbooks keep number, type, voltage and angle, and then load and generation in either order.
   * Types 1 and 2 are the slack and the generators, and the loads' type tells the order: 0 puts
   * load first, and 3 generation.
   */
  private String addBuses(Matrix table, Network.Builder network) {
    Set<Double> types =
        IntStream.range(0, table.size()).mapToObj(i -> table.get(i, 1)).collect(Collectors.toSet());
    IntPredicate isVoltage =
        column ->
            table.width() > column
                && IntStream.range(0, table.size())
                    .allMatch(i -> Math.abs(table.get(i, column) - 1) < 0.3);
    if (table.width() >= 13 && isVoltage.test(7)) {
      MatpowerCase.addBuses(source, table, List.of(), true, network);
      return "the columns of the buses are read as MATPOWER's, with generators at those of type 2 and 3";
    }
    boolean loadFirst = Set.of(0.0, 1.0, 2.0).containsAll(types) && types.contains(0.0);
    boolean known =
        table.width() >= 8
            && isVoltage.test(2)
            && (loadFirst || Set.of(1.0, 2.0, 3.0).containsAll(types))
            && IntStream.range(0, table.size()).anyMatch(i -> table.get(i, loadFirst ? 4 : 6) != 0);
    table.forEachRow(
        source,
        (row, i) -> {
          Bus bus = Bus.of(row.label(1));
          network.add(known ? withPowers(bus, row, loadFirst) : bus.withUnknownInjection());
        });
    return known
        ? "the columns of the buses are read as number, type, voltage, angle, "
            + (loadFirst ? "load, generation" : "generation, load")
        : "the columns of "
            + table.name()
            + " are not known, so name the zero injections rather than use auto";
  }

  private static Bus withPowers(Bus bus, Matrix.Cells row, boolean loadFirst) {
    Power first = new Power(row.get(5), row.get(6));
    Power second = new Power(row.get(7), row.get(8));
    Power generation = loadFirst ? second : first;
    Bus loaded = bus.withLoad(loadFirst ? first : second);
    return row.get(2) == 1 || row.get(2) == 2 || !generation.isZero()
        ? loaded
            .withGeneration(generation)
            .withVoltage(row.get(3), row.get(4))
            .controlled(
                row.get(2) == 1 ? Bus.Control.SLACK : Bus.Control.ofType(row.get(2) == 2 ? 2 : 0),
                Double.NaN)
        : loaded;
  }
}
