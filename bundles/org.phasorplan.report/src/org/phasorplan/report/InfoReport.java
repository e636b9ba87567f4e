package org.phasorplan.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.phasorplan.core.Branch;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.io.Reading;

/** The answer of {@code info}: what was read, and what of it is not studied. */
public final class InfoReport implements Report {
  private final Network network;
  private final String format;
  private final List<String> notes;
  private final List<String> studies;
  private final List<Reading> tables;

  public InfoReport(Network network, String format, List<String> studies, List<String> notes) {
    this(network, format, studies, notes, List.of());
  }

  /**
   * @since 0.2
   */
  public InfoReport(
      Network network,
      String format,
      List<String> studies,
      List<String> notes,
      List<Reading> tables) {
    this.tables = List.copyOf(tables);
    this.notes = List.copyOf(notes);
    this.network = network;
    this.format = format;
    this.studies = List.copyOf(studies);
  }

  private List<String> busesOutOfService() {
    return network.declaredBuses().stream()
        .filter(bus -> !bus.isInService())
        .map(Bus::label)
        .toList();
  }

  private List<String> buses(Predicate<Bus> test) {
    return network.declaredBuses().stream()
        .filter(Bus::isInService)
        .filter(test)
        .map(Bus::label)
        .toList();
  }

  private int branchesLeftOut() {
    return (int)
            network.declaredBranches().stream()
                .filter(branch -> branch.kind() != Branch.Kind.SWITCH)
                .count()
        - network.branchCount();
  }

  private List<List<String>> merged() {
    return IntStream.range(0, network.busCount())
        .mapToObj(network::members)
        .filter(members -> members.size() > 1)
        .map(members -> members.stream().map(Bus::label).toList())
        .toList();
  }

  @Override
  public String text() {
    BitSet zero = network.zeroInjectionBuses();
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Format", format));
    facts.add(
        new Fact(
            "Zero injections",
            zero.isEmpty()
                ? "none"
                : zero.cardinality() + " (" + Phrases.all(network.labels(zero)) + ")"));
    if (!busesOutOfService().isEmpty()) {
      facts.add(new Fact("Buses left out", Phrases.all(busesOutOfService()) + ": out of service"));
    }
    if (branchesLeftOut() > 0) {
      facts.add(
          new Fact(
              "Branches left out",
              branchesLeftOut() + ": out of service, at a bus that is, or from a bus to itself"));
    }
    if (!merged().isEmpty()) {
      facts.add(
          new Fact(
              "Merged by switches",
              Phrases.all(merged().stream().map(labels -> String.join(" = ", labels)).toList())));
    }
    if (!buses(Bus::isStar).isEmpty()) {
      facts.add(
          new Fact(
              "Star points", Phrases.all(buses(Bus::isStar)) + ": of three-winding transformers"));
    }
    if (!buses(Bus::isBoundary).isEmpty()) {
      facts.add(
          new Fact(
              "Boundary",
              Phrases.all(buses(Bus::isBoundary)) + ": power flows there to what was cut away"));
    }
    facts.addAll(Facts.all("Notes", notes));
    if (!studies.isEmpty()) {
      facts.add(new Fact("Studies", String.join(", ", studies)));
    }
    List<Fact> read = new ArrayList<>();
    tables.stream()
        .flatMap(table -> table.lines().stream())
        .forEach(line -> read.add(new Fact(read.isEmpty() ? "Tables" : "", line)));
    return Fact.layOut(
        network.name() + ": " + Assumptions.size(network) + " in service", List.of(facts, read));
  }

  @Override
  public Map<String, Object> data() {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("network", network.name());
    data.put("format", format);
    data.put("buses", network.busCount());
    data.put("branches", network.branchCount());
    data.put("islands", network.graph().islandCount());
    data.put("zeroInjection", network.labels(network.zeroInjectionBuses()));
    data.put("busesOutOfService", busesOutOfService());
    data.put("branchesLeftOut", branchesLeftOut());
    data.put("merged", merged());
    data.put("stars", buses(Bus::isStar));
    data.put("boundary", buses(Bus::isBoundary));
    data.put("notes", notes);
    data.put("studies", studies);
    data.put("tables", tables.stream().map(InfoReport::data).toList());
    return data;
  }

  private static Map<String, Object> data(Reading table) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("file", table.file().toString());
    data.put("sheet", table.sheet());
    data.put("role", table.role());
    data.put("rows", table.rows());
    data.put(
        "columns",
        table.columns().stream()
            .map(
                column ->
                    new TreeMap<>(Map.of("title", column.title(), "meaning", column.meaning())))
            .toList());
    data.put("leftOut", table.leftOut());
    return data;
  }

  @Override
  public List<List<String>> table() {
    return List.of(
        List.of("network", "buses", "branches", "islands", "zeroInjection"),
        List.of(
            network.name(),
            Integer.toString(network.busCount()),
            Integer.toString(network.branchCount()),
            Integer.toString(network.graph().islandCount()),
            String.join(" ", network.labels(network.zeroInjectionBuses()))));
  }
}
