package org.phasorplan.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasorplan.core.Imposition;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Model;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Setting;
import org.phasorplan.core.Settings;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Kind;

/** What an answer rests on, in words. */
public final class Assumptions {
  private Assumptions() {}

  public static List<Fact> of(Study study) {
    Network network = study.network();
    List<Fact> facts = new ArrayList<>();
    if (!study.name().isEmpty()) {
      facts.add(new Fact("Study", study.name(), Kind.STUDY));
    }
    facts.add(new Fact("Network", network.name() + ": " + size(network)));
    Map<String, String> said = new LinkedHashMap<>();
    said.put(Settings.MODEL.heading(), "");
    said.put("Zero injections", zeroInjections(study));
    said.put("Meters", meters(study));
    said.put(
        "Reference",
        study.references().isEmpty()
            ? ""
            : "the angle is 0 at " + Phrases.allBuses(network, study.references()));
    said.put(Settings.PMU_LOSS.heading(), "");
    for (Setting<?> setting : Settings.ALL) {
      said.merge(
          setting.heading(),
          setting.assumption(study),
          (first, second) ->
              first.isEmpty() || second.isEmpty() ? first + second : first + ", or " + second);
    }
    said.replace(
        Settings.PMU_LOSS.heading(),
        "",
        study.hasContingencies() ? "only what the rules say" : "no contingency");
    said.values().removeIf(String::isEmpty);
    said.forEach(
        (heading, words) ->
            facts.add(
                new Fact(
                    heading,
                    words,
                    heading.equals(Settings.MODEL.heading()) ? Kind.MODEL : Kind.TEXT)));
    facts.addAll(
        Facts.all(
            "Rules",
            study.rules().stream()
                .map(rule -> rule.name() + ": " + rule.describe(study.network()))
                .toList()));
    facts.addAll(
        Facts.all("Constraints", study.constraints().stream().map(Assumptions::describe).toList()));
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

  private static String zeroInjections(Study study) {
    BitSet used = study.buses(Measurement.Kind.ZERO_INJECTION);
    BitSet unused = study.network().zeroInjectionBuses();
    unused.andNot(used);
    String text =
        used.isEmpty()
            ? "none"
            : used.cardinality() + " (" + Phrases.all(study.network().labels(used)) + ")";
    return unused.isEmpty()
        ? text
        : text
            + "; "
            + Phrases.count(unused.cardinality(), "bus")
            + " without load or generation went unused (see zero-injection auto)";
  }

  private static String meters(Study study) {
    List<Measurement> all = study.measurements();
    List<String> parts = new ArrayList<>();
    for (Measurement.Kind kind :
        List.of(Measurement.Kind.FLOW, Measurement.Kind.INJECTION, Measurement.Kind.VOLTAGE)) {
      int count =
          (int)
              IntStream.range(0, all.size())
                  .filter(i -> all.get(i).kind() == kind && !study.isPseudo(i))
                  .count();
      if (count > 0) {
        boolean idle =
            kind == Measurement.Kind.VOLTAGE
                && study.model() != Model.AC
                && !study.hasFieldErrors()
                && !(study.model().usesRules() && !study.references().isEmpty());
        parts.add(
            Phrases.count(count, kind.keyword()) + (idle ? " (only the model ac uses these)" : ""));
      }
    }
    return parts.isEmpty() ? "none" : String.join(", ", parts);
  }

  private static String describe(Imposition constraint) {
    return constraint.id()
        + new TreeMap<>(constraint.given().arguments())
            .entrySet().stream()
                .map(
                    argument ->
                        " with "
                            + argument.getKey()
                            + (argument.getValue().isEmpty()
                                ? ""
                                : " = " + Phrases.all(argument.getValue())))
                .collect(Collectors.joining());
  }
}
