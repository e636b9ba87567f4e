package org.phasorplan.cover;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Solves multi-cover problems: reduces them, splits them into parts, and gives narrow parts to a
 * dynamic program, and wide ones to a local search and then a back end. It remembers the parts of
 * the last problem, so that one that has grown by a few rows costs only the parts that changed. Not
 * thread-safe.
 */
public final class CoverSolver {
  /** A dynamic program of this many steps takes about as long as a back end on a small part. */
  private static final double DEFAULT_MAX_STEPS = 3e7;

  /** Fewer rows than this are done before another thread has woken. */
  private static final int PARALLEL_ROWS = 200;

  private record Answer(Cover cover, Effort effort) {
    boolean serves(Effort wanted) {
      return cover.isOptimal() || wanted != Effort.PROOF && wanted.compareTo(effort) <= 0;
    }
  }

  private final Supplier<List<Backend>> backends;
  private final double maxSteps;
  private Map<CoverProblem, Answer> known = Map.of();

  /** A solver on the installed back ends. */
  public CoverSolver() {
    this(Backends::installed, DEFAULT_MAX_STEPS);
  }

  /**
   * @param backends tried in order on each wide part; if none proves it, the solver branches
   * @param maxSteps a part is wide if its dynamic program takes more additions than this
   */
  public CoverSolver(Supplier<List<Backend>> backends, double maxSteps) {
    this.backends = backends;
    this.maxSteps = maxSteps;
  }

  /** Another solver that remembers what this one has proven. */
  public CoverSolver copy() {
    CoverSolver copy = new CoverSolver(backends, maxSteps);
    copy.known = new HashMap<>(known);
    copy.known.values().removeIf(answer -> !answer.cover.isOptimal());
    return copy;
  }

  /** The lightest cover or, once the budget is spent, a good one with a true bound. */
  public Cover solve(CoverProblem problem, Budget budget) {
    Cover cover = solve(problem, new BitSet(), Effort.PATIENT, budget);
    return cover.isOptimal() ? cover : solve(problem, cover.columns(), Effort.PROOF, budget);
  }

  /**
   * A good cover with a true bound.
   *
   * @param start where the search of wide parts begins; it need not be a cover
   */
  public Cover solve(CoverProblem problem, BitSet start, Effort effort, Budget budget) {
    Reducer reducer = new Reducer(problem).carrying(start).reduce();
    List<Part> parts = reducer.parts();
    Map<CoverProblem, Answer> answers = new ConcurrentHashMap<>();
    Map<CoverProblem, BitSet> open = new LinkedHashMap<>();
    for (Part part : parts) {
      CoverProblem piece = part.problem();
      if (known.containsKey(piece) && known.get(piece).serves(effort)) {
        answers.put(piece, known.get(piece));
      } else {
        open.computeIfAbsent(piece, key -> reducer.carried(part));
      }
    }
    PartSolver solver = new PartSolver(backends, maxSteps, budget);
    forEach(
        open.keySet(),
        piece ->
            answers.put(piece, new Answer(solver.solve(piece, open.get(piece), effort), effort)));
    known = answers;
    BitSet chosen = reducer.forced();
    long bound = problem.weight(chosen);
    for (Part part : parts) {
      Cover cover = answers.get(part.problem()).cover;
      part.lift(cover.columns(), chosen);
      bound += cover.lowerBound();
    }
    return new Cover(problem, chosen, bound);
  }

  /** On all cores, the largest first. */
  private static void forEach(Set<CoverProblem> pieces, Consumer<CoverProblem> work) {
    List<CoverProblem> queue = new ArrayList<>(pieces);
    queue.sort(Comparator.comparingInt(piece -> -piece.rows.size()));
    int besideLargest = queue.stream().skip(1).mapToInt(piece -> piece.rows.size()).sum();
    AtomicInteger next = new AtomicInteger();
    IntStream workers =
        besideLargest < PARALLEL_ROWS
            ? IntStream.of(0)
            : IntStream.range(0, Runtime.getRuntime().availableProcessors()).parallel();
    workers.forEach(
        worker -> {
          for (int i = next.getAndIncrement(); i < queue.size(); i = next.getAndIncrement()) {
            work.accept(queue.get(i));
          }
        });
  }
}
