package org.phasorplan.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasorplan.analysis.Examination;
import org.phasorplan.core.Network;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Plan;
import org.phasorplan.core.Study;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.Contingency;
import org.phasorplan.core.observability.Failure;
import org.phasorplan.core.observability.Obstacle;

/** The contingencies that a placement does not survive, whether or not its study demands that. */
final class WeakSpots {
  private WeakSpots() {}

  static List<Section> sections(Examination examination) {
    Assessment assessment = examination.assessment();
    Study study = assessment.placement().study();
    List<Section> sections = new ArrayList<>();
    if (!assessment.failures().isEmpty()) {
      sections.add(
          section(
              "Failed contingencies",
              "The study demands that these leave its secured buses observed.",
              study.network(),
              assessment.failures()));
    }
    sections.add(losses(examination));
    sections.add(
        section(
            "Branch outages",
            "Each branch whose outage alone blinds a bus.",
            study.network(),
            examination.outages()));
    return sections;
  }

  /** A note, if devices that stand in for each other can be lost together. */
  static List<String> commonLosses(Examination examination) {
    Network network = examination.placement().study().network();
    List<String> lines = new ArrayList<>();
    List<String> sites = new ArrayList<>();
    for (Failure failure : examination.commonLosses()) {
      if (failure.contingency() instanceof Contingency.Outage outage) {
        lines.add(network.branchLabel(outage.branch()));
      } else if (failure.contingency() instanceof Contingency.SiteLoss loss) {
        sites.addAll(loss.substations());
      }
    }
    List<String> events = new ArrayList<>();
    if (!lines.isEmpty()) {
      events.add(
          "the outage of "
              + (lines.size() == 1 ? "the branch " : "one of the branches ")
              + Phrases.all(lines));
    }
    if (!sites.isEmpty()) {
      events.add(
          "the loss of "
              + (sites.size() == 1 ? "the substation " : "one of the substations ")
              + Phrases.all(sites));
    }
    return events.isEmpty()
        ? List.of()
        : List.of(
            "devices that stand in for each other can be lost together: a secured bus does not survive "
                + String.join(", nor ", events)
                + "; "
                + Stream.of(
                        lines.isEmpty() ? "" : "--line-outage all",
                        sites.isEmpty() ? "" : "--site-loss 1")
                    .filter(option -> !option.isEmpty())
                    .collect(Collectors.joining(" and "))
                + " would demand that");
  }

  static Section losses(Examination examination) {
    Plan plan = examination.placement().plan();
    Iterator<String> names = DeviceNames.of(plan).values().iterator();
    return section(
        "PMU losses",
        "What the loss of each PMU alone blinds, the most critical first.",
        plan.study().network(),
        examination.losses(),
        failure -> "loss of the PMU at " + names.next());
  }

  private static Section section(
      String title, String note, Network network, List<Failure> failures) {
    return section(
        title,
        note,
        network,
        failures,
        failure -> failure.contingency().describe(network).replaceFirst("^the ", ""));
  }

  /**
   * @param naming is asked for each failure in turn
   */
  private static Section section(
      String title,
      String note,
      Network network,
      List<Failure> failures,
      Function<Failure, String> naming) {
    List<Section.Row> rows = new ArrayList<>();
    for (Failure failure : failures) {
      rows.add(
          new Section.Row(
              List.of(
                  naming.apply(failure),
                  Integer.toString(failure.blindedCount()),
                  Phrases.all(network.labels(failure.blinded()))),
              diagram ->
                  Pictures.contingency(
                          failure.contingency(), failure.lostDevices(), failure.blinded())
                      .apply(diagram)));
    }
    rows.sort(Comparator.comparingInt(row -> -Integer.parseInt(row.cells().get(1))));
    return new Section(
        title,
        note,
        Columns.of(Kind.TEXT, "contingency").and(Kind.COUNT, "blinds").and(Kind.BUS, "buses"),
        rows);
  }

  static Section obstacles(List<Obstacle> obstacles) {
    return new Section(
        "Obstacles",
        "Why no placement meets the study.",
        List.of("reason"),
        obstacles.stream()
            .map(
                obstacle ->
                    new Section.Row(
                        List.of(obstacle.describe()),
                        obstacle
                            .outage()
                            .map(
                                outage -> Pictures.contingency(outage, List.of(), obstacle.buses()))
                            .orElse(Pictures.buses(obstacle.buses()))))
            .toList());
  }
}
