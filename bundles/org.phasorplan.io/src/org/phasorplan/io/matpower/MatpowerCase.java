package org.phasorplan.io.matpower;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.NamedElement;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Power;
import org.phasorplan.core.SourceName;
import org.phasorplan.core.Unit;
import org.phasorplan.io.Source;

/**
 * Makes the network of a MATPOWER case, with the tables that PowerModels and the AC/DC extensions
 * add.
 */
final class MatpowerCase {
  private static final int ISOLATED_BUS_TYPE = 4;

  /** Costs, limits, results and candidates for building, which connect nothing to a bus. */
  private static final Pattern IGNORED =
      Pattern.compile(
          "(?i).*(cost|_ne|_name|_data|_limit|_coords?|3p|dc)|ne_.*|areas|gentype|genfuel|dcbranch|dcpol|lc|time_elapsed|bus_?(geo|xy|loc).*|(reserves|if|softlims|order|userfcn|om|mu|var|nle|nli|lin|qdc|raw|x|f|et|success|iterations|internal|A|l|u|N|fparm|H|Cw|z0|zl|zu)(\\..*)?");

  private MatpowerCase() {}

  static boolean isIgnored(String table) {
    return IGNORED.matcher(table).matches();
  }

  static Network network(Source source, String name, CaseTables mpc) {
    Network.Builder network = Network.builder(name);
    mpc.applyBaseMva(network);
    addBuses(source, mpc.required("bus"), mpc.texts("bus_name", "bus"), !mpc.has("gen"), network);
    Map<String, Bus.Control> controls = new HashMap<>();
    mpc.required("bus")
        .forEachRow(
            source,
            (row, i) -> {
              if (row.get(2) > 1) {
                controls.put(row.label(1), Bus.Control.ofType(row.get(2)));
              }
            });
    List<String> fuels = mpc.texts("genfuel", "gen");
    mpc.optional("gen")
        .forEachRow(
            source,
            (row, i) -> {
              addSource(network, row, 1, row.get(8) > 0);
              Unit unit =
                  Unit.of(
                      Unit.limited(row.optional(9)),
                      row.optional(7),
                      fuels.isEmpty() ? "" : fuels.get(i));
              Bus.Control control =
                  row.get(8) > 0
                      ? controls.getOrDefault(row.label(1), Bus.Control.NONE)
                      : Bus.Control.NONE;
              network.change(
                  row.label(1), bus -> bus.plusUnit(unit).controlled(control, row.optional(6)));
              network.identify(
                  NamedElement.generator(i + 1),
                  new NamedElement(List.of(), List.of(row.label(1))));
            });
    // Storage is written as consuming.
    mpc.optional("storage")
        .forEachRow(source, (row, i) -> addSource(network, row, -1, row.get(17) > 0));
    mpc.optional("dcline").forEachRow(source, (row, i) -> addDcLine(network, row));
    addConverters(source, mpc, network);
    addThreePhaseLinks(source, mpc.optional("buslink"), network);
    mpc.required("branch")
        .forEachRow(
            source,
            (row, i) -> network.add(branch(row, network), SourceName.of("branch " + (i + 1))));
    mpc.optional("switch")
        .forEachRow(
            source,
            (row, i) ->
                network.add(
                    Branch.switchBetween(
                        row.label(1), row.label(2), row.get(5) > 0 && row.get(7) > 0)));
    mpc.others().stream()
        .filter(other -> other.table().size() > 0)
        .forEach(other -> markBuses(source, other, network));
    if (!mpc.has("gen")) {
      source.warn(
          0,
          0,
          "there is no table gen, so the buses of type 2 and 3 are taken for those with a generator");
    }
    return network.withTransformersBetweenLevels().build();
  }

  /** A table without any load is a drawing of the grid, and says nothing of its injections. */
  static void addBuses(
      Source source,
      Matrix table,
      List<String> names,
      boolean generatesByType,
      Network.Builder network) {
    Map<Double, String> areas = new HashMap<>();
    boolean loaded =
        table.width() < 4
            || IntStream.range(0, table.size())
                .anyMatch(i -> table.get(i, 2) != 0 || table.get(i, 3) != 0);
    table.forEachRow(
        source,
        (row, i) -> {
          Bus bus = bus(row, areas).withName(names.isEmpty() ? "" : names.get(i));
          bus = generatesByType ? bus.controlled(Bus.Control.ofType(row.get(2)), Double.NaN) : bus;
          network.add(loaded ? bus : bus.withUnknownInjection());
        });
  }

