package org.phasorplan.model.mapping;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.phasorplan.core.BusSelectors;
import org.phasorplan.core.CircuitGroups;
import org.phasorplan.core.InputException;
import org.phasorplan.core.LabelRanges;
import org.phasorplan.core.Network;
import org.phasorplan.model.BranchEnd;
import org.phasorplan.model.BusRange;
import org.phasorplan.model.CircuitChoice;
import org.phasorplan.model.CircuitNarrowing;
import org.phasorplan.model.GridPackage;

/** The buses that the model's ranges stand for. */
final class Ranges {
  private Ranges() {}

  static BitSet buses(BusRange range, BusSelectors selectors, Consumer<String> warn) {
    BitSet buses = term(range, selectors, warn);
    range
        .getNarrowings()
        .forEach(
            narrowing ->
                BusSelectors.narrow(
                    buses, narrowing.isExcept(), buses(narrowing.getRange(), selectors, warn)));
    return buses;
  }

  private static BitSet term(BusRange range, BusSelectors selectors, Consumer<String> warn) {
    Network network = selectors.network();
    if (range.getFirst() == null && range.getCriterion() == null) {
      throw new InputException("this BusRange has no 'first'");
    }
    if (range.getFirst() != null) {
      String first = Findings.resolved(range.getFirst()).getLabel();
      return range.getLast() == null
          ? network.buses(first)
          : LabelRanges.buses(network, first, Findings.resolved(range.getLast()).getLabel());
    }
    return switch (range.getCriterion()) {
      case "area" -> BusSelectors.inArea(network, Objects.toString(range.getArea(), ""));
      case "zone", "owner", "fuel", "substation" ->
          selectors.called(range.getCriterion(), Objects.toString(range.getValue(), ""), warn);
      case "all" -> BusSelectors.named(network, range.isTies() ? "ties" : "all");
      case "none" -> new BitSet();
      case "dc-terminal" -> BusSelectors.named(network, "dc-terminals");
      default ->
          selectors.between(
              range.getCriterion(),
              range.getLeast(),
              range.isSetMost()
                  ? range.getMost()
                  : range.isRanging() ? Double.POSITIVE_INFINITY : range.getLeast(),
              warn);
    };
  }

  static BitSet circuits(CircuitChoice choice, BusSelectors selectors, Findings.Place place) {
    Network network = selectors.network();
    BranchEnd end = choice.getEnd();
    BitSet circuits =
        end != null
            ? CircuitGroups.between(
                network,
                bus(end.getFrom(), network),
                bus(end.getTo(), network),
                Objects.toString(end.getCircuit(), ""))
            : choice.getBuses() != null
                ? CircuitGroups.at(network, buses(choice.getBuses(), selectors, place::warn))
                : CircuitGroups.named(
                    network,
                    Objects.toString(choice.getGroup(), ""),
                    choice.getNarrowings().isEmpty() ? place::warn : doubt -> {});
    choice
        .getNarrowings()
        .forEach(
            narrowing ->
                BusSelectors.narrow(
                    circuits,
                    narrowing.isExcept(),
                    circuits(narrowing.getChoice(), selectors, place)));
    if (circuits.isEmpty()
        && !(choice.eContainer() instanceof CircuitNarrowing)
        && (choice.getBuses() != null || !choice.getNarrowings().isEmpty())) {
      place.warn("this matches no circuit of network " + network.name());
    }
    return circuits;
  }

  static int bus(org.phasorplan.model.Bus bus, Network network) {
    return network.indexOf(Findings.resolved(bus).getLabel());
  }

  /** Applies a step to each bus of each range, and records at the range what it refuses. */
  static void forEachBus(
      List<BusRange> ranges,
      BusSelectors selectors,
      Findings findings,
      ObjIntConsumer<Findings.Place> step) {
    for (BusRange range : ranges) {
      Findings.Place place = findings.at(range, GridPackage.Literals.BUS_RANGE__FIRST);
      place.attempt(
          () -> {
            BitSet buses = buses(range, selectors, place::warn);
            if (buses.isEmpty() && !"none".equals(range.getCriterion())) {
              place.warn("this matches no bus of network " + selectors.network().name());
            }
            buses.stream().forEach(bus -> step.accept(place, bus));
          });
    }
  }
}
