package org.phasorplan.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.phasorplan.core.Network;
import org.phasorplan.core.Placement;
import org.phasorplan.core.analysis.Kind;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.solver.Result;
import org.phasorplan.report.diagram.Diagram;

/** An answer about one study: a headline, the facts of the answer, and a placement to show. */
public interface StudyReport extends Report {

  /** The analysis, as the language and the command line name it. */
  String analysis();

  /** The answer in one line. */
  String headline();

  List<Fact> answer();

  /** The few numbers that a page leads with. Each label reads on from its value. */
  default List<Fact> figures() {
    return isYes() ? Figures.of(assessment()) : List.of();
  }

  /**
   * Empty if nothing was searched for, or nothing found.
   *
   * @since 0.2
   */
  default Optional<Standing> standing() {
    return Optional.empty();
  }

  /** What the answer does not promise. */
  default List<String> notes() {
    return List.of();
  }

  /** The tables that are the answer, if that is more than a placement. A page has them first. */
  default List<Section> keyTables() {
    return List.of();
  }

  /** What is left of the answer for a page, which has its figures, notes and tables already. */
  default List<Fact> particulars() {
    return answer();
  }

  /** The placement to draw and tabulate. If none was found, that of the installed PMUs alone. */
  Assessment assessment();

  /** Whether the answer is yes: a placement was found, or the given one meets the study. */
  boolean isYes();

  /** The PMUs that the answer would add to the study as it is declared. */
  default BitSet proposed() {
    return assessment().placement().pmus();
  }

  /** The PMUs that {@code as-placed} means after this answer; empty if it has no placement. */
  default Optional<Placement> placed() {
    return isYes() || !proposed().isEmpty()
        ? Optional.of(assessment().placement())
        : Optional.empty();
  }

  /**
   * The plan that the answer speaks of. One that was checked counts, even if it has no new device
   * and falls short.
   *
   * @since 0.2
   */
  default Optional<Placement> subject() {
    return placed();
  }

  /** The state that the diagram and the table show, which lacks any PMUs that are lost. */
  default Assessment drawn() {
    return assessment();
  }

  default Diagram diagram() {
    return Diagram.of(assessment());
  }

  /**
   * The diagram in each stage, if the answer has stages. The answer's own diagram is one of them.
   */
  default List<Frame> frames() {
    return List.of();
  }

  /**
   * This answer with the plan up to one of its {@link #frames}, counted from 0.
   *
   * @since 0.2
   */
  default StudyReport upTo(int frame) {
    return this;
  }

  /** Further findings, for the page and the workbench. */
  default List<Section> sections() {
    return List.of();
  }

  /**
   * The title of the section that a view opens on, if not the first.
   *
   * @since 0.2
   */
  default Optional<String> leadingSection() {
    return Optional.empty();
  }

  /**
   * A sentence on which state {@link #drawn} is, if it is not just the answer's placement.
   *
   * @since 0.2
   */
  default String drawnState() {
    return "";
  }

  /**
   * Whether it makes sense to add a PMU to the diagram, or to take one away.
   *
   * @since 0.2
   */
  default boolean allowsWhatIf() {
    return true;
  }

  /**
   * A result from which the same question can start again after an edit.
   *
   * @since 0.2
   */
  default Optional<Result> reusable() {
    return Optional.empty();
  }

  /**
   * Those of the columns of {@link #table}. Any that is lacking is text.
   *
   * @since 0.2
   */
  default List<Kind> tableKinds() {
    return List.of(Kind.BUS, Kind.TEXT, Kind.TEXT, Kind.COUNT, Kind.TEXT);
  }

  default List<Fact> assumptions() {
    return Assumptions.of(assessment().placement().study());
  }

  @Override
  default String text() {
    return Fact.layOut(headline(), List.of(answer(), assumptions()));
  }

  @Override
  default List<List<String>> table() {
    Assessment assessment = drawn();
    BitSet had = assessment().placement().allPmus();
    Network network = assessment.placement().study().network();
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("bus", "name", "pmu", "boi", "observed")));
    for (int bus = 0; bus < network.busCount(); bus++) {
      Assessment.Observed observed = assessment.observed(bus);
      String pmu =
          observed == Assessment.Observed.NEW_PMU
              ? "new"
              : observed == Assessment.Observed.INSTALLED_PMU
                  ? "installed"
                  : had.get(bus) ? "lost" : "";
      if (!network.isStar(bus)) {
        rows.add(
            List.of(
                network.label(bus),
                network.bus(bus).name(),
                pmu,
                Integer.toString(assessment.placement().boi(bus)),
                observed.description()));
      }
    }
    return rows;
  }
}
