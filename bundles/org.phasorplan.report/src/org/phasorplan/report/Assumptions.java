package org.phasorplan.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.phasorplan.core.LineOutage;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Model;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Study;

/** What an answer rests on, in words. */
public final class Assumptions {
  private Assumptions() {}

  public static List<Fact> of(Study study) {
    Network network = study.network();
    List<Fact> facts = new ArrayList<>();
    if (!study.name().isEmpty()) {
      facts.add(new Fact("Study", study.name()));
    }
    facts.add(new Fact("Network", network.name() + ": " + size(network)));
    facts.add(
        new Fact(
            "Model",
            study.model().keyword()
                + " ("
                + (study.dependsOnModel()
                    ? study.model().description()
                    : "all models agree without flows and injections")
                + ")"));
    facts.add(new Fact("Zero injections", zeroInjections(study)));
    facts.add(new Fact("Meters", meters(study)));
    facts.add(new Fact("Survives", contingencies(study)));
    addBuses(facts, "Required", network, study.required());
    addBuses(facts, "Forbidden", network, study.forbidden());
    facts.add(
        new Fact("Costs", study.hasCosts() ? "as given, and 1 at other buses" : "1 for each PMU"));
    long guessed =
        IntStream.range(0, network.branchCount())
            .mapToObj(network::branch)
            .filter(
                branch ->
                    study.model() == Model.DC
                        ? branch.reactance() == 0
                        : study.model() == Model.AC && !branch.hasImpedance())
            .count();
    if (guessed > 0 && study.dependsOnModel()) {
      facts.add(
          new Fact(
              "Reactances",
              "taken as 0.000001 p.u. for "
                  + Phrases.count((int) guessed, "branch")
                  + " without one"));
    }
    return facts;
  }

  /** The numbers of buses, branches and islands. */
  public static String size(Network network) {
    return Phrases.count(network.busCount(), "bus")
        + ", "
        + Phrases.count(network.branchCount(), "branch")
        + ", "
        + Phrases.count(network.graph().islandCount(), "island");
  }

  private static void addBuses(List<Fact> facts, String label, Network network, BitSet buses) {
    if (!buses.isEmpty()) {
      facts.add(new Fact(label, Phrases.some(network.labels(buses))));
    }
  }

  private static String zeroInjections(Study study) {
    BitSet used = study.buses(Measurement.Kind.ZERO_INJECTION);
    BitSet unused = study.network().zeroInjectionBuses();
    unused.andNot(used);
    String text =
        used.isEmpty()
            ? "none"
            : used.cardinality() + " (" + Phrases.some(study.network().labels(used)) + ")";
    return unused.isEmpty()
        ? text
        : text
            + "; "
            + Phrases.count(unused.cardinality(), "bus")
            + " without load or generation went unused (see zero-injection auto)";
  }

  private static String meters(Study study) {
    List<String> parts = new ArrayList<>();
    for (Measurement.Kind kind :
        List.of(Measurement.Kind.FLOW, Measurement.Kind.INJECTION, Measurement.Kind.VOLTAGE)) {
      int count =
          (int)
              study.measurements().stream()
                  .filter(measurement -> measurement.kind() == kind)
                  .count();
      if (count > 0) {
        boolean idle = kind == Measurement.Kind.VOLTAGE && study.model() != Model.AC;
        parts.add(
            Phrases.count(count, kind.keyword()) + (idle ? " (only the model ac uses these)" : ""));
      }
    }
    return parts.isEmpty() ? "none" : String.join(", ", parts);
  }

  private static String contingencies(Study study) {
    List<String> events = new ArrayList<>();
    if (study.pmuLoss() > 0) {
      events.add("the loss of any " + Phrases.count(study.pmuLoss(), "PMU"));
    }
    if (study.lineOutage() != LineOutage.NONE) {
      events.add(
          "the outage of any one branch"
              + (study.lineOutage() == LineOutage.MESHED
                  ? " that does not split the network"
                  : ""));
    }
    return events.isEmpty() ? "no contingency" : String.join(", or ", events);
  }
}
