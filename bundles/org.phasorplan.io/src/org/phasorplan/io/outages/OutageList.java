package org.phasorplan.io.outages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.core.Branch;
import org.phasorplan.core.InputException;
import org.phasorplan.core.NamedElement;
import org.phasorplan.core.NamedOutage;
import org.phasorplan.core.Network;

/** Collects named outages, and finds the branches that a list means among those of the network. */
public final class OutageList {
  private record Event(
      List<Integer> branches,
      List<Integer> buses,
      List<NamedOutage.Idle> idle,
      List<Integer> injecting) {}

  /**
   * A declared branch with its circuit, which for one without a name is its place among its
   * parallels.
   */
  private record Declared(Branch branch, String circuit) {}

  private final Network network;
  private final Map<Branch, Integer> inService = new IdentityHashMap<>();
  private final Map<List<String>, List<Declared>> byEnds = new HashMap<>();
  private final Set<String> labels = new HashSet<>();
  private final Map<String, Event> events = new LinkedHashMap<>();

  public OutageList(Network network) {
    this.network = network;
    IntStream.range(0, network.branchCount())
        .forEach(branch -> inService.put(network.branch(branch), branch));
    network.declaredBuses().forEach(bus -> labels.add(bus.label()));
    for (Branch branch : network.declaredBranches()) {
      List<Declared> parallels =
          byEnds.computeIfAbsent(ends(branch.from(), branch.to()), any -> new ArrayList<>());
      long before =
          parallels.stream().filter(other -> other.branch.kind() != Branch.Kind.SWITCH).count();
      parallels.add(
          new Declared(
              branch,
              branch.circuit().isEmpty() && branch.kind() != Branch.Kind.SWITCH
                  ? Long.toString(before + 1)
                  : branch.circuit()));
    }
  }

  private static List<String> ends(String from, String to) {
    return from.compareTo(to) < 0 ? List.of(from, to) : List.of(to, from);
  }

  /** Whether the network declares the bus, in service or not. */
  public boolean hasBus(String label) {
    return labels.contains(label);
  }

  /** Returns whether the name is new. */
  boolean begin(String name) {
    return events.putIfAbsent(
            name,
            new Event(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>()))
        == null;
  }

  void open(String name, Branch branch) {
    begin(name);
    if (branch.kind() == Branch.Kind.SWITCH && branch.inService()) {
      throw new InputException(
          "opening the switch "
              + branch.from()
              + "-"
              + branch.to()
              + " may split a bus, which an outage cannot; give that state with 'also'");
    }
    if (inService.containsKey(branch)) {
      events.get(name).branches.add(inService.get(branch));
    } else {
      byEnds.get(ends(branch.from(), branch.to())).stream()
          .filter(each -> each.branch == branch)
          .forEach(
              each ->
                  events
                      .get(name)
                      .idle
                      .add(new NamedOutage.Idle(branch.from(), branch.to(), each.circuit)));
    }
  }

  /**
   * @param circuit the empty string if there is only one
   */
  public void open(String name, String from, String to, String circuit) {
    Optional<NamedElement> sectioned =
        circuit.startsWith("&")
            ? network.element(NamedElement.sectioned(from, to, circuit))
            : Optional.empty();
    sectioned.ifPresentOrElse(
        line -> open(name, line),
        () -> declared(from, to, circuit).forEach(each -> open(name, each.branch)));
  }

  void open(String name, NamedElement element) {
    begin(name);
    element.circuits().forEach(circuit -> open(name, circuit.from(), circuit.to(), circuit.name()));
    element.buses().forEach(bus -> switchOff(name, bus));
  }

  /** Closing what is closed changes nothing. */
  void close(String from, String to, String circuit) {
    declared(from, to, circuit).forEach(each -> close(each.branch));
  }

  static void close(Branch branch) {
    if (!branch.inService()) {
      throw new InputException(
          "an outage cannot close a branch, and "
              + branch.from()
              + "-"
              + branch.to()
              + " is open; give that state with 'also'");
    }
  }

  /** Has the bus get load or generation. Returns whether the network declares it. */
  boolean inject(String name, String label) {
    begin(name);
    network.find(label).ifPresent(events.get(name).injecting::add);
    return hasBus(label);
  }

  Network network() {
    return network;
  }

  private List<Declared> declared(String from, String to, String circuit) {
    List<Declared> parallels = byEnds.getOrDefault(ends(from, to), List.of());
    String there = String.join(", ", parallels.stream().map(Declared::circuit).toList());
    List<Declared> meant =
        parallels.stream()
            .filter(each -> circuit.isEmpty() || each.circuit.strip().equalsIgnoreCase(circuit))
            .toList();
    if (meant.isEmpty()) {
      throw new InputException(
          "network "
              + network.name()
              + " has no branch "
              + from
              + "-"
              + to
              + (parallels.isEmpty()
                  ? ""
                  : " with the circuit '" + circuit + "' (there is " + there + ")")
              + (circuit.startsWith("&")
                  ? "; a multi-section line is known only from the RAW file that declares it"
                  : ""));
    }
    if (circuit.isEmpty() && meant.size() > 1) {
      throw new InputException(
          "several circuits join buses " + from + " and " + to + "; name one of " + there);
    }
    return meant;
  }

  /** Opens some windings of the three-winding transformer between three buses. */
  void openWindings(String name, List<String> buses, String circuit, List<String> windings) {
    String star =
        Stream.of(
                List.of(0, 1, 2),
                List.of(0, 2, 1),
                List.of(1, 0, 2),
                List.of(1, 2, 0),
                List.of(2, 0, 1),
                List.of(2, 1, 0))
            .map(
                order ->
                    order.stream()
                        .map(buses::get)
                        .collect(Collectors.joining("_", "star_", "_" + circuit)))
            .flatMap(
                label ->
                    Stream.of(
                        label, "star" + label.substring("star".length()).toUpperCase(Locale.ROOT)))
            .filter(labels::contains)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "network "
                            + network.name()
                            + " has no three-winding transformer "
                            + String.join("-", buses)
                            + " with the circuit '"
                            + circuit
                            + "'"));
    windings.forEach(bus -> open(name, bus, star, ""));
  }

  public void switchOff(String name, String label) {
    begin(name);
    if (!hasBus(label)) {
      throw new InputException("network " + network.name() + " has no bus '" + label + "'");
    }
    network
        .find(label)
        .ifPresentOrElse(
            bus -> {
              if (network.members(bus).size() > 1) {
                throw new InputException(
                    "closed switches join bus "
                        + label
                        + " to others, and an outage cannot split them; give that state with 'also'");
              }
              events.get(name).buses.add(bus);
            },
            () -> events.get(name).idle.add(new NamedOutage.Idle(label, "", "")));
  }

  public List<NamedOutage> outages() {
    return events.entrySet().stream()
        .map(
            event ->
                NamedOutage.of(
                        event.getKey(),
                        network.graph(),
                        event.getValue().branches,
                        event.getValue().buses)
                    .withIdle(event.getValue().idle)
                    .withInjecting(event.getValue().injecting))
        .toList();
  }
}