  /**
   * MatACDC names the AC bus in its nine columns of DC buses, and PowerModelsACDC in the
   * converter's row.
   */
  private static void addConverters(Source source, CaseTables mpc, Network.Builder network) {
    Matrix dcBuses = mpc.optional(mpc.has("busdc") ? "busdc" : "dcbus");
    Matrix converters = mpc.optional(mpc.has("convdc") ? "convdc" : "dcconv");
    if (dcBuses.width() == 9 && converters.width() <= 24 && converters.width() != 22) {
      dcBuses.forEachRow(
          source,
          (row, i) -> {
            if (row.get(2) != 0) {
              network.change(row.label(2), bus -> bus.withDcTerminal(true));
            }
          });
    } else {
      converters.forEachRow(
          source,
          (row, i) ->
              network.change(
                  row.label(2),
                  bus ->
                      bus.withDcTerminal(
                          bus.isDcTerminal() || converters.width() < 22 || row.get(22) != 0)));
    }
  }

  private static void addThreePhaseLinks(Source source, Matrix links, Network.Builder network) {
    links.forEachRow(
        source,
        (row, i) ->
            network.change(row.label(2), bus -> row.get(4) > 0 ? bus.withUnknownInjection() : bus));
    if (links.size() > 0) {
      source.warn(
          links.line(),
          0,
          "the three-phase buses are not read, and the buses of the table buslink are no zero injections");
    }
  }

  /**
   * Without names for the columns, any that holds bus numbers alone may be where the equipment is.
   */
  private static void markBuses(Source source, OtherTable other, Network.Builder network) {
    Matrix table = other.table();
    boolean named = other.columns().size() == table.width();
    Set<String> marked = new LinkedHashSet<>();
    for (int column = 0; column < table.width(); column++) {
      int index = column;
      List<String> labels =
          IntStream.range(0, table.size())
              .mapToDouble(row -> table.get(row, index))
              .mapToObj(value -> Double.isFinite(value) ? Phrases.number(value) : "")
              .toList();
      if (named
          ? other.columns().get(column).toLowerCase(Locale.ROOT).contains("bus")
          : column < 2 && labels.stream().allMatch(network::has)) {
        labels.stream().filter(network::has).forEach(marked::add);
      }
    }
    marked.forEach(label -> network.change(label, Bus::withUnknownInjection));
    source.warn(
        table.line(),
        0,
        "the table "
            + table.name()
            + " is not known"
            + (marked.isEmpty()
                ? ", and is not read"
                : ", so the buses that it may name are no zero injections: "
                    + Phrases.some(List.copyOf(marked))));
  }

  // Equal labels, areas and zeros are shared, since copies would be a third of a network's memory.
  private static Bus bus(Matrix.Cells row, Map<Double, String> areas) {
    return Bus.of(row.label(1))
        .withInService(row.get(2) != ISOLATED_BUS_TYPE)
        .withLoad(power(row.get(3), row.get(4)))
        .withShunt(power(row.get(5), row.get(6)))
        .withArea(areas.computeIfAbsent(row.get(7), Phrases::number))
        .withZone(
            Double.isFinite(row.optional(11))
                ? areas.computeIfAbsent(row.get(11), Phrases::number)
                : "")
        .withVoltage(row.optional(8), row.optional(9))
        .withBaseKv(row.get(10));
  }

  private static Power power(double active, double reactive) {
    return active == 0 && reactive == 0 ? Power.ZERO : new Power(active, reactive);
  }

  private static void addSource(
      Network.Builder network, Matrix.Cells row, int sign, boolean inService) {
    Power power = new Power(sign * row.get(2), sign * row.get(3));
    network.change(row.label(1), bus -> inService ? bus.plusGeneration(power) : bus);
  }

  private static void addDcLine(Network.Builder network, Matrix.Cells row) {
    for (int end = 1; end <= 2; end++) {
      network.change(
          row.label(end), bus -> bus.withDcTerminal(bus.isDcTerminal() || row.get(3) > 0));
    }
  }

  private static Branch branch(Matrix.Cells row, Network.Builder network) {
    double ratio = row.get(9);
    double shift = row.get(10);
    Branch.Kind kind = ratio == 0 && shift == 0 ? Branch.Kind.LINE : Branch.Kind.TRANSFORMER;
    return new Branch(
        kind,
        network.bus(row.label(1)).label(),
        network.bus(row.label(2)).label(),
        row.get(3),
        row.get(4),
        row.get(5),
        ratio == 0 ? 1 : ratio,
        shift,
        "",
        row.get(11) > 0);
  }
}
