package org.phasorplan.solver.heuristics;

import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.phasorplan.core.Graph;
import org.phasorplan.core.Measurement;
import org.phasorplan.core.Study;
import org.phasorplan.core.observability.Observability;
import org.phasorplan.core.observability.Probe;
import org.phasorplan.core.solver.Solution;
import org.phasorplan.core.solver.SolveContext;
import org.phasorplan.core.solver.Solver;

/**
 * Section 4.1.2, with the preassigned and excluded buses of section 4.1. The energy is the number
 * of PMUs plus that of the unobserved buses. A move adds a PMU, removes one, or shifts one by up to
 * two branches.
 */
public final class Annealing implements Solver {
  /** Below this, hardly any move uphill is taken. */
  private static final double FROZEN = 0.08;

  @Override
  public Solution solve(Study study, SolveContext context) {
    Sets best = new Sets(context);
    Optional<BitSet> start = GraphTheoretic.place(study, context);
    if (start.isEmpty()) {
      return best.solution();
    }
    best.offer(start.get());
    BitSet preassigned = preassigned(study);
    BitSet free = permitted(study);
    BitSet pmus = (BitSet) start.get().clone();
    pmus.and(free);
    pmus.or(preassigned);
    free.andNot(preassigned);
    Trial trial = new Trial(study, pmus);
    int[] sites = free.stream().toArray();
    SplittableRandom random = new SplittableRandom(context.seed());
    long chain = (long) context.option("chain") * sites.length;
    double temperature = context.option("temperature");
    do {
      for (long move = 0; move <= chain && !context.shouldStop(); move++) {
        if (trial.unobservedCount() == 0) {
          best.offer(trial.pmus());
        }
        if (move < chain) {
          metropolis(
              trial,
              move(
                  study.network().graph(),
                  trial,
                  sites[random.nextInt(sites.length)],
                  free,
                  random),
              temperature,
              random);
        }
      }
      temperature *= context.option("cooling");
    } while (temperature > FROZEN && !context.shouldStop());
    return Solution.of(best.solution().placements().get(0));
  }

  private static int[] move(
      Graph graph, Trial trial, int site, BitSet free, SplittableRandom random) {
    int target = site;
    for (int steps = random.nextInt(3); steps > 0 && graph.degree(target) > 0; steps--) {
      target = graph.neighbour(target, random.nextInt(graph.degree(target)));
    }
    return free.get(target) && trial.has(target) != trial.has(site)
        ? new int[] {site, target}
        : new int[] {site};
  }

  private static void metropolis(
      Trial trial, int[] move, double temperature, SplittableRandom random) {
    int rise = (move.length == 2 ? 0 : trial.has(move[0]) ? -1 : 1) - trial.unobservedCount();
    trial.flip(move);
    rise += trial.unobservedCount();
    if (rise > 0 && random.nextDouble() >= StrictMath.exp(-rise / temperature)) {
      trial.flip(move);
    }
  }

  /** The required buses, and the neighbour of each radial bus that no measurement could observe. */
  private static BitSet preassigned(Study study) {
    Graph graph = study.network().graph();
    BitSet candidates = study.candidates();
    BitSet installed = study.installed();
    BitSet preassigned = study.required();
    Probe probe = new Probe(study);
    IntStream.range(0, graph.busCount())
        .filter(
            bus ->
                isRadial(graph, bus)
                    && !installed.get(bus)
                    && !preassigned.get(bus)
                    && probe.unobserved(new int[] {bus}, Probe.INTACT).length > 0)
        .map(bus -> graph.neighbour(bus, 0))
        .filter(candidates::get)
        .forEach(preassigned::set);
    return preassigned;
  }

  private static boolean isRadial(Graph graph, int bus) {
    return graph.degree(bus) == 1 && graph.degree(graph.neighbour(bus, 0)) > 1;
  }

  /**
   * Without radial buses and zero injections between two lines, unless the study cannot do without
   * them.
   */
  private static BitSet permitted(Study study) {
    Graph graph = study.network().graph();
    BitSet zero = study.buses(Measurement.Kind.ZERO_INJECTION);
    BitSet permitted = study.candidates();
    study.candidates().stream()
        .filter(bus -> isRadial(graph, bus) || zero.get(bus) && graph.degree(bus) == 2)
        .forEach(permitted::clear);
    return new Observability(study).unobserved(permitted).isEmpty()
        ? permitted
        : study.candidates();
  }
}
