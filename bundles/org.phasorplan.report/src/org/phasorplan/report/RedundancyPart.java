package org.phasorplan.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasorplan.analysis.Examination;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Plan;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.Redundancy;
import org.phasorplan.core.observability.Reliance;
import org.phasorplan.report.diagram.Symbol;

/** The observable islands, and what each measurement is there for. */
final class RedundancyPart implements Part {
  /** What the loss of one measurement alone does. */
  private enum Role {
    /** It blinds a bus of the intact network. */
    CRITICAL,
    /** The plan would lack something else that its study asks for. */
    NEEDED,
    UNDECIDED,
    REDUNDANT;

    String keyword() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * @param device its number in the plan, or -1 for a meter
   */
  private record Verdict(Redundancy.Loss loss, int device, String name, Role role) {}

  private final Plan plan;
  private final Network network;
  private final BitSet installed;
  private final BitSet observed;
  private final List<BitSet> unobserved;
  private final Redundancy redundancy;
  private final List<BitSet> islands;
  private final List<Verdict> verdicts = new ArrayList<>();

  RedundancyPart(Examination examination) {
    plan = examination.placement().plan();
    network = plan.study().network();
    installed = plan.equipment().installed();
    redundancy = examination.redundancy();
    observed = redundancy.observed();
    BitSet asked = plan.study().scored();
    unobserved = redundancy.islands().stream().filter(asked::intersects).toList();
    islands = withObserved(unobserved);
    Reliance reliance = examination.reliance();
    Map<Integer, String> names = DeviceNames.of(plan);
    Iterator<Integer> devices = redundancy.devices().iterator();
    // A meter at the same bus may equal one of these.
    Set<Measurement> estimated = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Measurement> all = plan.study().measurements();
    IntStream.range(0, all.size())
        .filter(plan.study()::isPseudo)
        .mapToObj(all::get)
        .forEach(estimated::add);
    for (Redundancy.Loss loss : redundancy.losses()) {
      int device = devices.next();
      verdicts.add(
          new Verdict(
              loss,
              device,
              device < 0 || plan.equipment().isIdeal()
                  ? (estimated.contains(loss.measurement()) ? "pseudo-" : "")
                      + loss.measurement().describe(network)
                  : "pmu " + names.get(device),
              loss.isCritical()
                  ? Role.CRITICAL
                  : device < 0
                      ? Role.REDUNDANT
                      : reliance.needs(device)
                          ? Role.NEEDED
                          : reliance.isDecided(device) ? Role.REDUNDANT : Role.UNDECIDED));
    }
  }

  private List<BitSet> withObserved(List<BitSet> others) {
    return Stream.concat(Stream.of(observed), others.stream())
        .filter(island -> !island.isEmpty())
        .toList();
  }

  private List<String> measurements(Role role) {
    return verdicts.stream().filter(each -> each.role == role).map(Verdict::name).toList();
  }

  /** The two that a state estimator knows, and the others where they occur. */
  private Stream<Role> roles() {
    return Arrays.stream(Role.values())
        .filter(
            role ->
                role == Role.CRITICAL || role == Role.REDUNDANT || !measurements(role).isEmpty());
  }

  @Override
  public List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    if (!unobserved.isEmpty()) {
      List<String> larger =
          unobserved.stream()
              .filter(island -> island.cardinality() > 1)
              .map(island -> "{" + Phrases.all(network.labels(island)) + "}")
              .toList();
      int single = unobserved.size() - larger.size();
      facts.add(
          new Fact(
              "Islands",
              islands.size()
                  + ": "
                  + Stream.of(
                          observed.isEmpty() ? "" : "the observed buses",
                          Phrases.all(larger),
                          single == 0 ? "" : Phrases.count(single, "single bus"))
                      .filter(part -> !part.isEmpty())
                      .collect(Collectors.joining("; "))));
    }
    roles()
        .forEach(
            role ->
                facts.add(
                    new Fact(
                        Phrases.heading(role.keyword()),
                        measurements(role).isEmpty() ? "none" : Phrases.all(measurements(role)))));
    return facts;
  }

  @Override
  public void addTo(Map<String, Object> data) {
    data.put(
        "observableIslands",
        withObserved(redundancy.islands()).stream().map(network::labels).toList());
    roles().forEach(role -> data.put(role.keyword(), measurements(role)));
  }

  @Override
  public List<Section> sections() {
    return List.of(
        new Section(
            "Observable islands",
            "One voltage phasor anywhere in an island gives all its buses. Those without a bus that the study asks for are left out.",
            Columns.of(Kind.COUNT, "size").and(Kind.TEXT, "observed").and(Kind.BUS, "buses"),
            islands.stream()
                .map(
                    island ->
                        new Section.Row(
                            List.of(
                                Integer.toString(island.cardinality()),
                                island.intersects(observed) ? "yes" : "no",
                                Phrases.all(network.labels(island))),
                            Pictures.buses(island)))
                .toList()),
        new Section(
            "Measurements",
            "The loss of a critical one alone blinds a bus, or detaches it from its island. A needed device serves something else that the study asks for."
                + (measurements(Role.UNDECIDED).isEmpty()
                    ? ""
                    : " The plan is too large to try that for the undecided ones.")
                + " Any one that is redundant could go, though a meter is judged in the intact network alone.",
            Columns.of(Kind.TEXT, "measurement", "role")
                .and(Kind.BUS, "blinds", "detaches")
                .and(Kind.TEXT, "device"),
            verdicts.stream().sorted(Comparator.comparing(Verdict::role)).map(this::row).toList()));
  }

  private Section.Row row(Verdict verdict) {
    Redundancy.Loss loss = verdict.loss;
    return new Section.Row(
        List.of(
            verdict.name,
            verdict.role.keyword(),
            labels(loss.blinded()),
            labels(loss.detached()),
            verdict.device < 0 || plan.equipment().isIdeal()
                ? ""
                : (installed.get(verdict.device) ? "" : "new ")
                    + OrderPart.describe(network, plan.equipment().device(verdict.device))),
        diagram ->
            Pictures.measurements(List.of(loss.measurement()), Pictures.set(loss.detached()))
                .apply(diagram)
                .withSymbols(
                    bus ->
                        loss.blinded().contains(bus)
                            ? Symbol.of(Assessment.Observed.UNOBSERVED)
                            : diagram.symbol(bus)));
  }

  private String labels(List<Integer> buses) {
    return Phrases.all(buses.stream().map(network::label).toList());
  }
}
