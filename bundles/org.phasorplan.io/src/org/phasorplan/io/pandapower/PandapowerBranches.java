package org.phasorplan.io.pandapower;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.SourceName;
import org.phasorplan.io.common.Fields;
import org.phasorplan.io.common.Impedance;

/** Adds a pandapower network's lines, transformers, impedances and switches. */
final class PandapowerBranches {
  private static final List<String> WINDINGS = List.of("hv", "mv", "lv");
  private static final int MAX_PARALLEL = 1000;

  private final Network.Builder network;
  private final double baseMva;
  private final double frequency;

  /** The kind of element, its index, and the bus at which a switch to it is open. */
  private final Set<List<String>> open = new HashSet<>();

  /** By table, index, and a side's name or bus. */
  private final Map<List<String>, End> ends = new HashMap<>();

  /** One end of a branch. */
  record End(Branch branch, String bus) {}

  PandapowerBranches(Frames frames, Network.Builder network, double baseMva) {
    this.network = network;
    this.baseMva = baseMva;
    frequency = frames.setting("f_hz", 50);
    frames.forEachRow("switch", this::addSwitch);
    frames.forEachRow("line", this::addLine);
    frames.forEachRow("trafo", this::addTransformer);
    frames.forEachRow("trafo3w", this::addThreeWindings);
    frames.forEachRow(
        "impedance",
        row ->
            addSeries(
                "impedance",
                row,
                new Impedance(row.number("rft_pu", 0), row.number("xft_pu"))
                    .times(baseMva / Frames.number(row, "sn_mva", "sn_kva"))));
    frames.forEachRow(
        "tcsc",
        row ->
            addSeries(
                "tcsc",
                row,
                new Impedance(0, row.number("x_cvar_ohm", 0) / ohms(row, "from_bus"))));
  }

  Optional<End> end(String table, String index, String side) {
    List<String> key = List.of(table, index, side);
    return ends.containsKey(key) ? Optional.of(ends.get(key)) : Optional.empty();
  }

  private void addSwitch(Fields row) {
    if (!row.text("et").matches("b|l|t|t3")) {
      throw new InputException("a switch's et is '" + row.text("et") + "', and not b, l, t or t3");
    }
    if (row.text("et").equals("b") && row.number("z_ohm", 0) > 0) {
      // pandapower takes the resistance for twice the reactance.
      network.add(
          new Impedance(2, 1)
              .times(row.number("z_ohm") / Math.sqrt(5) / ohms(row, "bus"))
              .line(
                  Frames.index(row, "bus"),
                  Frames.index(row, "element"),
                  0,
                  "",
                  row.flag("closed", true)),
          new SourceName(element("switch", row), "bus", "element"));
    } else if (row.text("et").equals("b")) {
      network.add(
          Branch.switchBetween(
              Frames.index(row, "bus"), Frames.index(row, "element"), row.flag("closed", true)));
    } else if (!row.flag("closed", true)) {
      open.add(List.of(row.text("et"), Frames.index(row, "element"), Frames.index(row, "bus")));
    }
  }

  private boolean isLive(Fields row, String kind, String... sides) {
    return row.flag("in_service", true)
        && Arrays.stream(sides)
            .noneMatch(
                side ->
                    open.contains(
                        List.of(
                            kind, Frames.index(row, "index"), Frames.index(row, side + "_bus"))));
  }

  private double ohms(Fields row, String end) {
    return Math.pow(network.bus(Frames.index(row, end)).baseKv(), 2) / baseMva;
  }

  /** Each of several parallel circuits is a branch of its own, and the meters are on the first. */
  private void add(String table, Fields row, Supplier<Branch> branch, String... sides) {
    int parallel = row.whole("parallel", 1);
    if (parallel < 1 || parallel > MAX_PARALLEL) {
      throw new InputException("parallel must be from 1 to " + MAX_PARALLEL);
    }
    List<Branch> circuits = Stream.generate(branch).limit(parallel).toList();
    for (int i = 0; i < parallel; i++) {
      String element =
          element(table, row) + (parallel == 1 ? "" : " circuit " + (i + 1) + " of " + parallel);
      network.add(
          circuits.get(i),
          sides.length == 1
              ? SourceName.ofWinding(element, sides[0])
              : new SourceName(element, sides[0], sides[1]));
    }
    for (String side : sides) {
      End end = new End(circuits.get(0), Frames.index(row, side + "_bus"));
      Stream.of(side, end.bus)
          .forEach(name -> ends.put(List.of(table, Frames.index(row, "index"), name), end));
    }
  }

