package org.phasorplan.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The measurements that count where closed switches join several buses. The currents of their
 * branches add up to all that enters them, so one bus's injection says nothing unless each of the
 * others is metered or passive. Then they are one measurement together.
 */
final class JoinedInjections {
  /** Each gives the injection of a bus as a whole. */
  final List<Measurement> counted = new ArrayList<>();

  /** Why any is left out. */
  final List<String> notes = new ArrayList<>();

  private final Network network;

  JoinedInjections(Network network, List<Measurement> declared) {
    this.network = network;
    Map<Integer, List<Measurement>> parts = new HashMap<>();
    BitSet zeros = new BitSet();
    for (Measurement each : declared) {
      if (!each.member().isEmpty()) {
        parts.computeIfAbsent(each.bus(), bus -> new ArrayList<>()).add(each);
      } else if (each.kind() == Measurement.Kind.ZERO_INJECTION) {
        zeros.set(each.bus());
      }
    }
    for (Measurement each : declared) {
      if (each.member().isEmpty()) {
        counted.add(each);
      } else if (parts.containsKey(each.bus())) {
        join(each.bus(), parts.remove(each.bus()), zeros.get(each.bus()));
      }
    }
  }

  private void join(int bus, List<Measurement> parts, boolean isZeroAlready) {
    List<String> unknown = unknownBesides(bus, parts);
    if (!unknown.isEmpty()) {
      parts.forEach(
          part ->
              notes.add(
                  part.describe(network)
                      + " is left out, since closed switches join that bus to "
                      + Phrases.all(unknown)
                      + ", which "
                      + (unknown.size() == 1 ? "is" : "are")
                      + " neither metered nor known to be passive"));
      return;
    }
    List<Measurement> zeros = ofKind(parts, Measurement.Kind.ZERO_INJECTION);
    if (!zeros.isEmpty() && !isZeroAlready && unknownBesides(bus, zeros).isEmpty()) {
      counted.add(whole(zeros.get(0)));
    }
    List<Measurement> meters = ofKind(parts, Measurement.Kind.INJECTION);
    // Several meters of one bus improve its figure, and the errors of several buses add up.
    Map<String, Double> precisions = new LinkedHashMap<>();
    meters.forEach(
        meter -> precisions.merge(meter.member(), Math.pow(meter.deviation(), -2), Double::sum));
    if (precisions.size() > 1) {
      counted.add(
          Measurement.at(Measurement.Kind.INJECTION, bus)
              .withSigma(
                  Math.sqrt(
                      precisions.values().stream().mapToDouble(precision -> 1 / precision).sum())));
    } else {
      meters.forEach(meter -> counted.add(whole(meter)));
    }
  }

  private List<String> unknownBesides(int bus, List<Measurement> parts) {
    return network.members(bus).stream()
        .filter(member -> !member.isPassive())
        .map(Bus::label)
        .filter(label -> parts.stream().noneMatch(part -> part.member().equals(label)))
        .toList();
  }

  private static List<Measurement> ofKind(List<Measurement> parts, Measurement.Kind kind) {
    return parts.stream().filter(part -> part.kind() == kind).toList();
  }

  /** It keeps its label if it needs no other measurement. */
  private Measurement whole(Measurement part) {
    return unknownBesides(part.bus(), List.of(part)).isEmpty()
        ? part
        : new Measurement(part.kind(), part.bus(), -1, part.sigma());
  }
}
