package org.phasorplan.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Network;
import org.phasorplan.core.Placement;
import org.phasorplan.core.SourceName;
import org.phasorplan.core.observability.MeasurementModel;
import org.phasorplan.core.observability.MeasurementModel.Quantity;

/** A placement's {@link MeasurementModel} as tables and matrices. All numbers count from 1. */
final class EstimatorTables {
  private static final MathContext DIGITS = new MathContext(15);

  private record Equation(Map<Integer, Double> factors, double sigma) {}

  private final Network network;
  private final MeasurementModel model;
  private final int busVariables;
  private final List<List<String>> measurements =
      table(
          "measurement",
          "kind",
          "bus",
          "element",
          "end",
          "sigma",
          "far bus",
          "kv",
          "mva",
          "device",
          "stage");
  private final List<List<String>> rows =
      table("row", "measurement", "kind", "part", "bus", "element", "end", "sigma", "stage");
  private final List<Equation> equations = new ArrayList<>();

  /** The variables that have a column, which the angle of a reference has not. */
  private final int[] variables;

  EstimatorTables(Placement placement, List<Purchase> purchases) {
    network = placement.study().network();
    model = new MeasurementModel(placement);
    int width = model.variablesPerBus();
    busVariables = width * network.busCount();
    BitSet references = placement.study().references();
    int impedances = model.impedanceSigma() > 0 ? network.branchCount() : 0;
    variables =
        IntStream.range(0, busVariables + impedances)
            .filter(variable -> variable % width > 0 || !references.get(variable / width))
            .toArray();
    // Equal devices take their numbers in turn, for each of their phasors.
    Map<List<Object>, Deque<Purchase>> bought = new HashMap<>();
    for (Purchase purchase : purchases) {
      Stream.concat(Stream.of(-1), purchase.device().circuits().stream())
          .forEach(
              phasor ->
                  bought
                      .computeIfAbsent(
                          List.of(purchase.device().inStage(0), phasor), key -> new ArrayDeque<>())
                      .add(purchase));
    }
    for (Quantity quantity : model.quantities()) {
      add(
          quantity,
          quantity.devices().stream()
              .map(
                  device ->
                      Optional.ofNullable(bought.get(List.of(device.inStage(0), quantity.branch())))
                          .map(Deque::poll))
              .toList());
    }
    for (int branch = 0; branch < impedances; branch++) {
      equations.add(new Equation(Map.of(busVariables + branch, 1.0), model.impedanceSigma()));
      rows.add(
          List.of(
              next(rows),
              "",
              "impedance",
              "",
              "",
              network.sourceName(branch).element(),
              "",
              number(model.impedanceSigma()),
              ""));
    }
  }

  private static List<List<String>> table(String... header) {
    return new ArrayList<>(List.of(List.of(header)));
  }

  private static String next(List<List<String>> table) {
    return Integer.toString(table.size());
  }

  private static String number(double value) {
    return new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
  }

  /**
   * @param purchases empty for an installed device
   */
  private void add(Quantity quantity, List<Optional<Purchase>> purchases) {
    String number = next(measurements);
    List<String> place = List.of(network.label(quantity.bus()), "", "");
    String far = "";
    if (quantity.branch() >= 0) {
      Branch branch = network.branch(quantity.branch());
      SourceName name = network.sourceName(quantity.branch());
      boolean atFrom = network.graph().from(quantity.branch()) == quantity.bus();
      place =
          List.of(
              atFrom ? branch.from() : branch.to(),
              name.element(),
              atFrom ? name.from() : name.to());
      far = atFrom ? branch.to() : branch.from();
    }
    String kind = quantity.kind().keyword();
    String sigma = number(quantity.sigma());
    String devices =
        purchases.stream()
            .map(
                each ->
                    each.map(purchase -> Integer.toString(purchase.number())).orElse("installed"))
            .collect(Collectors.joining(" "));
    int first =
        purchases.stream().mapToInt(each -> each.map(Purchase::stage).orElse(0)).min().orElse(0);
    String stage = first == 0 ? "" : Integer.toString(first);
    double kv = network.bus(quantity.bus()).baseKv();
    measurements.add(
        Facts.joined(
            List.of(number, kind),
            place,
            List.of(
                sigma, far, kv > 0 ? number(kv) : "", number(network.baseMva()), devices, stage)));
    List<String> parts = model.parts(quantity);
    for (int i = 0; i < parts.size(); i++) {
      equations.add(new Equation(quantity.rows().get(i), quantity.sigma()));
      rows.add(
          Facts.joined(
              List.of(next(rows), number, kind, parts.get(i)), place, List.of(sigma, stage)));
    }
  }

  String measurements() {
    return Format.table(measurements, ',');
  }

  String rows() {
    return Format.table(rows, ',');
  }

  String states() {
    List<List<String>> states = table("column", "quantity", "bus", "element", "determined");
    BitSet undetermined = model.undetermined();
    int width = model.variablesPerBus();
    for (int variable : variables) {
      states.add(
          variable >= busVariables
              ? List.of(
                  next(states),
                  "impedance",
                  "",
                  network.sourceName(variable - busVariables).element(),
                  "yes")
              : List.of(
                  next(states),
                  variable % width == 0 ? "angle" : "magnitude",
                  network.label(variable / width),
                  "",
                  undetermined.get(variable / width) ? "no" : "yes"));
    }
    return Format.table(states, ',');
  }

  String jacobian() {
    List<String> entries = new ArrayList<>();
    for (int row = 0; row < equations.size(); row++) {
      for (Map.Entry<Integer, Double> term : equations.get(row).factors().entrySet()) {
        int column = Arrays.binarySearch(variables, term.getKey());
        if (column >= 0 && term.getValue() != 0) {
          entries.add((row + 1) + " " + (column + 1) + " " + term.getValue());
        }
      }
    }
    return matrix(
        "The measurement Jacobian; see rows.csv and states.csv.", variables.length, entries);
  }

  String weights() {
    return matrix(
        "The inverse variance of each row of rows.csv.",
        equations.size(),
        IntStream.range(0, equations.size())
            .mapToObj(
                row ->
                    (row + 1) + " " + (row + 1) + " " + Math.pow(1 / equations.get(row).sigma(), 2))
            .toList());
  }

  private String matrix(String comment, int columns, List<String> entries) {
    return Stream.concat(
            Stream.of(
                "%%MatrixMarket matrix coordinate real general",
                "% " + comment, equations.size() + " " + columns + " " + entries.size()),
            entries.stream())
        .collect(Collectors.joining("\n", "", "\n"));
  }
}
