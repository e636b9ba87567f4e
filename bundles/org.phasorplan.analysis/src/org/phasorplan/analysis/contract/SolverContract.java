package org.phasorplan.analysis.contract;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasorplan.core.Phrases;
import org.phasorplan.core.Placement;
import org.phasorplan.core.ProgrammeSettings;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Assessment;
import org.phasorplan.core.observability.Observability;
import org.phasorplan.core.solver.Planner;
import org.phasorplan.core.solver.Progress;
import org.phasorplan.core.solver.Result;
import org.phasorplan.core.solver.SolveOptions;
import org.phasorplan.core.solver.SolverDescriptor;
import org.phasorplan.core.solver.Status;

/**
 * Tries a solver on seeded random studies within what it declares. It must answer each that can be
 * met, repeat its answer for the same seed, claim no bound or optimum that trying all placements
 * refutes, and stop when its time is up. Call it from any test framework, or as {@code solvers
 * --test}.
 */
public final class SolverContract {
  /** Enough for each setting to meet each other one. */
  public static final int STUDIES = 80;

  private static final int LARGE_BUSES = 3000;
  private static final double SECONDS_FOR_EACH = 30;
  private static final double SECONDS_FOR_THE_LARGE = 0.2;
  private static final long MILLIS_TO_STOP = 30_000;
  private static final long POLL_MILLIS = 20;

  /**
   * One way in which the solver broke the contract.
   *
   * @param seed for {@link #study}, and for the solver
   */
  public record Breach(int seed, String what) {}

  private final SolverDescriptor solver;
  private final SolveOptions options;

  /**
   * @param options may give the solver's own options, to shorten its work
   */
  public SolverContract(SolverDescriptor solver, SolveOptions options) {
    this.solver = solver;
    this.options = options;
  }

  /** None if the solver keeps the contract. Cancelling leaves the remaining studies out. */
  public List<Breach> breaches(Progress progress) {
    List<Breach> breaches = new ArrayList<>();
    for (int seed = 0; seed <= STUDIES && !progress.isCancelled(); seed++) {
      int own = seed;
      Optional<String> breach =
          Trials.breach(
              () ->
                  own < STUDIES
                      ? answering(study(own), options.withSeed(own).withTimeLimit(SECONDS_FOR_EACH))
                      : stopping(study(own)));
      if (breach.isPresent()) {
        breaches.add(new Breach(seed, breach.get()));
      }
    }
    return breaches;
  }

  /** The study of a seed. That of {@link #STUDIES} is the large one. */
  public Study study(int seed) {
    return seed == STUDIES
        ? Study.on(RandomStudies.network(new SplittableRandom(seed), LARGE_BUSES, false)).build()
        : ClaimedStudies.of(solver.support(), seed);
  }

  private Optional<String> answering(Study study, SolveOptions seeded) {
    Result result = Planner.place(study, solver, seeded, Progress.NONE);
    if (result.best().isEmpty() && Planner.place(study).best().isEmpty()) {
      return Optional.empty();
    }
    if (result.best().isEmpty()) {
      return Optional.of(
          "it gives no placement for a study that can be met"
              + result.notes().stream().map("; "::concat).collect(Collectors.joining()));
    }
    Placement found = result.best().orElseThrow().placement();
    // Plans of devices are too many to try, but any that passes the check can refute a claim.
    Placement best =
        study.usesDevices()
            ? Planner.place(study).best().map(Assessment::placement).orElse(found)
            : best(study);
    if (result.lowerBound().compareTo(best.cost()) > 0) {
      return Optional.of(
          "its bound "
              + Phrases.number(result.lowerBound())
              + " is above the optimum "
              + Phrases.number(best.cost()));
    }
    if (result.status() == Status.OPTIMAL
        && study.maxSori()
        && !study.hasObjective()
        && !study.has(ProgrammeSettings.BASELINE)
        && found.sori() < best.sori()) {
      return Optional.of(
          "it calls a SORI of " + found.sori() + " optimal, where " + best.sori() + " can be had");
    }
    return placements(result)
            .equals(placements(Planner.place(study, solver, seeded, Progress.NONE)))
        ? Optional.empty()
        : Optional.of("it gives another answer for the same seed");
  }

  private static List<BitSet> placements(Result result) {
    return result.placements().stream().map(each -> each.placement().pmus()).toList();
  }

  /** By trying every placement, and so without trusting any solver. */
  private static Placement best(Study study) {
    int[] sites = study.candidates().stream().toArray();
    Observability observability = new Observability(study);
    return IntStream.range(0, 1 << sites.length)
        .mapToObj(
            subset ->
                IntStream.range(0, sites.length)
                    .filter(i -> (subset >> i & 1) != 0)
                    .map(i -> sites[i])
                    .collect(BitSet::new, BitSet::set, BitSet::or))
        .map(pmus -> Placement.of(study, pmus))
        .sorted(Comparator.comparing(Placement::cost).thenComparing(placement -> -placement.sori()))
        .filter(
            placement ->
                placement.missingPmus().isEmpty()
                    && observability.violatedBy(placement.plan()).isEmpty()
                    && Assessment.of(placement).meetsStudy())
        .findFirst()
        .orElseThrow();
  }

  private Optional<String> stopping(Study large) {
    List<Thread> others = solving();
    Planner.place(large, solver, options.withTimeLimit(SECONDS_FOR_THE_LARGE), Progress.NONE);
    List<Thread> left = new ArrayList<>(solving());
    left.removeAll(others);
    try {
      for (long waited = 0; !left.isEmpty(); waited += POLL_MILLIS) {
        if (waited >= MILLIS_TO_STOP) {
          return Optional.of("it goes on after its time is up");
        }
        Thread.sleep(POLL_MILLIS);
        left.retainAll(solving());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return Optional.empty();
  }

  /** A thread has the solver's name only while that runs on it. */
  private List<Thread> solving() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().equals("PhasorPlan solver " + solver.id()))
        .toList();
  }
}
