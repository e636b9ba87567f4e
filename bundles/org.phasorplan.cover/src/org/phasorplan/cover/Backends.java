package org.phasorplan.cover;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.phasorplan.extensions.Extension;
import org.phasorplan.extensions.Extensions;
import org.phasorplan.extensions.Proof;

/** The installed back ends. */
public final class Backends {
  private static final String POINT = "org.phasorplan.cover.backends";

  private static final Set<String> UNAVAILABLE = new ConcurrentSkipListSet<>();

  private Backends() {}

  private static Backend load(Extension extension) {
    Backend backend = extension.create(Backend.class);
    backend.whyUnavailable().ifPresent(UNAVAILABLE::add);
    return backend;
  }

  /** A note for each back end that this process has needed, and that does not run. */
  public static List<String> notes() {
    return UNAVAILABLE.stream()
        .map(
            why ->
                why
                    + ". Hard parts are solved without it, which is slower and may leave them unproven")
        .toList();
  }

  /** The back ends, best first. None is loaded before it is given a problem. */
  public static List<Backend> installed() {
    List<Backend> backends = new ArrayList<>();
    for (Extension extension : Extensions.of(POINT)) {
      backends.add(new Lazy(extension));
    }
    return backends;
  }

  private record Lazy(Extension extension) implements Backend {
    @Override
    public Proof proof() {
      return load(extension).proof();
    }

    @Override
    public Optional<Cover> solve(CoverProblem problem, Budget budget) {
      return load(extension).solve(problem, budget);
    }

    @Override
    public Optional<Cover> attempt(CoverProblem problem, BitSet start, int nodes, Budget budget) {
      return load(extension).attempt(problem, start, nodes, budget);
    }

    @Override
    public Optional<Cover> improve(CoverProblem problem, BitSet start, Budget budget) {
      return load(extension).improve(problem, start, budget);
    }

    @Override
    public Optional<Cover> solve(CoverProblem problem, Quota quota, Budget budget) {
      return load(extension).solve(problem, quota, budget);
    }
  }

  /** The answer of the first back end that takes general programs and runs on this machine. */
  public static Optional<ProgramBackend.Answer> solve(
      Program program, long[] start, long nodes, Budget budget) {
    return Extensions.of(POINT).stream()
        .map(Backends::load)
        .filter(ProgramBackend.class::isInstance)
        .flatMap(
            backend -> ((ProgramBackend) backend).solve(program, start, nodes, budget).stream())
        .findFirst();
  }

  /** Whether such a back end gives bounds, and not solutions alone. */
  public static boolean provesPrograms() {
    Program trivial = new Program();
    trivial.atLeast(1).plus(1, trivial.add(1, 1));
    return solve(trivial, new long[0], 1, Budget.UNLIMITED)
        .filter(answer -> answer.bound() == 1)
        .isPresent();
  }
}