  private static String element(String table, Fields row) {
    return table + " " + Frames.index(row, "index");
  }

  private void addLine(Fields row) {
    double length = row.number("length_km");
    double ohms = ohms(row, "from_bus");
    Impedance series =
        new Impedance(row.number("r_ohm_per_km", 0), row.number("x_ohm_per_km"))
            .times(length / ohms);
    double charging = 2 * Math.PI * frequency * 1e-9 * row.number("c_nf_per_km", 0) * length * ohms;
    add(
        "line",
        row,
        () ->
            series.line(
                Frames.index(row, "from_bus"),
                Frames.index(row, "to_bus"),
                charging,
                "",
                isLive(row, "l", "from", "to")),
        "from",
        "to");
  }

  private void addSeries(String table, Fields row, Impedance series) {
    network.add(
        series.line(
            Frames.index(row, "from_bus"),
            Frames.index(row, "to_bus"),
            0,
            "",
            row.flag("in_service", true)),
        SourceName.of(element(table, row)));
  }

  /** A winding's voltage at its tap position, in per unit of its bus's. */
  private double ratio(Fields row, String side) {
    return Tap.at(row, side).ratio()
        * row.number("vn_" + side + "_kv")
        / network.bus(Frames.index(row, side + "_bus")).baseKv();
  }

  private Impedance shortCircuit(Fields row, String side, double rating) {
    String name = row.has("vsc" + side + "_percent") ? "vsc" : "vk";
    return Impedance.ofMagnitude(
            row.number(name + side + "_percent"), row.number(name + "r" + side + "_percent", 0))
        .times(baseMva / rating / 100);
  }

  private void addTransformer(Fields row) {
    double low = ratio(row, "lv");
    Impedance series =
        shortCircuit(row, "", Frames.number(row, "sn_mva", "sn_kva")).times(low * low);
    add(
        "trafo",
        row,
        () ->
            series.transformer(
                Frames.index(row, "hv_bus"),
                Frames.index(row, "lv_bus"),
                ratio(row, "hv") / low,
                row.number("shift_degree", 0)
                    + Tap.at(row, "hv").shift()
                    - Tap.at(row, "lv").shift(),
                "",
                isLive(row, "t", "hv", "lv")),
        "hv",
        "lv");
  }

  private void addThreeWindings(Fields row) {
    String star = "star_" + Frames.index(row, "index");
    double[] ratings =
        WINDINGS.stream()
            .mapToDouble(side -> Frames.number(row, "sn_" + side + "_mva", "sn_" + side + "_kva"))
            .toArray();
    // Each pair's impedance is on the smaller of its two ratings.
    IntFunction<Impedance> pair =
        i -> shortCircuit(row, "_" + WINDINGS.get(i), Math.min(ratings[i], ratings[(i + 1) % 3]));
    List<Impedance> legs = Impedance.star(pair.apply(0), pair.apply(1), pair.apply(2));
    network.add(
        Bus.of(star)
            .withStar(true)
            .withName(row.text("name"))
            .withInService(
                WINDINGS.stream()
                    .anyMatch(
                        side ->
                            isLive(row, "t3", side)
                                && network.bus(Frames.index(row, side + "_bus")).isInService())));
    for (String side : WINDINGS) {
      add(
          "trafo3w",
          row,
          () ->
              legs.get(WINDINGS.indexOf(side))
                  .transformer(
                      Frames.index(row, side + "_bus"),
                      star,
                      ratio(row, side),
                      Tap.at(row, side).shift() - row.number("shift_" + side + "_degree", 0),
                      "",
                      isLive(row, "t3", side)),
          side);
    }
  }
}
