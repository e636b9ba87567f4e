package org.phasorplan.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.phasorplan.core.observability.Assessment;

/**
 * A placement that a user is trying out. It answers at once, and leaves the slow findings until
 * they are asked for.
 */
public record TrialReport(Assessment assessment) implements StudyReport {
  static List<Section> sections(Assessment assessment) {
    return Stream.of(
            WeakSpots.sections(assessment), new RedundancyPart(assessment.placement()).sections())
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public String analysis() {
    return "check";
  }

  @Override
  public boolean isYes() {
    return assessment.meetsStudy();
  }

  @Override
  public String headline() {
    return CheckReport.verdict(assessment);
  }

  @Override
  public List<Fact> answer() {
    return Stream.concat(
            Facts.of(assessment.placement()).stream(),
            Facts.several("Fault", assessment.faults()).stream())
        .toList();
  }

  @Override
  public List<Section> sections() {
    return sections(assessment);
  }

  @Override
  public Map<String, Object> data() {
    return new CheckReport(assessment.placement()).data();
  }
}
