package org.phasorplan.model.mapping;

import static org.phasorplan.model.GridPackage.Literals.BRANCH_END__FROM;
import static org.phasorplan.model.GridPackage.Literals.NETWORK__EDITS;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.phasorplan.core.Bus;
import org.phasorplan.core.BusSelectors;
import org.phasorplan.core.Derivation;
import org.phasorplan.core.Grouping;
import org.phasorplan.core.InputException;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.model.AreaFilter;
import org.phasorplan.model.BranchEnd;
import org.phasorplan.model.BusRange;
import org.phasorplan.model.Connection;
import org.phasorplan.model.Disconnection;
import org.phasorplan.model.Merger;
import org.phasorplan.model.NetworkEdit;
import org.phasorplan.model.Removal;
import org.phasorplan.model.VoltageFilter;

/** Carries out a network's edits, in their order. */
final class Edits {
  private Edits() {}

  static Network apply(org.phasorplan.model.Network element, Network start, Findings findings) {
    if (element.getEdits().isEmpty()) {
      return start;
    }
    Derivation derivation = new Derivation(start, start.name());
    Set<String> own =
        element.getBase() == null
            ? Set.of()
            : element.getBuses().stream().map(bus -> bus.getLabel()).collect(Collectors.toSet());
    for (int i = 0; i < element.getEdits().size(); i++) {
      NetworkEdit edit = element.getEdits().get(i);
      findings.at(element, NETWORK__EDITS, i).attempt(() -> apply(edit, derivation, own, findings));
    }
    return derivation.network();
  }

  /**
   * @param planned the buses that a derived network adds, which no filter takes away
   */
  private static void apply(
      NetworkEdit edit, Derivation derivation, Set<String> planned, Findings findings) {
    if (edit instanceof Removal removal) {
      derivation.remove(buses(removal.getBuses(), derivation, findings));
    } else if (edit instanceof Merger merger) {
      derivation.merge(buses(merger.getBuses(), derivation, findings));
    } else if (edit instanceof Disconnection disconnection) {
      operate(disconnection.getEnds(), derivation::disconnect, findings);
    } else if (edit instanceof Connection connection) {
      operate(connection.getEnds(), derivation::connect, findings);
    } else if (edit instanceof VoltageFilter filter) {
      derivation.keep(
          bus ->
              planned.contains(bus.label())
                  || filter.getLevels().stream()
                      .anyMatch(
                          level ->
                              level.getLeast() <= bus.baseKv()
                                  && bus.baseKv()
                                      <= (level.isSetMost() ? level.getMost() : level.getLeast())));
    } else if (edit instanceof AreaFilter filter) {
      Set<String> areas =
          derivation.network().declaredBuses().stream()
              .map(Bus::area)
              .filter(area -> !area.isEmpty())
              .collect(Collectors.toCollection(TreeSet::new));
      filter.getAreas().stream()
          .filter(area -> !areas.contains(area))
          .findFirst()
          .ifPresent(
              area -> {
                throw new InputException(
                    "there is no area '"
                        + area
                        + "' (there is "
                        + (areas.isEmpty() ? "none" : Phrases.some(List.copyOf(areas)))
                        + ")");
              });
      derivation.keep(
          bus -> planned.contains(bus.label()) || filter.getAreas().contains(bus.area()));
    }
  }

  private static BitSet buses(List<BusRange> ranges, Derivation derivation, Findings findings) {
    BitSet buses = new BitSet();
    Ranges.forEachBus(
        ranges,
        new BusSelectors(derivation.network(), Grouping.NONE),
        findings,
        (place, bus) -> buses.set(bus));
    return buses;
  }

  private interface Switching {
    void apply(String from, String to, String circuit);
  }

  private static void operate(List<BranchEnd> ends, Switching switching, Findings findings) {
    for (BranchEnd end : ends) {
      findings
          .at(end, BRANCH_END__FROM)
          .attempt(
              () ->
                  switching.apply(
                      Findings.resolved(end.getFrom()).getLabel(),
                      Findings.resolved(end.getTo()).getLabel(),
                      Objects.toString(end.getCircuit(), "")));
    }
  }
}
