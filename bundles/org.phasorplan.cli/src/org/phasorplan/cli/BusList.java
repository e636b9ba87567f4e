package org.phasorplan.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.phasorplan.core.BusSelectors;
import org.phasorplan.core.CircuitGroups;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Network;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.Problem;
import org.phasorplan.core.Quota;
import org.phasorplan.io.Source;
import org.phasorplan.io.table.ItemList;
import org.phasorplan.io.table.Spelling;

/**
 * The LIST of an option: items separated by commas, or {@code @file} with items on any number of
 * lines.
 */
final class BusList {
  private final BusSelectors selectors;
  private final Network network;
  private final Terminal terminal;

  BusList(BusSelectors selectors, Terminal terminal) {
    this.selectors = selectors;
    network = selectors.network();
    this.terminal = terminal;
  }

  /** Receives one item, and a way to warn at its place. */
  interface Step<T> {
    void accept(T item, Consumer<String> warn);
  }

  void forEachBus(String option, List<String> values, Step<Integer> step) {
    forEachItem(
        option,
        values,
        false,
        (item, warn) ->
            selectors.item(item, this::spelling, warn).stream()
                .forEach(bus -> step.accept(bus, warn)));
  }

  List<String> labels(String option, List<String> values) {
    List<String> labels = new ArrayList<>();
    forEachBus(option, values, (bus, warn) -> labels.add(network.label(bus)));
    return labels;
  }

  void forEachFlow(String option, List<String> values, Step<Measurement> step) {
    forEachItem(
        option,
        values,
        true,
        (item, warn) -> {
          Ends ends = ends(item);
          step.accept(
              Measurement.flow(ends.from, network.branchBetween(ends.from, ends.to, ends.circuit)),
              warn);
        });
  }

  /** Two buses without a circuit stand for all circuits between them. */
  void forEachCircuit(String option, List<String> values, IntConsumer step) {
    forEachItem(option, values, true, (item, warn) -> circuits(item, warn).stream().forEach(step));
  }

  private String spelling(String label) {
    return Spelling.in(network, label);
  }

  private BitSet circuits(String item, Consumer<String> warn) {
    if (CircuitGroups.WORDS.contains(item)) {
      return CircuitGroups.named(network, item, warn);
    }
    if (!readings(item).isEmpty()
        || !BusSelectors.isPhrase(item) && !BusSelectors.isSelector(item)) {
      return ends(item).circuits(network);
    }
    BitSet circuits =
        BusSelectors.narrowed(
            item,
            term ->
                CircuitGroups.WORDS.contains(term)
                    ? CircuitGroups.named(network, term, doubt -> {})
                    : readings(term).isEmpty()
                            && (BusSelectors.isSelector(term)
                                || network.find(term).isPresent()
                                || !term.contains("-"))
                        ? CircuitGroups.at(network, selectors.term(term, this::spelling, warn))
                        : ends(term).circuits(network));
    if (circuits.isEmpty()) {
      warn.accept("'" + item + "' matches no circuit of network " + network.name());
    }
    return circuits;
  }

  /** Reads {@code K:LIST}. */
  Quota quota(String option, String value) {
    String[] parts = value.split(":", 2);
    if (parts.length < 2 || !parts[0].strip().matches("\\d+") || parts[1].isBlank()) {
      throw new InputException("'" + value + "' is not a number and its buses, such as 2:area:6");
    }
    BitSet buses = new BitSet();
    forEachBus(option, List.of(parts[1]), (bus, warn) -> buses.set(bus));
    return new Quota(Parameter.count(parts[0]), buses);
  }

  private record Ends(int from, int to, String circuit) {
    BitSet circuits(Network network) {
      return CircuitGroups.between(network, from, to, circuit);
    }
  }

  private void forEachItem(String option, List<String> values, boolean flows, Step<String> step) {
    for (String value : values) {
      if (!value.startsWith("@")) {
        Arguments.at(
            option,
            () ->
                items(ItemList.withoutBrackets(value, network), ",")
                    .forEach(
                        item ->
                            step.accept(
                                item,
                                doubt -> terminal.warn(Problem.warning(option, 0, 0, doubt)))));
        continue;
      }
      Source source = terminal.source(Arguments.path(value.substring(1)));
      for (ItemList.Line line : ItemList.read(source, network, flows, meaning(option))) {
        source.at(
            line.number(),
            () ->
                items(line.text(), "[,;\t]")
                    .forEach(
                        item -> step.accept(item, doubt -> source.warn(line.number(), 0, doubt))));
      }
    }
  }

  private static ItemList.Meaning meaning(String option) {
    return switch (option) {
      case "--installed", "--flows", "--injections", "--voltages" -> ItemList.Meaning.EXISTING;
      case "--pmus" -> ItemList.Meaning.PLAN;
      default -> ItemList.Meaning.PLACES;
    };
  }

  // Blanks separate items too, except inside a label.
  private Stream<String> items(String text, String separator) {
    if (network.find(text).isPresent()) {
      return Stream.of(text);
    }
    return Arrays.stream(text.replace('\u00A0', ' ').split(separator))
        .map(item -> selectors.withColons(item.strip().replaceFirst("^\"(.*)\"$", "$1")))
        .flatMap(
            item ->
                network.find(item).isPresent() || item.contains("-") || BusSelectors.isPhrase(item)
                    ? Stream.of(item)
                    : Arrays.stream(item.split(" +")))
        .filter(item -> !item.isEmpty());
  }

  /**
   * For each way to read two labels in the item, the place of the dash and the end of the second.
   */
  private List<int[]> readings(String item) {
    List<int[]> readings = new ArrayList<>();
    for (int dash = item.indexOf('-', 1); dash > 0; dash = item.indexOf('-', dash + 1)) {
      for (int end : new int[] {item.length(), item.lastIndexOf(':')}) {
        if (end > dash
            && network.find(item.substring(0, dash).strip()).isPresent()
            && network.find(item.substring(dash + 1, end).strip()).isPresent()) {
          readings.add(new int[] {dash, end});
        }
      }
    }
    return readings;
  }

  /**
   * Reads {@code from-to} or {@code from-to:circuit}, where a label may hold dashes and colons
   * itself.
   */
  private Ends ends(String item) {
    List<int[]> readings = readings(item);
    if (readings.size() > 1 || item.indexOf('-', 1) < 0) {
      throw new InputException(
          readings.isEmpty()
              ? "'" + item + "' is not a branch; write one as 1-2"
              : "'" + item + "' can be read as several branches; use a --measurements table");
    }
    int dash = readings.isEmpty() ? item.indexOf('-', 1) : readings.get(0)[0];
    int end =
        !readings.isEmpty()
            ? readings.get(0)[1]
            : item.lastIndexOf(':') > dash ? item.lastIndexOf(':') : item.length();
    int from = network.indexOf(item.substring(0, dash).strip());
    int to = network.indexOf(item.substring(dash + 1, end).strip());
    return new Ends(from, to, end < item.length() ? item.substring(end + 1).strip() : "");
  }
}
