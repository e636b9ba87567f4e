package org.phasorplan.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Power;

/** A bus's data and neighbours, for a tool tip. */
public final class BusDescription {
  private BusDescription() {}

  /** A title, and then one line for each thing that is known. */
  public static List<String> lines(Network network, int index) {
    Bus bus = network.bus(index);
    List<String> lines = new ArrayList<>();
    lines.add(
        "Bus "
            + bus.label()
            + (bus.name().isEmpty() ? "" : " " + bus.name())
            + (bus.baseKv() > 0 ? ", " + Phrases.number(bus.baseKv()) + " kV" : ""));
    List<Bus> members = network.members(index);
    if (members.size() > 1) {
      lines.add(
          "Joined by closed switches: " + Phrases.some(members.stream().map(Bus::label).toList()));
    }
    addPower(lines, "Load", members.stream().map(Bus::load).filter(load -> !load.isZero()));
    addPower(lines, "Generation", members.stream().flatMap(member -> member.generation().stream()));
    addPower(lines, "Shunt", members.stream().map(Bus::shunt).filter(shunt -> !shunt.isZero()));
    if (!network.injects(index)) {
      lines.add(network.isStar(index) ? "A transformer's star point" : "No load or generation");
    }
    List<String> neighbours =
        Arrays.stream(network.graph().reach(index)).skip(1).mapToObj(network::label).toList();
    lines.add("Neighbours: " + (neighbours.isEmpty() ? "none" : Phrases.some(neighbours)));
    return lines;
  }

  private static void addPower(List<String> lines, String what, Stream<Power> parts) {
    parts
        .reduce(Power::plus)
        .ifPresent(
            power ->
                lines.add(
                    what
                        + ": "
                        + Phrases.rounded(power.active(), 6)
                        + " MW, "
                        + Phrases.rounded(power.reactive(), 6)
                        + " Mvar"));
  }
}
