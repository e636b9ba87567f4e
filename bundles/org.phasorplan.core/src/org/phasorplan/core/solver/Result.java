package org.phasorplan.core.solver;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.Obstacle;
import org.phasorplan.extensions.Proof;

/** The outcome of a run. Every placement in it has passed the check against the study. */
public final class Result {
  private final Study study;
  private final String solver;
  private final Status status;
  private final List<Assessment> placements;
  private final BigDecimal lowerBound;
  private final BigDecimal objectiveBound;
  private List<String> conflict = List.of();
  private final Proof proof;
  private final List<Obstacle> obstacles;
  private final List<String> notes;
  private final List<String> troubles;
  private final Duration time;
  private final Optional<Object> memory;

  Result(
      Study study,
      String solver,
      Status status,
      List<Assessment> placements,
      BigDecimal lowerBound,
      BigDecimal objectiveBound,
      Proof proof,
      List<Obstacle> obstacles,
      List<String> notes,
      List<String> troubles,
      Duration time,
      Optional<Object> memory) {
    this.memory = memory;
    this.notes = List.copyOf(notes);
    this.troubles = List.copyOf(troubles);
    this.study = study;
    this.solver = solver;
    this.status = status;
    this.placements = List.copyOf(placements);
    this.lowerBound = lowerBound;
    this.objectiveBound = objectiveBound;
    this.proof = proof;
    this.obstacles = List.copyOf(obstacles);
    this.time = time;
  }

  public Study study() {
    return study;
  }

  /** The solver's id. */
  public String solver() {
    return solver;
  }

  public Status status() {
    return status;
  }

  /** The best placement, if the status is optimal or feasible. */
  public Optional<Assessment> best() {
    return placements.stream().findFirst();
  }

  /** All that the solver returned, best first. */
  public List<Assessment> placements() {
    return List.copyOf(placements);
  }

  /** A cost that no placement can beat. */
  public BigDecimal lowerBound() {
    return lowerBound;
  }

  /**
   * An {@link Assessment#objective} that no placement can beat. The status refers to it.
   *
   * @since 0.2
   */
  public BigDecimal objectiveBound() {
    return objectiveBound;
  }

  /**
   * If a study with rules or quotas is infeasible, the names of as few {@link Clause}s as
   * contradict each other.
   *
   * @since 0.2
   */
  public List<String> conflict() {
    return List.copyOf(conflict);
  }

  Result conflicting(
      List<String> clauses, List<Obstacle> reasons, List<String> remarks, Duration total) {
    Result result = with(reasons, remarks, List.of(), total);
    result.conflict = clauses;
    return result;
  }

  /** What the bound or the infeasibility rests on; empty if the run has shown neither. */
  public Optional<Proof> proof() {
    return status == Status.OPTIMAL || status == Status.INFEASIBLE || objectiveBound.signum() > 0
        ? Optional.of(study.constraints().isEmpty() ? proof : Proof.PLUG_IN)
        : Optional.empty();
  }

  /** Why the study is infeasible; empty if it is not. */
  public List<Obstacle> obstacles() {
    return List.copyOf(obstacles);
  }

  /** What the solver, or its check, has to say besides. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /**
   * Those of the notes that tell of a trouble on the way, such as a back end's failure.
   *
   * @since 0.2
   */
  public List<String> troubles() {
    return List.copyOf(troubles);
  }

  /** The time for solving and checking, without reading the input. */
  public Duration time() {
    return time;
  }

  /**
   * This result after further work on it.
   *
   * @param total the time in all
   * @since 0.2
   */
  public Result continued(Duration total, List<String> moreTroubles) {
    List<String> more =
        moreTroubles.stream().filter(trouble -> !troubles.contains(trouble)).toList();
    return with(more, more, total);
  }

  private Result with(List<String> moreNotes, List<String> moreTroubles, Duration total) {
    return with(obstacles, moreNotes, moreTroubles, total);
  }

  private Result with(
      List<Obstacle> reasons, List<String> moreNotes, List<String> moreTroubles, Duration total) {
    Result result =
        new Result(
            study,
            solver,
            status,
            placements,
            lowerBound,
            objectiveBound,
            proof,
            reasons,
            Stream.concat(notes.stream(), moreNotes.stream()).toList(),
            Stream.concat(troubles.stream(), moreTroubles.stream()).toList(),
            total,
            memory);
    result.conflict = conflict;
    return result;
  }

  Optional<Object> memory() {
    return memory;
  }
}
