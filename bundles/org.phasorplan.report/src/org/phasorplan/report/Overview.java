package org.phasorplan.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.phasorplan.core.Bus;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Assessment;

/** What a reader needs first: a few figures, the caveats, and the sites. */
final class Overview {
  private static final List<String> ORDER = List.of("Order", "Bill");

  final List<Fact> figures = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  final List<Section> sites = new ArrayList<>();

  /** The answer's other facts and sections. */
  final List<Fact> facts = new ArrayList<>();

  final List<Section> sections = new ArrayList<>();

  Overview(StudyReport report) {
    report
        .sections()
        .forEach(section -> (ORDER.contains(section.title()) ? sites : sections).add(section));
    String group = "";
    for (Fact fact : report.answer()) {
      group = fact.label().isEmpty() ? group : fact.label();
      String value = fact.value().replace(Facts.IN_JSON, "");
      if (group.equals("Note")) {
        notes.add(value);
      } else if (sites.isEmpty() || !ORDER.contains(group)) {
        facts.add(new Fact(fact.label(), value));
      }
    }
    report
        .placed()
        .ifPresent(
            placement -> {
              addFigures(placement, report.drawn());
              if (sites.isEmpty() && !(report instanceof OptimaReport)) {
                sites.add(sites(placement));
              }
            });
  }

  private void addFigures(Placement placement, Assessment drawn) {
    Network network = placement.study().network();
    long buses = IntStream.range(0, network.busCount()).filter(bus -> !network.isStar(bus)).count();
    Set<Assessment.Observed> dark =
        EnumSet.of(
            Assessment.Observed.UNOBSERVED,
            Assessment.Observed.NOT_NEEDED,
            Assessment.Observed.STAR);
    figures.add(
        new Fact(
            placement.count() == 1 ? "new PMU" : "new PMUs", Integer.toString(placement.count())));
    if (placement.total() > placement.count()) {
      figures.add(new Fact("installed", Integer.toString(placement.total() - placement.count())));
    }
    if (placement.cost().compareTo(BigDecimal.valueOf(placement.count())) != 0) {
      figures.add(new Fact("cost", Phrases.number(placement.cost())));
    }
    figures.add(
        new Fact(
            "of " + buses + " buses observed in the diagram",
            Long.toString(
                IntStream.range(0, network.busCount())
                    .filter(bus -> !dark.contains(drawn.observed(bus)))
                    .count())));
  }

  private static Section sites(Placement placement) {
    Study study = placement.study();
    return new Section(
        "Sites",
        "The buses that get a new PMU. They cost " + Phrases.number(placement.cost()) + " in all.",
        List.of("bus", "name", "voltage (kV)", "area", "cost"),
        placement.pmus().stream()
            .mapToObj(
                index -> {
                  Bus bus = study.network().bus(index);
                  return new Section.Row(
                      List.of(
                          bus.label(),
                          bus.name(),
                          bus.baseKv() > 0 ? Phrases.number(bus.baseKv()) : "",
                          bus.area(),
                          study.usesDevices() ? "" : Phrases.number(study.cost(index))),
                      diagram -> diagram);
                })
            .toList());
  }
}
