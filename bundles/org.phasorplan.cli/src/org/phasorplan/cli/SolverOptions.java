package org.phasorplan.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.phasorplan.core.InputException;
import org.phasorplan.core.solver.SolveOptions;
import picocli.CommandLine.Option;

/** How to solve. Each option replaces its counterpart in the file. */
final class SolverOptions {
  @Option(
      names = "--solver",
      paramLabel = "ID",
      description = "One of those that 'solvers' lists; the default is exact.")
  @Nullable
  String solver;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Then answer with the best placement so far, and its bound.")
  @Nullable
  Double timeLimit;

  @Option(
      names = "--gap",
      paramLabel = "PERCENT",
      description = "Answer as soon as the bound is within this share of the best so far.")
  @Nullable
  Double gap;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "For solvers that use randomness; the default is 0.")
  @Nullable
  Long seed;

  @Option(
      names = "--option",
      paramLabel = "NAME=NUMBER",
      description = "One of the solver's own options, which 'solvers' lists.")
  List<String> own = new ArrayList<>();

  private static SolveOptions with(String assignment, SolveOptions options) {
    Matcher parts =
        Pattern.compile("([^=]+)=\\s*(-?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*")
            .matcher(assignment);
    if (!parts.matches()) {
      throw new InputException(
          "--option", 0, 0, "'" + assignment + "' is not a name and a number, such as starts=50");
    }
    return options.withOption(parts.group(1).strip(), Double.parseDouble(parts.group(2)));
  }

  SolveOptions override(SolveOptions declared) {
    AtomicReference<SolveOptions> options = new AtomicReference<>(declared);
    Arguments.ifGiven("--solver", solver, value -> options.set(options.get().withSolver(value)));
    Arguments.ifGiven(
        "--time-limit", timeLimit, value -> options.set(options.get().withTimeLimit(value)));
    Arguments.ifGiven("--gap", gap, value -> options.set(options.get().withGap(value)));
    Arguments.ifGiven("--seed", seed, value -> options.set(options.get().withSeed(value)));
    own.forEach(assignment -> options.set(with(assignment, options.get())));
    return options.get();
  }
}
