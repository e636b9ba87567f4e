package org.phasorplan.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.CircuitGroups;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;

/** The circuits at a bus that a cell lists: by their far ends, or as in {@code 4-7 ckt 2}. */
final class CircuitList {
  private static final Pattern WITH_CIRCUIT =
      Pattern.compile(
          "(?i)(.+?)\\s*(?:(?:[:#]|\\s(?:ckt|cct|circuit)\\.?)\\s*(\\S+)|\\((\\S+)\\))");
  private static final Pattern BETWEEN = Pattern.compile("\\s*[-\u2010-\u2015]\\s*|\\s+to\\s+");

  private record End(int bus, String circuit) {}

  private final Network network;
  private final int bus;

  CircuitList(Network network, int bus) {
    this.network = network;
    this.bus = bus;
  }

  private OptionalInt find(String typed) {
    return network.find(Spelling.in(network, typed));
  }

  private OptionalInt farEnd(String text) {
    return IntStream.concat(
            find(text).stream(),
            BETWEEN
                .matcher(text)
                .results()
                .map(
                    dash ->
                        List.of(
                            find(text.substring(0, dash.start())).orElse(-1),
                            find(text.substring(dash.end())).orElse(-1)))
                .filter(ends -> ends.contains(bus) && !ends.contains(-1))
                .mapToInt(ends -> ends.get(ends.get(0) == bus ? 1 : 0)))
        .findFirst();
  }

  private Optional<End> end(String item) {
    OptionalInt plain = farEnd(item);
    Matcher named = WITH_CIRCUIT.matcher(item);
    return plain.isPresent() || !named.matches()
        ? plain.stream().mapToObj(far -> new End(far, "")).findFirst()
        : farEnd(named.group(1)).stream()
            .mapToObj(far -> new End(far, named.group(named.group(2) == null ? 3 : 2)))
            .findFirst();
  }

  private List<String> items(String cell) {
    return Cells.items(cell, item -> end(item).isPresent());
  }

  /** How many circuits of the bus the cell names; 0 if it holds anything else. */
  int count(String cell) {
    List<String> items = items(cell);
    return items.stream()
            .allMatch(
                item ->
                    end(item)
                        .filter(
                            end ->
                                end.bus != bus
                                    && IntStream.of(network.graph().reach(bus))
                                        .anyMatch(far -> far == end.bus))
                        .isPresent())
        ? items.size()
        : 0;
  }

  /**
   * A far end that is listed again stands for the next circuit there.
   *
   * @param circuits the empty string, one for all ends, one for each, or several for a single end
   */
  List<Integer> read(String cell, String circuits) {
    List<End> ends =
        items(cell).stream()
            .map(
                item ->
                    end(item)
                        .orElseGet(() -> new End(network.indexOf(Spelling.in(network, item)), "")))
            .toList();
    List<String> names = Stream.of(circuits.split("\\s*[,;]\\s*")).map(Spelling::plain).toList();
    if (ends.size() > 1 && names.size() > 1 && names.size() != ends.size()) {
      throw new InputException(
          "the row lists " + ends.size() + " far ends, and " + names.size() + " circuits");
    }
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < Math.max(ends.size(), names.size()); i++) {
      End end = ends.get(Math.min(i, ends.size() - 1));
      String name =
          end.circuit.isEmpty() && !names.isEmpty()
              ? names.get(Math.min(i, names.size() - 1))
              : end.circuit;
      int circuit = network.branchBetween(bus, end.bus, name);
      found.add(
          name.isEmpty() && found.contains(circuit)
              ? CircuitGroups.between(network, bus, end.bus, "").stream()
                  .filter(other -> !found.contains(other))
                  .findFirst()
                  .orElse(circuit)
              : circuit);
    }
    return found;
  }
}
