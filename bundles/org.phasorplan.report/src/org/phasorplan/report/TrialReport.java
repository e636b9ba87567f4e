package org.phasorplan.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasorplan.analysis.Checked;
import org.phasorplan.analysis.Examination;
import org.phasorplan.core.Placement;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.report.diagram.Diagram;

/**
 * A placement that a user is trying out. It answers at once, and leaves the slow findings until
 * they are asked for.
 */
public record TrialReport(Assessment assessment) implements StudyReport {
  static List<Section> sections(Examination examination) {
    return Stream.of(
            OrderPart.sectionsIfDevices(examination.placement()),
            WeakSpots.sections(examination),
            new RedundancyPart(examination).sections())
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public String analysis() {
    return "check";
  }

  @Override
  public Optional<Placement> subject() {
    return Optional.of(assessment().placement());
  }

  @Override
  public boolean isYes() {
    return assessment.meetsStudy();
  }

  @Override
  public String headline() {
    return "what if: " + CheckReport.verdict(assessment);
  }

  @Override
  public List<Fact> answer() {
    return Stream.of(
            Facts.of(assessment.placement()),
            Facts.all("Fault", assessment.faults()),
            Facts.notes(
                assessment.placement().study().dependsOnModel()
                    ? List.of(
                        "accuracy was not checked; see Findings, or run 'check as-placed accuracy'")
                    : List.of()))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Diagram diagram() {
    return new ReferencePart(assessment).marked(Diagram.of(assessment));
  }

  @Override
  public List<Section> sections() {
    return sections(new Examination(assessment));
  }

  @Override
  public Map<String, Object> data() {
    return new CheckReport(new Checked(new Examination(assessment), List.of(), false)).data();
  }
}
