package org.phasorplan.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phasorplan.core.Network;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.core.observability.Failure;
import org.phasorplan.extensions.Proof;

/** Facts that several reports share. */
final class Facts {

  private Facts() {}

  static List<Fact> of(Placement placement) {
    Study study = placement.study();
    List<Fact> facts = new ArrayList<>();
    facts.addAll(
        study.usesDevices() && placement.count() > 0
            ? new OrderPart(placement.plan()).facts()
            : List.of(new Fact("New PMUs", list(study.network(), placement.pmus()), Kind.BUS)));
    if (!study.installed().isEmpty()) {
      facts.add(new Fact("Installed", list(study.network(), study.installed()), Kind.BUS));
    }
    facts.add(Fact.money("Cost", study, placement.cost()));
    facts.add(sori(placement));
    return facts;
  }

  static Fact sori(Placement placement) {
    return new Fact("SORI", Integer.toString(placement.sori()), Kind.COUNT);
  }

  /** Each bus's BOI, and the buses that the loss of each PMU blinds. */
  static void addLosses(Map<String, Object> data, Placement placement, List<Failure> losses) {
    Network network = placement.study().network();
    Map<String, Object> boi = new LinkedHashMap<>();
    IntStream.range(0, network.busCount())
        .filter(bus -> !network.isStar(bus))
        .forEach(bus -> boi.put(network.label(bus), placement.boi(bus)));
    data.put("boi", boi);
    Map<String, Object> lost = new LinkedHashMap<>();
    Iterator<String> names = DeviceNames.of(placement.plan()).values().iterator();
    losses.forEach(loss -> lost.put(names.next(), network.labels(loss.blinded())));
    data.put("losses", lost);
  }

  static Fact solver(String id, BigDecimal seconds) {
    return new Fact("Solver", id + ", " + seconds.setScale(3, RoundingMode.HALF_UP) + " s");
  }

  static List<Fact> notes(List<String> notes) {
    return all("Note", notes).stream()
        .map(fact -> new Fact(fact.label(), fact.value(), Kind.NOTE))
        .toList();
  }

  static List<Fact> proof(Optional<Proof> proof) {
    return proof.stream()
        .map(basis -> new Fact("Proof", "rests on " + basis.description(), Kind.PROOF))
        .toList();
  }

  static String keyword(Optional<Proof> proof) {
    return proof.map(Proof::keyword).orElse("none");
  }

  static String list(Network network, BitSet buses) {
    return buses.isEmpty() ? "none" : String.join(", ", network.labels(buses));
  }

  /** With the word before it, where a bare label could be read as a count. */
  static String buses(Network network, BitSet buses) {
    return (buses.isEmpty() ? "" : buses.cardinality() == 1 ? "bus " : "buses ")
        + list(network, buses);
  }

  /** A fact for every value, under one label. */
  static List<Fact> all(String label, List<String> values) {
    return IntStream.range(0, values.size())
        .mapToObj(i -> new Fact(i == 0 ? label : "", values.get(i)))
        .toList();
  }

  @SafeVarargs
  static <T> List<T> joined(List<T>... lists) {
    List<T> joined = new ArrayList<>();
    for (List<T> list : lists) {
      joined.addAll(list);
    }
    return joined;
  }
}
