package org.phasorplan.io.outages;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.InputException;
import org.phasorplan.core.NamedElement;
import org.phasorplan.core.Network;
import org.phasorplan.core.Parameter;
import org.phasorplan.core.Phrases;
import org.phasorplan.io.Source;
import org.phasorplan.io.common.Fields;

/**
 * The rows of a MATPOWER change table, which name a bus, a generator or a branch by its row in the
 * case.
 */
final class Changes {
  static final int COLUMNS = 7;

  /** In the order of their numbers, from 1. */
  private static final List<String> TABLES =
      List.of(
          "CT_TBUS",
          "CT_TGEN",
          "CT_TBRCH",
          "CT_TAREABUS",
          "CT_TAREAGEN",
          "CT_TAREABRCH",
          "CT_TLOAD",
          "CT_TAREALOAD",
          "CT_TGENCOST",
          "CT_TAREAGENCOST");

  /**
   * @param place a row from 1, 0 for all, or an area
   * @param kind {@code CT_REP}, {@code CT_REL} or {@code CT_ADD}
   */
  private record Change(
      String name, String table, String place, String column, String kind, String value, int line) {
    boolean isZero() {
      return Fields.parse(value).orElse(1) == 0;
    }

    /** Whether it can turn a 0 into something else. */
    boolean raises() {
      return !kind.equals("CT_REL") && !isZero();
    }

    boolean clears() {
      return kind.equals("CT_ADD") ? value.startsWith("-") : isZero();
    }

    boolean ofArea() {
      return table.startsWith("CT_TAREA");
    }
  }

  private final Source source;
  private final OutageList list;
  private final Network network;
  private final List<Branch> branches;
  private final List<String> generators;
  private final Map<String, String> areas = new HashMap<>();
  private boolean warnedOfImpedance;

  Changes(Source source, OutageList list) {
    this.source = source;
    this.list = list;
    network = list.network();
    network.declaredBuses().forEach(bus -> areas.put(bus.label(), bus.area()));
    branches =
        network.declaredBranches().stream()
            .filter(branch -> branch.kind() != Branch.Kind.SWITCH)
            .toList();
    generators =
        Stream.iterate(1, row -> row + 1)
            .map(row -> network.element(NamedElement.generator(row)))
            .takeWhile(Optional::isPresent)
            .map(found -> found.get().buses().get(0))
            .toList();
  }

  void take(List<String> cells, int line) {
    if (cells.size() != COLUMNS) {
      throw new InputException(
          "a change has " + COLUMNS + " columns, and this row has " + cells.size());
    }
    Change change =
        new Change(
            Phrases.number(Parameter.number(cells.get(0))),
            named(cells.get(2), TABLES),
            cells.get(3),
            cells.get(4),
            named(cells.get(5), List.of("CT_REP", "CT_REL", "CT_ADD")),
            cells.get(6),
            line);
    list.begin(change.name);
    switch (change.table.replace("AREA", "")) {
      case "CT_TBRCH" -> ofBranches(change);
      case "CT_TBUS" -> ofBuses(change);
      case "CT_TGEN" -> ofGenerators(change);
      case "CT_TLOAD" -> {
        // The load of all buses, or of an area, is scaled where it is.
        if (change.raises() && !change.ofArea() && !change.place.equals("0")) {
          buses(change).forEach(bus -> list.inject(change.name, bus.label()));
        }
      }
      default -> {}
    }
  }

  private static String named(String cell, List<String> names) {
    int number = cell.matches("\\d\\d?") ? Integer.parseInt(cell) : names.indexOf(cell) + 1;
    if (number < 1 || number > names.size()) {
      throw new InputException("'" + cell + "' is none of " + String.join(", ", names));
    }
    return names.get(number - 1);
  }

  private static InputException unknown(Change change) {
    return new InputException(
        "the change of " + change.column + " in " + change.table + " is not supported");
  }

  private void ofBranches(Change change) {
    if (change.column.matches("BR_STATUS|11")) {
      for (Branch branch :
          rows(branches, change, "branch", each -> Stream.of(each.from(), each.to()))) {
        if (change.clears()) {
          list.open(change.name, branch);
        } else if (change.raises()) {
          OutageList.close(branch);
        }
      }
    } else if (change.column.matches("BR_[RXB]|TAP|SHIFT|[3459]|10")) {
      if (!warnedOfImpedance) {
        source.warn(
            change.line,
            0,
            "changes of impedances and ratios are not modelled, so each branch keeps its own");
      }
      warnedOfImpedance = true;
    } else if (!change.column.matches("RATE_[ABC]|ANGM(IN|AX)|[678]|1[23]")) {
      throw unknown(change);
    }
  }

  private List<Bus> buses(Change change) {
    return rows(network.declaredBuses(), change, "bus", bus -> Stream.of(bus.label()));
  }

  private void ofBuses(Change change) {
    if (change.column.matches("BUS_TYPE|2") && change.kind.equals("CT_REP")) {
      for (Bus bus : buses(change)) {
        if (change.value.matches("NONE|4")) {
          list.switchOff(change.name, bus.label());
        } else if (!bus.isInService()) {
          throw new InputException(
              "an outage cannot bring bus "
                  + bus.label()
                  + " into service; give that state with 'also'");
        }
      }
    } else if (change.column.matches("PD|QD|[34]")) {
      buses(change).stream()
          .filter(bus -> change.raises())
          .forEach(bus -> list.inject(change.name, bus.label()));
    } else if (!change.column.matches("GS|BS|VM|VA|VMAX|VMIN|[5689]|1[23]")) {
      throw unknown(change);
    }
  }

  private void ofGenerators(Change change) {
    if (!change.column.matches("GEN_STATUS|8") || !change.raises() || change.clears()) {
      return;
    }
    if (generators.isEmpty()) {
      source.warn(
          change.line,
          0,
          "the network does not know the rows of its generators, so no zero injection holds where one is switched on");
    }
    (generators.isEmpty()
            ? List.copyOf(areas.keySet())
            : rows(generators, change, "generator", Stream::of))
        .forEach(bus -> list.inject(change.name, bus));
  }

  /**
   * @param at the buses by which a row is in an area
   */
  private <T> List<T> rows(
      List<T> rows, Change change, String what, Function<T, Stream<String>> at) {
    if (change.ofArea()) {
      if (!areas.containsValue(change.place)) {
        throw new InputException("the network has no area " + change.place);
      }
      return rows.stream()
          .filter(row -> at.apply(row).map(areas::get).anyMatch(change.place::equals))
          .toList();
    }
    int row = Parameter.count(change.place);
    if (row < 0 || row > rows.size()) {
      throw new InputException(
          "the network has no " + what + " in row " + row + "; its rows are 1 to " + rows.size());
    }
    return row == 0 ? rows : List.of(rows.get(row - 1));
  }
}
